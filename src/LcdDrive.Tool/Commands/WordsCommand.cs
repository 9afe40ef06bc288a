using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

internal static class WordsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> board = BoardFlags.BoardArgument("A built-in board or a board file.");
        (ContentFlags contentFlags, BoardFlags boardFlags) = (new(), new());
        Option<string?> svg = Flags.Value("--svg", "FILE", "Also draw a timing diagram."), vcd = Flags.Value("--vcd", "FILE", "Also write the waveforms for GTKWave.");
        Option<bool> writes = Flags.Switch("--writes", "List every write in order, from reset."), json = Flags.Json();
        var command = new Command("words", "List each phase's port words, or a controller's RAM and transfers.") { board };
        contentFlags.AddTo(command);
        command.AddAll([svg, vcd, writes, json, .. boardFlags.All]);
        command.SetAction(parsed =>
        {
            LoadedBoard loaded = boardFlags.Load(parsed.GetRequiredValue(board), parsed, terminal);
            if (!loaded.IsWired && (parsed.GetValue(json) || (parsed.GetValue(svg) ?? parsed.GetValue(vcd)) is null))
            {
                throw new ArgumentException("No chip is wired to make this drive, so there are no words. Name one in a board file; or ask for --svg or --vcd alone, which need none.");
            }

            (SegmentDisplay content, _) = contentFlags.Build(loaded.Board.Glass, parsed, terminal);
            CycleTrace trace = Evaluator.Trace(loaded.Board, content);
            OutputFile.Write(parsed.GetValue(svg), writer => TimingSvg.Write(writer, trace, content));
            OutputFile.Write(parsed.GetValue(vcd), writer => VcdWriter.Write(writer, trace));
            PortChip? chip = loaded.Board.Wiring.Chip as PortChip;
            if (parsed.GetValue(json))
            {
                terminal.Print(chip is null ? new JsonObject { ["ram"] = Json.Array(trace.Ram, n => n), ["transfers"] = Json.Array(trace.Transfers, t => t) } : ToJson(trace, chip));
            }
            else if (loaded.IsWired)
            {
                (chip is null ? () => PrintRam(terminal, trace) : (Action)(() => PrintWords(terminal, trace, chip, parsed.GetValue(writes))))();
            }
        });
        return command;
    }

    private static JsonObject ToJson(CycleTrace trace, PortChip chip)
    {
        JsonArray Writes(IEnumerable<RegisterWrite> writes) =>
            Json.Array(writes, w => new JsonObject { ["register"] = chip.GetRegisterName(w.Address), ["mask"] = w.Mask, ["value"] = w.Value });

        return new JsonObject
        {
            ["phases"] = Json.Array(trace.Phases, phase => new JsonObject
            {
                ["microseconds"] = phase.Microseconds,
                ["registers"] = Json.Object(phase.Registers.Select(r => (r.Key, (JsonNode?)r.Value))),
                ["writes"] = Writes(phase.Writes),
            }),
            ["initialWrites"] = Writes(trace.InitialWrites),
        };
    }

    private static void PrintWords(Terminal terminal, CycleTrace trace, PortChip chip, bool everyWrite)
    {
        string Hex(uint value) => value.ToString(chip.RegisterBits == 8 ? "X2" : "X8", CultureInfo.InvariantCulture);
        IEnumerable<string[]> Rows(string when, IEnumerable<RegisterWrite> writes) =>
            writes.Select((w, i) => new[] { i == 0 ? when : "", chip.GetRegisterName(w.Address), Hex(w.Mask), Hex(w.Value) });

        if (everyWrite)
        {
            terminal.Print(["Phase", "Register", "Mask", "Value"], Rows("start", trace.InitialWrites).Concat(trace.Phases.SelectMany((p, i) => Rows(Invariant($"{i}"), p.Writes))));
            return;
        }

        string[] names = [.. trace.Phases[0].Registers.Keys];
        terminal.Print(["Phase", "µs", .. names], trace.Phases.Select((p, i) => (string[])[Invariant($"{i}"), Invariant($"{p.Microseconds}"), .. names.Select(name => Hex(p.Registers[name]))]));
    }

    private static void PrintRam(Terminal terminal, CycleTrace trace)
    {
        bool bytes = trace.Board.Wiring.Chip is St6240Controller;
        int width = bytes ? 6 : 8;
        terminal.Print(
            [bytes ? "Address" : "Output", "RAM"],
            trace.Ram.Chunk(width).Select((row, i) => new[]
            {
                bytes ? Invariant($"{0xE0 + (width * i):X2}") : Invariant($"{width * i}"),
                string.Join(" ", row.Select(n => n.ToString(bytes ? "X2" : "X", CultureInfo.InvariantCulture))),
            }));
        terminal.Print("");
        terminal.Print([bytes ? "Transfers (address, mask, value)" : "Transfers"], trace.Transfers.Select(transfer => new[] { transfer }));
    }
}
