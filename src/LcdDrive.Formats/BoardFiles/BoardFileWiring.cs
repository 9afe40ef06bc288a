using System.Text.Json;

namespace LcdDrive.Formats;

/// <summary>The keys of a board file that say what is wired where.</summary>
internal static class BoardFileWiring
{
    public static Wiring Read(JsonEntry root, Chip chip, Glass glass) =>
        chip is ControllerChip controller ? ToOutputs(root, controller, glass) : ToPins(root, (PortChip)chip, glass);

    private static Wiring ToPins(JsonEntry root, PortChip chip, Glass glass)
    {
        JsonEntry commons = BoardKeys.Require(root, "commons", "[\"PB0\", \"PB1\"]");
        if (commons.AsArray().Count != glass.CommonCount)
        {
            throw commons.Error(Invariant($"'commons' must have one pin for each common: it has {commons.Children.Count}, and the glass has {glass.CommonCount}."));
        }

        if (root["pumps"] is { } given && given.AsArray().Count != 2)
        {
            throw given.Error(Invariant($"'pumps' must have 2 pins, and has {given.Children.Count}."));
        }

        JsonEntry?[] lines = ByLine(BoardKeys.Require(root, "lines", "{ \"1\": \"PC0\" }"), glass);
        IReadOnlyList<JsonEntry> pumps = root["pumps"]?.Children ?? [];
        RequireDistinct([.. commons.Children, .. lines.OfType<JsonEntry>(), .. pumps], pin => "Pin " + chip.GetPin(pin.AsName()).Name);
        return Wiring.ToPins(chip, commons.Children.Select(pin => pin.AsName()), lines.Select(pin => pin?.AsName()), pumps.Select(pin => pin.AsName()));
    }

    private static Wiring ToOutputs(JsonEntry root, ControllerChip controller, Glass glass)
    {
        if ((root["commons"] ?? root["pumps"]) is { } pins)
        {
            throw pins.Error($"'{pins.Key}' is only for port pins. The {controller} drives the glass's commons from its own, in order.");
        }

        if (root["lines"] is not { } map)
        {
            try
            {
                return Wiring.ToOutputs(controller, glass);
            }
            catch (ArgumentException e)
            {
                throw root["chip"]!.Error($"{PlainText.Describe(e)} Without 'lines', the table's pin numbers are taken as the outputs.");
            }
        }

        JsonEntry?[] lines = ByLine(map, glass);
        RequireDistinct(lines.OfType<JsonEntry>(), entry => Invariant($"Output {Wiring.ToOutputs(controller, [Output(entry)]).Outputs[0]}"));
        return Wiring.ToOutputs(controller, lines.Select(entry => entry is null ? (int?)null : Output(entry)));
    }

    private static int Output(JsonEntry entry) =>
        PinLabel.Of(entry.AsName()) is { Number: >= 0, Rest: "", HasPlainPrefix: true } output && char.IsAsciiLetterOrDigit(entry.AsName()[0])
            ? output.Number
            : throw entry.Error($"{InputText.Quote(entry.AsName())} is not an output. Give its number, as in 7 or \"SEG7\".");

    /// <summary>The entry for each of the glass's lines; null where one without elements is left open.</summary>
    private static JsonEntry?[] ByLine(JsonEntry map, Glass glass)
    {
        PinLabel[] labels = [.. glass.Lines.Select(PinLabel.Of)];
        var entries = new JsonEntry?[labels.Length];
        foreach (JsonEntry entry in map.AsObject())
        {
            int line = FindLine(entry, labels, glass);
            entries[line] = entries[line] is { } first
                ? throw entry.Error($"{InputText.Quote(first.Key)} and {InputText.Quote(entry.Key)} both name the line '{glass.Lines[line]}'.")
                : entry;
        }

        entries = [.. entries.Select(entry => entry?.Type == JsonTokenType.Null ? null : entry)];
        string[] open = [.. glass.Elements.Where(e => entries[e.Line] is null).Select(e => $"'{glass.Lines[e.Line]}'").Distinct()];
        return open.Length == 0
            ? entries
            : throw map.Error($"{(open.Length == 1 ? $"Line {open[0]} is" : $"Lines {List(open)} are")} not wired. Every line with an element must be in 'lines', or it floats and shows at random.");
    }

    private static int FindLine(JsonEntry entry, PinLabel[] labels, Glass glass)
    {
        var key = PinLabel.Of(entry.Key.Trim());
        int[] matches = Array.IndexOf(labels, key) is >= 0 and int same ? [same] : [.. Enumerable.Range(0, labels.Length).Where(line => IsAlike(key, labels[line]))];
        return matches switch
        {
            [int line] => line,
            [] => throw entry.Error($"The pin table has no line {InputText.Quote(entry.Key)}. Its lines are {List([.. glass.Lines])}."),
            _ => throw entry.Error($"{InputText.Quote(entry.Key)} could be any of the lines {List([.. matches.Select(line => glass.Lines[line])])}. Write the label in full."),
        };
    }

    private static bool IsAlike(PinLabel key, PinLabel label) =>
        key.Number >= 0 && (key.Number, key.Rest) == (label.Number, label.Rest)
        && (key.Prefix.Length == 0 || (key.HasPlainPrefix && label.HasPlainPrefix));

    private static void RequireDistinct(IEnumerable<JsonEntry> entries, Func<JsonEntry, string> resolve)
    {
        var seen = new Dictionary<string, int>();
        foreach (JsonEntry entry in entries.OrderBy(entry => entry.Line))
        {
            string name = entry.Check(() => resolve(entry));
            if (!seen.TryAdd(name, entry.Line))
            {
                throw entry.Error(Invariant($"{name} is used twice, first on line {seen[name]}. Each common and line needs its own."));
            }
        }
    }

    private static string List(string[] items) => string.Join(", ", items.Take(24)) + (items.Length > 24 ? Invariant($" and {items.Length - 24} more") : "");
}
