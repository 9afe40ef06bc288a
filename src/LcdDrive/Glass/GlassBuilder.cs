namespace LcdDrive;

/// <summary>
/// Builds a <see cref="Glass"/> from the rows of its pin table. The names say what each element is: <c>1A</c> is a stroke,
/// <c>1DP</c> a point, <c>COL2</c> a colon, <c>1B/1C</c> two tied strokes, and anything else an icon.
/// </summary>
/// <remarks>
/// An exception about one name has its line's label in <c>Data["Line"]</c> and its common, from 0, in <c>Data["Common"]</c>.
/// </remarks>
public sealed class GlassBuilder
{
    private const int MaxNameLength = 64;
    private const int MaxTied = 16;

    private readonly int _commons;
    private readonly List<string> _lines = [];
    private readonly List<NamedCrossing> _cells = [];
    private readonly Dictionary<string, NamedCrossing> _byMeaning = [];
    private readonly HashSet<string> _fieldNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly GlassSettings _settings = new();

    /// <summary>Starts a glass with 1 to 16 commons.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is outside that range.</exception>
    public GlassBuilder(int commons)
    {
        Guard.InRange(commons, 1, Glass.MaxCommons, "The number of commons");
        _commons = commons;
    }

    /// <summary>Adds a segment line.</summary>
    /// <param name="label">The line's label, usually its pin number.</param>
    /// <param name="names">
    /// One name for each common, from COM0, of up to 64 characters. Null, blank or only dashes or underscores is no element.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The label or a name is used twice, the count of names is wrong, or this is line 257. The builder is then unchanged.
    /// </exception>
    public GlassBuilder AddLine(string label, params string?[] names)
    {
        label = Guard.NotNull(label).Trim();
        if (label.Length is 0 or > MaxNameLength)
        {
            throw new ArgumentException(Invariant($"A line's label has {label.Length} characters; it must have 1 to 64."), nameof(label));
        }

        if (_lines.Contains(label))
        {
            throw new ArgumentException($"Line '{label}' is listed twice.", nameof(label));
        }

        if (_lines.Count == Glass.MaxLines)
        {
            throw new ArgumentException($"Line '{label}' is one too many: a glass may have 256 segment lines.", nameof(label));
        }

        if (Guard.NotNull(names).Length != _commons)
        {
            throw new ArgumentException(
                $"Line '{label}' has {Phrase.Count(names.Length, "name")}; the glass has {Phrase.Count(_commons, "common")}.", nameof(names));
        }

        var added = new Dictionary<string, NamedCrossing>();
        List<NamedCrossing> cells = [.. names.SelectMany((text, common) => Untie(text, common, label))];
        foreach (NamedCrossing cell in cells)
        {
            string meaning = Meaning(cell.Name);
            if (_byMeaning.TryGetValue(meaning, out NamedCrossing? first) || added.TryGetValue(meaning, out first))
            {
                throw cell.Repeats(first);
            }

            added[meaning] = cell;
        }

        _lines.Add(label);
        _cells.AddRange(cells);
        cells.ForEach(cell => _byMeaning[Meaning(cell.Name)] = cell);
        return this;
    }

    /// <summary>Says that the lowest-numbered digit is the rightmost.</summary>
    public GlassBuilder CountDigitsFromRight()
    {
        _settings.DigitsFromRight = true;
        return this;
    }

    /// <summary>
    /// Says that <c>2DP</c> and <c>COL2</c> stand to the left of digit 2, and so on. One left of the first digit is then an icon.
    /// </summary>
    public GlassBuilder PutPointsOnLeft()
    {
        _settings.MarksOnLeft = true;
        return this;
    }

    /// <summary>
    /// Says that the glass is mounted turned by 180°. Names, fields and the other settings stay as the table has them.
    /// Its points are then at the top, and so become icons.
    /// </summary>
    public GlassBuilder TurnUpsideDown()
    {
        _settings.UpsideDown = true;
        return this;
    }

    /// <summary>
    /// Names the eight inner strokes of 14- and 16-segment digits, clockwise from the middle-left one: <c>G,H,J,K,M,N,P,Q</c>.
    /// </summary>
    /// <exception cref="ArgumentException">These are not eight different stroke letters.</exception>
    public GlassBuilder UseInnerStrokes(string letters)
    {
        _settings.Lettering = Lettering.Parse(Guard.NotNull(letters));
        return this;
    }

    /// <summary>Gives a character its own shape on every digit of this glass.</summary>
    /// <exception cref="ArgumentException">
    /// The strokes hold an undefined bit, or the character is a control, half of a surrogate pair, a point or a colon.
    /// </exception>
    public GlassBuilder UseGlyph(char character, Strokes strokes) => AddGlyph(character, strokes, null);

    /// <summary>Gives a character its own shape on one digit, where it wins over a shape for every digit.</summary>
    /// <param name="character">The character.</param>
    /// <param name="strokes">Its shape, as the reader sees it.</param>
    /// <param name="digit">The table's number for the digit, or its <see cref="Digit.Label"/>.</param>
    /// <inheritdoc cref="UseGlyph(char, Strokes)" path="/exception"/>
    public GlassBuilder UseGlyph(char character, Strokes strokes, int digit) => AddGlyph(character, strokes, Invariant($"{digit}"));

    /// <inheritdoc cref="UseGlyph(char, Strokes, int)"/>
    public GlassBuilder UseGlyph(char character, Strokes strokes, string digit) => AddGlyph(character, strokes, Guard.NotNull(digit));

    /// <summary>
    /// Groups digits as a field. Digits named like <c>T1A</c> and <c>H1A</c> form fields unasked; this replaces any that it
    /// overlaps.
    /// </summary>
    /// <param name="name">The field's name, of up to 64 characters.</param>
    /// <param name="digits">
    /// The table's numbers for its digits, or each one's <see cref="Digit.Label"/>, from the left of the upright glass.
    /// </param>
    /// <param name="minus">The name of the element that is its sign, if it has one.</param>
    /// <exception cref="ArgumentException">The name is blank, too long or used twice, or there is no digit.</exception>
    public GlassBuilder AddField(string name, IEnumerable<int> digits, string? minus = null) =>
        AddField(name, Guard.NotNull(digits).Select(digit => Invariant($"{digit}")), minus);

    /// <inheritdoc cref="AddField(string, IEnumerable{int}, string?)"/>
    public GlassBuilder AddField(string name, IEnumerable<string> digits, string? minus = null)
    {
        name = Guard.NotNull(name).Trim();
        if (name.Length is 0 or > MaxNameLength)
        {
            throw new ArgumentException(Invariant($"A field's name has {name.Length} characters; it must have 1 to 64."), nameof(name));
        }

        if (_fieldNames.Contains(name))
        {
            throw new ArgumentException($"The field '{name}' is listed twice.", nameof(name));
        }

        string[] labels = [.. Guard.NotNull(digits)];
        if (labels.Length == 0)
        {
            throw new ArgumentException($"The field '{name}' needs at least one digit.", nameof(digits));
        }

        _fieldNames.Add(name);
        _settings.Fields.Add(new GlassSettings.FieldRequest(name, labels, minus));
        return this;
    }

    /// <summary>Groups elements, lowest level first, as a bar graph. Icons such as <c>BAT1</c>, <c>BAT2</c> form one unasked.</summary>
    /// <exception cref="ArgumentException">No element is named.</exception>
    public GlassBuilder AddBarGraph(string name, params string[] elements)
    {
        if (Guard.NotNull(elements).Length == 0)
        {
            throw new ArgumentException($"The bar graph '{name}' needs at least one element.", nameof(elements));
        }

        _settings.BarGraphs[Guard.NotNull(name)] = [.. elements];
        return this;
    }

    /// <summary>Finds the digits and makes the glass.</summary>
    /// <exception cref="ArgumentException">
    /// There is no element, two names mean one stroke, two fields overlap, or a setting names what the glass lacks.
    /// </exception>
    public Glass Build()
    {
        if (_cells.Count == 0)
        {
            throw new ArgumentException("The glass has no elements. It needs at least one line with a name on it.");
        }

        return new Glass(_commons, [.. _lines], [.. _cells], _settings.Copy());
    }

    /// <summary>Puts a guess about the table's layout at the head of <see cref="Glass.Assumptions"/>.</summary>
    internal GlassBuilder AddNote(string text)
    {
        _settings.Notes.Add(text);
        return this;
    }

    private GlassBuilder AddGlyph(char character, Strokes strokes, string? digit)
    {
        if (character is '.' or ':')
        {
            throw new ArgumentException($"'{character}' takes no digit, so it cannot have a glyph.", nameof(character));
        }

        SegmentFont.CheckGlyph(character, strokes);
        _settings.Glyphs.Add(new GlassSettings.GlyphRequest(character, strokes, digit));
        return this;
    }

    private IEnumerable<NamedCrossing> Untie(string? text, int common, string label)
    {
        text = (text ?? "").Trim();
        string[] names = NameSyntax.Untie(text);
        var cell = new NamedCrossing(text, common, _lines.Count, label);
        return names.Length <= MaxTied && names.All(name => PlainSpelling.WithoutSureIcon(name).Length <= MaxNameLength)
            ? names.Select(name => cell with { Name = name })
            : throw cell.Refuse($"'{text[..Math.Min(text.Length, 24)]}...' is too long: a crossing may have 16 names of 64 characters.");
    }

    // Two spellings of one stroke, point or colon clash. Icons that differ only in case do not.
    private static string Meaning(string name) =>
        NameSyntax.Parse(name) is { } s && (!s.LetterFirst || s.IsMark)
            ? Invariant($"{s.Number}{s.Part}{(s.IsSure && s.IsMark ? "!" : "")}")
            : name;
}
