using System.CommandLine;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> board = BoardFlags.BoardArgument("A board file.");
        var boardFlags = new BoardFlags();
        var folder = new Option<string>("--out") { HelpName = "DIR", Description = "The folder for lcd.h and lcd.c.", Required = true };
        Option<bool> json = Flags.Json();
        var command = new Command("export", "Write C firmware for a board, unless it has DC.") { board };
        command.AddAll([folder, json, .. boardFlags.All]);
        command.SetAction(parsed =>
        {
            LoadedBoard loaded = boardFlags.Load(parsed.GetRequiredValue(board), parsed, terminal);
            if (!loaded.IsWired)
            {
                throw new ArgumentException("No chip is wired to make this drive, so there is no firmware. Name a chip and its pins in a board file.");
            }

            var result = FirmwareExporter.Export(loaded.Board, parsed.GetRequiredValue(folder));
            foreach (string message in result.Notes.Concat(result.Report.Findings.Select(f => f.ToString())))
            {
                terminal.Tell(message);
            }

            if (!result.Written)
            {
                terminal.Tell("Nothing was written: this firmware would put DC on the glass.");
            }

            if (parsed.GetValue(json))
            {
                JsonObject verdict = ReportOutput.ToJson(result.Report);
                verdict["files"] = Json.Array(result.Files, file => file);
                verdict["tickMicroseconds"] = result.TickMicroseconds;
                terminal.Print(verdict);
            }
            else if (result.Written)
            {
                terminal.Print(Invariant($"Wrote {string.Join(" and ", result.Files)}. Call lcd_tick() every {result.TickMicroseconds} µs."));
            }

            return ReportOutput.ExitCode(result.Report);
        });
        return command;
    }
}
