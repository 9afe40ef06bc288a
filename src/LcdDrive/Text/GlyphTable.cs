using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>Every character's crossings on every digit of one glass, worked out once so that a write only looks them up.</summary>
internal sealed class GlyphTable
{
    private const int Ascii = 128;
    private const ulong NotPlain = ulong.MaxValue;

    private static readonly ConditionalWeakTable<Glass, GlyphTable> Cache = new();

    private readonly Glass _glass;
    private readonly Dictionary<char, int> _beyondAscii = [];
    private readonly int _slots;

    // By digit, then character. A glyph that reaches into several words of the image chains on through Next.
    private readonly Glyph[] _glyphs;
    private readonly Element[] _tiedAcross;

    // By digit, then ASCII code: the crossings of a character that needs no second look, or NotPlain. Empty if any may need one.
    private readonly ulong[] _plain = [];

    private GlyphTable(Glass glass)
    {
        _glass = glass;
        char[] characters = [.. Enumerable.Range(0, Ascii).Select(c => (char)c).Union(glass.Digits.SelectMany(d => d.Font.Characters))];
        _slots = characters.Length;
        for (int slot = Ascii; slot < _slots; slot++)
        {
            _beyondAscii[characters[slot]] = slot;
        }

        var glyphs = new List<Glyph>(new Glyph[glass.Digits.Count * _slots]);
        for (int i = 0; i < glass.Digits.Count * _slots; i++)
        {
            glyphs[i] = Draw(glass.Digits[i / _slots], characters[i % _slots], glyphs);
        }

        _glyphs = [.. glyphs];
        _tiedAcross = [.. glass.Elements.GroupBy(e => e.Crossing).Where(tie => tie.Select(e => (e.Kind, e.Digit)).Distinct().Count() > 1).SelectMany(tie => tie)];
        if (glass.Crossings <= 64 && _tiedAcross.Length == 0)
        {
            _plain = [.. Enumerable.Range(0, glass.Digits.Count * Ascii).Select(i =>
                _glyphs[(i / Ascii * _slots) + (i % Ascii)] is { Problem: TextProblems.None } glyph && (char)(i % Ascii) is not ('.' or ':') ? glyph.Bits : NotPlain)];
        }
    }

    public static GlyphTable For(Glass glass) => Cache.GetValue(glass, static g => new GlyphTable(g));

    /// <summary>
    /// Lays out and renders in one pass, for the usual case: glass of one word, and ASCII from the left that fits and has no
    /// point, colon or problem. If it returns false, the cells are in any state.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRenderPlain(ReadOnlySpan<char> text, Span<Cell> cells, out ulong image)
    {
        ulong[] plain = _plain;
        if (text.Length > cells.Length || plain.Length == 0)
        {
            image = 0;
            return false;
        }

        ulong bits = 0;
        int digit = 0;
        for (; digit < text.Length; digit++)
        {
            char character = text[digit];
            cells[digit] = new Cell(character, false, false);
            bits |= plain[(digit * Ascii) + (character < Ascii ? character : 0)];
        }

        for (; digit < cells.Length; digit++)
        {
            cells[digit] = Cell.Blank;
            bits |= plain[(digit * Ascii) + ' '];
        }

        image = bits;
        return bits != NotPlain;
    }

    /// <summary>Replaces the image with the cells' crossings, and adds to the result what could not be shown.</summary>
    public WriteResult Render(ReadOnlySpan<Cell> cells, ulong[] image, WriteResult result)
    {
        Array.Clear(image, 0, image.Length);
        for (int digit = 0; digit < cells.Length; digit++)
        {
            Cell cell = cells[digit];
            Glyph glyph = _glyphs[(digit * _slots) + Slot(cell.Character)];
            result = glyph.Problem == TextProblems.None ? result : result.And(glyph.Problem, cell.Character);
            image[glyph.Word] |= glyph.Bits;
            while (glyph.Next != 0)
            {
                glyph = _glyphs[glyph.Next];
                image[glyph.Word] |= glyph.Bits;
            }

            result = cell.Point ? Mark(_glass.Digits[digit].Point, '.', image, result) : result;
            result = cell.Colon ? Mark(_glass.Digits[digit].Colon, ':', image, result) : result;
        }

        return _tiedAcross.Length == 0 ? result : CheckTies(cells, image, result);
    }

    private static WriteResult Mark(Element? mark, char character, ulong[] image, WriteResult result)
    {
        if (mark is null)
        {
            return result.And(TextProblems.MarkDropped, character);
        }

        image.Put(mark.Crossing, true);
        return result;
    }

    private static Glyph Draw(Digit digit, char character, List<Glyph> chain)
    {
        if (!digit.Font.TryGetGlyph(character, out Strokes strokes))
        {
            return new Glyph(0, 0, 0, TextProblems.NoGlyph);
        }

        strokes = strokes.Halved();
        Element? point = (strokes & Strokes.Point) != 0 ? digit.Point : null;
        bool exact = (digit.Appearance(strokes) | (point is null ? 0 : Strokes.Point)) == strokes;
        Glyph glyph = default;
        foreach (Element element in digit.StrokeArray.Where(e => (e.Stroke.Halved() & strokes) != 0).Append(point).OfType<Element>().OrderBy(e => e.Crossing))
        {
            if (glyph.Bits != 0 && glyph.Word != element.Crossing >> 6)
            {
                chain.Add(glyph);
                glyph = new Glyph(0, 0, chain.Count - 1, TextProblems.None);
            }

            glyph = glyph with { Bits = glyph.Bits | (1UL << element.Crossing), Word = element.Crossing >> 6 };
        }

        return glyph with { Problem = exact ? TextProblems.None : TextProblems.Spoiled };
    }

    // Slot 0 is a control character, which no font has.
    private int Slot(char character) => character < Ascii ? character : _beyondAscii.TryGetValue(character, out int slot) ? slot : 0;

    // A tie between digits, or with a point, shows only once the whole text is there.
    private WriteResult CheckTies(ReadOnlySpan<Cell> cells, ulong[] image, WriteResult result)
    {
        foreach (Element element in _tiedAcross)
        {
            if (element.Digit is { } digit && image.Has(element.Crossing))
            {
                _glass.Digits[digit].Font.TryGetGlyph(cells[digit].Character, out Strokes glyph);
                bool wanted = (element.Stroke.Halved() & glyph.Halved()) != 0
                    || (element.Kind == ElementKind.Point && cells[digit].Point) || (element.Kind == ElementKind.Colon && cells[digit].Colon);
                result = wanted ? result : result.And(TextProblems.Spoiled, cells[digit].Character);
            }
        }

        return result;
    }

    private readonly record struct Glyph(ulong Bits, int Word, int Next, TextProblems Problem);
}
