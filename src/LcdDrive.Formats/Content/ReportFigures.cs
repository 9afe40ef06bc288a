using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>A report's figures as people read them, each null where the report has none. A limit is rounded so that it stays true.</summary>
internal sealed class ReportFigures(Report report)
{
    public string Verdict => report.Verdict;

    public ReportFigure? Cycle => Make("Cycle", report.CycleHz, "0.0", "Hz");

    public ReportFigure? Lit => Make("Lit", SafeRounding.Down(report.MinOnRms, 2), "0.00", "V RMS", "at least");

    public ReportFigure? Unlit => Make("Unlit", SafeRounding.Up(report.MaxOffRms, 2), "0.00", "V RMS", "at most");

    public ReportFigure? Ratio => Make("Ratio", report.Ratio, "0.00", "", RatioLimit);

    public ReportFigure? Dc => Make("DC", SafeRounding.Up(1000 * report.MaxAbsDc, 1), "0.#", "mV", "at most");

    public ReportFigure? Dividers => Make("Dividers", report.DividerMicroamps, "0.0", "µA");

    public ReportFigure? StandBy => Make("Stand-by", report.StandByMicroamps, "0.0", "µA");

    private string RatioLimit => report.RatioLimit is { } best ? Invariant($"(no scheme can pass {best:0.00}, the Alt-Pleshko limit)") : "";

    private static ReportFigure? Make(string label, double? value, string format, string unit, string limit = "") =>
        value is { } number ? new ReportFigure(label, number.ToString(format, CultureInfo.InvariantCulture), unit, limit) : null;
}

/// <summary>One figure, such as "Lit", "1.98", "V RMS" and "at least". The unit and the limit may be empty.</summary>
internal sealed record ReportFigure(string Label, string Value, string Unit, string Limit);
