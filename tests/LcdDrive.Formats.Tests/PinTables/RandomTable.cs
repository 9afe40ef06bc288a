using System.Text;

namespace LcdDrive.Formats.Tests.PinTables;

/// <summary>A random glass, and that glass written in a random layout and encoding.</summary>
internal sealed class RandomTable
{
    private readonly Random _random;
    private readonly int _commons;
    private readonly (string Label, string[] Names)[] _lines;

    public RandomTable(Random random)
    {
        _random = random;
        _commons = Pick(1, 2, 3, 4, 4, 4, 8, 16);
        string[] names =
        [
            .. Enumerable.Range(1, random.Next(1, 7)).SelectMany(digit => "A B C D E F G DP".Split(' ').Select(part => $"{digit}{part}")),
            .. "AM PM m M °C km/h BAT1 BAT2 A0 B2 µA COL1 T10 bell".Split(' ').Where(_ => Coin()),
            .. Enumerable.Repeat("", random.Next(12)),
        ];
        random.Shuffle(names);
        string prefix = Pick("", "", "SEG", "S");
        int pin = random.Next(-1, 9);
        _lines = [.. names.Chunk(_commons).Select(row => ($"{prefix}{pin += Pick(1, 1, 1, 3)}", (string[])[.. row, .. Enumerable.Repeat("", _commons - row.Length)]))];
    }

    /// <summary>As <see cref="GlassText.Names"/> has it.</summary>
    public string Expected => string.Join(" | ", _lines.Select(line => $"{line.Label}: {string.Join(" ", line.Names.Select(name => name.Length == 0 ? "-" : name))}"));

    public string Write()
    {
        List<string[]> rows = Arrange();
        IEnumerable<string> lines = Pick(0, 1, 2) switch { 0 => Delimited(rows), 1 => Markdown(rows), _ => Aligned(rows) };
        string end = Pick("\n", "\r\n", "\r");
        return Pick("", "Pin table of the panel" + end, "LCD-4821 rev 2" + end + end)
            + string.Concat(lines.Select(line => line + end + (_random.Next(12) == 0 ? end : "")))
            + Pick("", end + "Note: 1/3 bias, 3.0 V", end + "Seen from the front." + end);
    }

    public byte[] Encode(string text)
    {
        Encoding encoding = Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        return [.. Coin() ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    private List<string[]> Arrange()
    {
        string word = Pick("COM", "COM", "com", "COM ", "BP", "Backplane ", "Common ", "C", "CO"), pinHeading = Pick("PIN", "Pin", "Pin No.", "No.", "SEG", "Line");
        string nothing = Pick("", "", "-", "--", "__", "NC", "N/C", "n.c.");
        int first = Pick(0, 1);
        string[] commons = _commons == 1 && Coin() ? ["COM"] : [.. Enumerable.Range(first, _commons).Select(n => $"{word}{n}")];
        List<(string Label, string[] Names)> pins = [.. _lines];
        if (_commons > 1 && Coin())
        {
            pins.AddRange(commons.Select((own, c) => ($"{500 + c}", commons.Select(other => other == own ? own : "").ToArray())));
        }

        pins = Coin() ? pins : [.. pins.OrderBy(_ => _random.Next())];
        bool descending = Coin(), nets = Coin();
        string[] headings = Row(pinHeading, "Net", commons);
        string[][][] blocks = [.. pins.Select((pin, i) => Row(pin.Label, $"LCD_{i}", [.. pin.Names.Select(name => name.Length == 0 ? nothing : name)]))
            .Chunk(Math.Max(1, (pins.Count + 2) / Pick(1, 1, 2, 3))).Select(string[][] (block) => [headings, .. block])];
        return Pick(0, 1, 2) switch
        {
            0 => [.. blocks.SelectMany(block => block)],
            1 => [.. blocks[0].Select((_, r) => blocks.Where(block => r < block.Length).SelectMany(block => block[r]).ToArray())],
            _ => [.. blocks.SelectMany(block => headings.Select((_, c) => block.Select(row => row[c]).ToArray()))],
        };

        string[] Row(string pin, string net, string[] cells) => [pin, .. nets ? [net] : Array.Empty<string>(), .. descending ? cells.Reverse() : cells];
    }

    private IEnumerable<string> Delimited(List<string[]> rows)
    {
        (string separator, string quote, string pad) = (Pick(",", ";", "\t"), Pick("", "", "\""), Pick("", "", " ", "\u00A0"));
        int width = Coin() ? rows.Max(row => row.Length) + Pick(0, 2) : 0;
        return rows.Select(row => string.Join(separator, row.Concat(Enumerable.Repeat("", Math.Max(0, width - row.Length))).Select(cell => pad + quote + cell + quote + pad)));
    }

    private IEnumerable<string> Markdown(List<string[]> rows)
    {
        string bold = Pick("", "**");
        return rows.SelectMany((row, r) => r == 0
            ? [$"| {string.Join(" | ", row.Select(cell => bold + cell + bold))} |", "|" + string.Concat(row.Select(_ => "---|"))]
            : new[] { $"| {string.Join(" | ", row)} |" });
    }

    private IEnumerable<string> Aligned(List<string[]> rows)
    {
        int gap = Pick(2, 3, 5), side = Pick(0, 1, 2);
        int[] widths = [.. Enumerable.Range(0, rows.Max(row => row.Length)).Select(c => rows.Where(row => c < row.Length).Max(row => row[c].Length))];
        return rows.Select(row => string.Concat(row.Select((cell, c) => cell.PadLeft(cell.Length + ((widths[c] - cell.Length) * side / 2)).PadRight(widths[c] + gap))).TrimEnd());
    }

    private bool Coin() => _random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
