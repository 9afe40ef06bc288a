using System.CommandLine;

namespace LcdDrive.Tool;

/// <summary>Makes the kinds of option that the commands share.</summary>
internal static class Flags
{
    public static Option<bool> Json() => Switch("--json", "Print one JSON object.");

    // With no value of its own, a switch cannot swallow the text "true".
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Value(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    public static Option<string[]> Values(string name, string value, string description) => new(name) { HelpName = value, Description = description + " Repeatable." };

    public static void AddAll(this Command command, IEnumerable<Option> options)
    {
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }

    /// <summary>Looks a word up, or says what the option takes.</summary>
    public static T Choose<T>(Option option, string word, params (string Word, T Value)[] choices) =>
        choices.Where(c => c.Word.Equals(word, StringComparison.OrdinalIgnoreCase)).ToArray() is [var choice]
            ? choice.Value
            : throw new ArgumentException($"{option.Name} is '{word}'; it must be one of {string.Join(", ", choices.Select(c => c.Word))}.");
}
