using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace LcdDrive.Web;

/// <summary>Holds the work and all that follows from it. Every change goes through here.</summary>
internal sealed class Workbench
{
    // A pause in typing. Reading the table at every key would make the keys lag.
    private const int PauseMilliseconds = 150;

    private readonly History _history = new();
    private MappingResults? _results;

    public Workbench()
    {
        Check = new Job("check", Announce);
        Export = new Job("export", Announce);
        Restore();
        Refresh();
    }

    public event Action? Changed;

    public Work Work { get; private set; }

    public Design Design { get; private set; }

    public MappingResults MappingResults =>
        ReferenceEquals(_results?.Notes, Work.Mapping) ? _results : _results = new MappingResults(Work.Mapping, _results);

    public Job Check { get; }

    /// <summary>The firmware of the step in view: the board's or the probe's.</summary>
    public Job Export { get; }

    /// <summary>Why the table as typed cannot be read.</summary>
    public InputFileException? TableError { get; private set; }

    /// <summary>Whether the design is of the table as typed.</summary>
    public bool IsCurrent => Work.Table == Work.GoodTable;

    /// <summary>Something to tell the user, until the next change.</summary>
    public string? Notice { get; private set; }

    public bool CanUndo => !_history.IsEmpty;

    /// <summary>The elements that the pointer or the keyboard is at, by name.</summary>
    public IReadOnlyList<string> Pointed { get; private set; } = [];

    /// <summary>What the firmware in view is made from; null if there can be none.</summary>
    public Request? ExportRequest => Work.Step switch
    {
        Step.Download when CheckRequest is { } board => board with { Arduino = WantsSketch(Design.Draft.Keys.Chip) },
        Step.Map when MappingResults.Probe is not null =>
            new Request { Probe = Work.Mapping.Probe, Arduino = WantsSketch(Work.Mapping.Probe.Chip) },
        _ => null,
    };

    private Request? CheckRequest => IsCurrent && Design is { Problem: null, Draft.Loaded.IsWired: true }
        ? new Request { Board = Design.Draft.Json, Table = Work.Table }
        : null;

    /// <summary>Only its vendor's library can start an LCD block, so it has no sketch.</summary>
    public static bool HasSketch(string? chip) => chip != Chips.LcdBlock.Name;

    /// <param name="work">The new state.</param>
    /// <param name="run">The input that is being typed in, if any; see <see cref="History.Remember"/>.</param>
    public void Change(Work work, string? run = null)
    {
        _history.Remember(Work, run);
        Show(work);
    }

    /// <summary>Changes the keys as the user sees them: fitted to the table, and with the proposed wiring.</summary>
    public void ChangeKeys(Func<BoardDescription, BoardDescription> change, string? run = null) =>
        Change(Work with { Board = change(Design.Draft.Keys) }, run);

    /// <summary>A change of view, which undo passes over.</summary>
    public void Show(Work work)
    {
        Work = work;
        Notice = null;
        Pointed = [];
        Update();
    }

    public void Undo() => Show(_history.TakeLast());

    public void Open((BoardDescription Keys, string Table) board) =>
        Change(Work.WithGlass(board.Keys, board.Table, new GlassDraft(board.Table, board.Keys).Glass) with { Step = Step.Glass });

    public async Task TypeTableAsync(string text)
    {
        _history.Remember(Work, "table");
        Work = Work with { Table = text };
        Notice = null;
        Check.Want(CheckRequest);
        Save();
        Announce();

        await Task.Delay(PauseMilliseconds);
        if (ReferenceEquals(Work.Table, text))
        {
            // Not Show, which would clear a notice that came during the pause.
            Update();
        }
    }

    public void Tell(string notice)
    {
        Notice = notice;
        Announce();
    }

    public void PointAt(IEnumerable<Element> elements)
    {
        Pointed = [.. elements.Select(element => element.Name)];
        Announce();
    }

    private bool WantsSketch(string? chip) => Work.Arduino && HasSketch(chip);

    private void Announce() => Changed?.Invoke();

    private void Update()
    {
        Refresh();
        Save();
        Announce();
    }

    private void Refresh()
    {
        // If anything below fails, no earlier verdict may stay in view.
        try
        {
            Design = new Design(Work, Design);
            ReadTable();
        }
        catch
        {
            Check.Want(null);
            Export.Want(null);
            throw;
        }

        Check.Want(CheckRequest);
        Export.Want(ExportRequest);
    }

    private void ReadTable()
    {
        TableError = null;
        if (IsCurrent)
        {
            return;
        }

        try
        {
            // One glass's fields, letters and thresholds would be wrong for another, and might be so unnoticed.
            Glass glass = PinTable.Parse(Work.Table);
            Work = Design.Glass.IsEditedInto(glass)
                ? Work.WithEditedTable()
                : Work.WithGlass(WiringProposal.OnChip(new BoardDescription(), Work.Board.Chip, glass), Work.Table, glass);
            Design = new Design(Work, Design);
        }
        catch (InputFileException error)
        {
            TableError = error;
        }
    }

    [MemberNotNull(nameof(Work), nameof(Design))]
    private void Restore()
    {
        try
        {
            Work = Browser.Load() is { } saved
                ? JsonSerializer.Deserialize(saved, PageJson.Default.Work) ?? Work.Example()
                : Work.Example();
            Design = new Design(Work, null);
            _ = Chips.Get(Work.Mapping.Probe.Chip);
        }
        catch (Exception e) when (e is JsonException or ArgumentException or InputFileException)
        {
            Work = Work.Example();
            Design = new Design(Work, null);
            Notice = "The work that this browser kept cannot be read, so here is the example.";
        }
    }

    private void Save()
    {
        if (!Browser.Save(JsonSerializer.Serialize(Work, PageJson.Default.Work)))
        {
            Notice = "This browser will not keep your work. Download it before you leave the page.";
        }
    }
}
