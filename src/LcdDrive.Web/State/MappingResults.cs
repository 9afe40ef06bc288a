namespace LcdDrive.Web;

/// <summary>All that follows from the notes on unknown glass.</summary>
internal sealed class MappingResults
{
    private static readonly char[] Separators = [' ', '\t', ',', ';'];

    private string? _svg;

    public MappingResults(Mapping notes, MappingResults? last)
    {
        Notes = notes;
        bool sameGlass = last is { Notes: var old, GlassProblem: null }
            && (old.Digits, old.Kind, old.Icons) == (notes.Digits, notes.Kind, notes.Icons);
        (Blank, GlassProblem) = sameGlass ? (last!.Blank, null) : Try(MakeBlank);
        (Probe, ProbeProblem) = last?.Notes.Probe == notes.Probe ? (last.Probe, last.ProbeProblem) : Try(notes.Probe.Make);
        if (Blank is not null && Probe is not null && Probe.Steps.Any(step => notes.LitAt(step).Length > 0))
        {
            string[] commons = IsBare ? Words(notes.KnownCommons) : [];
            (Result, MapProblem) = Try(() => Blank.Map(Probe, notes.LitAt, commons));
        }
    }

    public Mapping Notes { get; }

    public BlankGlass? Blank { get; }

    public string? GlassProblem { get; }

    public Probe? Probe { get; }

    public string? ProbeProblem { get; }

    /// <summary>Null until something has lit.</summary>
    public MappedSheet? Result { get; }

    public string? MapProblem { get; }

    public bool IsBare => Chips.Get(Notes.Probe.Chip) is PortChip;

    public ProbeStep? Step => Probe?.Steps[Math.Clamp(Notes.Position, 0, Probe.Steps.Count - 1)];

    /// <summary>How many steps have not been looked at.</summary>
    public int Unseen => Probe?.Steps.Count(step => !Notes.Lit.ContainsKey(step.Label)) ?? 0;

    public string Svg => _svg ??= Blank?.Draw(Step is null ? [] : Notes.LitAt(Step)) ?? "";

    /// <summary>Whether an element has been seen as often as it will be: under two pins, or at one crossing.</summary>
    public bool IsFound(Element element) =>
        Probe?.Steps.Count(step => Notes.LitAt(step).Contains(Blank!.NameOf(element))) == (IsBare ? 2 : 1);

    public Mapping Toggle(int index)
    {
        if (Step is null || Blank is null)
        {
            return Notes;
        }

        string name = Blank.NameOf(Blank.Glass.Elements[index]);
        string[] lit = Notes.LitAt(Step);
        return Notes.WithLit(Step, lit.Contains(name) ? lit.Except([name]) : lit.Append(name));
    }

    private static string[] Words(string text) => text.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private static (T? Value, string? Problem) Try<T>(Func<T> make)
        where T : class
    {
        try
        {
            return (make(), null);
        }
        catch (Exception e) when (e is ArgumentException or InputFileException)
        {
            return (null, PlainText.Describe(e));
        }
    }

    private BlankGlass MakeBlank() => new(Numbers.Count(Notes.Digits, "digits") ?? 0, Notes.Kind, Words(Notes.Icons));
}
