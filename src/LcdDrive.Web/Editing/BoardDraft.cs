namespace LcdDrive.Web;

/// <summary>A board that is being edited. Its glass can always be drawn, whatever is wrong with the rest. Immutable.</summary>
internal sealed class BoardDraft
{
    public BoardDraft(GlassDraft glass, BoardDescription wish)
    {
        Keys = WiringProposal.Complete(glass.PutInto(wish), glass.Glass);
        Json = Keys.ToJson();
        Problem = WiringProposal.Gaps(Keys);
        try
        {
            Loaded = Problem is null ? Keys.Load(glass.Table) : null;
        }
        catch (InputFileException error)
        {
            Problem = error.Reason;
        }

        Board = (Loaded ?? glass.Unwired).Board;
    }

    /// <summary>The keys that fit the glass, with a pin or output for every line.</summary>
    public BoardDescription Keys { get; }

    /// <summary>The board file.</summary>
    public string Json { get; }

    /// <summary>Null if there is a problem.</summary>
    public LoadedBoard? Loaded { get; }

    /// <summary>Why the keys make no board, as English sentences; null if they do.</summary>
    public string? Problem { get; }

    /// <summary>The board, or the glass on ideal wiring if there is a problem.</summary>
    public Board Board { get; }

    /// <summary>Reads a board file into keys and a table that stand alone: a ready-made panel's are copied in.</summary>
    /// <param name="board">The board file.</param>
    /// <param name="table">Its pin table. It is not used if the glass is a panel.</param>
    /// <exception cref="InputFileException">The two do not make a board.</exception>
    public static (BoardDescription Keys, string Table) Open(string board, string table)
    {
        var none = new BoardOverrides();
        var text = BoardText.OfStrings(board, table);
        Board made = BoardFile.Recipe(text, none).Make(none).Board;
        BoardDescription keys = BoardDescriptionReader.Read(text.Keys) with { Schema = null, Glass = new BoardDescription().Glass };
        return (keys.Chip is null ? keys : WiringProposal.Copy(made, keys), text.Table.Text);
    }

    public static (BoardDescription Keys, string Table) Open(Panel panel) =>
        Open(new BoardDescription { Glass = PanelKeys.Prefix + panel.Name }.ToJson(), panel.Table);
}
