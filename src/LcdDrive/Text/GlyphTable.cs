using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>Every character's crossings on every digit of one glass, worked out once so that a write only looks them up.</summary>
internal sealed class GlyphTable
{
    private const int Ascii = 128;
    private const ulong NotPlain = ulong.MaxValue;

    private static readonly ConditionalWeakTable<Glass, GlyphTable> Cache = new();

    private readonly Dictionary<char, int> _beyondAscii = [];
    private readonly int _slots;

    // By digit, then character. A glyph that reaches into several words of the image chains on through Next.
    private readonly Glyph[] _glyphs;
    private readonly Digit[] _digits;

    // By digit: the minus element of the field that starts there.
    private readonly Element?[] _minus;

    // The parts of text at each crossing that lights more than one digit's strokes.
    private readonly Part[][] _ties;

    // By digit, then ASCII code: the crossings of a character that needs no second look, or NotPlain. Empty if any may need one.
    private readonly ulong[] _plain = [];

    private GlyphTable(Glass glass)
    {
        _digits = [.. glass.Digits];
        _minus = new Element?[_digits.Length];
        foreach (Field field in glass.Fields)
        {
            _minus[field.Positions[0]] = field.Minus;
        }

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
        _ties = FindTies(glass);
        if (glass.Crossings <= 64 && _ties.Length == 0)
        {
            _plain = [.. Enumerable.Range(0, _digits.Length * Ascii).Select(i => PlainBits(glass, i / Ascii, (char)(i % Ascii)))];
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
            cells[digit] = new Cell(character);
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

    public Element? MinusBefore(int digit) => _minus[digit];

    /// <summary>Replaces the image with the crossings of all the cells, and adds to the result what one field cannot show.</summary>
    public WriteResult Render(ReadOnlySpan<Cell> cells, Field field, ulong[] image, WriteResult result)
    {
        Array.Clear(image, 0, image.Length);
        for (int digit = 0; digit < cells.Length; digit++)
        {
            Cell cell = cells[digit];
            TextProblems shape = cell.IsRaw ? LightStrokes(_digits[digit], cell, image) : LightGlyph(digit, cell.Character, image);
            bool pointDropped = cell.Point && !TryLight(_digits[digit].Point, image);
            bool colonDropped = cell.Colon && !TryLight(_digits[digit].Colon, image);
            if (cell.Minus)
            {
                TryLight(_minus[digit], image);
            }

            if ((shape != TextProblems.None || pointDropped || colonDropped) && field.Holds(digit))
            {
                result = shape != TextProblems.None ? result.And(shape, cell.Character) : result;
                result = pointDropped ? result.And(TextProblems.MarkDropped, '.') : result;
                result = colonDropped ? result.And(TextProblems.MarkDropped, ':') : result;
            }
        }

        foreach (Part[] tie in _ties)
        {
            result = image.Has(tie[0].Element.Crossing) ? CheckTie(tie, cells, field, result) : result;
        }

        return result;
    }

    private static bool TryLight(Element? element, ulong[] image)
    {
        if (element is not null)
        {
            image.Put(element.Crossing, true);
        }

        return element is not null;
    }

    private static TextProblems LightStrokes(Digit digit, Cell cell, ulong[] image)
    {
        Strokes shape = cell.Shape(digit);
        foreach (Element stroke in digit.StrokeArray)
        {
            if ((stroke.Stroke.Halved() & shape) != 0)
            {
                image.Put(stroke.Crossing, true);
            }
        }

        return digit.Appearance(shape) == shape ? TextProblems.None : TextProblems.Spoiled;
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

    private TextProblems LightGlyph(int digit, char character, ulong[] image)
    {
        Glyph glyph = _glyphs[(digit * _slots) + Slot(character)];
        TextProblems problem = glyph.Problem;
        image[glyph.Word] |= glyph.Bits;
        while (glyph.Next != 0)
        {
            glyph = _glyphs[glyph.Next];
            image[glyph.Word] |= glyph.Bits;
        }

        return problem;
    }

    // A comma may be a point, and a minus may be the sign that has an element of its own.
    private ulong PlainBits(Glass glass, int digit, char character)
    {
        Glyph glyph = _glyphs[(digit * _slots) + character];
        bool mayBeMark = character is '.' or ':' or ',' || (character == '-' && glass.AllDigits.Minus is not null);
        return glyph.Problem != TextProblems.None || mayBeMark ? NotPlain : glyph.Bits;
    }

    private static Part[][] FindTies(Glass glass)
    {
        ILookup<Element?, int> signs = glass.Fields.ToLookup(field => field.Minus, field => field.Positions[0]);
        IEnumerable<Part> parts = glass.Elements
            .SelectMany(element => element.Digit is { } digit ? [digit] : signs[element], (element, digit) => new Part(element, digit));
        return [.. parts.GroupBy(part => part.Element.Crossing)
            .Where(tie => tie.Select(part => (part.Element.Kind, part.Digit)).Distinct().Count() > 1)
            .Select(tie => tie.ToArray())];
    }

    // A tie between digits, or with a mark, shows only once the whole text is there. It is the concern of every field that it touches.
    private WriteResult CheckTie(Part[] tie, ReadOnlySpan<Cell> cells, Field field, WriteResult result)
    {
        bool touchesField = false;
        char? spoiled = null;
        foreach (Part part in tie)
        {
            touchesField |= field.Holds(part.Digit);
            spoiled ??= Wants(cells[part.Digit], part) ? null : cells[part.Digit].Character;
        }

        return touchesField && spoiled is { } character ? result.And(TextProblems.Spoiled, character) : result;
    }

    private bool Wants(Cell cell, Part part)
    {
        bool inShape = (part.Element.Stroke.Halved() & cell.Shape(_digits[part.Digit])) != 0;
        return part.Element.Kind switch
        {
            ElementKind.Stroke => inShape,
            ElementKind.Point => inShape || cell.Point,
            ElementKind.Colon => cell.Colon,
            _ => cell.Minus,
        };
    }

    /// <summary>An element that text can light, and the digit whose cell decides that.</summary>
    private readonly record struct Part(Element Element, int Digit);

    private readonly record struct Glyph(ulong Bits, int Word, int Next, TextProblems Problem);
}
