using System.Text;

namespace LcdDrive.Formats;

/// <summary>Spells things in C. Names from a user's file pass through here, and stay text.</summary>
internal static class CText
{
    private const string Prefix = "LCD_EL_";

    /// <summary>Text that cannot end a comment, form a trigraph or continue a line.</summary>
    public static string Comment(string text) =>
        string.Concat(text.Select(c => c is >= ' ' and <= '~' and not ('*' or '?' or '\\') ? c.ToString() : Invariant($"<U+{(int)c:X4}>")));

    /// <summary>Whether an element's identifier holds its name unchanged.</summary>
    public static bool Spells(string identifier, string name) => identifier == Prefix + name;

    /// <summary>A different identifier for each element. The prefix keeps them clear of our own names and the system's.</summary>
    public static Dictionary<Element, string> Identifiers(Glass glass)
    {
        // Names that are C already choose first, or LCD_EL_km_h could light km/h instead of km_h.
        var taken = new HashSet<string>();
        return glass.Elements.Select(element => (Element: element, Stem: Stem(element.Name))).OrderBy(e => !Spells(e.Stem, e.Element.Name)).ToDictionary(
            e => e.Element,
            e => Enumerable.Range(1, glass.Elements.Count + 1).Select(n => n == 1 ? e.Stem : Invariant($"{e.Stem.TrimEnd('_')}_{n}")).First(taken.Add));
    }

    /// <summary>The entries of a table, as lines of an initialiser.</summary>
    public static string Rows(IEnumerable<string> entries, int depth) => Block(entries.Chunk(16).Select(row => string.Join(", ", row) + ","), depth);

    /// <summary>Lines, indented.</summary>
    public static string Block(IEnumerable<string> lines, int depth) => string.Join("\n", lines.Select(line => new string(' ', 4 * depth) + line));

    /// <summary>Lines that only some boards need, to follow a line that all have.</summary>
    public static string When(bool needed, int depth, params string[] lines) => needed ? "\n" + Block(lines, depth) : "";

    private static string Stem(string name)
    {
        var stem = new StringBuilder(Prefix);
        foreach (char c in name.Replace("℃", "°C", StringComparison.Ordinal).Replace("°", "DEG", StringComparison.Ordinal).Replace("%", "PERCENT", StringComparison.Ordinal))
        {
            // C++ reserves names with two underscores together.
            stem.Append(char.IsAsciiLetterOrDigit(c) ? c.ToString() : stem[^1] == '_' ? "" : "_");
        }

        return stem.ToString();
    }
}
