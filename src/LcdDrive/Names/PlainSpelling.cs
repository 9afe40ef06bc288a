namespace LcdDrive;

/// <summary>The one spelling of each meaning, and the two ways to say that a name means just what it says.</summary>
internal static class PlainSpelling
{
    /// <summary>After the name of a stroke, point or colon.</summary>
    public const char Sure = '!';

    /// <summary>Before the name of an icon.</summary>
    public const string SureIcon = "icon:";

    public static bool IsSureIcon(string name) =>
        name.Length > SureIcon.Length && name.StartsWith(SureIcon, StringComparison.OrdinalIgnoreCase);

    public static string AsSureIcon(string name) => SureIcon + name;

    public static string WithoutSureIcon(string name) => IsSureIcon(name) ? name[SureIcon.Length..] : name;

    /// <summary>The name of a stroke, or of a mark to the right of the digit.</summary>
    public static string Of(DigitId digit, ElementKind kind, Strokes stroke, bool sure) => kind switch
    {
        ElementKind.Colon when !sure && digit.Prefix.Length == 0 => $"{NameSyntax.Colon}{digit}",
        ElementKind.Colon => Join(digit, NameSyntax.Colon, sure),
        ElementKind.Point => Join(digit, NameSyntax.Point, sure),
        _ => Join(digit, Lettering.PlainName(stroke), sure),
    };

    private static string Join(DigitId digit, string part, bool sure) => sure ? $"{digit}{part}{Sure}" : $"{digit}{part}";
}
