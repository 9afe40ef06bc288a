using System.CommandLine;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LcdDrive.Tool;

/// <summary>Writes firmware that lights unknown glass step by step, and the sheet in which to note what lit.</summary>
internal static partial class ProbeCommand
{
    // Far more than the longest blank sheet.
    private const long LongestBlankSheet = 1 << 16;

    public static Command Create(Terminal terminal)
    {
        var probeFlags = new ProbeFlags();
        var folder =
            new Option<string>("--out") { HelpName = "DIR", Description = "The folder for the firmware and the sheet.", Required = true };
        Option<bool> arduino = Flags.Switch("--arduino", "Make DIR an Arduino sketch that needs no edits.");
        Option<bool> json = Flags.Json();
        var command = new Command("probe", "Write firmware that lights unknown glass step by step: probe --pins 14 --arduino --out Probe.");
        command.AddAll([.. probeFlags.All, folder, arduino, json]);
        command.SetAction(parsed =>
        {
            Probe probe = probeFlags.MakeProbe(parsed);
            var options = new ExportOptions { Arduino = parsed.GetValue(arduino), Bus = probeFlags.Bus(parsed) };
            return Run(terminal, probe, options, parsed.GetRequiredValue(folder), parsed.GetValue(json));
        });
        return command;
    }

    private static int Run(Terminal terminal, Probe probe, ExportOptions options, string folder, bool json)
    {
        if (folder.Length == 0)
        {
            throw new ArgumentException("--out is empty. Name a folder, or . for this one.");
        }

        string sketchName = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        GeneratedFirmware firmware = probe.Generate(options with { SketchName = sketchName });
        if (firmware.Refusal is not null)
        {
            terminal.Tell($"{firmware.Refusal} Nothing was written.");
            return Cli.Fault;
        }

        var idle = new IdleFlags();
        idle.AddIf(
            options is { Bus.Address: null, Bus: not null, Arduino: false },
            "--bus",
            "only --arduino writes the hooks that set its pins");
        List<string> notes = [.. firmware.Notes, .. idle.Notes];
        List<string> written = [.. firmware.WriteTo(folder)];
        string sheet = Path.Combine(folder, Probe.SheetName);
        if (Path.Exists(sheet) && !IsBlankSheet(sheet))
        {
            notes.Add($"{sheet} has been written in, so it stays as it is.");
        }
        else
        {
            File.WriteAllText(sheet, probe.WriteSheet());
            written.Add(sheet);
        }

        terminal.Tell(notes);
        if (json)
        {
            terminal.Print(ToJson(probe, firmware, written, notes));
            return Cli.Fine;
        }

        terminal.Print($"Wrote {string.Join(", ", written.SkipLast(1))} and {written[^1]}.");
        terminal.Print(["Wire", "To"], firmware.Wires.Select(wire => new[] { wire.From, wire.To }));
        terminal.Print(firmware.NextStep);
        PrintSheet(terminal, probe, sheet);
        return Cli.Fine;
    }

    private static void PrintSheet(Terminal terminal, Probe probe, string path)
    {
        string[] example = probe.Board.Wiring.Chip is ControllerChip ? ["1A"] : ["1A", "1F", "2DP", "BAT"];
        terminal.Print(Invariant($"{path} has a row for each of the {probe.Steps.Count} steps. Note what lights in each, as in:"));
        foreach (string row in probe.WriteSheet(_ => example).Split('\n').Take(2))
        {
            terminal.Print("  " + row);
        }

        terminal.Print($"Then run: lcddrive map {path}");
    }

    private static bool IsBlankSheet(string path) =>
        new FileInfo(path) is { Exists: true, Length: > 0 and < LongestBlankSheet } && BlankSheet().IsMatch(File.ReadAllText(path));

    private static JsonObject ToJson(Probe probe, GeneratedFirmware firmware, List<string> written, List<string> notes) => new()
    {
        ["files"] = Json.Array(written, file => file),
        ["wires"] = Json.Array(firmware.Wires, wire => Json.Object([("from", wire.From), ("to", wire.To)])),
        ["steps"] = Json.Array(probe.Steps, step => step.Label),
        ["sheet"] = probe.WriteSheet(),
        ["tickMicroseconds"] = firmware.TickMicroseconds,
        ["notes"] = Json.Notes(notes),
    };

    [GeneratedRegex(@"\A(PIN,LIT\r?\n([0-9]+,\r?\n)*|OUTPUT,COM,LIT\r?\n([0-9]+,[0-9]+,\r?\n)*)\z")]
    private static partial Regex BlankSheet();
}
