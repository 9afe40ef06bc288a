using System.Net;
using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>Cuts Markdown, and any other table drawn with bars, into rows.</summary>
internal static partial class MarkdownText
{
    public static List<TableRow> Split(string text)
    {
        string[] lines = text.Split('\n', StringSplitOptions.TrimEntries);

        // Without borders, a bar at either end of a line marks an empty cell.
        bool left = IsUsual(line => line[0] == '|'), right = IsUsual(line => line[^1] == '|') && (left || lines.Any(IsDrawn));
        var rows = new List<TableRow>();
        for (int i = 0; i < lines.Length; i++)
        {
            if (TableSplitter.IsRule(lines[i]))
            {
                continue;
            }

            string[] cells = Bar().Split(lines[i]);
            cells = left && cells is ["", .. var rest] ? rest : cells;
            cells = right && cells is [.. var most, ""] ? most : cells;
            rows.Add(new TableRow(i + 1, [.. cells.Select(cell => new TableCell(Plain(cell)))], RowKind.Delimited));
        }

        return rows;

        bool IsUsual(Func<string, bool> test) => lines.Where(line => line.Contains('|')).Sum(line => test(line) ? 1 : -1) > 0;
    }

    private static bool IsDrawn(string line) => line.Contains("---", StringComparison.Ordinal);

    private static string Plain(string cell) =>
        TableSplitter.Clean(cell.AsSpan().ContainsAny('<', '\\', '&') ? Escape().Replace(WebUtility.HtmlDecode(Tag().Replace(cell, " ")), "$1") : cell);

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();

    [GeneratedRegex(@"\\([!-/:-@\[-`{-~])")]
    private static partial Regex Escape();

    [GeneratedRegex("</?(br|b|i|em|strong|code) ?/?>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Tag();
}
