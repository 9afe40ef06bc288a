namespace LcdDrive;

/// <summary>What a table's names mean on the upright glass, and what is in doubt. Everything is indexed by element.</summary>
internal sealed class NameMeanings
{
    private readonly Dictionary<DigitId, int> _positions = [];
    private readonly DigitFinder _finder;

    public NameMeanings(IReadOnlyList<NamedCrossing> cells, GlassSettings settings)
    {
        Cells = cells;
        Syntax = NameReader.Read([.. cells.Select(cell => cell.Name)]);
        Roles = new ElementRole[cells.Count];
        _finder = new DigitFinder(Syntax, settings.DigitsFromRight);
        for (int position = 0; position < Digits.Length; position++)
        {
            _positions[Digits[position]] = position;
        }

        new StrokeFinder(this, settings.Lettering).Assign();
        new MarkFinder(this, settings.MarksOnLeft).Assign(pointIsH: settings.Lettering is null && _finder.PointIsH);
    }

    public IReadOnlyList<NamedCrossing> Cells { get; }

    public NameSyntax?[] Syntax { get; }

    public ElementRole[] Roles { get; }

    /// <summary>From the left.</summary>
    public DigitId[] Digits => _finder.Digits;

    public List<DoubtPlan> Doubts { get; } = [];

    public IEnumerable<int> Indexes => Enumerable.Range(0, Roles.Length);

    public int? PositionOf(DigitId digit) => _positions.TryGetValue(digit, out int position) ? position : null;

    /// <summary>The digit whose strokes this name is spelled like, if any.</summary>
    public int? DigitSpelledBy(int index) => Syntax[index] is { } name && _finder.IsInStyle(name) ? PositionOf(name.Digit) : null;

    /// <summary>The parts that a digit's names have.</summary>
    public HashSet<string> PartsOf(DigitId digit) => _finder.PartsOf(digit);

    public bool IsStarburst(DigitId digit) => Lettering.IsStarburst(PartsOf(digit));

    /// <summary>These names in quotes, for a sentence.</summary>
    public string Quote(IEnumerable<int> indexes) => Phrase.List(indexes.Select(index => $"'{Cells[index].Name}'"));

    /// <summary>The fields that prefixes form. An icon such as <c>T_MINUS</c> is the sign of its field.</summary>
    public IEnumerable<FieldPlan> Fields()
    {
        IGrouping<string, int>[] runs = [.. Enumerable.Range(0, Digits.Length).GroupBy(position => Digits[position].Prefix)];
        if (runs is [] or [{ Key: "" }])
        {
            return [];
        }

        const string Minus = "MINUS";
        ILookup<string, int?> signs = Indexes.Where(i => Cells[i].Name.EndsWith(Minus, StringComparison.OrdinalIgnoreCase))
            .ToLookup(i => NameSyntax.Trim(Cells[i].Name[..^Minus.Length]), i => (int?)i, StringComparer.OrdinalIgnoreCase);
        return runs.Select(run =>
        {
            string name = run.Key.Length > 0 ? run.Key : NameOfUnprefixedField();
            return new FieldPlan(name, [.. run], signs[name].FirstOrDefault());
        });
    }

    /// <summary>Other ways to write a name.</summary>
    public string[] Aliases(int index)
    {
        ElementRole role = Roles[index];
        if (Syntax[index] is not { } name)
        {
            return IconAliases(Cells[index].Name);
        }

        DigitId digit = name.Number == NameSyntax.NoNumber && role.Digit is { } position ? Digits[position] : name.Digit;
        string prefix = digit.Prefix;
        string n = Invariant($"{digit.Number}");
        if (role.Kind == ElementKind.Stroke)
        {
            return [digit + name.Part];
        }

        if (name.Part == NameSyntax.Colon)
        {
            return [$"{prefix}COL{n}", $"{digit}COL"];
        }

        bool point = role.Kind == ElementKind.Point || (name.Part is NameSyntax.Point or "P" && PositionOf(digit) is not null);
        return point ? [$"{digit}DP", $"{prefix}DP{n}", $"{prefix}P{n}", $"{digit}P"] : [];
    }

    // Few keyboards have the one-character degree signs, and Windows-1252 has neither.
    private static string[] IconAliases(string name) => name switch
    {
        "℃" => ["°C", "DEGC"],
        "℉" => ["°F", "DEGF"],
        "°C" => ["℃", "DEGC"],
        "°F" => ["℉", "DEGF"],
        _ => [],
    };

    // D1A is an ordinary spelling of 1A, but beside T1A its D is as good a name as the T.
    private string NameOfUnprefixedField()
    {
        string[] words =
        [
            .. Indexes.Where(i => Roles[i].Kind == ElementKind.Stroke && Syntax[i] is { Prefix: "", LetterFirst: false })
                .Select(i => NameSyntax.Trim(NameSyntax.Lead(Cells[i].Name))).Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        string name = words is [{ Length: > 0 } word] ? word : "main";
        while (Digits.Any(digit => digit.Prefix.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            name += "_";
        }

        return name;
    }
}
