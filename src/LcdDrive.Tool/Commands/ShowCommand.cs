using System.CommandLine;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

/// <summary>Draws the glass.</summary>
internal sealed class ShowCommand(Terminal terminal)
{
    private const int ColumnsInPipe = 120;

    private readonly Argument<string> _board = BoardFlags.BoardArgument();
    private readonly ContentFlags _content = new();
    private readonly BoardFlags _overrides = new();
    private readonly Option<string?> _svg = Flags.Value("--svg", "FILE", "Also draw the glass as SVG.");
    private readonly Option<bool> _labels = Flags.Switch("--labels", "Label each element with its name, common and line.");
    private readonly Option<bool> _json = Flags.Json();

    public static Command Create(Terminal terminal)
    {
        var show = new ShowCommand(terminal);
        var command = new Command("show", "Draw the glass as its voltages would make it look.") { show._board };
        show._content.AddTo(command);
        command.AddAll([show._svg, show._labels, show._json, .. show._overrides.All]);
        command.SetAction(show.Run);
        return command;
    }

    private static JsonObject ToJson(ShownContent shown, IEnumerable<string> notes)
    {
        Glass glass = shown.Reading.Glass;
        IEnumerable<(int Common, int Line)> lit = glass.Elements.Where(shown.Reading.IsLit)
            .Select(e => (e.Common, e.Line))
            .Distinct()
            .Order();
        return new JsonObject
        {
            ["shown"] = shown.Text,
            ["exact"] = shown.IsExact,
            ["lit"] = Json.Array(lit, crossing => new JsonObject { ["com"] = crossing.Common, ["line"] = glass.Lines[crossing.Line] }),
            ["notes"] = Json.Notes(notes),
            ["fields"] = Json.Object(shown.Fields.Select(field => (field.Key, (JsonNode?)field.Value))),
        };
    }

    private void Run(ParseResult parsed)
    {
        LoadedBoard loaded = _overrides.Load(parsed.GetRequiredValue(_board), parsed, terminal);
        ShownContent shown = _content.Request(parsed).Show(loaded.Board);
        string[] notes = [.. shown.Notes, .. Idle(parsed, loaded.Board)];
        terminal.Tell(notes);

        var files = new OutputFiles(loaded.Files);
        files.Add(parsed.GetValue(_svg), FileKind.Svg, writer => GlassSvg.Write(writer, shown.Reading, parsed.GetValue(_labels)));
        files.Save();

        if (parsed.GetValue(_json))
        {
            terminal.Print(ToJson(shown, loaded.Notes.Concat(notes)));
        }
        else
        {
            Print(shown, parsed.GetValue(_labels));
        }
    }

    private void Print(ShownContent shown, bool labels)
    {
        var options = new GlassArtOptions
        {
            Color = terminal.Color,
            Width = Math.Max(GlassArtOptions.MinWidth, terminal.Width ?? ColumnsInPipe),
            Labels = labels,
        };
        terminal.Out.WriteLine(GlassArt.Draw(shown.Reading, options).TrimEnd('\n'));
        if (shown.Reading.Glass.Digits.Count > 0)
        {
            terminal.Print($"Shown: \"{shown.Text}\"");
        }

        if (shown.Fields.Any(field => field.Value != shown.Text))
        {
            terminal.Print("Fields: " + string.Join(", ", shown.Fields.Select(field => $"{field.Key} \"{field.Value}\"")));
        }
    }

    private IReadOnlyList<string> Idle(ParseResult parsed, Board board)
    {
        var idle = new IdleFlags();
        Setting[] worstCase = [Setting.DcLimitMillivolts, Setting.ResistorTolerancePercent, Setting.JitterMicroseconds];
        idle.Add(
            _overrides.GivenOf(parsed, worstCase, Faults.TickStops),
            "'show' draws steady drive with nominal parts, and 'check' judges the worst case");

        bool settles =
            board is { Wiring.Chip: PortChip, Scheme.Kind: SchemeKind.HalfBias, Options: { BiasOhms: not null, ElementPicofarads: > 0 } };
        if (!settles && !board.Options.Faults.HasFlag(Faults.PullUpLeftOn))
        {
            idle.Add(
                _overrides.GivenOf(parsed, [Setting.BiasOhms, Setting.ElementPicofarads]),
                "commons take time to settle only at half bias on port pins, and with both a resistance and a capacitance");
        }

        bool noPicture = parsed.GetValue(_json) && !parsed.Has(_svg);
        idle.AddIf(noPicture && parsed.GetValue(_labels), _labels.Name, "with --json nothing is drawn, unless with --svg");
        return idle.Notes;
    }
}
