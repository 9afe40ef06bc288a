namespace LcdDrive.Formats;

/// <summary>The text of a pin table or board file, with LF line ends, and the name to blame in errors.</summary>
internal sealed class InputText
{
    private const int MaxSize = 1 << 20;
    private const string TooLarge = "It is larger than 1 MB, the most that a pin table or board file may be.";

    private InputText(string name, string text) => (Name, Text) = (name, text);

    public string Name { get; }

    public string Text { get; }

    public static InputText Read(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Directory.Exists(path))
        {
            throw new InputFileException(path, null, "This is a folder, not a file.");
        }

        // A pipe or device has no length to ask for, and may never end.
        byte[] bytes = new byte[MaxSize + 1];
        int count;
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputFileException(path, null, e is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : $"It cannot be read: {PlainText.Describe(e)}", e);
        }

        return count > MaxSize ? throw new InputFileException(path, null, TooLarge) : From(path, InputEncoding.Decode(path, bytes.AsSpan(0, count)));
    }

    public static InputText From(string name, string text)
    {
        // DOS ends a file with Ctrl+Z, and joined files keep their byte-order marks.
        var input = new InputText(name, text.TrimEnd('\u001A', '\0').Replace("\uFEFF", "", StringComparison.Ordinal).Replace("\r\r\n", "\n", StringComparison.Ordinal).ReplaceLineEndings("\n"));
        string? objection = text.Length > MaxSize ? TooLarge
            : input.Text.Contains('\0') ? "This is binary data, not text. Save it as CSV, JSON or plain text."
            : string.IsNullOrWhiteSpace(input.Text) ? "It is empty."
            : null;
        return objection is null ? input : throw input.Error(null, objection);
    }

    /// <summary>A value for a message, cut short if it would swamp it.</summary>
    public static string Quote(string value) => value.Length <= 40 ? $"'{value}'" : $"'{value[..(char.IsHighSurrogate(value[36]) ? 36 : 37)]}...'";

    public InputFileException Error(int? line, string reason) => new(Name, line, reason);

    public InputFileException Error(int? line, ArgumentException cause) => new(Name, line, PlainText.Describe(cause), cause);
}
