namespace LcdDrive.Formats;

/// <summary>
/// Reads a glass from its datasheet's pin table, as CSV, TSV, Markdown or space-aligned text, with the commons as columns or as rows.
/// Lines come out ordered by label, and common 0 is the lowest-numbered. Whatever had to be guessed is in <see cref="Glass.Assumptions"/>.
/// </summary>
public static class PinTable
{
    /// <summary>Reads a file of up to 1 MB in UTF-8, UTF-16, UTF-32 or Windows-1252.</summary>
    /// <exception cref="InputFileException">The file cannot be read, or is not a pin table of up to 16 commons and 256 lines.</exception>
    /// <exception cref="ArgumentException">The path is null or empty, or the options' strokes do not fit the glass.</exception>
    public static Glass Read(string path, PinTableOptions? options = null) => Build(InputText.Read(path), options);

    /// <summary>Reads up to 1,048,576 characters of text. Errors call it <c>pin table</c>.</summary>
    /// <exception cref="InputFileException">The text is not a pin table of up to 16 commons and 256 lines.</exception>
    /// <exception cref="ArgumentException">The text is null, or the options' strokes do not fit the glass.</exception>
    public static Glass Parse(string text, PinTableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Build(InputText.From("pin table", text), options);
    }

    /// <summary>
    /// Writes the glass as CSV headed <c>PIN,COM0,...</c>, with plain names that read back as the same glass with no options and no guesses.
    /// Glyphs and added bar graphs are not part of a table.
    /// </summary>
    /// <exception cref="ArgumentNullException">The writer or the glass is null.</exception>
    public static void Write(TextWriter writer, Glass glass)
    {
        ArgumentNullException.ThrowIfNull(glass);
        string[] names = PlainNames.Of(glass);
        Write(writer, glass, element => names[element.Index]);
    }

    /// <summary>
    /// Writes the glass as CSV headed <c>PIN,COM0,...</c>, with the name that <paramref name="name"/> gives each element.
    /// </summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    internal static void Write(TextWriter writer, Glass glass, Func<Element, string> name)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(glass);
        ArgumentNullException.ThrowIfNull(name);
        PinTableWriter.Write(writer, glass, name);
    }

    private static Glass Build(InputText table, PinTableOptions? options) =>
        Refusals.Of(nameof(options), () => TableScanner.Scan(table).Build(options));
}
