namespace LcdDrive.Formats;

/// <summary>Sorts the cells of rows into the columns at some positions: by their order in delimited text, and else by place or by count.</summary>
internal sealed class ColumnFitter
{
    // Characters between a column and a word that was meant for it.
    private const int NearMiss = 2;

    private readonly ColumnPositions _ruler;
    private readonly int _width;

    // A row that is all strokes shows where the columns really are, and how many cells come before them.
    private readonly TableCell[]? _fullRow;
    private readonly int? _lead;
    private readonly int _strokeRows;
    private readonly int _usualLength;
    private readonly int _missingCorner;

    public ColumnFitter(ColumnPositions positions, TableRow[] strokeRows)
    {
        _ruler = positions;
        _width = positions.Columns.Length;
        _strokeRows = strokeRows.Length;
        _usualLength = strokeRows.Select(row => row.Cells.Count(cell => !cell.IsComment)).Order().ElementAtOrDefault(_strokeRows / 2);
        if (Array.Find(strokeRows, row => ColumnPositions.StrokeSpan(row).Length == _width) is { } full)
        {
            _fullRow = full.IsSingleSpaced ? null : ColumnPositions.StrokeSpan(full);
            _lead = Array.FindIndex(full.Cells, cell => cell.IsStroke);
        }
        else if (positions.Heading is null)
        {
            _lead = Array.IndexOf(positions.Row.Cells, positions.Columns[0]);
        }

        // Copying often drops the empty cell before the first heading.
        bool cornerless = positions.Heading is not null && positions.Columns[0].Start == 0 && strokeRows.Length > 0;
        _missingCorner = cornerless && strokeRows.All(row => !row.Cells[0].IsStroke && row.Cells.Length == positions.Row.Width + 1) ? 1 : 0;
    }

    private string Owner => _ruler.Heading is null
        ? Invariant($"line {_ruler.Row.Line} has")
        : Invariant($"the headings on line {_ruler.Row.Line} have");

    public FittedRow Fit(TableRow row) => row.Kind switch
    {
        RowKind.Delimited => InOrder(row),
        RowKind.Counted => ByCount(row) is { Right: [], IsGuess: false } counted ? counted : Misfit(row),
        _ when row.IsSingleSpaced && ByCount(row) is { Right: [] } counted => counted,
        _ when row.IsSingleSpaced && _ruler.Row.IsSingleSpaced => Gapless(ByPlace(row)) ?? ByCount(row) ?? Misfit(row),
        _ when ByPlace(row) is { } placed =>
            IsShifted(placed) && ByCount(row) is { } counted && counted.Left.Length == _lead ? counted : placed,
        _ => ByCount(row) ?? ByNearest(row) ?? Misfit(row),
    };

    // The names start to the left of their headings: a column is empty, and the margin has a cell where the full row has a stroke.
    private bool IsShifted(FittedRow row) =>
        row.Left is [.., var last] && _fullRow is not null && last.Overlap(_fullRow[0]) > 0 && row.Cells.Any(cell => cell.Text.Length == 0);

    // With no padding anywhere, a cell stands under some heading by chance. Only at the row's end can a cell be seen to be empty.
    private static FittedRow? Gapless(FittedRow? row) =>
        row is not null && row.Cells.SkipWhile(cell => cell.Text.Length > 0).Any(cell => cell.Text.Length > 0) ? null : row;

    private FittedRow InOrder(TableRow row)
    {
        int start = _ruler.Columns[0].Start + _missingCorner;
        int headings = _ruler.Row.Cells.Length + _missingCorner;
        bool tooLong = _ruler.Heading is not null
            && row.Cells.Skip(headings).FirstOrDefault(cell => !cell.IsNothing) is { IsRemark: false };
        string? misfit = null;
        if (tooLong || row.Cells.Length < start + _width)
        {
            string cure = tooLong ? "Remove what is extra, or give it a heading." : "Write - for an empty cell.";
            string count = Phrase.Count(tooLong ? row.Width : row.Cells.Length, "cell");
            misfit = Invariant($"This row has {count}, but {Owner} {_ruler.Row.Width + _missingCorner}: {row}. {cure}");
        }

        // The last of several blocks side by side may have fewer rows, so a short row is wrong only where it is missing.
        IEnumerable<TableCell> cells = row.Cells.Skip(start).Select(cell => tooLong ? cell with { Misfit = misfit } : cell);
        IEnumerable<TableCell> missing = Enumerable.Repeat(TableCell.Blank(row.Line) with { Misfit = misfit, IsMissing = true }, _width);
        return new FittedRow(row, [.. row.Cells.Take(start)], [.. cells.Concat(missing).Take(_width)], [.. row.Cells.Skip(start + _width)]);
    }

    // One space may part two strokes in one place and the words of LOW BAT in another.
    private FittedRow? ByPlace(TableRow row)
    {
        TableCell[] words = row.Cells;
        static bool IsBorder(TableCell word) => word.Text is "*" or "!" or "<-" or "->";
        bool Continues(TableCell last, int i) =>
            last.IsStroke == words[i].IsStroke && !(i == 1 && last.IsLabel) && !IsBorder(last) && !IsBorder(words[i]);
        TableCell[] phrases = SpacedText.Join(words, Continues);
        TableCell[] texts = SpacedText.Join(words, (last, i) => last.Text.All(char.IsLetter) && !last.IsStroke && !words[i].IsStroke);
        TableCell[][] guides = _fullRow is null ? [_ruler.Columns] : [_ruler.Columns, _fullRow];
        return new[] { phrases, words, texts }
            .SelectMany(cells => guides.Select(guide => Place(row, cells, guide, LinedUpColumn)))
            .FirstOrDefault(fitted => fitted is not null);
    }

    // Centred headings miss short cells that are aligned left, and the reverse.
    private FittedRow? ByNearest(TableRow row) =>
        Place(row, row.Cells, _ruler.Columns, NearestColumn) is { } fitted ? fitted with { IsGuess = true } : null;

    private FittedRow? Place(TableRow row, TableCell[] cells, TableCell[] columns, Func<TableCell, TableCell[], int?> columnOf)
    {
        List<TableCell> left = [];
        List<TableCell> right = [];
        TableCell[] placed = [.. Enumerable.Repeat(TableCell.Blank(row.Line), _width)];
        int previous = -1;
        foreach (TableCell cell in cells)
        {
            int? found = cell.IsComment ? _width : columnOf(cell, columns);
            if (found is not { } column || (column == previous && column >= 0 && column < _width))
            {
                return null;
            }

            if (column < 0)
            {
                left.Add(cell);
            }
            else if (column == _width)
            {
                right.Add(cell);
            }
            else
            {
                placed[column] = cell;
            }

            previous = column;
        }

        bool slipped = Slipped(left.LastOrDefault(), placed[0], columns[0], _ruler.Left)
            || (left.Count > Math.Max(1, _lead ?? _ruler.Left.Length) && placed[0].Text.Length == 0
                && left[^1].Overlap(columns[0]) >= -NearMiss)
            || Slipped(right.FirstOrDefault(), placed[^1], columns[^1], _ruler.Right)
            || (placed.Any(cell => cell.Text.Length == 0) && left is [_, .., { IsLabel: false } last] && left.Count > _ruler.Left.Length
                && left.Count != _lead && !IsHeading(last));
        bool spilt = left.Concat(right).Any(cell => cell.IsStroke && !IsUnder(cell, _ruler.Left) && !IsUnder(cell, _ruler.Right));
        return slipped || spilt ? null : new FittedRow(row, [.. left], placed, [.. right]);
    }

    private static bool IsHeading(TableCell cell) => TableWords.IsAnyHeading(cell.Text);

    // A word that all but touches an empty column belongs in it.
    private static bool Slipped(TableCell? outside, TableCell edge, TableCell column, TableCell[] headings) =>
        outside is { IsComment: false, IsLabel: false } && edge.Text.Length == 0 && outside.Overlap(column) == 0
            && !IsUnder(outside, headings);

    private static bool IsUnder(TableCell cell, TableCell[] headings) => headings.Any(heading => heading.Overlap(cell) > 0);

    /// <summary>-1 for the left margin and the count of columns for the right; null if the cell is astride or between columns.</summary>
    private int? LinedUpColumn(TableCell cell, TableCell[] columns)
    {
        int column = FirstEndingAfter(cell.Start, columns);
        if (column == _width || cell.End <= columns[0].Start)
        {
            return column == _width ? _width : -1;
        }

        // The narrower of the two may stick out by one character.
        int narrower = Math.Min(cell.End - cell.Start, columns[column].End - columns[column].Start);
        bool linesUp = cell.Overlap(columns[column]) >= Math.Max(1, narrower - 1);
        bool astride = column + 1 < _width && cell.Overlap(columns[column + 1]) > 0;
        bool inMargin = ReferenceEquals(columns, _ruler.Columns) && (IsUnder(cell, _ruler.Left) || IsUnder(cell, _ruler.Right));
        return linesUp && !astride && !inMargin ? column : null;
    }

    private int? NearestColumn(TableCell cell, TableCell[] columns)
    {
        int Distance(int to) => to >= 0 && to < _width
            ? Math.Abs(cell.Start + cell.End - columns[to].Start - columns[to].End)
            : int.MaxValue;
        int column = Math.Min(FirstEndingAfter(cell.Start, columns), _width - 1);
        column -= Distance(column - 1) < Distance(column) ? 1 : 0;
        column += Distance(column + 1) < Distance(column) ? 1 : 0;
        if (cell.Overlap(columns[column]) < -1 || IsUnder(cell, _ruler.Left))
        {
            return LinedUpColumn(cell, columns) is { } margin && (margin < 0 || margin == _width) ? margin : null;
        }

        return 2 * Distance(column) < Math.Min(Distance(column - 1), Distance(column + 1)) ? column : null;
    }

    private static int FirstEndingAfter(int place, TableCell[] columns)
    {
        int found = columns.AsSpan().BinarySearch(new EndsAfter(place));
        return ~found;
    }

    private FittedRow? ByCount(TableRow row)
    {
        TableCell[] words = WithStaircaseGaps([.. row.Cells.Where(cell => !cell.IsComment)]);
        int firstStroke = Array.FindIndex(words, cell => cell.IsStroke);
        int lastStroke = Array.FindLastIndex(words, cell => cell.IsStroke && !IsAddress(cell));
        int lead = Lead(words);
        int start = Math.Min(Math.Max(lead, lastStroke + 1 - _width), words.Length - _width);
        start = firstStroke < 0 ? start : Math.Min(start, firstStroke);
        int end = start + _width;
        if (start < 0 || lastStroke >= end
            || (start < lead && (start == 0 ? !words[0].IsStroke : TableWords.IsRowLabel(words[start].Text))))
        {
            return null;
        }

        // With a cell missing, the first word of a remark would take its place.
        TableCell[] right = [.. words[end..], .. row.Cells.Where(cell => cell.IsComment)];
        bool runsOn = right is [{ IsRemark: false } next, ..] && next.Follows(words[end - 1]) && !words[end - 1].IsStroke
            && !words[end - 1].IsNothing;

        // A number among the names, with cells to spare, may be a column that has no heading.
        bool holdsNumber = end < words.Length && words[start..end].Any(word => word.Text != "0" && PinLabel.IsNumber(word.Text));

        // So may one at the end of a row that is shorter than most.
        bool tookFromMargin = words.Length < _usualLength && PinLabel.IsNumber(words[end - 1].Text);
        bool isGuess = tookFromMargin || ((runsOn || holdsNumber) && right.Length != _ruler.Right.Length);
        return new FittedRow(row, words[..start], words[start..end], right) { IsGuess = isGuess };
    }

    private bool IsAddress(TableCell cell) =>
        _ruler.Right.Any(heading => heading.Overlap(cell) > 0 && TableWords.IsExtraHeading(heading.Text));

    private int Lead(TableCell[] words)
    {
        int labels = words.TakeWhile(cell => !cell.IsStroke).Take(_ruler.Left.Length).Count();
        return _lead ?? Math.Max(labels, words is [var first, ..] && (first.IsLabel || IsHeading(first)) ? 1 : 0);
    }

    // Text from a PDF loses the empty cells round each common's own pin: "COM2 COM2 1E 1C" stands for "COM2 - COM2 - - 1E 1C".
    private TableCell[] WithStaircaseGaps(TableCell[] words)
    {
        int own = Array.FindLastIndex(words, CommonSpelling.Numbered.Labels);
        int labels = Math.Min(1, words.Count(CommonSpelling.Numbered.Labels) - 1);
        bool collapsed = own >= 0 && _ruler.Heading is { OfCommons: false } && words.Length - labels + _strokeRows - 1 == _width
            && labels == 1;
        if (!collapsed)
        {
            return words;
        }

        // Which step is whose does not matter, as long as each common has its own.
        TableCell[] steps = [.. Enumerable.Repeat(TableCell.Blank(words[0].Line), _strokeRows)];
        steps[CommonSpelling.Numbered.Read(words[own].Text).GetValueOrDefault() % _strokeRows] = words[own];
        return [.. words[..own], .. steps, .. words[(own + 1)..]];
    }

    // The row's label is kept in the margin, so that the reader can tell whether the row matters.
    private FittedRow Misfit(TableRow row)
    {
        int lead = Math.Min(Lead(row.Cells), row.Cells.Length);
        int count = row.Cells.Count(cell => !cell.IsComment) - lead;
        string cure = count > _width ? "Remove what is extra, or give it a heading." : "Write - for an empty cell.";
        string cells = Phrase.Count(count, "cell");
        string misfit = Invariant($"This row has {cells} for names where {Owner} {_width}, and does not line up: {row}. {cure}");
        IEnumerable<TableCell> names = row.Cells.Skip(lead).Concat(Enumerable.Repeat(TableCell.Blank(row.Line), _width)).Take(_width);
        return new FittedRow(row, row.Cells[..lead], [.. names.Select(cell => cell with { Misfit = misfit })],
            [.. row.Cells.Skip(lead + _width)]);
    }

    private readonly record struct EndsAfter(int Place) : IComparable<TableCell>
    {
        public int CompareTo(TableCell? other) => other!.End > Place ? -1 : 1;
    }
}
