namespace LcdDrive;

/// <summary>A named run of digits that shows one value, such as a temperature beside a humidity. Immutable.</summary>
public sealed class Field
{
    private readonly Digit[] _digits;
    private readonly HashSet<int> _holds;

    internal Field(string name, int[] positions, Digit[] glassDigits, Element? minus)
    {
        Name = name;
        Positions = positions;
        Digits = Array.AsReadOnly(positions);
        Minus = minus;
        _digits = [.. positions.Select(position => glassDigits[position])];
        _holds = [.. positions];
        Elements = [.. _digits.SelectMany(digit => digit.Strokes.Concat([digit.Point, digit.Colon])).Append(minus).OfType<Element>()];
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>Its digits from the left, as indexes into <see cref="Glass.Digits"/>.</summary>
    public IReadOnlyList<int> Digits { get; }

    /// <summary>The icon that is its sign, if it has one. Otherwise the sign takes a digit.</summary>
    public Element? Minus { get; }

    internal int[] Positions { get; }

    /// <summary>Set once, by its glass.</summary>
    internal ulong GlassFingerprint { get; set; }

    /// <summary>Everything that its text can light.</summary>
    internal Element[] Elements { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Its own digit, from 0 at its left.</summary>
    internal Digit DigitAt(int index) => _digits[index];

    internal bool Holds(int position) => _holds.Contains(position);
}
