namespace LcdDrive;

/// <summary>The places between digits: which are free, and which lie beside the digits on a mark's own line.</summary>
internal sealed class MarkPlaces
{
    private readonly NameMeanings _names;
    private readonly Dictionary<int, int[]> _digitsByLine;
    private readonly Dictionary<string, int[]> _fields;
    private readonly HashSet<int> _leftHandLines;
    private readonly Dictionary<ElementRole, int> _strokeLines;
    private readonly bool _isStatic;
    private readonly HashSet<ElementRole> _taken = [];

    public MarkPlaces(NameMeanings names)
    {
        _names = names;
        IGrouping<int, ElementRole>[] lines =
        [
            .. names.Indexes.Where(i => names.Roles[i].Kind == ElementKind.Stroke).GroupBy(i => names.Cells[i].Line, i => names.Roles[i]),
        ];
        _digitsByLine = lines.ToDictionary(
            line => line.Key,
            line => line.Select(role => role.Digit.GetValueOrDefault()).Distinct().OrderBy(digit => digit).ToArray());
        _leftHandLines = [.. lines.Where(line => IsLeftHand(line.Select(role => role.Stroke).Sum())).Select(line => line.Key)];
        _strokeLines = lines.SelectMany(line => line, (line, role) => (role, line.Key)).ToDictionary(pair => pair.role, pair => pair.Key);
        _isStatic = names.Cells.All(cell => cell.Common == 0);
        _fields = Enumerable.Range(0, names.Digits.Length).GroupBy(digit => names.Digits[digit].Prefix)
            .ToDictionary(field => field.Key, field => field.ToArray());
    }

    public bool HasPoints => _taken.Any(role => role.Kind == ElementKind.Point);

    /// <summary>The digits with a stroke on this element's line, from the left. Static glass has none.</summary>
    public int[] DigitsOnLine(int element) => _digitsByLine.TryGetValue(_names.Cells[element].Line, out int[]? digits) ? digits : [];

    /// <summary>Whether this element's line runs up the left side of a digit.</summary>
    public bool IsOnLeftHandLine(int element) => _leftHandLines.Contains(_names.Cells[element].Line);

    /// <summary>
    /// Static glass has its pins in the order of its foot: whether this element's is next to a digit's E and not to its C.
    /// </summary>
    public bool IsAtLeftFoot(int element, int digit)
    {
        bool Adjoins(Strokes stroke) => _strokeLines.TryGetValue(new ElementRole(ElementKind.Stroke, digit, stroke), out int line)
            && Math.Abs(line - _names.Cells[element].Line) == 1;
        return _isStatic && Adjoins(Strokes.E) && !Adjoins(Strokes.C);
    }

    /// <summary>The digits with this prefix, or all of them if none has it.</summary>
    public int[] Run(string prefix) => _fields.TryGetValue(prefix, out int[]? run) ? run : [.. Enumerable.Range(0, _names.Digits.Length)];

    /// <summary>The digits of the same field as this one.</summary>
    public int[] RunOf(int digit) => _fields[_names.Digits[digit].Prefix];

    /// <summary>Whether a mark in that place would touch a digit on its line.</summary>
    public bool IsBeside(int element, ElementRole role) =>
        role.Digit is { } digit && DigitsOnLine(element).Any(other => other == digit || other == digit + (role.OnLeft ? -1 : 1));

    /// <summary>A reading in which any mark whose place is taken is an icon.</summary>
    public NameReading Read(string label, int[] marks, Func<int, ElementRole> place)
    {
        HashSet<ElementRole> claimed = [];
        ElementRole IfFree(ElementRole role) => !_taken.Contains(Gap(role)) && claimed.Add(Gap(role)) ? role : default;
        return NameReading.Of(label, marks, i => IfFree(place(i)));
    }

    public void Take(NameReading reading)
    {
        foreach (KeyValuePair<int, ElementRole> mark in reading.Roles.Where(mark => mark.Value.Kind != ElementKind.Icon))
        {
            _names.Roles[mark.Key] = mark.Value;
            _taken.Add(Gap(mark.Value));
        }
    }

    public bool AreSame(NameReading a, NameReading b) => a.Roles.All(mark => Gap(mark.Value) == Gap(b.Roles[mark.Key]));

    private static bool IsLeftHand(Strokes strokes) => (strokes & (Strokes.E | Strokes.F)) != 0 && (strokes & (Strokes.B | Strokes.C)) == 0;

    // Left of one digit is right of the one before.
    private ElementRole Gap(ElementRole role) =>
        role is { OnLeft: true, Digit: { } digit } && digit != RunOf(digit)[0] ? role with { Digit = digit - 1, OnLeft = false } : role;
}
