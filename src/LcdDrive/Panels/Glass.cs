using System.Diagnostics.CodeAnalysis;

namespace LcdDrive;

/// <summary>
/// A panel: commons, segment lines, and named elements where they cross. Immutable; made by <see cref="GlassBuilder"/>.
/// </summary>
public sealed class Glass
{
    /// <summary>The most commons that a glass may have.</summary>
    public const int MaxCommons = 16;

    /// <summary>The most segment lines that a glass may have.</summary>
    public const int MaxLines = 256;

    private readonly NameIndex<Element> _elements;
    private readonly NameIndex<IReadOnlyList<Element>> _bars = new();
    private readonly ulong[] _used;

    internal Glass(int commons, string[] lines, Element[] elements, Digit[] digits, NameIndex<Element> names, Dictionary<string, IReadOnlyList<Element>> bars, string[] assumptions)
    {
        CommonCount = commons;
        Crossings = commons * lines.Length;
        Lines = Array.AsReadOnly(lines);
        Elements = Array.AsReadOnly(elements);
        Digits = Array.AsReadOnly(digits);
        BarGraphs = new System.Collections.ObjectModel.ReadOnlyDictionary<string, IReadOnlyList<Element>>(bars);
        Assumptions = Array.AsReadOnly(assumptions);
        _elements = names;
        _used = CrossingSet.Create(this);
        foreach (Element element in elements)
        {
            _used.Put(element.Crossing, true);
        }

        foreach (KeyValuePair<string, IReadOnlyList<Element>> bar in bars)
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

    /// <summary>The bar graphs by name, each with its elements from the lowest level up.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Element>> BarGraphs { get; }

    /// <summary>What had to be guessed from the names, as sentences to show to the user. Empty if nothing was.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    internal int Crossings { get; }

    /// <summary>The element of that name; see <see cref="TryGetElement"/>.</summary>
    /// <exception cref="ArgumentException">The glass has no such element.</exception>
    public Element this[string name] => TryGetElement(name, out Element? element) ? element : throw Unknown(name);

    /// <summary>
    /// Finds an element. Case matters only between names that differ in nothing else, and <c>3DP</c>, <c>DP3</c> and
    /// <c>P3</c> are one point whichever the table used.
    /// </summary>
    /// <exception cref="ArgumentNullException">The name is null.</exception>
    public bool TryGetElement(string name, [NotNullWhen(true)] out Element? element) => _elements.TryGet(Guard.NotNull(name), out element);

    internal bool HasElementAt(int common, int line) => _used.Has((common * Lines.Count) + line);

    internal IReadOnlyList<Element> BarGraph(string name) =>
        _bars.TryGet(Guard.NotNull(name), out IReadOnlyList<Element>? bar)
            ? bar
            : throw new ArgumentException($"The glass has no bar graph '{name}'. It has: {Phrase.List(BarGraphs.Keys)}.", nameof(name));

    internal int CrossingOf(Element element)
    {
        if (!_elements.TryGet(Guard.NotNull(element).Name, out Element? own) || own != element)
        {
            throw new ArgumentException($"The element '{element.Name}' belongs to another glass.", nameof(element));
        }

        return element.Crossing;
    }

    private ArgumentException Unknown(string name) =>
        new($"The glass has no element '{name}'. It has: {Phrase.List(Elements.OrderBy(e => e.Kind == ElementKind.Stroke).Select(e => e.Name))}.", nameof(name));
}
