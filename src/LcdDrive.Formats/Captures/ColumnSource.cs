namespace LcdDrive.Formats;

/// <summary>A capture as rows of numbers under any preamble.</summary>
internal sealed class ColumnSource : ICaptureSource
{
    private const int MostPreambleLines = 1000, RowsToJudge = 3;

    // Commas come after the delimiters that go with decimal commas.
    private static readonly char[] Delimiters = ['\t', ';', ',', Cells.Blanks];

    private readonly LineReader _text;
    private readonly List<string> _preamble = [];
    private readonly List<(string Text, long Number)> _firstRows = [];
    private readonly ColumnHeader _header;
    private readonly char _delimiter;
    private long _rows;

    public ColumnSource(LineReader text)
    {
        _text = text;
        while (_firstRows.Count < RowsToJudge && _preamble.Count < MostPreambleLines && text.TryRead(out ReadOnlySpan<char> span))
        {
            string line = span.ToString();
            if (IsBlank(line))
            {
                continue;
            }

            // A row of numbers may be a heading, such as "x-axis,1,2", only until it has company.
            if (_firstRows.Count > 0 && Numbers(line, _delimiter) != Numbers(_firstRows[0].Text, _delimiter))
            {
                if (Cells.Split(line, _delimiter) is [var first, ..] && Cells.TryNumber(first, out _))
                {
                    _firstRows.Add((line, text.Number));
                    break;
                }

                _preamble.AddRange(_firstRows.Select(row => row.Text));
                _firstRows.Clear();
            }

            _delimiter = _firstRows.Count > 0 ? _delimiter : Array.Find(Delimiters, delimiter => Numbers(line, delimiter) >= 2);
            if (_delimiter == default)
            {
                RefuseBadFirstRow(line);
                _preamble.Add(line[..Math.Min(line.Length, 16_384)]);
            }
            else
            {
                _firstRows.Add((line, text.Number));
            }
        }

        if (_firstRows.Count == 0)
        {
            throw text.Error("No rows of numbers were found. A capture is a VCD file, or columns of time and volts.");
        }

        int width = Numbers(_firstRows[0].Text, _delimiter);
        _header = new ColumnHeader(_preamble, [.. _firstRows.Select(row => Cells.Split(row.Text, _delimiter)).Where(cells => cells.Count == width)], _delimiter, text);
        Channels = [.. _header.ChannelColumns.Select(column => _header.Headings[column].Name)];
    }

    public IReadOnlyList<string> Channels { get; }

    public void Read(int[] channels, CaptureAnalyzer analyzer)
    {
        int[] slots = [.. _header.Headings.Select((_, column) => Array.FindIndex(channels, channel => _header.ChannelColumns[channel] == column))];
        float[] volts = new float[channels.Length];
        foreach ((string line, long number) in _firstRows)
        {
            Row(line, number, slots, volts, analyzer);
        }

        while (_text.TryRead(out ReadOnlySpan<char> line))
        {
            Row(line, _text.Number, slots, volts, analyzer);
        }
    }

    private static bool IsBlank(ReadOnlySpan<char> line) => line.Trim(" \t\f,;\"-\u001A").IsEmpty;

    /// <summary>How many cells a line has if all are numbers, or else 0.</summary>
    private static int Numbers(string line, char delimiter) => Cells.Split(line, delimiter) is var cells && cells.All(cell => Cells.TryNumber(cell, out _)) ? cells.Count : 0;

    // Else a bad cell in the first row would make that row the headings.
    private void RefuseBadFirstRow(string line)
    {
        foreach (List<string> cells in Delimiters.Select(delimiter => Cells.Split(line, delimiter)))
        {
            string[] bad = [.. cells.Where(cell => !Cells.TryNumber(cell, out _))];
            if (cells.Count >= 3 && bad.Length == 1 && bad[0] != cells[0] && !bad[0].Any(char.IsWhiteSpace) && cells.Count > 2 * bad.Length && _preamble.Count > 0)
            {
                throw _text.Error($"{InputText.Quote(bad[0])} is not a number.");
            }
        }
    }

    private void Row(ReadOnlySpan<char> line, long number, int[] slots, float[] volts, CaptureAnalyzer analyzer)
    {
        double time = _rows;
        var cells = new Cells(line, _delimiter);
        for (int column = 0; column < slots.Length; column++)
        {
            double value = 0;
            bool present = cells.TryNext(out ReadOnlySpan<char> cell);
            if (!present || ((slots[column] >= 0 || column == _header.TimeColumn) && !Cells.TryNumber(cell, out value)))
            {
                Refuse(line, number, column, present ? cell.ToString() : null);
                return;
            }

            time = column == _header.TimeColumn ? value : time;
            if (slots[column] >= 0)
            {
                volts[slots[column]] = (float)(value * _header.Headings[column].Scale);
            }
        }

        while (cells.TryNext(out ReadOnlySpan<char> extra))
        {
            if (!extra.IsEmpty)
            {
                throw _text.Error(Invariant($"The row has more than the first row's {slots.Length} cells."), number);
            }
        }

        analyzer.Add(time * _header.Seconds, volts);
        _rows++;
    }

    // Blank lines, comments, a heading repeated on each page, and a last row cut short are not faults.
    private void Refuse(ReadOnlySpan<char> line, long number, int column, string? cell)
    {
        string text = line.Trim().ToString();
        if (!IsBlank(text) && text is not ['#', ' ', ..] && !_preamble.Exists(before => before.Trim() == text) && !(_text.IsUnterminated && number == _text.Number))
        {
            string name = _header.Headings[column].Name;
            throw _text.Error(cell is null ? $"The row ends before column '{name}'." : $"{InputText.Quote(cell)} in column '{name}' is not a number.", number);
        }
    }
}
