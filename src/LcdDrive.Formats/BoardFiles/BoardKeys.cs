namespace LcdDrive.Formats;

/// <summary>The keys of a version 1 board file. schema/board.schema.json lists the same.</summary>
internal static class BoardKeys
{
    public static IReadOnlyDictionary<Setting, string> Settings { get; } = new Dictionary<Setting, string>
    {
        [Setting.SupplyVolts] = "supplyVolts",
        [Setting.PhaseMicroseconds] = "phaseMicroseconds",
        [Setting.Boost] = "boost",
        [Setting.DeadTime] = "deadTime",
        [Setting.ThresholdVolts] = "thresholdVolts",
        [Setting.SaturationVolts] = "saturationVolts",
        [Setting.DcLimitMillivolts] = "dcLimitMillivolts",
        [Setting.BiasOhms] = "biasOhms",
        [Setting.ElementPicofarads] = "elementPicofarads",
        [Setting.ResistorTolerancePercent] = "resistorTolerancePercent",
        [Setting.JitterMicroseconds] = "jitterMicroseconds",
    };

    private static string[] All { get; } =
    [
        "$schema", "version", "glass", "chip", "scheme", "waveform", "commons", "lines", "pumps", "clockSource",
        "strokes", "digitsFromRight", "pointsOnLeft", "glyphs", "barGraphs", .. Settings.Values,
    ];

    public static void Check(JsonEntry root)
    {
        IReadOnlyList<JsonEntry> entries = root.AsObject();

        // The version comes first, because a newer file's keys are not mistakes.
        if (root["version"] is { } version && version.AsInteger() is not 1 and int number)
        {
            throw version.Error(number > 1
                ? Invariant($"This is a version {number} board file, and this release reads version 1. Update LcdDrive.")
                : Invariant($"There is no version {number}; the first is 1."));
        }

        if (entries.FirstOrDefault(entry => !All.Contains(entry.Key)) is { } unknown)
        {
            string hint = Nearest(unknown.Key) is { } nearest ? $" Did you mean '{nearest}'?" : "";
            throw unknown.Error($"The key {InputText.Quote(unknown.Key)} is unknown.{hint} The keys are {string.Join(", ", All)}.");
        }

        _ = Require(root, "version", "1");
        _ = root["$schema"]?.AsString();
    }

    public static JsonEntry Require(JsonEntry root, string key, string example) =>
        root[key] ?? throw root.Error($"The key '{key}' is missing. Add it, as in \"{key}\": {example}.");

    private static string? Nearest(string key)
    {
        if (key.Length > 64)
        {
            return null;
        }

        // The command's options are what people try first: vdd, phase-us, dc-limit-mv.
        string plain = string.Concat(key.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        plain = plain is "VDD" or "VCC" or "VOLTS" or "VOLTAGE" ? "SUPPLY" : plain;
        string closest = All.MinBy(known => Distance(plain, known.ToUpperInvariant()))!;
        return Distance(plain, closest.ToUpperInvariant()) <= Math.Max(1, closest.Length / 3) + (plain.Length == closest.Length ? 1 : 0) ? closest
            : plain.Length >= 3 ? Array.Find(All, known => known.StartsWith(plain[..Math.Min(5, plain.Length)], StringComparison.OrdinalIgnoreCase))
            : null;
    }

    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i] == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
