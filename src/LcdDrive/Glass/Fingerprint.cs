namespace LcdDrive;

/// <summary>
/// One number for all that a glass is, so that two loads of it are known to be the same in one comparison. Its doubts, and the
/// order in which it was told things, are no part of that.
/// </summary>
internal sealed class Fingerprint
{
    // Those of the 64-bit FNV-1a hash.
    private const ulong OffsetBasis = 0xCBF29CE484222325;
    private const ulong Prime = 0x100000001B3;

    private const int Absent = -1;

    private readonly Dictionary<SegmentFont, ulong> _fonts = [];
    private ulong _hash = OffsetBasis;

    public static ulong Of(Glass glass)
    {
        var print = new Fingerprint();
        print.Add(glass.CommonCount);
        print.Add(glass.IsUpsideDown ? 1 : 0);
        print.AddEach(glass.Lines, print.Add);
        print.AddEach(glass.Elements, print.Add);
        print.AddEach(glass.Digits, print.Add);
        print.AddEach(glass.Fields, print.Add);
        print.AddEach([.. glass.BarGraphs.OrderBy(bar => bar.Key, StringComparer.Ordinal)], print.Add);
        return print._hash;
    }

    private static ulong Of(SegmentFont font)
    {
        var print = new Fingerprint();
        foreach (char character in font.Characters)
        {
            font.TryGetGlyph(character, out Strokes glyph);
            print.Add(character);
            print.Add((int)glyph);
        }

        return print._hash;
    }

    private void Add(Element element)
    {
        Add(element.Name);
        Add(element.Crossing);
        Add((int)element.Kind);
        Add(element.Digit ?? Absent);
        Add((int)element.Stroke);
    }

    private void Add(Digit digit)
    {
        // Most digits share their font.
        if (!_fonts.TryGetValue(digit.Font, out ulong font))
        {
            font = Of(digit.Font);
            _fonts[digit.Font] = font;
        }

        Add(digit.Label);
        Add((int)font);
        Add((int)(font >> 32));
    }

    private void Add(Field field)
    {
        Add(field.Name);
        Add(field.Minus?.Index ?? Absent);
        AddEach(field.Digits, Add);
    }

    private void Add(KeyValuePair<string, IReadOnlyList<Element>> bar)
    {
        Add(bar.Key);
        AddEach(bar.Value, element => Add(element.Index));
    }

    private void Add(string text)
    {
        Add(text.Length);
        foreach (char character in text)
        {
            Add(character);
        }
    }

    // The count keeps the end of one list from passing for the start of the next.
    private void AddEach<T>(IReadOnlyList<T> items, Action<T> add)
    {
        Add(items.Count);
        foreach (T item in items)
        {
            add(item);
        }
    }

    private void Add(int value)
    {
        for (int shift = 0; shift < 32; shift += 8)
        {
            _hash = (_hash ^ (byte)(value >> shift)) * Prime;
        }
    }
}
