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
            TextColumns.Flow(digits.Select((d, i) => new Stamp(reading, d, size.Stencil(d, i == digits.Count - 1))), s => s.Width, options.Width - FrameColumns, 0);

        List<List<Stamp>> bands = Arrange(ArtSize.All.FirstOrDefault(size => size.Rows + FrameRows <= height && Arrange(size).Count == 1) ?? ArtSize.All[^1]);
        int width = bands.Max(band => band.Sum(s => s.Width)) + 2;
        IEnumerable<Cell>[] rows =
        [
            Row('╭', [], '─', '╮', width),
            .. bands.SelectMany(band => Enumerable.Range(0, band[0].Rows).Select(row =>
                Row('│', [new Cell(' '), .. band.SelectMany(stamp => stamp.Row(row))], ' ', '│', width))),
            Row('╰', [], '─', '╯', width),
        ];
        return rows.Select(row => options.Color ? Colored(row) : string.Concat(row.Select(cell => cell.Character)));
    }

    private static IEnumerable<Cell> Row(char left, Cell[] cells, char fill, char right, int width) =>
        [new Cell(left), .. cells, .. Enumerable.Repeat(new Cell(fill), width - cells.Length), new Cell(right)];

    private static Cell Paint(Pixel upper, Pixel lower)
    {
        if (!upper.Lit && !lower.Lit)
        {
            return new Cell(' ', Frame, upper.Covered || lower.Covered ? Unlit : Clear);
        }

        int ink = Palest - (int)Math.Round((Palest - Darkest) * Math.Max(upper.Darkness, lower.Darkness));
        return new Cell(!lower.Lit ? '▀' : !upper.Lit ? '▄' : '█', ink, upper.Covered && lower.Covered ? Unlit : Clear);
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

    private readonly record struct Pixel(bool Covered, bool Lit, double Darkness);

    private sealed class Stamp(GlassReading reading, Digit digit, string[] stencil)
    {
        // By letter, because a digit has hundreds of pixels and few strokes.
        private readonly Dictionary<char, Pixel> _pixels = [];

        public int Width => stencil[0].Length;

        public int Rows => stencil.Length / 2;

        public IEnumerable<Cell> Row(int row) => stencil[2 * row].Zip(stencil[(2 * row) + 1], (upper, lower) => Paint(At(upper), At(lower)));

        private Pixel At(char letter)
        {
            if (!_pixels.TryGetValue(letter, out Pixel pixel))
            {
                Element[] elements = ElementsAt(letter);
                _pixels[letter] = pixel = elements.Length == 0 ? default : new Pixel(true, elements.Any(reading.IsLit), elements.Max(reading.GetDarkness));
            }

            return pixel;
        }

        private Element[] ElementsAt(char letter) => letter switch
        {
            'p' => digit.Point is { } point ? [point] : [],
            ':' => digit.Colon is { } colon ? [colon] : [],
            _ => [.. digit.Strokes.Where(e => (e.Stroke & ArtSize.StrokesAt(letter)) != 0)],
        };
    }
}
