using System.CommandLine;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var capture = new Argument<string>("CAPTURE") { Description = "Voltages from an oscilloscope, a logic analyser or a simulator: CSV, columns or VCD." };
        var boardFlags = new BoardFlags();
        Option<string?> board = Flags.Value("--board", "BOARD", "The board, to name the elements and read the text.");
        Option<string[]> commons = Flags.Values("--com", "CH", "A channel that is a common; CH=COM1 also says which.");
        Option<string[]> lines = Flags.Values("--line", "CH", "A channel that is a segment line; CH=S0 also says which.");
        Option<bool> elements = Flags.Switch("--elements", "List every element's voltages."), json = Flags.Json();
        var command = new Command("analyze", "Check measured waveforms.") { capture };
        command.AddAll([board, commons, lines, elements, json, .. boardFlags.All]);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(capture);
            Board? loaded = parsed.GetValue(board) is { } name ? boardFlags.Load(name, parsed, terminal).Board : null;
            var result = CaptureFile.Analyze(path, new CaptureOptions
            {
                Board = loaded,
                Limits = loaded is null ? boardFlags.Limits(parsed) : null,
                Commons = parsed.GetValue(commons) ?? [],
                Lines = parsed.GetValue(lines) ?? [],
                Progress = new ProgressLine(terminal, TimeProvider.System),
            });
            if (parsed.GetValue(json))
            {
                JsonObject verdict = ReportOutput.ToJson(result.Report);
                verdict["cycles"] = result.Cycles;
                if (result.Shown is not null)
                {
                    verdict["shown"] = result.Shown;
                }

                terminal.Print(verdict);
            }
            else
            {
                string shown = result.Shown is null ? "" : $", showing \"{result.Shown}\"";
                ReportOutput.Print(terminal, result.Report, Invariant($"{path}, {result.Cycles} whole cycle{(result.Cycles == 1 ? "" : "s")}{shown}"), parsed.GetValue(elements));
            }

            return ReportOutput.ExitCode(result.Report);
        });
        return command;
    }
}
