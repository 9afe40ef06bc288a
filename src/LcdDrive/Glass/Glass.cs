using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace LcdDrive;

/// <summary>
/// A panel: commons, segment lines, and named elements where they cross. Immutable; made by <see cref="GlassBuilder"/>.
/// </summary>
/// <remarks>
/// Two that are alike in every line, element, glyph, field and bar graph, as two loads of one file are, count as the same glass:
/// each takes the other's content, readings, elements and fields.
/// </remarks>
public sealed class Glass
{
    /// <summary>The most commons that a glass may have.</summary>
    public const int MaxCommons = 16;

    /// <summary>The most segment lines that a glass may have.</summary>
    public const int MaxLines = 256;

    private readonly NamedCrossing[] _cells;
    private readonly GlassSettings _settings;
    private readonly NameIndex<Element> _names;
    private readonly NameIndex<IReadOnlyList<Element>> _bars = new();
    private readonly NameIndex<Field> _fields = new();
    private readonly ulong[] _used;
    private readonly ulong _fingerprint;

    internal Glass(int commons, string[] lines, NamedCrossing[] cells, GlassSettings settings)
    {
        var parts = new GlassMaker(cells, lines.Length, settings);
        _cells = cells;
        _settings = settings;
        CommonCount = commons;
        Crossings = commons * lines.Length;
        Lines = Array.AsReadOnly(lines);
        Elements = Array.AsReadOnly(parts.Elements);
        Digits = Array.AsReadOnly(parts.Digits);
        Fields = Array.AsReadOnly(parts.Fields);
        BarGraphs = new ReadOnlyDictionary<string, IReadOnlyList<Element>>(parts.BarGraphs);
        Doubts = Array.AsReadOnly(parts.Doubts);
        Assumptions = Array.AsReadOnly([.. parts.Doubts.Select(doubt => doubt.Text)]);
        int[] everyDigit = [.. Enumerable.Range(0, Digits.Count)];
        AllDigits = Fields.FirstOrDefault(field => field.Positions.SequenceEqual(everyDigit))
            ?? new Field("", everyDigit, parts.Digits, null);
        FirstField = Fields.Count > 0 ? Fields[0] : AllDigits;
        _names = parts.Names;
        _used = CrossingSet.Create(this);
        _used.Put(parts.Elements, true);
        _fingerprint = Fingerprint.Of(this);
        foreach (Element element in Elements)
        {
            element.GlassFingerprint = _fingerprint;
        }

        foreach (Field field in Fields)
        {
            field.GlassFingerprint = _fingerprint;
            _fields.Add(field.Name, field);
        }

        foreach (KeyValuePair<string, IReadOnlyList<Element>> bar in BarGraphs)
        {
            _bars.Add(bar.Key, bar.Value);
        }
    }

    /// <summary>The number of commons (backplanes), 1 to 16.</summary>
    public int CommonCount { get; }

    /// <summary>The labels of the segment lines, 1 to 256 of them.</summary>
    public IReadOnlyList<string> Lines { get; }

    /// <summary>Every element, by line and then by common.</summary>
    public IReadOnlyList<Element> Elements { get; }

    /// <summary>The digits, from the left.</summary>
    public IReadOnlyList<Digit> Digits { get; }

    /// <summary>The fields: those that were added, and then those that the names form. Empty if there are none.</summary>
    public IReadOnlyList<Field> Fields { get; }

    /// <summary>Whether it is mounted turned by 180°. Digits, strokes and marks are always given as the reader sees them.</summary>
    public bool IsUpsideDown => _settings.UpsideDown;

    /// <summary>The bar graphs by name, each with its elements from the lowest level up.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Element>> BarGraphs { get; }

    /// <summary>What had to be guessed from the names, as sentences to show to the user. Empty if nothing was.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>The <see cref="Assumptions"/>, each with its elements and the ways to settle it.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    internal int Crossings { get; }

    /// <summary>Where the display's own text goes. It has a minus only if it is a field of the glass.</summary>
    internal Field AllDigits { get; }

    /// <summary>Where the display's own numbers go: the first field, or every digit.</summary>
    internal Field FirstField { get; }

    /// <summary>The element of that name; see <see cref="TryGetElement"/>.</summary>
    /// <exception cref="ArgumentException">The glass has no such element.</exception>
    public Element this[string name] => TryGetElement(name, out Element? element) ? element : throw Unknown(name);

    /// <summary>
    /// Finds an element. Case matters only between names that differ in nothing else, and <c>3DP</c>, <c>DP3</c> and
    /// <c>P3</c> are one point whichever the table used.
    /// </summary>
    /// <exception cref="ArgumentNullException">The name is null.</exception>
    public bool TryGetElement(string name, [NotNullWhen(true)] out Element? element) => _names.TryGet(Guard.NotNull(name), out element);

    /// <summary>The field of that name, in any case.</summary>
    /// <exception cref="ArgumentException">The glass has no such field.</exception>
    public Field GetField(string name) =>
        _fields.TryGet(Guard.NotNull(name), out Field? field)
            ? field
            : throw new ArgumentException(
                $"The glass has no field '{name}'. It has: {Phrase.List(Fields.Select(f => f.Name))}.", nameof(name));

    /// <summary>The same names and settings, mounted upside down.</summary>
    internal Glass TurnedUpsideDown() => Mounted(upsideDown: true);

    /// <summary>The same names and settings, the right way up. Its elements are in the same order.</summary>
    internal Glass Upright() => Mounted(upsideDown: false);

    /// <summary>The same crossings with a new name for each element, and no settings.</summary>
    internal Glass Renamed(string[] names) =>
        new(CommonCount, [.. Lines], [.. _cells.Select((cell, i) => cell with { Name = names[i] })], new GlassSettings());

    /// <summary>Refuses an argument that was made for a different glass.</summary>
    /// <param name="other">The argument's glass.</param>
    /// <param name="what">What the argument is, such as "content".</param>
    /// <param name="parameter">Its name in the public call.</param>
    internal void RequireSame(Glass other, string what, string parameter)
    {
        if (other._fingerprint != _fingerprint)
        {
            throw Foreign(what, parameter);
        }
    }

    internal Field Own(Field field) =>
        Guard.NotNull(field).GlassFingerprint == _fingerprint
            ? GetField(field.Name)
            : throw new ArgumentException($"The field '{field.Name}' belongs to another glass.", nameof(field));

    internal bool HasElementAt(int common, int line) => _used.Has((common * Lines.Count) + line);

    internal IReadOnlyList<Element> BarGraph(string barGraph) =>
        _bars.TryGet(Guard.NotNull(barGraph), out IReadOnlyList<Element>? bar)
            ? bar
            : throw new ArgumentException(
                $"The glass has no bar graph '{barGraph}'. It has: {Phrase.List(BarGraphs.Keys)}.", nameof(barGraph));

    internal int CrossingOf(Element element) =>
        Guard.NotNull(element).GlassFingerprint == _fingerprint ? element.Crossing : throw Foreign(element);

    private static ArgumentException Foreign(Element element) =>
        new($"The element '{element.Name}' belongs to another glass.", nameof(element));

    private static ArgumentException Foreign(string what, string parameter) =>
        new($"The {what} was made for another glass. Make it with this board's own Glass.", parameter);

    private Glass Mounted(bool upsideDown)
    {
        GlassSettings settings = _settings.Copy();
        settings.UpsideDown = upsideDown;
        return IsUpsideDown == upsideDown ? this : new Glass(CommonCount, [.. Lines], _cells, settings);
    }

    private ArgumentException Unknown(string name) =>
        new($"The glass has no element '{name}'. "
            + $"It has: {Phrase.List(Elements.OrderBy(e => e.Kind == ElementKind.Stroke).Select(e => e.Name))}.", nameof(name));
}
