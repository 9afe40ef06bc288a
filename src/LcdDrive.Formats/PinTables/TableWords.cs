using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>What the words in and around a pin table look like.</summary>
internal static partial class TableWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Number = @"(NO|NR|NUM|NUMBER|N°|Nº|#)\.?";

    /// <summary>How surely a heading is that of the pins, from 0 (not at all) to 5.</summary>
    public static int PinRank(string heading) =>
        heading.Length is 0 or > 32 || char.IsAsciiDigit(heading[0]) ? 0
        : GlassPin().IsMatch(heading) ? 5
        : BareNumber().IsMatch(heading) ? 4
        : ChipPin().IsMatch(heading) ? 1
        : SegmentLine().IsMatch(heading) ? 3
        : AnyPin().IsMatch(heading) ? 2
        : 0;

    public static bool IsAnyHeading(string text) =>
        CommonSpelling.Numbered.Read(text) is not null || CommonSpelling.Bare.Read(text) is not null || PinRank(text) > 0;

    public static bool IsTwoWordHeading(string text) => TwoWords().IsMatch(text);

    /// <summary>Heads something other than elements, even if an address such as 1A looks like one.</summary>
    public static bool IsExtraHeading(string text) => Extra().IsMatch(text);

    public static bool IsNoteHeading(string text) => NoteHeading().IsMatch(text);

    /// <summary>A word that sentences have and icons do not.</summary>
    public static bool IsProse(string word) => Prose().IsMatch(word);

    /// <summary>Starts like <c>1A</c>, <c>12DP</c> or <c>D0_A</c>.</summary>
    public static bool IsStroke(string text) => Stroke().IsMatch(text);

    /// <summary>A bit's or pin's number, as in a second row of headings.</summary>
    public static bool IsSubheading(string text) => Subheading().IsMatch(text);

    /// <summary>A stroke without the remark that follows it, as in <c>3H (separator)</c>; any other name as it is.</summary>
    public static string WithoutRemark(string name) =>
        name.EndsWith(')') && name.IndexOf(" (", StringComparison.Ordinal) is > 0 and int open && IsStroke(name[..open]) ? name[..open] : name;

    public static bool IsSpreadsheetError(string text) => SpreadsheetError().IsMatch(text);

    /// <summary>What Chinese, Cyrillic or UTF-8 text looks like when it is read as Windows-1252.</summary>
    public static bool IsGarbled(string text) => Garbled().IsMatch(text);

    public static bool IsNothing(string text) => text.Length == 0 || (text != "nA" && Nothing().IsMatch(text));

    [GeneratedRegex(@"\A((LCD|GLASS|PANEL|DISPLAY)[\s_-]?)?(PINS?|PAD|BROCHE|引脚|管脚|脚位)([\s_.-]{0,2}" + Number + @")?[.:]?\z", AnyCase)]
    private static partial Regex GlassPin();

    [GeneratedRegex(@"\A(NO|NR|NUM|NUMBER|N°|Nº)\.?\z", AnyCase)]
    private static partial Regex BareNumber();

    [GeneratedRegex(@"\A(#|(MCU|CPU|GPIO|ARDUINO|CHIP|DRIVER)[\s_-]?PINS?)\z", AnyCase)]
    private static partial Regex ChipPin();

    [GeneratedRegex(@"\A(LCD[\s_-]?)?(SEGS?|SEGMENTS?|LINES?|OUTPUTS?|FP|FRONT\s?PLANE)([\s_.-]{0,2}(LINE|PIN|OUTPUT|" + Number + @"))?[.:]?\z|\A(SEG|PIN)\s?[/\\]\s?COM\z|\ACOM\s?[/\\]\s?(SEG|PIN)\z", AnyCase)]
    private static partial Regex SegmentLine();

    [GeneratedRegex(@"\A([^\s]{1,12}[\s_.])?(PINS?|BROCHE)([\s_][^\s0-9]{1,12})?\z", AnyCase)]
    private static partial Regex AnyPin();

    [GeneratedRegex(@"\A((PIN|PAD|SEG|SEGMENT|LINE) (NO\.?|NR\.?|NUMBER|#)|(LCD|GLASS|MCU|IC) (PIN|SEG)|SEGMENT (LINE|NAME|OUTPUT)|NOT (USED|CONNECTED))\z", AnyCase)]
    private static partial Regex TwoWords();

    [GeneratedRegex(@"ADDR|ADRES|RAM|HEX|BYTE|REG|OFFSET|MASK|NOTE|COMMENT|REMARK|DESCR|\bNETS?\b|\bBITS?\b", AnyCase)]
    private static partial Regex Extra();

    [GeneratedRegex(@"\A(NOTES?|N\.?B\.?|REMARKS?|LEGEND|SOURCE|TOTALS?|SUM|COUNT|PAGE|TABLE|FIG|FIGURE)(\z|[\s:.])", AnyCase)]
    private static partial Regex NoteHeading();

    [GeneratedRegex(@"\A(is|are|was|has|have|must|the|of|and|for|from|with|by|to|not|see)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Prose();

    [GeneratedRegex(@"\A(D|DIG|DIGIT)?[0-9]{1,3}[_-]?([A-U][12]?|DP|COL)(\z|[/,+])", AnyCase)]
    private static partial Regex Stroke();

    [GeneratedRegex(@"\A\(?((D|BIT|PIN)\s?|0X)?[0-9]{1,3}\)?\z", AnyCase)]
    private static partial Regex Subheading();

    [GeneratedRegex(@"\A([-_/\\\s‐‑‒–—―−─]+|\(?(N[./]?\s?C\.?|#?N[./]?A\.?|NONE|NULL|NIL|NAN|UNUSED|NOT USED|NOT CONNECTED|空)\)?)\z", AnyCase)]
    private static partial Regex Nothing();

    [GeneratedRegex(@"\A#[A-Z/0]{3,8}[!?]\z", AnyCase)]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"[^\0-\x7F]{3}|[ÂÃ¡][^\0-\x7F]|[\x80-\x9F]")]
    private static partial Regex Garbled();
}
