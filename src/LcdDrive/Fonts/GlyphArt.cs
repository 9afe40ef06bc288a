namespace LcdDrive;

/// <summary>
/// The built-in fonts. Each word is a character followed by its strokes:
/// <code>
///    1   2        a is 1 and 2
///  f h i j b
///    5   6        g is 5 and 6
///  e k l m c
///    3   4  p     d is 3 and 4
/// </code>
/// </summary>
internal static class GlyphArt
{
    private const string Letters = "abcdefgp123456hijmlk";

    private const string Digits = "0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcdfg";

    private const string SevenArt = """
        Aabcefg Bcdefg Cadef Dbcdeg Eadefg Faefg Gacdef Hbcefg Ief Jbcde Kacefg Ldef Maceg
        Nabcef Oabcdef Pabefg Qabcfg Reg Sacdfg Tdefg Ubcdef Vbdf Wbcdefg Xbcefg Ybcdfg Zabdeg
        aabcdeg bcdefg cdeg dbcdeg eabdefg faefg gabcdfg hcefg ie jcd kacefg lef maceg
        nceg ocdeg pabefg qabcfg reg sacdfg tdefg ucde vcde wbcdefg xbcefg ybcdfg zabdeg
        !be "bf #bcdeg $acdf %cfg &abdefg 'f (adef )abcd *abf +efg ,c -g .p /beg :ad ;acd
        <afg =dg >abg ?abeg @abcdeg [adef \cfg ]abcd ^abf _d `b {bcg |ef }efg ~a °abfg
        """;

    private const string FourteenArt = """
        Aabcefg Babcdil6 Cadef Dabcdil Eadef5 Faef5 Gacdef6 Hbcefg Iadil Jbcde Kef5jm Ldef Mbcefhj
        Nbcefhm Oabcdef Pabefg Qabcdefm Rabefgm Sacdh6 Tail Ubcdef Vefjk Wbcefkm Xhjkm Yhjl Zadjk
        ade5l bdef5m cdeg dbcd6k ede5k fgjl gbcd6j hcefg il jbcd kiljm lil mcegl
        nceg ocdeg pef5aj qabc6h reg sd6m tdefg ucde vek wcekm xhjkm ybcd6h zd5k
        !di "fi #bcdgil $acdfgil %cfjk &adehjm5 'i (jm )hk *ghijklm +gil ,k -g .p /jk :ad ;ak
        <jm =dg >hk ?ab6l @abdefi6 [adef \hm ]abcd ^km _d `h {adhk5 |il }adjm6 ~fhj °abfg
        """;

    // Split top and bottom strokes allow narrow lower case and brackets.
    private const string SixteenArt = """
        a34e5l bef35l ce35 dbc46l ee35k f2gil g13f5il hef5l il je3il kiljm lil4 ne5l oe35l
        p1ef5i q1f5il re5 s1f5l3 tgil4 ue3l y4bc6i z35k Jail3e
        !3i %14cfgijkl :13 ;1k [24il ]13il {245il }136il °1f5i
        """;

    public static Dictionary<char, Strokes> Seven() => Draw(Digits, SevenArt);

    public static Dictionary<char, Strokes> Fourteen() => Draw(Digits, FourteenArt);

    public static Dictionary<char, Strokes> Sixteen() => Draw(Digits, FourteenArt, SixteenArt);

    /// <summary>The strokes of one word of the notation, less its character.</summary>
    public static Strokes Parse(string letters) => letters.Aggregate(Strokes.None, (all, c) => all | (Strokes)(1 << Letters.IndexOf(c)));

    private static Dictionary<char, Strokes> Draw(params string[] layers)
    {
        var glyphs = new Dictionary<char, Strokes> { [' '] = Strokes.None };
        foreach (string word in layers.SelectMany(layer => layer.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)))
        {
            glyphs[word[0]] = Parse(word[1..]);
        }

        return glyphs;
    }
}
