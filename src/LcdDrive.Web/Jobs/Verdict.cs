namespace LcdDrive.Web;

/// <summary>A <see cref="Report"/> as plain data.</summary>
internal sealed record Verdict(bool Ok, ReportFigure[] Figures, Fault[] Faults, string[] Notes)
{
    public static Verdict Of(Report report)
    {
        var of = new ReportFigures(report);
        ReportFigure?[] figures = [of.Lit, of.Unlit, of.Dc, of.Cycle, of.Dividers, of.StandBy];
        return new Verdict(report.Ok, [.. figures.OfType<ReportFigure>()], [.. report.Findings.Select(FaultOf)], [.. report.Notes]);
    }

    private static Fault FaultOf(Finding finding) => new(
        finding.Code,
        finding.Message,
        [.. finding.Cures.Where(cure => cure.Settings.Count > 0).Select(cure => new Remedy(cure.Description, cure.Settings.ToDictionary()))]);
}

internal sealed record Fault(string Code, string Message, Remedy[] Remedies);

internal sealed record Remedy(string Description, Dictionary<Setting, double> Settings);
