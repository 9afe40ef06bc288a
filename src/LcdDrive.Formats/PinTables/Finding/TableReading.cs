namespace LcdDrive.Formats;

/// <summary>The pins that one cut and one spelling of the commons find in a text, with what was guessed and what is wrong.</summary>
internal sealed class TableReading
{
    // A reading with labels beats one without that finds twice as much.
    private const double UnlabelledCommons = 0.4;
    private const double UnlabelledPins = 0.7;

    // Small enough that a looser cut of a broken row does not win by hiding the break.
    private const double FaultPenalty = 0.85;
    private const double GuessedRowPenalty = 0.98;

    // Loses to a reading in which the same rows line up, as they do where tabs only pad.
    private const double ShortRowPenalty = 0.79;

    // Half a list in a cell shows that the text was cut in the wrong places.
    private const double FragmentPenalty = 0.5;

    // A list of elements also passes for static glass with each pin listed several times, and must beat that even with no labels.
    private const double ListBonus = 3;

    // Almost anything could be an icon, so icons only break ties.
    private const double IconWeight = 0.001;

    // Fewer strokes than this, with no labels for the commons, are a mention and not a table.
    private const int LeastUnlabelledStrokes = 4;
    private const int LettersOfADigit = 7;

    private readonly TableCut _cut;
    private readonly List<string> _notes = [];
    private readonly Leftovers _leftovers;
    private readonly HashSet<int> _guessedLines = [];
    private readonly SortedSet<int> _shortLines = [];
    private double _evidence;

    private TableReading(TableCut cut, CommonSpelling spelling)
    {
        _cut = cut;
        _leftovers = new Leftovers(cut.Rows);
        Spelling = spelling;
        Fault = cut.Fault;
        _notes.AddRange(cut.Guesses);
    }

    public CommonSpelling Spelling { get; }

    /// <inheritdoc cref="TableCut.IsCsv"/>
    public bool IsCsv => _cut.IsCsv;

    public List<TablePin> Pins { get; } = [];

    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The note that says how unlabelled commons were taken.</summary>
    public string? CommonsGuess { get; private set; }

    /// <summary>The first reason to refuse the table.</summary>
    public TableFault? Fault { get; private set; }

    /// <summary>Whether the table labels both its commons and its pins.</summary>
    public bool IsLabelled { get; private set; } = true;

    /// <summary>Whether nothing was guessed, left out or wrong.</summary>
    public bool IsBeyondDoubt => IsLabelled && Fault is null && _notes.Count == 0 && !HasFragments;

    /// <summary>How much of the text this reading explains, for choosing among readings.</summary>
    public double Score { get; private set; }

    private bool HasFragments => Pins.Exists(pin => pin.Names.Any(name => StrokeNames.IsFragment(name.Text)));

    /// <summary>Null if no table is found.</summary>
    public static TableReading? Of(TableCut cut, CommonSpelling spelling)
    {
        var reading = new TableReading(cut, spelling);
        (Sheet Sheet, PinGrid Grid)[] found = [.. Grids(cut, spelling)];
        foreach ((Sheet sheet, PinGrid grid) in found.Where(one => BelongsWith(one.Grid, found.Select(other => other.Grid))))
        {
            if (reading.IsRestatedBy(grid))
            {
                continue;
            }

            PinFinder.Read(grid, reading);
            if (sheet.UnusedHeading is { } unused)
            {
                reading.Note(Invariant($"The labels on line {unused.Line} fit no row, so they are not used: {unused}. ")
                    + "Write - for each empty cell.");
            }

            reading._leftovers.AddSheet(sheet, grid);
            reading._guessedLines.UnionWith(sheet.Fitted.Where(row => row.IsGuess).Select(row => row.Source.Line));
        }

        int strokes = reading.Pins.Sum(pin => pin.Names.Count(name => name.IsStroke && name.Text.Length > 1));
        bool guessedCommons = found.All(one => one.Grid.Guess is not null);

        // Lone letters are as likely of a drawing, unless a table of several commons has a digit's worth of them.
        bool hasDigit = reading.Pins.Where(pin => pin.Cells.Length > 1)
            .Sum(pin => pin.Names.Count(name => name.IsStroke)) >= LettersOfADigit;
        bool hasNothingSure = strokes == 0 && !hasDigit && reading.Pins.All(pin => pin.Label is null);
        if (reading.Pins.Count == 0 || (guessedCommons && strokes < LeastUnlabelledStrokes) || hasNothingSure)
        {
            return null;
        }

        reading.Finish();
        return reading;
    }

    /// <summary>Null if the rows are not a list of elements.</summary>
    public static TableReading? OfList(TableCut cut)
    {
        var reading = new TableReading(cut, CommonSpelling.Numbered);
        CrossingList.Read(cut.Rows, reading);
        if (reading.Pins.Count == 0)
        {
            return null;
        }

        reading.Finish();
        reading.Score *= ListBonus;
        return reading;
    }

    /// <summary>Null unless the text has a list of names for each pin. Each is left in one cell, for <see cref="ListedCells"/>.</summary>
    public static TableReading? OfListedPins(string text)
    {
        if (ListedText.Cut(text, out TableRow[] rows) is not { } cut)
        {
            return null;
        }

        var reading = new TableReading(cut, CommonSpelling.Numbered);
        foreach (TableRow row in rows)
        {
            reading.Add(new TablePin(row.Cells[0], [new PinCell(new CommonLabel(0, "COM0", row.Line), row.Cells[1])]), null);
        }

        reading.Finish();
        return ListedCells.CountCommons(reading.Pins) is null ? null : reading;
    }

    public void Add(TablePin pin, string? guess)
    {
        Pins.Add(pin);
        IsLabelled &= guess is null && pin.Label is not null;
        _leftovers.Use(pin);
        double weight = (guess is null ? 1 : UnlabelledCommons) * (pin.Label is null ? UnlabelledPins : 1);
        _evidence += weight * (IconWeight + pin.Names.Sum(name => name.IsStroke ? 1 : IconWeight));
        if (guess is not null)
        {
            CommonsGuess = guess;
            Note(guess);
        }

        foreach (TableCell broken in pin.Cells.Select(cell => cell.Name).Where(name => name.Misfit is not null))
        {
            if (broken.IsMissing && !IsCsv)
            {
                _shortLines.Add(broken.Line);
            }
            else
            {
                Refuse(broken.Line, broken.Misfit!);
            }
        }
    }

    /// <summary>Whether some pin has an element of this name already.</summary>
    public bool HasRead(TableCell name) => !_leftovers.IsNew(name);

    /// <summary>Says that the cells are understood, and are no elements.</summary>
    public void Dismiss(IEnumerable<TableCell> cells) => _leftovers.Use(cells);

    /// <summary>Says that the cells are not read, though they may be elements.</summary>
    public void LeaveOut(IEnumerable<TableCell> cells) => _leftovers.Suspect(cells);

    public void CheckMargins(GridRow row, PinGrid grid, Block[] blocks) => Fault ??= _leftovers.CheckMargins(row, grid, blocks);

    public void Refuse(int line, string reason) => Fault ??= new TableFault(line, reason);

    public void Note(string note)
    {
        if (!_notes.Contains(note))
        {
            _notes.Add(note);
        }
    }

    private static IEnumerable<(Sheet, PinGrid)> Grids(TableCut cut, CommonSpelling spelling)
    {
        PinGrid? above = null;
        foreach (TableRegion region in TableRegion.Split(cut.Rows, spelling))
        {
            if (Sheet.Of(region, spelling) is { } sheet && GridFinder.Find(sheet, spelling, above) is { } grid)
            {
                above = grid;
                yield return (sheet, grid);
            }
        }
    }

    // The first grid with strokes and labels is the table. Others continue it if they are like it, and else are about something else.
    private static bool BelongsWith(PinGrid grid, IEnumerable<PinGrid> all)
    {
        if (HasStrokes(grid))
        {
            return grid.Guess is null || !all.Any(other => other.Guess is null && HasStrokes(other));
        }

        return all.FirstOrDefault(HasStrokes) is not { } table
            || (grid.Guess is null && table.IsTurned == grid.IsTurned && Block.Find(grid).Any(block => block.PinColumn is not null));
    }

    private static bool HasStrokes(PinGrid grid) => grid.Rows.Any(row => row.Cells.Any(cell => cell.IsStroke));

    // The same glass again, by the controller's pins for one. Another field would count on from the pins that were read.
    private bool IsRestatedBy(PinGrid grid)
    {
        TableCell[] strokes = [.. grid.Rows.SelectMany(row => row.Cells).Where(cell => cell.IsStroke)];
        if (IsCsv || Pins.Count == 0 || strokes.Length < LettersOfADigit || !strokes.All(HasRead))
        {
            return false;
        }

        HashSet<PinLabel> read = [.. Pins.Where(pin => pin.Label is not null).Select(pin => PinLabel.Of(pin.Label!.Text))];
        PinLabel[] labels = [.. Block.Find(grid)
            .Where(block => block.PinColumn is not null)
            .SelectMany(block => grid.Rows.Select(row => row.Cells[block.PinColumn!.Value]))
            .Where(label => label.IsLabel)
            .Select(label => PinLabel.Of(label.Text))];
        bool countsOn = labels.Length > 0 && read.Any(pin => pin.Prefix == labels[0].Prefix) && !read.Overlaps(labels);
        return read.Count > 0 && !countsOn;
    }

    private void Finish()
    {
        if (Pins.Exists(pin => pin.Label is null))
        {
            Note("No pins are labelled one by one, so they are numbered from 0 in the order of the table. Label each to be sure.");
        }

        int[] guessed = [.. _guessedLines.Intersect(Pins.SelectMany(pin => pin.Names).Select(name => name.Line)).Order()];
        if (guessed.Length > 0)
        {
            Note($"The cells of {Leftovers.Lines(guessed)} do not line up with their columns, and are taken to be in the nearest. "
                + "Write - for each empty cell to be sure.");
        }

        if (_shortLines.Count > 0)
        {
            Note($"Cells are missing from {Leftovers.Lines([.. _shortLines])}, and are taken to be empty ones at the end. "
                + "Write - for each empty cell to be sure.");
        }

        // A table with a broken row has found that row's strokes, even those that fit no column. A lone word such as COM is no such table.
        if (Fault is not null && !Spelling.IsOneWord)
        {
            _evidence += _leftovers.StrokesBesideUsedCells() * (IsLabelled ? 1 : UnlabelledCommons * UnlabelledPins);
        }

        Fault ??= _leftovers.FindLostRow();
        _notes.AddRange(_leftovers.Notes());
        Score = _evidence * _cut.Trust * Spelling.Trust;
        Score *= Fault is null ? 1 : FaultPenalty;
        Score *= guessed.Length == 0 ? 1 : GuessedRowPenalty;
        Score *= _shortLines.Count == 0 ? 1 : ShortRowPenalty;
        Score *= HasFragments ? FragmentPenalty : 1;
    }
}
