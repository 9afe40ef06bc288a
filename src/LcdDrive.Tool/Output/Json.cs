using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

internal static class Json
{
    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static JsonArray Notes(IEnumerable<string> notes) => Array(notes, note => Wording.WithFlags(note));

    public static JsonObject Object(IEnumerable<(string Name, JsonNode? Value)> members) =>
        new(members.Select(m => KeyValuePair.Create(m.Name, m.Value)));
}
