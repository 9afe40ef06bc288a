using System.Text.Json.Nodes;
using Spectre.Console;

namespace LcdDrive.Tool;

/// <summary>A verdict, for scripts or for people.</summary>
internal static class ReportOutput
{
    public static int ExitCode(Report report) => report.Ok ? Cli.Fine : Cli.Fault;

    public static JsonObject ToJson(Report report)
    {
        var json = new JsonObject
        {
            ["ok"] = report.Ok,
            ["cycleHz"] = Round(report.CycleHz),
            ["minOnRms"] = Round(report.MinOnRms),
            ["maxOffRms"] = Round(report.MaxOffRms),
            ["maxAbsDc"] = Round(report.MaxAbsDc),
            ["ratio"] = Round(report.Ratio),
            ["ratioLimit"] = Round(report.RatioLimit),
            ["dividerMicroamps"] = Round(report.DividerMicroamps),
            ["findings"] = Json.Array(report.Findings, finding => new JsonObject
            {
                ["code"] = finding.Code,
                ["message"] = finding.Message,
                ["elements"] = Json.Array(finding.Elements, name => name),
                ["cures"] = Json.Array(finding.Cures, cure => new JsonObject
                {
                    ["description"] = cure.Description,
                    ["settings"] = Json.Object(cure.Settings.Select(s => (System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(s.Key.ToString()), (JsonNode?)s.Value))),
                }),
            }),
            ["notes"] = Json.Array(report.Notes, note => note),
        };
        if (report.Elements.Count > 0)
        {
            json["elements"] = Json.Array(report.Elements, e => new JsonObject
            {
                ["name"] = e.Name,
                ["com"] = e.Common,
                ["line"] = e.Line,
                ["lit"] = e.Lit,
                ["rms"] = Round(e.Rms),
                ["dc"] = Round(e.Dc),
            });
        }

        return json;
    }

    public static void Print(Terminal terminal, Report report, string subject, bool elements)
    {
        if (elements && report.Elements.Count > 0)
        {
            terminal.Print(
                ["Element", "Common", "Line", "Lit", "RMS V", "DC mV"],
                report.Elements.Select(e => new[] { e.Name, Invariant($"{e.Common}"), e.Line, e.Lit ? "yes" : "", Invariant($"{e.Rms:0.000}"), Invariant($"{Round(1000 * e.Dc):0.0}") }));
            terminal.Print("");
        }

        terminal.Print($"{(report.Ok ? "OK" : "FAULT")}: {subject}", report.Ok ? Color.Green : Color.Red);
        string limit = report.RatioLimit is { } best ? Invariant($" (no scheme can pass {best:0.00}, the Alt-Pleshko limit)") : "";
        foreach ((string label, double? value, string format, string unit) in new (string, double?, string, string)[]
        {
            ("Cycle", report.CycleHz, "0.0", " Hz"),
            ("Lit", report.MinOnRms, "0.00", " V RMS at least"),
            ("Unlit", report.MaxOffRms, "0.00", " V RMS at most"),
            ("Ratio", report.Ratio, "0.00", limit),
            ("DC", 1000 * report.MaxAbsDc, "0.#", " mV at most"),
            ("Dividers", report.DividerMicroamps, "0.0", " µA"),
        }.Where(row => row.Item2 is not null))
        {
            terminal.Print($"  {label,-9} {value?.ToString(format, System.Globalization.CultureInfo.InvariantCulture)}{unit}");
        }

        foreach (Finding finding in report.Findings)
        {
            terminal.Print(finding.ToString(), Color.Yellow);
        }

        foreach (string note in report.Notes)
        {
            terminal.Print(note);
        }
    }

    // To the nanovolt, which drops float dust; adding 0 turns -0 into 0.
    private static double? Round(double? value) => value is { } number ? Math.Round(number, 9) + 0.0 : null;
}
