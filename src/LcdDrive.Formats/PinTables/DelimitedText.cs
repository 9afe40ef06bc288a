using nietras.SeparatedValues;

namespace LcdDrive.Formats;

/// <summary>Cuts CSV and TSV into rows.</summary>
internal static class DelimitedText
{
    // Text never holds a NUL, so it can stand in for a quote that is only a character.
    private const char PlainQuote = '\0';

    public static List<TableRow> Split(InputText input, string text, char separator)
    {
        var options = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true };
        using SepReader reader = options.FromText(HidePlainQuotes(input, text, separator));
        var rows = new List<TableRow>();
        int next = 1;
        foreach (SepReader.Row row in reader)
        {
            int line = next;
            next += 1 + row.Span.Count('\n');
            if (row.Span.IsWhiteSpace())
            {
                continue;
            }

            var cells = new TableCell[row.ColCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = new TableCell(TableSplitter.Clean(Unquote(row[i].Span.Trim())));
            }

            if (new TableRow(line, cells, RowKind.Delimited) is { Width: > 0 } filled)
            {
                rows.Add(filled);
            }
        }

        return rows;
    }

    private static string Unquote(ReadOnlySpan<char> cell) =>
        (cell is ['"', .. var inner, '"'] ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell.ToString()).Replace(PlainQuote, '"');

    // Sep takes every quote to open or close a cell, so the one in a title's 2.5" would swallow the table.
    private static string HidePlainQuotes(InputText input, string text, char separator)
    {
        char[] hidden = text.ToCharArray();
        for (int open = text.IndexOf('"'); open >= 0; open = text.IndexOf('"', open + 1))
        {
            if (IsEdge(text.AsSpan(0, open).TrimEnd(' ') is [.., char before] ? before : '\n'))
            {
                int close = text.IndexOf('"', open + 1);
                while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
                {
                    close = text.IndexOf('"', close + 2);
                }

                bool sameLine = close >= 0 && !text.AsSpan(open, close - open).Contains('\n');
                if (close >= 0 && EndsCell(close))
                {
                    open = close;
                    continue;
                }

                if (!sameLine && !EndsCell(open))
                {
                    throw input.Error(text.AsSpan(0, open).Count('\n') + 1, "A quote opens a cell here and is never closed.");
                }
            }

            hidden[open] = PlainQuote;
        }

        return new string(hidden);

        bool IsEdge(char c) => c == separator || c == '\n';

        bool EndsCell(int quote) => IsEdge(text.AsSpan(quote + 1).TrimStart(' ') is [char after, ..] ? after : '\n');
    }
}
