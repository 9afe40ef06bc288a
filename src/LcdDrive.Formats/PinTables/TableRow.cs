namespace LcdDrive.Formats;

/// <summary>How a row was cut into cells, which decides how they are matched with headings.</summary>
internal enum RowKind
{
    /// <summary>At separators: an empty cell is still there.</summary>
    Delimited,

    /// <summary>At spaces: an empty cell shows only in where the others stand.</summary>
    Aligned,

    /// <summary>At spaces and tabs of unknown width: no cell may be empty.</summary>
    Words,
}

/// <summary>A cell's text and, in aligned text, the columns that it covers.</summary>
internal readonly record struct TableCell(string Text, int Start = 0, int End = 0);

/// <summary>One row of a table that is not blank, and its line in the file.</summary>
internal sealed record TableRow(int Line, TableCell[] Cells, RowKind Kind)
{
    /// <summary>The count of cells up to the last that is not blank.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Text.Length > 0) + 1;

    /// <summary>The first cell with a letter or numeral, past any margin; -1 if there is none.</summary>
    public int FirstColumn { get; } = Array.FindIndex(Cells, cell => cell.Text.Any(char.IsLetterOrDigit));

    public string FirstWord => this[FirstColumn];

    public IEnumerable<string> Texts => Cells.Select(cell => cell.Text);

    /// <summary>A sentence or a labelled remark, whatever it mentions.</summary>
    public bool IsNote => TableWords.IsNoteHeading(FirstWord)
        || (Kind != RowKind.Delimited && IsSingleSpaced && (Texts.Any(TableWords.IsProse) || (this[1] == "=" && !PinLabel.IsUsual(this[0]))));

    public bool IsMostlyStrokes =>
        Texts.Count(TableWords.IsStroke) is >= 2 and int strokes && 2 * strokes >= Texts.Count(text => !TableWords.IsNothing(text))
        && !IsNote && !TableWords.IsExtraHeading(FirstWord);

    private bool IsSingleSpaced => Cells.Skip(FirstColumn + 1).Zip(Cells.Skip(FirstColumn + 2)).All(pair => pair.Second.Start == pair.First.End + 1);

    /// <summary>A cell's text; empty outside the row.</summary>
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column].Text : "";

    /// <summary>This row with each cell at the index of its heading; null if they do not match up.</summary>
    public TableRow? Under(TableRow headings) =>
        Kind != RowKind.Delimited ? ColumnFitter.Fit(this, headings) : Width <= headings.Cells.Length ? this : null;

    /// <summary>Whether a delimited row stops before that many cells.</summary>
    public bool IsShorterThan(int cells) => Kind == RowKind.Delimited && Cells.Length < cells;

    /// <summary>Why this row does not go with those headings.</summary>
    public string Ragged(TableRow headings) => Kind == RowKind.Delimited
        ? Invariant($"This row has {Count(Cells.Length < headings.Width ? Cells.Length : Width)}, but the headings on line {headings.Line} have {headings.Width}. Write - for an empty cell.")
        : Invariant($"This row has {Count(Cells.Length)} for the {headings.Cells.Length} headings on line {headings.Line}, and does not line up under them. Write - for an empty cell.");

    private static string Count(int cells) => cells == 1 ? "1 cell" : Invariant($"{cells} cells");
}
