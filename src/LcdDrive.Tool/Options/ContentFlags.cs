using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace LcdDrive.Tool;

/// <summary>The argument and options that say what the glass should show.</summary>
internal sealed class ContentFlags
{
    private readonly Argument<string?> _text = new("TEXT") { Description = "The text. Points and colons take no digit.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string?> _number = Flags.Value("--number", "X", "A number instead of text.");
    private readonly Option<string?> _decimals = Flags.Value("--decimals", "N", "The number's digits after the point.");
    private readonly Option<bool> _zeroPad = Flags.Switch("--zero-pad", "Fill the glass with leading zeros.");
    private readonly Option<string?> _align = Flags.Value("--align", "SIDE", "left, right or center. Text is left by default, and numbers right.");
    private readonly Option<string[]> _on = Flags.Values("--on", "NAME", "Light an element.");
    private readonly Option<string[]> _levels = Flags.Values("--level", "NAME=N", "Light the lowest N elements of a bar graph.");
    private readonly Option<bool> _all = Flags.Switch("--all", "Light every element.");

    private Option[] Options => [_number, _decimals, _zeroPad, _align, _on, _levels, _all];

    public void AddTo(Command command)
    {
        command.Add(_text);
        command.AddAll(Options);
    }

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(_text) is not null || Options.Any(option => parsed.GetResult(option) is { Implicit: false });

    /// <summary>Builds the content, and tells the user what cannot be shown.</summary>
    public (SegmentDisplay Content, bool Exact) Build(Glass glass, ParseResult parsed, Terminal terminal)
    {
        var content = new SegmentDisplay(glass);
        WriteResult result = Write(content, parsed);
        foreach (string level in parsed.GetValue(_levels) ?? [])
        {
            int equals = level.LastIndexOf('=');
            content.SetLevel(equals > 0 ? level[..equals] : throw new ArgumentException($"--level is '{level}'; it must be a name and a count, such as BAT=2."), Whole(_levels, level[(equals + 1)..]));
        }

        foreach (Element element in (parsed.GetValue(_on) ?? []).Select(name => glass[name]).Concat(parsed.GetValue(_all) ? glass.Elements : []))
        {
            content.Set(element);
        }

        if (!result.IsExact)
        {
            terminal.Tell(Explain(result, glass));
        }

        return (content, result.IsExact);
    }

    // The usual cause is a table whose names were not taken as its writer meant them.
    private static string Explain(WriteResult result, Glass glass)
    {
        if (glass.Digits.Count == 0)
        {
            return "Not shown: the glass has no digits. Name their strokes like 1A to 1G, or light its elements with --on.";
        }

        string marks = string.Join(", ", glass.Digits.SelectMany((digit, i) => new[] { digit.Point, digit.Colon }.OfType<Element>().Select(mark => FormattableString.Invariant($"{mark.Name} after {i + 1}"))));
        return !result.Problems.HasFlag(TextProblems.MarkDropped) || marks.Length == 0 ? result.ToString() : $"{result} Counting digits from the left, it has {marks}.";
    }

    private static int Whole(Option option, string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw new ArgumentException($"{option.Name} has '{text}'; it must be a whole number.");

    private WriteResult Write(SegmentDisplay content, ParseResult parsed)
    {
        (string? text, string? number, string? decimals, bool zeroPad) = (Text(parsed), parsed.GetValue(_number), parsed.GetValue(_decimals), parsed.GetValue(_zeroPad));
        TextAlignment? alignment = parsed.GetValue(_align) is { } side
            ? Flags.Choose(_align, side, ("left", TextAlignment.Left), ("right", TextAlignment.Right), ("center", TextAlignment.Center))
            : null;
        if (number is null)
        {
            return decimals is null && !zeroPad ? content.Write(text ?? "", alignment ?? TextAlignment.Left) : throw new ArgumentException("--decimals and --zero-pad need --number.");
        }

        int? places = decimals is null ? null : Whole(_decimals, decimals);

        // As a decimal first, so that the digits count as typed.
        return text is not null ? throw new ArgumentException($"There is both a text, '{text}', and --number. Give one of them.")
            : decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact) ? content.WriteNumber(exact, places, zeroPad, alignment ?? TextAlignment.Right)
            : double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double huge) ? content.WriteNumber(huge, places, zeroPad, alignment ?? TextAlignment.Right)
            : throw new ArgumentException($"--number is '{number}'; it must be a number, such as -12.5.");
    }

    // The parser would take a misspelt option for the text.
    private string? Text(ParseResult parsed) =>
        parsed.GetValue(_text) is ['-', '-', >= 'a' and <= 'z', >= 'a' and <= 'z', ..] option && !parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash)
            ? throw new ArgumentException($"There is no option '{option}'; see --help. To show it as text, put -- before it.")
            : parsed.GetValue(_text);
}
