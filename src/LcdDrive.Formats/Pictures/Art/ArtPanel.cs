using System.Text;

namespace LcdDrive.Formats;

/// <summary>The digits in their frame.</summary>
/// <remarks>Only lit pixels get a character; unlit ones only tint the background. So the picture is still right if its colours are lost.</remarks>
internal static class ArtPanel
{
    private const int FrameColumns = 4, FrameRows = 2;

    // Greys of the 256-colour palette. The panel brings its own background, to look the same in light and dark terminals.
    private const int Clear = 253, Unlit = 252, Palest = 248, Darkest = 232, Frame = 245;

    public static IEnumerable<string> Draw(GlassReading reading, GlassArtOptions options, int height)
    {
        IReadOnlyList<Digit> digits = reading.Glass.Digits;
        if (digits.Count == 0)
        {
            return [];
        }

        List<List<Stamp>> Arrange(ArtSize size) =>
            TextColumns.Flow(digits.Select((d, i) => new Stamp(d, size.Stencil(d, i == digits.Count - 1))), s => s.Width, options.Width - FrameColumns, 0);

        List<List<Stamp>> bands = Arrange(ArtSize.All.FirstOrDefault(size => size.Rows + FrameRows <= height && Arrange(size).Count == 1) ?? ArtSize.All[^1]);
        int width = bands.Max(band => band.Sum(s => s.Width)) + 2;
        IEnumerable<Cell>[] rows =
        [
            Row('╭', [], '─', '╮', width),
            .. bands.SelectMany(band => Enumerable.Range(0, band[0].Stencil.Length / 2).Select(row =>
                Row('│', [new Cell(' '), .. band.SelectMany(stamp => Enumerable.Range(0, stamp.Width).Select(x => Paint(reading, stamp, x, row)))], ' ', '│', width))),
            Row('╰', [], '─', '╯', width),
        ];
        return rows.Select(row => options.Color ? Colored(row) : string.Concat(row.Select(cell => cell.Character)));
    }

    private static IEnumerable<Cell> Row(char left, Cell[] cells, char fill, char right, int width) =>
        [new Cell(left), .. cells, .. Enumerable.Repeat(new Cell(fill), width - cells.Length), new Cell(right)];

    private static Cell Paint(GlassReading reading, Stamp stamp, int x, int row)
    {
        Element[] upper = stamp.At(x, 2 * row), lower = stamp.At(x, (2 * row) + 1);
        (bool top, bool bottom) = (upper.Any(reading.IsLit), lower.Any(reading.IsLit));
        if (!top && !bottom)
        {
            return new Cell(' ', Frame, upper.Length + lower.Length > 0 ? Unlit : Clear);
        }

        int ink = Palest - (int)Math.Round((Palest - Darkest) * upper.Concat(lower).Max(reading.GetDarkness));
        return new Cell(top && bottom ? '█' : top ? '▀' : '▄', ink, (top ? lower : upper).Length > 0 ? Unlit : Clear);
    }

    private static string Colored(IEnumerable<Cell> row)
    {
        var text = new StringBuilder();
        (int ink, int paper) = (0, 0);
        foreach (Cell cell in row)
        {
            if (cell.Paper != paper)
            {
                text.Append(Invariant($"\e[48;5;{paper = cell.Paper}m"));
            }

            if (cell.Ink != ink && cell.Character != ' ')
            {
                text.Append(Invariant($"\e[38;5;{ink = cell.Ink}m"));
            }

            text.Append(cell.Character);
        }

        return text.Append("\e[0m").ToString();
    }

    private readonly record struct Cell(char Character, int Ink = Frame, int Paper = Clear);

    private sealed record Stamp(Digit Digit, string[] Stencil)
    {
        public int Width => Stencil[0].Length;

        public Element[] At(int x, int y) => Stencil[y][x] switch
        {
            '.' => [],
            'p' => Digit.Point is { } point ? [point] : [],
            ':' => Digit.Colon is { } colon ? [colon] : [],
            char letter => [.. Digit.Strokes.Where(e => (e.Stroke & ArtSize.StrokesAt(letter)) != 0)],
        };
    }
}
