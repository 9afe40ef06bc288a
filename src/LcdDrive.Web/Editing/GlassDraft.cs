namespace LcdDrive.Web;

/// <summary>A pin table that is being edited, with as many of a board file's keys about the glass as still fit it. Immutable.</summary>
internal sealed class GlassDraft
{
    private const string NotConfirmed = "# Not confirmed: ";

    private readonly string _wish;

    /// <exception cref="InputFileException">The table cannot be read.</exception>
    public GlassDraft(string table, BoardDescription wish)
    {
        Table = table;
        Keys = GlassKeys(wish);
        _wish = Keys.ToJson();
        try
        {
            Unwired = Keys.Load(table);
        }
        catch (InputFileException)
        {
            (Keys, Unwired) = KeepWhatFits(Keys);
        }
    }

    public string Table { get; }

    /// <summary>The keys that fit. They name no chip.</summary>
    public BoardDescription Keys { get; }

    /// <summary>The glass on ideal wiring.</summary>
    public LoadedBoard Unwired { get; }

    public Glass Glass => Unwired.Board.Glass;

    /// <summary>The doubts about the layout that <see cref="Settle"/> has carried over as remarks, until the user deletes them.</summary>
    public int Unconfirmed => Table.AsSpan().Count(NotConfirmed);

    /// <summary>A sentence on each key that does not fit.</summary>
    public List<string> LeftOut { get; } = [];

    public bool IsFor(string table, BoardDescription wish) => table == Table && GlassKeys(wish).ToJson() == _wish;

    /// <summary>Another description, with these keys in place of its own about the glass.</summary>
    public BoardDescription PutInto(BoardDescription board) => CopyGlassKeys(Keys, board);

    /// <summary>The keys with one more field, in place of any that has its name, its sign or one of its digits.</summary>
    /// <exception cref="InputFileException">The field does not fit the glass.</exception>
    public BoardDescription WithField(FieldDescription field)
    {
        bool Clashes(FieldDescription other) =>
            other.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase)
            || other.Digits.Intersect(field.Digits).Any()
            || (field.Minus is not null && other.Minus == field.Minus);

        BoardDescription keys = Keys with { Fields = [.. (Keys.Fields ?? []).Where(other => !Clashes(other)), field] };
        _ = keys.Load(Table);
        return keys;
    }

    /// <summary>Whether another glass is this one after an edit, and not a different one: it has half of these elements in place.</summary>
    public bool IsEditedInto(Glass other)
    {
        static IEnumerable<(string, int, string)> Cells(Glass glass) => glass.Elements.Select(e => (glass.Lines[e.Line], e.Common, e.Name));
        return 2 * Cells(Glass).Intersect(Cells(other)).Count() >= Glass.Elements.Count;
    }

    /// <summary>The table as it was understood, with the names that settle one doubt.</summary>
    /// <param name="doubt">One of the glass's doubts.</param>
    /// <param name="answer">One of its answers; null to confirm a doubt about the layout, which has none.</param>
    public string Settle(Doubt doubt, DoubtAnswer? answer)
    {
        // A plain table raises no doubt about its layout, so those that nobody has confirmed stay in it as remarks.
        using var table = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        IEnumerable<string> remarks = Table.Split('\n')
            .Select(line => line.TrimEnd())
            .TakeWhile(line => line.StartsWith("# ", StringComparison.Ordinal));
        IEnumerable<string> unconfirmed = Glass.Doubts
            .Where(other => other != doubt && other.Answers.Count == 0)
            .Select(other => NotConfirmed + PlainText.Escape(other.Text));
        table.Write(string.Concat(remarks.Concat(unconfirmed).Select(line => line + "\n")));
        PinTable.Write(table, Glass, element => answer?.Renames.GetValueOrDefault(element) ?? element.Spelling);
        return table.ToString();
    }

    private static BoardDescription GlassKeys(BoardDescription board) => CopyGlassKeys(board, new BoardDescription());

    private static BoardDescription CopyGlassKeys(BoardDescription from, BoardDescription to) => to with
    {
        Strokes = from.Strokes,
        DigitsFromRight = from.DigitsFromRight,
        PointsOnLeft = from.PointsOnLeft,
        UpsideDown = from.UpsideDown,
        Fields = from.Fields,
        Glyphs = from.Glyphs,
        DigitGlyphs = from.DigitGlyphs,
        BarGraphs = from.BarGraphs,
    };

    private (BoardDescription, LoadedBoard) KeepWhatFits(BoardDescription wish)
    {
        var none = new BoardDescription();
        BoardDescription kept = wish with { Strokes = null, Fields = null, DigitGlyphs = none.DigitGlyphs, BarGraphs = none.BarGraphs };
        LoadedBoard loaded = kept.Load(Table);
        void Try(string what, BoardDescription more)
        {
            try
            {
                loaded = more.Load(Table);
                kept = more;
            }
            catch (InputFileException error)
            {
                LeftOut.Add($"Left out: {what}. {error.Reason}");
            }
        }

        Try("the letters of the inner strokes", kept with { Strokes = wish.Strokes });
        Try("the digits' own glyphs", kept with { DigitGlyphs = wish.DigitGlyphs });
        foreach (KeyValuePair<string, IReadOnlyList<string>> bar in wish.BarGraphs)
        {
            Try($"the bar graph '{bar.Key}'", kept with { BarGraphs = kept.BarGraphs.Append(bar).ToDictionary() });
        }

        foreach (FieldDescription field in wish.Fields ?? [])
        {
            Try($"the field '{field.Name}'", kept with { Fields = [.. kept.Fields ?? [], field] });
        }

        return (kept, loaded);
    }
}
