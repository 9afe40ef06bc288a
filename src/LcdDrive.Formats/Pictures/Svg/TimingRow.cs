namespace LcdDrive.Formats;

/// <summary>One waveform of a timing diagram.</summary>
/// <param name="Caption">Its name, then any lines of detail.</param>
/// <param name="Volts">Its voltage in each phase.</param>
/// <param name="Levels">The voltages to mark, from the highest down.</param>
/// <param name="Color">The colour of its line.</param>
internal sealed record TimingRow(string[] Caption, double[] Volts, double[] Levels, string Color)
{
    private const int MaxLines = 12;

    /// <summary>The commons, some lines and two elements; and a sentence for each thing left out.</summary>
    public static (List<TimingRow> Rows, List<string> Notes) Choose(CycleTrace trace, SegmentDisplay content)
    {
        Glass glass = trace.Board.Glass;
        Element[] elements = [.. GlassParts.Groups(glass).SelectMany(group => group.Elements)];
        Element? lit = elements.FirstOrDefault(content.IsLit);
        Element? unlit = elements.Where(e => !content.IsLit(e)).OrderBy(e => e.Common != lit?.Common).FirstOrDefault();

        // The two elements' lines come first, so that their voltages can be worked out from the rows above them.
        int[] used = [.. elements.OrderBy(e => e != lit && e != unlit).ThenBy(e => !content.IsLit(e)).Select(e => e.Line).Distinct()];
        int[] lines = [.. used.Take(MaxLines).Order()];

        double[] Wave(Func<TracePhase, double> volts) => [.. trace.Phases.Select(volts)];
        double[][] commonWaves = [.. Enumerable.Range(0, glass.CommonCount).Select(common => Wave(p => p.GetCommonVolts(common)))];
        double[][] lineWaves = [.. lines.Select(line => Wave(p => p.GetLineVolts(line)))];
        double supply = trace.Board.Options.SupplyVolts;
        double[] commonLevels = LevelsOf(commonWaves.SelectMany(w => w)), lineLevels = LevelsOf([0, supply, .. lineWaves.SelectMany(w => w)]);
        List<TimingRow> rows =
        [
            .. commonWaves.Select((wave, common) => new TimingRow([GlassParts.CommonName(common)], wave, commonLevels, "#1558b0")),
            .. lineWaves.Zip(lines, (wave, line) => new TimingRow([GlassParts.LineName(glass, line)], wave, lineLevels, "#1b7a43")),
        ];

        var notes = new List<string>();
        if (lines.Length < used.Length)
        {
            notes.Add(Invariant($"{lines.Length} of the {used.Length} lines in use are drawn."));
        }

        foreach ((Element? element, string state, string color) in new[] { (lit, "lit", "#b3261e"), (unlit, "unlit", "#555") })
        {
            if (element is null)
            {
                notes.Add($"No element is {state}.");
                continue;
            }

            double[] wave = Wave(p => p.GetCommonVolts(element.Common) - p.GetLineVolts(element.Line));
            double Mean(Func<double, double> of) => wave.Zip(trace.Phases, (v, p) => of(v) * p.Microseconds).Sum() / trace.Phases.Sum(p => p.Microseconds);
            string[] caption =
            [
                $"{element.Name}, {state}",
                $"{GlassParts.CommonName(element.Common)} − {GlassParts.LineName(glass, element.Line)}",
                $"{SvgCanvas.Fixed(Math.Sqrt(Mean(v => v * v)), 2)} V RMS",
                $"{SvgCanvas.Fixed(Mean(v => v), 3)} V DC",
            ];
            rows.Add(new TimingRow(caption, wave, LevelsOf([0, .. wave]), color));
        }

        if (trace.Board.Options is { BiasOhms: not null, ElementPicofarads: > 0 })
        {
            notes.Add("Levels, RMS and DC leave out the time that commons take to settle.");
        }

        return (rows, notes);
    }

    private static double[] LevelsOf(IEnumerable<double> volts) => [.. volts.DistinctBy(v => Math.Round(v, 4) + 0.0).OrderDescending()];
}
