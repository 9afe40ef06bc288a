namespace LcdDrive.Formats;

/// <summary>
/// Reads a glass from its datasheet's pin table, as CSV, TSV, Markdown or space-aligned text, with the commons as columns or as rows.
/// Lines come out ordered by label, and common 0 is the lowest-numbered.
/// </summary>
public static class PinTable
{
    /// <summary>Reads a file of up to 1 MB in UTF-8, UTF-16, UTF-32 or Windows-1252.</summary>
    /// <exception cref="InputFileException">The file cannot be read, or is not a pin table of up to 16 commons and 256 lines.</exception>
    /// <exception cref="ArgumentException">The path is null or empty, or the options' strokes do not fit the glass.</exception>
    public static Glass Read(string path, PinTableOptions? options = null) => Scan(InputText.Read(path)).Build(options);

    /// <summary>Reads up to 1,048,576 characters of text. Errors call it <c>pin table</c>.</summary>
    /// <exception cref="InputFileException">The text is not a pin table of up to 16 commons and 256 lines.</exception>
    /// <exception cref="ArgumentException">The text is null, or the options' strokes do not fit the glass.</exception>
    public static Glass Parse(string text, PinTableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Scan(InputText.From("pin table", text)).Build(options);
    }

    internal static PinList Scan(InputText input)
    {
        string text = TableSplitter.Fold(input.Text);
        char? separator = TableSplitter.FindSeparator(text);
        try
        {
            return Scan(input, TableSplitter.Split(input, text, separator));
        }
        catch (InputFileException) when (separator == '\t')
        {
            // Tabs may be padding rather than separators. Their width is unknown, so only full rows can be trusted.
            try
            {
                return Scan(input, AlignedText.Split(text, RowKind.Words));
            }
            catch (InputFileException)
            {
                // The first error describes the file better.
            }

            throw;
        }
    }

    private static PinList Scan(InputText input, List<TableRow> rows)
    {
        foreach (CommonSpelling spelling in CommonSpelling.All)
        {
            var pins = new PinList(input, spelling);
            HashSet<int>? used = CommonsAsColumns.Read(rows, spelling, pins) ?? CommonsAsRows.Read(rows, spelling, pins);
            if (used is null)
            {
                continue;
            }

            // Skipping a title or a note is right; skipping a row of strokes would be a misread.
            return rows.Find(row => !used.Contains(row.Line) && row.IsMostlyStrokes) is { } stray
                ? throw input.Error(stray.Line, $"The row that starts {InputText.Quote(stray.FirstWord)} names strokes but is not part of the table. Give it a pin and a common, or start it with # to leave it out.")
                : pins;
        }

        throw input.Error(null, "No pin table was found. It needs headings such as PIN, COM0, COM1 along its top or down its left side, or Pin and Segment for static glass, and at least one pin.");
    }
}
