namespace LcdDrive.Formats;

/// <summary>The text of a pin table or board file, with LF line ends, and the name to blame in errors.</summary>
internal sealed class InputText
{
    private const int MaxSize = 1 << 20;
    private const string TooLarge = "It is larger than 1 MB, the most that a pin table or board file may be.";

    private InputText(string name, string text, bool guessed) => (Name, Text, IsEncodingGuessed) = (name, text, guessed);

    public string Name { get; }

    public string Text { get; }

    public bool IsEncodingGuessed { get; }

    public static FileStream Open(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        try
        {
            return Directory.Exists(path)
                ? throw new InputFileException(path, null, "This is a folder, not a file.")
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InputFileException(path, null, e is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : $"It cannot be read: {PlainText.Describe(e)}", e);
        }
    }

    public static InputText Read(string path)
    {
        // A pipe or device has no length to ask for, and may never end.
        using FileStream stream = Open(path);
        byte[] bytes = GC.AllocateUninitializedArray<byte>(MaxSize + 1);
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return count > MaxSize ? throw new InputFileException(path, null, TooLarge) : From(path, InputEncoding.Decode(path, bytes.AsSpan(0, count), out bool guessed), guessed);
    }

    public static InputText From(string name, string text, bool guessed = false)
    {
        // DOS ends a file with Ctrl+Z, and joined files keep their byte-order marks.
        string plain = text.TrimEnd('\u001A', '\0').Replace("\uFEFF", "", StringComparison.Ordinal).Replace("\r\r\n", "\n", StringComparison.Ordinal).ReplaceLineEndings("\n");
        var input = new InputText(name, plain, guessed);
        return text.Length > MaxSize ? throw input.Error(null, TooLarge)
            : string.IsNullOrWhiteSpace(plain) ? throw input.Error(null, "It is empty.")
            : plain.IndexOf('\0') is >= 0 and int zero ? throw input.Error(plain.AsSpan(0, zero).Count('\n') + 1, "It holds a zero byte, so it is binary data and not text.")
            : input;
    }

    /// <summary>A value for a message, cut short if it would swamp it.</summary>
    public static string Quote(string value) => value.Length <= 40 ? $"'{value}'" : $"'{value[..(char.IsHighSurrogate(value[36]) ? 36 : 37)]}...'";

    public InputFileException Error(int? line, string reason) => new(Name, line, reason);

    public InputFileException Error(int? line, ArgumentException cause) => new(Name, line, PlainText.Describe(cause), cause);
}
