namespace LcdDrive.Formats;

/// <summary>The common that a column is of, and the label that says so.</summary>
internal sealed record CommonLabel(int Number, string Text, int Line);

/// <summary>A row of a <see cref="PinGrid"/>, which may be one pin's or one of each block's.</summary>
/// <param name="Cells">One for each column.</param>
/// <param name="Source">The row of the text; null if this was a column there.</param>
internal sealed record GridRow(TableCell[] Cells, TableRow? Source);

/// <summary>A sheet turned, if need be, so that its pins are rows and its commons are columns.</summary>
/// <param name="Headings">A heading for each column.</param>
/// <param name="Commons">The common of each column; null for the pins' labels and everything else.</param>
/// <param name="Rows">The rows.</param>
internal sealed record PinGrid(TableCell[] Headings, CommonLabel?[] Commons, GridRow[] Rows)
{
    /// <summary>What was guessed about the commons; null if they were labelled.</summary>
    public string? Guess { get; init; }

    public bool IsTurned => Rows is [{ Source: null }, ..];
}
