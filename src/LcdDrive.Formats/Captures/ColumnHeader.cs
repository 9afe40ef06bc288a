using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>What the lines before the first row of numbers say about a capture's columns.</summary>
internal sealed partial class ColumnHeader
{
    /// <param name="preamble">The lines before the data, without blank ones.</param>
    /// <param name="rows">The first rows of data.</param>
    /// <param name="delimiter">What separates the data's cells.</param>
    /// <param name="supplyVolts">What a logic 1 stands for.</param>
    /// <param name="text">For errors.</param>
    public ColumnHeader(List<string> preamble, List<string>[] rows, char delimiter, double supplyVolts, LineReader text)
    {
        int width = rows[0].Count;
        List<List<string>> lines = [.. preamble.Select(line => ChannelList().Replace(line, "")).Select(line => delimiter == Cells.Blanks || (delimiter == '\t' && !line.Contains('\t'))
            ? Cells.Split(GapBeforeUnit().Replace(line.TrimStart('#', '%'), ""), Cells.Blanks)
            : Cells.Split(line, delimiter))];
        List<string>? units = lines.LastOrDefault(cells => IsUnits(cells, width));
        List<string>? names = lines.LastOrDefault(cells => cells.Count >= width && !IsUnits(cells, width)
            && (Heading.Parse(cells[0]).IsTime || !cells.Take(width).Skip(1).All(cell => Cells.TryNumber(cell, out _) || cell.All(c => c == '-'))));

        // ngspice's wrdata repeats the time before every channel.
        bool Repeats(int column) => column > 0 && column % 2 == 0 && width % 2 == 0 && Enumerable.Range(0, width / 2).All(i => rows.All(row => row[2 * i] == row[0]));
        int[] kept = [.. Enumerable.Range(0, width).Where(column => !Repeats(column))];
        Headings = [.. Enumerable.Range(0, width).Select(column =>
        {
            Heading heading = names is not null ? Heading.Parse(names[column]) : new Heading(column == 0 ? "time" : Invariant($"CH{Array.IndexOf(kept, column)}"), 1);
            string unit = units?.ElementAtOrDefault(column) ?? "";
            return heading with { Scale = (unit == "logic" ? supplyVolts : Heading.UnitScale(unit)) is { } scale && heading.Scale == 1 ? scale : heading.Scale };
        })];

        int timed = Array.FindIndex(Headings, heading => heading.IsTime);
        double? increment = Increment(lines, names);
        double[] starts = [.. rows.Select(row => Cells.TryNumber(row[0], out double number) ? number : double.NaN)];

        // Rows may have been thinned out, but only a heading can say that whole numbers further apart are still a count.
        bool counts = starts.Select((number, i) => number == starts[0] + i).All(yes => yes) || (Headings[0].IsIndex && increment < 1 && starts.All(double.IsInteger));
        (TimeColumn, Seconds) = timed >= 0 ? (timed, Headings[timed].Scale is var stated and not 1 ? stated : TimeUnit(rows, timed, increment))
            : counts && increment is { } step ? (0, step)
            : counts && Headings[0] is { IsIndex: true, Scale: 1 } ? throw text.Error($"The first column counts samples, but nothing says how far apart they are. Add a line such as 'Increment{delimiter}5e-6' above the headings.")
            : increment is { } every && !Headings[0].IsIndex ? (-1, every)
            : (0, Headings[0].Scale);
        ChannelColumns = [.. kept.Where(column => column != TimeColumn && !Headings[column].IsTime && !(column == 0 && Headings[0].IsIndex))];
    }

    public Heading[] Headings { get; }

    /// <summary>-1 if the rows are only counted.</summary>
    public int TimeColumn { get; }

    /// <summary>What one unit of the time column, or one row, stands for.</summary>
    public double Seconds { get; }

    public int[] ChannelColumns { get; }

    private static bool IsUnits(List<string> cells, int width) => cells.Take(width).Skip(1).ToArray() is { Length: > 0 } own && cells.Count >= Math.Min(3, width) && own.All(cell => Heading.UnitScale(cell) is not null);

    // A time without a unit is in seconds, unless the sample rate shows it to be in ms, µs or ns.
    private static double TimeUnit(List<string>[] rows, int column, double? increment) =>
        rows.Length > 1 && Cells.TryNumber(rows[0][column], out double first) && Cells.TryNumber(rows[1][column], out double second)
            ? ((double[])[1e-3, 1e-6, 1e-9]).FirstOrDefault(unit => ((second - first) * unit / increment) is > 0.99 and < 1.01, 1)
            : 1;

    // The value stands to the right of its name or, among the headings, under it.
    private static double? Increment(List<List<string>> lines, List<string>? names)
    {
        for (int row = 0; row < lines.Count; row++)
        {
            int column = lines[row].FindIndex(cell => IncrementName().IsMatch(cell));
            string beside = lines[row] == names && column >= 0 && row + 1 < lines.Count ? $"{lines[row][column]} {lines[row + 1].ElementAtOrDefault(column)}" : string.Join(" ", lines[row]);
            if (Stated().Match(GroupedRate().Replace(beside, rate => rate.Value.Replace(",", "", StringComparison.Ordinal))) is { Success: true } match
                && Cells.TryNumber(match.Groups["value"].Value, out double value) && value > 0)
            {
                value *= match.Groups["prefix"].Value switch { "k" or "K" => 1e3, "M" => 1e6, "G" => 1e9, "m" => 1e-3, "u" or "µ" or "μ" => 1e-6, "n" => 1e-9, _ => 1 };
                return match.Groups["rate"].Success ? 1 / value : value;
            }
        }

        return null;
    }

    [GeneratedRegex(@"\A(?:x ?)?increment\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IncrementName();

    [GeneratedRegex(@"(?i:increment|tinc|sampl(?:e|ing) ?(?:interval|period)|(?<rate>sampl(?:e|ing) ?rate))[\s:=]{1,4}(?<value>[0-9][0-9.,]{0,24}(?:[eE][-+]?[0-9]{1,3})?)\s?(?:(?<prefix>[kKMGmuµμn])(?i:s|hz))?", RegexOptions.CultureInvariant)]
    private static partial Regex Stated();

    // Nobody samples at 50 Hz and writes three decimals.
    [GeneratedRegex(@"(?<=rate[\s:=]{1,4})[0-9]{1,3}(?:,[0-9]{3})+(?=\s?(?:Hz|Sa?/s)?\s*\z)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GroupedRate();

    // sigrok names its channels in a comment.
    [GeneratedRegex(@"\A; Channels \([0-9/]+\):")]
    private static partial Regex ChannelList();

    [GeneratedRegex(@"(?<=\w) (?=[(\[]\w{1,7}[)\]])")]
    private static partial Regex GapBeforeUnit();
}
