using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>One way in which a table may head its commons.</summary>
internal sealed partial class CommonSpelling
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Word = @"\A(?:LCD[\s_-]?)?(?:COM|COMMON|COMM|B[./]?P|BACK[\s_-]?PLANE|PLANE)";
    private const string Remark = @"\.?(?:\s?[(\[][^()]{0,24}[)\]]|\s?/\s?(?:COM|BP)\s?[0-9]{0,2})?:?\z";

    private readonly Func<string, int?> _read;

    private CommonSpelling(Func<string, int?> read) => _read = read;

    /// <summary>COM0, BP 1, Backplane 2, COM A.</summary>
    public static CommonSpelling Numbered { get; } = new(text => Number(NumberedPattern(), text));

    /// <summary>C1 and CO1, which are also names of elements.</summary>
    public static CommonSpelling Short { get; } = new(text => Number(ShortPattern(), text));

    /// <summary>The only common of static glass.</summary>
    public static CommonSpelling Bare { get; } = new(text => BarePattern().IsMatch(text) ? 0 : null);

    /// <summary>From the surest to the least sure. The last few head the names in a list of static glass's pins.</summary>
    public static CommonSpelling[] All { get; } =
    [
        Numbered, Short, Bare,
        List("Segment", "Segments", "Segment name", "Element", "Elements"), List("Name", "Symbol", "Function", "Signal", "Pin name"), List("SEG", "SEG."), List("Description"),
    ];

    /// <summary>Whether the word is so ordinary that it heads a table only beside a heading for the pins.</summary>
    public bool NeedsPinHeading { get; private init; }

    /// <summary>The number of the common that the text names; null if it names none.</summary>
    public int? Read(string text) => text.Length is >= 2 and <= 48 && char.IsAsciiLetter(text[0]) ? _read(text) : null;

    private static CommonSpelling List(params string[] headings) =>
        new(text => Array.Exists(headings, heading => heading.Equals(text, StringComparison.OrdinalIgnoreCase)) ? 0 : null) { NeedsPinHeading = true };

    private static int? Number(Regex pattern, string text) =>
        pattern.Match(text) is not { Success: true, Groups: [_, { Value: var number }] } ? null
        : char.IsAsciiDigit(number[0]) ? int.Parse(number, CultureInfo.InvariantCulture)
        : char.ToUpperInvariant(number[0]) - 'A';

    [GeneratedRegex(Word + @"[\s_.#-]{0,2}([0-9]{1,3}|[A-D])" + Remark, AnyCase)]
    private static partial Regex NumberedPattern();

    [GeneratedRegex(@"\A(?:C|CO|CM)[\s_.-]?([0-9]{1,2})" + Remark, AnyCase)]
    private static partial Regex ShortPattern();

    [GeneratedRegex(Word + Remark, AnyCase)]
    private static partial Regex BarePattern();
}
