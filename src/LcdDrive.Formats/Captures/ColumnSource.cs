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

    public ColumnSource(LineReader text, double supplyVolts)
    {
        _text = text;
        while (_firstRows.Count < RowsToJudge && _preamble.Count < MostPreambleLines && text.TryRead(out ReadOnlySpan<char> span))
        {
            string line = span.ToString();
            if (IsBlank(line) || (_firstRows.Count > 0 && _preamble.Contains(line)))
            {
                continue;
            }

            // A row of numbers that text follows belongs to the preamble.
            if (_firstRows.Count > 0 && !(Cells.Split(line, _delimiter) is [var first, ..] && Cells.TryNumber(first, out _)))
            {
                _preamble.AddRange(_firstRows.Select(row => row.Text));
                _firstRows.Clear();
            }

            _delimiter = _firstRows.Count > 0 ? _delimiter : Delimiters.MaxBy(delimiter => Numeric(line, delimiter));
            if (_firstRows.Count > 0 || Numeric(line, _delimiter) > 0.6)
            {
                _firstRows.Add((line, text.Number));
            }
            else
            {
                _preamble.Add(line[..Math.Min(line.Length, 16_384)]);
            }
        }

        if (_firstRows.Count == 0)
        {
            throw text.Error("No rows of numbers were found. A capture is a VCD file, or columns of time and volts. If an instrument's settings fill the first columns, delete those.");
        }

        int width = Cells.Split(_firstRows[0].Text, _delimiter).Count;
        _header = new ColumnHeader(_preamble, [.. _firstRows.Select(row => Cells.Split(row.Text, _delimiter)).Where(cells => cells.Count == width)], _delimiter, supplyVolts, text);
        Channels = [.. _header.ChannelColumns.Select(column => _header.Headings[column].Name)];
    }

    public IReadOnlyList<string> Channels { get; }

    public void Read(int[] channels, CaptureAnalyzer analyzer)
    {
        int[] slots = [.. _header.Headings.Select((_, column) => Array.FindIndex(channels, channel => _header.ChannelColumns[channel] == column))];
        float[] volts = new float[channels.Length];
        foreach ((string line, long number) in _firstRows)
        {
            try
            {
                Row(line, number, slots, volts, analyzer);
            }
            catch (ArgumentException e)
            {
                throw _text.Error(PlainText.Describe(e), number);
            }
        }

        while (_text.TryRead(out ReadOnlySpan<char> line))
        {
            Row(line, _text.Number, slots, volts, analyzer);
        }
    }

    private static bool IsBlank(ReadOnlySpan<char> line) => line.Trim(" \t\f,;\"-\u001A").IsEmpty;

    /// <summary>The share of a line's cells that are numbers, if it starts with one. The others may be remarks, or bad cells.</summary>
    private static double Numeric(string line, char delimiter) =>
        Cells.Split(line, delimiter) is [var first, _, ..] cells && Cells.TryNumber(first, out _) ? cells.Average(cell => Cells.TryNumber(cell, out _) ? 1.0 : 0) : 0;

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
            if (Cells.TryNumber(extra, out _))
            {
                throw _text.Error(Invariant($"The row has more than the first row's {slots.Length} cells."), number);
            }
        }

        analyzer.Add(time * _header.Seconds, volts);
        _rows++;
    }

    // Blank lines, comments, a heading repeated on each page, a time at which nothing was sampled, and a last row cut short are not faults.
    private void Refuse(ReadOnlySpan<char> line, long number, int column, string? cell)
    {
        string text = line.Trim().ToString();
        bool unsampled = cell is "" && column > 0 && Cells.Split(text, _delimiter).Count == 1;
        if (!IsBlank(text) && !unsampled && text is not ['#', ' ', ..] && !_preamble.Exists(before => before.Trim() == text) && !(_text.IsUnterminated && number == _text.Number))
        {
            string name = _header.Headings[column].Name;
            throw _text.Error(cell is null ? $"The row ends before column '{name}'." : $"{InputText.Quote(cell)} in column '{name}' is not a number.", number);
        }
    }
}
