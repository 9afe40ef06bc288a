namespace LcdDrive.Formats;

/// <summary>Cuts space-aligned text into words that remember where they stood.</summary>
internal static class AlignedText
{
    private const int TabStop = 8;

    public static List<TableRow> Split(string text, RowKind kind)
    {
        string[] lines = text.Split('\n');
        var rows = new List<TableRow>();
        for (int i = 0; i < lines.Length; i++)
        {
            if (!TableSplitter.IsRule(lines[i]))
            {
                rows.Add(new TableRow(i + 1, Join(Words(lines[i]), BelongTogether), kind));
            }
        }

        return rows;
    }

    /// <summary>The row as headings: those of several words are joined, and a blank one is put before <paramref name="startsTooLate"/> rows.</summary>
    public static TableRow AsHeadings(TableRow row, bool startsTooLate)
    {
        if (row.Kind == RowKind.Delimited)
        {
            return row;
        }

        bool padded = row.Cells.Zip(row.Cells.Skip(1)).Any(pair => pair.Second.Start > pair.First.End + 1);
        TableCell[] cells = Join(row.Cells, (words, i) => padded && words[i - 1].Text.All(char.IsLetter) && words[i].Text.All(char.IsLetter)
            && !TableWords.IsAnyHeading(words[i - 1].Text) && !TableWords.IsAnyHeading(words[i].Text));
        int first = Math.Max(0, row.FirstColumn);
        return new TableRow(
            row.Line,
            startsTooLate ? [.. cells[..first], new TableCell("", first == 0 ? 0 : cells[first - 1].End + 1, Math.Max(0, cells[first].Start - 1)), .. cells[first..]] : cells,
            row.Kind);
    }

    /// <summary>Joins each word to the one before it, where a single space parts them and the test agrees.</summary>
    public static TableCell[] Join(TableCell[] words, Func<TableCell[], int, bool> joins)
    {
        var cells = new List<TableCell>();
        for (int first = 0, next = 1; first < words.Length; first = next++)
        {
            while (next < words.Length && words[next].Start == words[next - 1].End + 1 && joins(words, next))
            {
                next++;
            }

            cells.Add(next == first + 1 ? words[first] : new TableCell(string.Join(' ', words[first..next].Select(word => word.Text)), words[first].Start, words[next - 1].End));
        }

        return [.. cells];
    }

    private static TableCell[] Words(string line)
    {
        var words = new List<TableCell>();
        for (int i = 0, column = 0; i < line.Length;)
        {
            int length = line.AsSpan(i).IndexOfAny(' ', '\t') is >= 0 and int gap ? gap : line.Length - i;
            if (length > 0)
            {
                words.Add(new TableCell(TableSplitter.Clean(line.Substring(i, length)), column, column + length));
            }

            column += line[i] == '\t' ? TabStop - (column % TabStop) : Math.Max(1, length);
            i += Math.Max(1, length);
        }

        return [.. words];
    }

    // "COM 1", "Pin No." and "SEG 12" are one cell each, but in "PIN 1 2 3" every number is its own.
    private static bool BelongTogether(TableCell[] words, int i)
    {
        (string first, string second) = (words[i - 1].Text, words[i].Text);
        if (first.Length > 12 || second.Length > 12 || !first.Any(char.IsLetter))
        {
            return false;
        }

        string both = first + " " + second;
        if (!PinLabel.IsNumber(second))
        {
            return TableWords.IsTwoWordHeading(both);
        }

        bool inList = i + 1 < words.Length ? PinLabel.IsNumber(words[i + 1].Text) : i == 1;
        return CommonSpelling.Numbered.Read(both) <= Glass.MaxCommons || (!inList && PinLabel.IsUsual(both));
    }
}
