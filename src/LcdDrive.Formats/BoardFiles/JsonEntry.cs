using System.Text.Json;

namespace LcdDrive.Formats;

/// <summary>A JSON value that knows its key and line, so that every complaint about it can name them.</summary>
internal sealed record JsonEntry(InputText Input, string Key, int Line, JsonTokenType Type, string Text, IReadOnlyList<JsonEntry> Children)
{
    /// <summary>An object's member; null if it has none of that name.</summary>
    public JsonEntry? this[string key] => Children.FirstOrDefault(child => child.Key == key);

    public string AsString() => Type == JsonTokenType.String ? Text.Trim() : throw Expected("text in quotes");

    /// <summary>A pin or output, which may be written as a number or as text.</summary>
    public string AsName() => Type is JsonTokenType.String or JsonTokenType.Number ? PinLabel.Tidy(Text.Trim()) : throw Expected("a name in quotes or a number");

    public double AsNumber() => Type == JsonTokenType.Number ? double.Parse(Text, System.Globalization.CultureInfo.InvariantCulture) : throw Expected("a number, without quotes or unit");

    public int AsInteger() => AsNumber() is var number && double.IsInteger(number) && Math.Abs(number) < 1e9 ? (int)number : throw Expected("a whole number");

    public bool AsBoolean() => Type is JsonTokenType.True or JsonTokenType.False ? Type == JsonTokenType.True : throw Expected("true or false");

    public IReadOnlyList<JsonEntry> AsArray() => Type == JsonTokenType.StartArray ? Children : throw Expected("a list in [ ]");

    public IReadOnlyList<JsonEntry> AsObject() => Type == JsonTokenType.StartObject ? Children : throw Expected("an object in { }");

    public InputFileException Error(string reason) => Input.Error(Line, reason);

    /// <summary>Runs something that uses this value, and blames this line if it objects.</summary>
    public T Check<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (ArgumentException e)
        {
            throw Input.Error(Line, e);
        }
    }

    private InputFileException Expected(string what)
    {
        string found = Type switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => "the text " + InputText.Quote(Text),
            _ => InputText.Quote(Text).Trim('\''),
        };
        return Error($"{(Key.Length == 0 ? "The file" : InputText.Quote(Key))} holds {found}; it must be {what}.");
    }
}
