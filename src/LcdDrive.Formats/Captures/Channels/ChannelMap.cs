namespace LcdDrive.Formats;

/// <summary>Decides which of the glass's commons and lines the chosen channels are.</summary>
internal static class ChannelMap
{
    public static CaptureLayout Layout(ChannelChoice choice, ChannelNames names, CaptureOptions options)
    {
        if (choice.Channels.GroupBy(channel => channel).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw names.Error($"The channel '{names[twice.Key]}' is chosen twice.");
        }

        if (choice.Commons.Length > Glass.MaxCommons || choice.Lines.Length > Glass.MaxLines)
        {
            throw names.Error(
                Invariant($"Glass has at most {Glass.MaxCommons} commons and {Glass.MaxLines} lines. Choose with --com and --line."));
        }

        Board? board = options.Board;
        int[] commons = NumberCommons(choice, names, board);
        string[] lines = board is null ? [.. choice.Lines.Select(line => line.Name)] : LabelLines(choice.Lines, names, board);
        string[] roles = [.. commons.Select(Phrase.Common), .. lines.Select(line => "line " + line)];
        if (roles.GroupBy(role => role).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw names.Error($"Two channels are both {clash.Key}. Choose with --com and --line.");
        }

        return new CaptureLayout(board, board?.Options ?? options.Limits ?? new BoardOptions(), commons, lines);
    }

    private static int[] NumberCommons(ChannelChoice choice, ChannelNames names, Board? board)
    {
        int InOrder(ChosenChannel common, int position) =>
            common.Name == names[common.Channel] ? position : throw names.Error($"'{common.Name}' is not a common such as COM0.");
        int[] numbers = [.. choice.Commons.Select((common, i) => DriveNames.CommonNumber(board, common.Name) ?? InOrder(common, i))];

        // COM1 to COMn count from 1, if n is the last that there can be.
        int count = board?.Glass.CommonCount ?? numbers.Length;
        bool countFromOne = numbers.Min() > 0 && numbers.Max() == count && (board is not null || count > 1);
        if (!countFromOne)
        {
            return numbers;
        }

        choice.Notes.Add(
            Invariant($"The commons were taken to count from 1. Here they count from 0, so COM{count} is called COM{count - 1}."));
        return [.. numbers.Select(number => number - 1)];
    }

    private static string[] LabelLines(ChosenChannel[] lines, ChannelNames names, Board board)
    {
        IReadOnlyList<string> labels = board.Glass.Lines;
        string?[] matched = [.. lines.Select(line => DriveNames.BoardLine(board, line.Name))];

        // Names that do not fit the board's labels may simply count all its lines, from 0 or 1.
        int[] numbers = [.. lines.Select(line => DriveNames.LineNumber(line.Name) ?? -1)];
        int first = numbers.Min();
        if (matched.Contains(null) && first is 0 or 1 && numbers.Order().SequenceEqual(Enumerable.Range(first, labels.Count)))
        {
            return [.. numbers.Select(number => labels[number - first])];
        }

        string InOrder(ChosenChannel line, int position) =>
            line.Name == names[line.Channel] && !DriveNames.IsLine(line.Name) && position < labels.Count
                ? labels[position]
                : throw names.Error(
                    $"The board has no line '{line.Name}'. Its lines run from {labels[0]} to {labels[^1]}. "
                        + "Say which channel is which with --line CH=LINE.");
        return [.. lines.Select((line, i) => matched[i] ?? InOrder(line, i))];
    }
}
