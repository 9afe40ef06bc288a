using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>A column's name, and what to multiply its numbers by to get seconds or volts.</summary>
internal readonly partial record struct Heading(string Name, double Scale)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Unit = "(?<prefix>milli|micro|nano|[munpµμ])?(?:s|secs?|seconds?|v|volts?)";

    public bool IsTime => TimeName().IsMatch(Name);

    public bool IsIndex => IndexName().IsMatch(Name);

    /// <summary>Reads <c>Time [ms]</c>, <c>CH1(mV)</c>, <c>t_us</c> or <c>v(com0)</c>.</summary>
    public static Heading Parse(string text)
    {
        text = text.TrimStart('#', '%', ' ');
        return WithUnit().Match(text) is { Success: true } match ? new Heading(match.Groups["name"].Value, ScaleOf(match)) : new Heading(text, 1);
    }

    /// <summary>The scale of a cell in a row of units; null if it is no unit.</summary>
    public static double? UnitScale(string cell) => OnlyUnit().Match(cell) is { Success: true } match ? ScaleOf(match) : null;

    private static double ScaleOf(Match match) => match.Groups["prefix"].Value.ToLowerInvariant() switch
    {
        "" => 1,
        "m" or "milli" => 1e-3,
        "n" or "nano" => 1e-9,
        "p" => 1e-12,
        _ => 1e-6,
    };

    [GeneratedRegex(@"\A(?<name>.{1,80}?)(?:\s?[(\[]" + Unit + @"[)\]]|(?:\s?/\s?|_|\s(?:in\s)?)" + Unit + @")\z", Options)]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"\A[(\[]?(?:" + Unit + @"(?: [AD]C)?|sequence|#|value|logic)[)\]]?\z", Options)]
    private static partial Regex OnlyUnit();

    [GeneratedRegex(@"\A(?:t|time|timestamp|zeit|temps|seconds?|x-axis)\z", Options)]
    private static partial Regex TimeName();

    [GeneratedRegex(@"\A(?:|x|n|no\.?|index|sequence|samples?|sample ?(?:number|no\.?)|points?)\z", Options)]
    private static partial Regex IndexName();
}
