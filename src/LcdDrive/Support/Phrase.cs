namespace LcdDrive;

/// <summary>Wording shared by errors and findings.</summary>
internal static class Phrase
{
    /// <summary>"a, b, c and 5 more".</summary>
    public static string List(IEnumerable<string> items, int most = 24)
    {
        string[] all = [.. items];
        return all.Length == 0 ? "none"
            : all.Length <= most ? string.Join(", ", all)
            : Invariant($"{string.Join(", ", all.Take(most))} and {all.Length - most} more");
    }

    /// <summary>"6 elements (1A, 1B, 1C, 1D and 2 more)".</summary>
    public static string Elements(IReadOnlyCollection<string> names) => $"{Count(names.Count, "element")} ({List(names, 4)})";

    /// <summary>"12.5 ms".</summary>
    public static string Milliseconds(double seconds) => Invariant($"{1000 * seconds:0.#} ms");

    /// <summary>"470 ohms", "4.7 k", "1 M".</summary>
    public static string Ohms(double ohms) =>
        Invariant(ohms >= 1e6 ? $"{ohms / 1e6:0.######} M" : ohms >= 1e3 ? $"{ohms / 1e3:0.###} k" : (FormattableString)$"{ohms:0.#} ohms");

    /// <summary>"COM0".</summary>
    public static string Common(int common) => Invariant($"COM{common}");

    /// <summary>"1 line", "2 lines".</summary>
    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
