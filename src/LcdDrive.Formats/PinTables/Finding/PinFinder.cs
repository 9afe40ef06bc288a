namespace LcdDrive.Formats;

/// <summary>Goes down a grid and decides which rows are pins. A row with a stroke always is; any other must look like those.</summary>
internal sealed class PinFinder
{
    private readonly PinGrid _grid;
    private readonly Block[] _blocks;
    private readonly TableReading _reading;
    private readonly CommonLabel?[] _commons;
    private readonly HashSet<PinLabel> _labels = [];
    private readonly HashSet<string> _rowStarts = [];

    // Two pins may share a row and its label, as where a row is a byte of a controller's memory.
    private readonly bool _sharesRows;

    // Where the last new stroke is. Every row above that is within the table.
    private readonly int? _lastStrokeLine;
    private readonly bool _isPadded;
    private int _rowsRead;
    private bool _started;
    private bool _pastGap;
    private bool _ended;
    private string? _prefix;

    private PinFinder(PinGrid grid, TableReading reading)
    {
        _grid = grid;
        _blocks = Block.Find(grid);
        _reading = reading;
        _commons = [.. grid.Commons];
        _lastStrokeLine = grid.Rows.SelectMany(row => row.Cells).Where(cell => cell.IsStroke).DistinctBy(cell => cell.Text)
            .LastOrDefault()?.Line;
        _isPadded = grid.Rows.Any(row => row.Source is { Strokes: > 0, IsSingleSpaced: false });
        _sharesRows = !grid.IsTurned && _blocks.Any(block => block.PinColumn is null)
            && _blocks.All(block => block.Columns.Length > 1 && block.Columns.Length == _blocks[0].Columns.Length);
    }

    public static void Read(PinGrid grid, TableReading reading) => new PinFinder(grid, reading).Read();

    private void Read()
    {
        if (_grid.IsTurned)
        {
            // Stacked blocks, so each is read to its end before the next.
            foreach (Block block in _blocks.Where(IsWanted))
            {
                Array.ForEach(_grid.Rows, row => Read(row, block));
            }
        }
        else
        {
            foreach (GridRow[] paragraph in Paragraphs())
            {
                Read(paragraph);
            }
        }

        if (_started && _blocks[0] is { Rival: { } rival, PinColumn: { } column }
            && _grid.Rows.FirstOrDefault(row => row.Cells[column].IsLabel) is { } first)
        {
            _reading.Note(Block.RivalNote(first.Cells[column].Text, first.Cells[rival].Text));
        }
    }

    // Under a table of commons there is often another, which says what each is wired to.
    private bool IsWanted(Block block) =>
        block.PinColumn is not null || _grid.Rows.Any(row => block.CellsOf(row).Any(cell => cell.IsStroke));

    private IEnumerable<GridRow[]> Paragraphs()
    {
        int[] starts = [.. Enumerable.Range(0, _grid.Rows.Length).Where(i => i == 0 || _grid.Rows[i].Source!.FollowsGap)];
        return starts.Zip(starts.Skip(1).Append(_grid.Rows.Length), (start, end) => _grid.Rows[start..end]);
    }

    private void Read(GridRow[] paragraph)
    {
        if (_started && IsAnotherTable(paragraph))
        {
            IEnumerable<TableCell> cells = paragraph.SelectMany(row => _blocks.SelectMany(block => block.CellsOf(row)));
            _reading.LeaveOut(cells.Where(cell => cell is { IsNothing: false, IsRemark: false, Misfit: null }));
            _ended = true;
            return;
        }

        Array.ForEach(paragraph, Read);
    }

    // A font, or the same names laid out another way: hardly a stroke is new, and the rows are labelled as pins or commons were.
    private bool IsAnotherTable(GridRow[] paragraph)
    {
        // The codes in a font, such as 7E, look like strokes too.
        const double MostNewStrokes = 0.2;
        TableCell[] words = [.. paragraph.SelectMany(row => row.Source!.Words)];
        if (_reading.IsCsv || words.Count(word => word.IsStroke && !_reading.HasRead(word)) > MostNewStrokes * words.Length)
        {
            return false;
        }

        bool startsDiffer = _rowStarts.Count == _rowsRead;
        bool RepeatsLabel(TableRow row) =>
            (row.First.IsLabel && startsDiffer && _rowStarts.Contains(row.First.Text))
            || (row.Strokes > 0 && CommonSpelling.Numbered.Labels(row.First));
        return paragraph.Any(row => RepeatsLabel(row.Source!));
    }

    private void Read(GridRow row)
    {
        TableRow source = row.Source!;
        _pastGap |= _started && source.FollowsGap;
        if (_pastGap && OnlyMentionsStrokes(row))
        {
            return;
        }

        bool read = false;
        foreach (Block block in StartsAtRight() ? Enumerable.Reverse(_blocks) : _blocks)
        {
            read |= Read(row, block);
        }

        if (read)
        {
            _reading.CheckMargins(row, _grid, _blocks);
            _pastGap = false;
            _rowStarts.Add(source.First.Text);
            _rowsRead++;
        }

        // After a gap and a row that is no pin, what follows may be another table.
        _ended = !read && _started && (_ended || source.FollowsGap);
    }

    // A byte written with its highest common first has its first pin in the low half, on the right.
    private bool StartsAtRight() => _sharesRows && _commons[_blocks[0].Columns[0]]!.Number > _commons[_blocks[0].Columns[^1]]!.Number;

    // A legend or a font under the table repeats its names, in rows of another shape.
    private bool OnlyMentionsStrokes(GridRow row) =>
        row.Source is { Strokes: > 0 } source && source.Cells.Where(cell => cell.IsStroke).All(_reading.HasRead)
        && (row.Cells.Any(cell => cell.Misfit is not null) || _blocks[0].PinColumn is { } column && !row.Cells[column].IsLabel);

    private bool Read(GridRow row, Block block)
    {
        TableCell[] cells = [.. block.CellsOf(row)];
        TableCell? label = block.PinColumn is { } column ? row.Cells[column] : null;
        TableCell[] names = [.. cells.Where(cell => !cell.IsNothing)];
        if (IsAside(row, label, names) || StartsCommonsAgain(block, label, cells) || IsBrokenOwnPin(row, cells))
        {
            _reading.Dismiss(names);
            return false;
        }

        if (!names.Any(name => name.IsStroke) && !IsPinOfIcons(row, label, cells, names))
        {
            if (names.Any(name => !name.IsRemark) && cells.All(cell => cell.Misfit is null)
                && (label is not { IsLabel: false } || names.Length > 1 || !_ended))
            {
                _reading.LeaveOut(names.Where(name => !name.IsRemark));
            }

            return false;
        }

        Add(block, _sharesRows ? null : label, cells);
        return true;
    }

    private void Add(Block block, TableCell? label, TableCell[] cells)
    {
        if (label is null && !_sharesRows && _blocks.Any(other => other.PinColumn is not null))
        {
            CommonLabel first = _commons[block.Columns[0]]!;
            _reading.Refuse(first.Line,
                $"{InputText.Quote(first.Text)} starts the commons again with no pins of its own. Is a common listed twice?");
        }

        _started = true;
        if (label is { IsLabel: true })
        {
            _prefix ??= PinLabel.Of(label.Text).Prefix;
            _labels.Add(PinLabel.Of(label.Text));
        }

        _reading.Add(new TablePin(label, [.. block.Columns.Select((column, i) => new PinCell(_commons[column]!, cells[i]))]), _grid.Guess);
    }

    // A second row of headings, a common's own pin with nothing in the grid, or remarks and addresses beside commons' rows.
    private bool IsAside(GridRow row, TableCell? label, TableCell[] names)
    {
        if (names.Length == 0)
        {
            return _blocks.Length == 1 && row.Cells.Any(CommonSpelling.Numbered.Labels);
        }

        if (names.All(name => name.Text is "..." or "…") && label is not { IsLabel: true })
        {
            return true;
        }

        if (label is null or { IsLabel: true })
        {
            return false;
        }

        bool headsRemarks = TableWords.IsExtraHeading(label.Text) || TableWords.PinRank(label.Text) > 0;
        bool isHeadings = !_started && TableWords.PinRank(label.Text) > 0 && !names.Any(name => name.IsStroke);
        return isHeadings || (_grid.IsTurned && headsRemarks)
            || (names.All(name => TableWords.IsSubheading(name.Text)) && (!_started || !names.Any(name => name.IsStroke)));
    }

    // Where the commons are rows, a block beside the first has its own labels for them.
    private bool StartsCommonsAgain(Block block, TableCell? label, TableCell[] cells)
    {
        if (!_grid.IsTurned || cells.Length < 2 || !cells.All(_reading.Spelling.Labels))
        {
            return false;
        }

        if (label is not null && PinLabel.IsNumber(label.Text) && !_started)
        {
            _reading.Refuse(label.Line, $"Pin {label.Text} stands above the names of the commons. Start this row with the heading PIN.");
        }

        foreach ((int column, TableCell cell) in block.Columns.Zip(cells))
        {
            _commons[column] = new CommonLabel(_reading.Spelling.Read(cell.Text).GetValueOrDefault(), cell.Text, cell.Line);
        }

        return true;
    }

    // A common's own pin says nothing that its missing cells could spoil.
    private static bool IsBrokenOwnPin(GridRow row, TableCell[] cells) =>
        cells.Any(cell => cell.Misfit is not null) && row.Source is { Strokes: 0 } source
            && source.Words.Any(CommonSpelling.Numbered.Labels)
        && cells.All(cell => cell.IsNothing || CommonSpelling.Numbered.Labels(cell));

    private bool IsPinOfIcons(GridRow row, TableCell? label, TableCell[] cells, TableCell[] names)
    {
        if (IsFooter(row) || IsLegend(row, label, names))
        {
            return false;
        }

        bool fits = cells.All(cell => cell.Misfit is null);
        bool delimited = row.Source?.Kind == RowKind.Delimited;
        bool adjoins = (fits && row.Source?.Line <= _lastStrokeLine) || (!_ended && !(_started && row.Source is { FollowsGap: true }));
        if (label is { IsLabel: true })
        {
            var pin = PinLabel.Of(label.Text);
            bool alike = _prefix is null
                ? pin.HasPlainPrefix || row.Source?.Cells.Length != 1
                : pin.HasPlainPrefix || pin.Prefix == _prefix;
            if (adjoins || (delimited && !_ended))
            {
                // It may be a footer such as Rev2, or a legend such as "T1 battery".
                return alike || (names.Length > 0 && (fits || delimited));
            }

            // Numbers after a gap are more likely the pins of a drawing than icons, unless the next pin has just one.
            bool isNextPin = names.Length == 1 && _labels.Contains(pin with { Number = pin.Number - 1 });
            bool mayBeDrawing = names.Length > 0 && names.All(name => PinLabel.IsNumber(name.Text)) && !isNextPin;
            return fits && alike && !_labels.Contains(pin) && !mayBeDrawing;
        }

        // Any other label needs the names to vouch for it.
        bool holdsNames = fits && names.Any(name => !name.IsRemark && !PinLabel.IsNumber(name.Text));
        if (label is null)
        {
            bool full = 2 * cells.Count(cell => cell.Text.Length > 0) > cells.Length;
            return _grid.IsTurned ? cells.Any(cell => cell.Text.Length > 0) : holdsNames && full && adjoins && !IsHeadings(row);
        }

        if (label.Text.Length == 0)
        {
            return holdsNames && _started && (_grid.IsTurned || delimited);
        }

        bool saysEmpty = names.Length == 0 && cells.All(cell => cell.Text.Length > 0);
        bool numbered = char.IsAsciiDigit(label.Text[0]) || char.IsAsciiDigit(label.Text[^1]);
        bool mayBePin = (numbered || !label.Text.Contains(' ')) && !label.Text.EndsWith(':');
        return mayBePin && (holdsNames || (saysEmpty && delimited)) && (adjoins || (delimited && numbered));
    }

    // Plain words under a table that is padded into columns.
    private bool IsFooter(GridRow row) =>
        _isPadded && _prefix is not null && row.Source is { IsSingleSpaced: true, First.IsLabel: false } source
            && source.Line > _lastStrokeLine;

    // Under the strokes, "T1 alarm" explains a name of the table, and "5 = 0xB5" is part of a font.
    private bool IsLegend(GridRow row, TableCell? label, TableCell[] names)
    {
        if (label is null || names.Length == 0 || _reading.IsCsv || !(row.Source?.Line > _lastStrokeLine))
        {
            return false;
        }

        bool explainsName = label.Text.Length > 1 && _reading.HasRead(label) && PinLabel.Of(label.Text).Prefix != _prefix;
        return explainsName || names.All(name => PinLabel.IsHex(name.Text) || name.Text.StartsWith("= ", StringComparison.Ordinal));
    }

    private static bool IsHeadings(GridRow row) => row.Source!.Words.Any(word => TableWords.PinRank(word.Text) > 0);
}
