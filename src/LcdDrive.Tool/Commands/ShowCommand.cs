using System.CommandLine;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

internal static class ShowCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> board = BoardFlags.BoardArgument();
        (ContentFlags contentFlags, BoardFlags boardFlags) = (new(), new());
        Option<string?> svg = Flags.Value("--svg", "FILE", "Also draw the glass as SVG.");
        Option<bool> labels = Flags.Switch("--labels", "Label each element with its name, common and line."), json = Flags.Json();
        var command = new Command("show", "Draw the glass as its voltages would make it look.") { board };
        contentFlags.AddTo(command);
        command.AddAll([svg, labels, json, .. boardFlags.All]);
        command.SetAction(parsed =>
        {
            Board loaded = boardFlags.Load(parsed.GetRequiredValue(board), parsed, terminal).Board;
            (SegmentDisplay content, bool exact) = contentFlags.Build(loaded.Glass, parsed, terminal);
            GlassReading reading = Evaluator.Measure(loaded, content);
            OutputFile.Write(parsed.GetValue(svg), writer => GlassSvg.Write(writer, reading, parsed.GetValue(labels)));
            if (loaded.Glass.Elements.Any(e => reading.IsLit(e) != content.IsLit(e)))
            {
                terminal.Tell("The glass would not show what it is told to. 'lcddrive check' says why.");
            }

            if (parsed.GetValue(json))
            {
                terminal.Print(new JsonObject
                {
                    ["shown"] = reading.ReadText(content),
                    ["exact"] = exact,
                    ["lit"] = Json.Array(
                        loaded.Glass.Elements.Where(reading.IsLit).Select(e => (e.Common, e.Line)).Distinct().Order(),
                        crossing => new JsonObject { ["com"] = crossing.Common, ["line"] = loaded.Glass.Lines[crossing.Line] }),
                });
                return;
            }

            terminal.Out.WriteLine(GlassArt.Draw(reading, new GlassArtOptions { Color = terminal.Color, Width = Math.Max(GlassArtOptions.MinWidth, terminal.Width ?? 120), Labels = parsed.GetValue(labels) }).TrimEnd('\n'));
            if (loaded.Glass.Digits.Count > 0)
            {
                terminal.Print($"Shown: \"{reading.ReadText(content)}\"");
            }
        });
        return command;
    }
}
