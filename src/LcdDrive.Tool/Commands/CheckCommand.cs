using System.CommandLine;

namespace LcdDrive.Tool;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> board = BoardFlags.BoardArgument();
        (ContentFlags contentFlags, BoardFlags boardFlags) = (new(), new());
        Option<bool> elements = Flags.Switch("--elements", "With content, list every element's voltages."), json = Flags.Json();
        var command = new Command("check", "Check for DC, ghosting and flicker, and say what to change. Without content it covers every image.") { board };
        contentFlags.AddTo(command);
        command.AddAll([elements, json, .. boardFlags.All]);
        command.SetAction(parsed =>
        {
            string name = parsed.GetRequiredValue(board);
            Board loaded = boardFlags.Load(name, parsed, terminal).Board;
            SegmentDisplay? content = contentFlags.IsGiven(parsed) ? contentFlags.Build(loaded.Glass, parsed, terminal).Content : null;
            Report report = content is null ? Evaluator.Check(loaded) : Evaluator.Check(loaded, content);
            if (parsed.GetValue(json))
            {
                terminal.Print(ReportOutput.ToJson(report));
            }
            else
            {
                ReportOutput.Print(terminal, report, Invariant($"{name} at {loaded.Options.SupplyVolts} V, {(content is null ? "every" : "this")} image"), parsed.GetValue(elements));
            }

            return ReportOutput.ExitCode(report);
        });
        return command;
    }
}
