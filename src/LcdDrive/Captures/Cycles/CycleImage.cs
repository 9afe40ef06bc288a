namespace LcdDrive;

/// <summary>
/// Which elements one cycle means to light. While its common is selected, a lit element's line is at the far rail of the supply,
/// and an unlit one's never is. That needs no knowledge of the scheme, and lets ghosting be told from a lit element.
/// </summary>
internal sealed class CycleImage(CaptureLayout layout)
{
    // As a share of the supply. At quarter bias an unlit line is 0.5 from the far rail, and at fifth bias 0.4.
    private const double FarRailShare = 0.2;

    // A common that is at a rail for longer than this many phases is there for dead time too, or by a fault.
    private const double LongestSelection = 1.6;

    private readonly Side?[] _onlySide = new Side?[layout.Commons.Length];

    /// <summary>Whether each element is lit at the one moment at which its common is <see cref="ScannedAt"/>.</summary>
    public bool[] Scanned { get; } = new bool[layout.Elements.Length];

    /// <summary>When each common is selected, as a share of the cycle; null if it never is.</summary>
    public double?[] ScannedAt { get; } = new double?[layout.Commons.Length];

    /// <param name="shape">The cycle.</param>
    /// <param name="states">Gets the state of each element's crossing.</param>
    public void Read(CycleShape shape, ElementState[] states)
    {
        for (int common = 0; common < shape.Commons; common++)
        {
            _onlySide[common] = OnlyTrustedSide(shape, common);
            ScannedAt[common] = FirstSelected(shape, common, _onlySide[common] ?? Side.High);
        }

        for (int i = 0; i < Scanned.Length; i++)
        {
            CapturedElement element = layout.Elements[i];
            Side? only = _onlySide[element.Row];
            Scanned[i] = IsLit(shape, element, only ?? Side.High);
            bool isTorn = only is null && IsLit(shape, element, Side.Low) != Scanned[i];
            states[element.Crossing] = isTorn ? ElementState.PartlyLit : Scanned[i] ? ElementState.Lit : ElementState.Unlit;
        }
    }

    private static Side? OnlyTrustedSide(CycleShape shape, int common)
    {
        bool high = shape.PhasesAt(common, Side.High) is > 0 and <= LongestSelection;
        bool low = shape.PhasesAt(common, Side.Low) is > 0 and <= LongestSelection;
        if (high == low)
        {
            // Dead time lengthens a pulled-up common's low stay, but lights nothing. Its high stay spans the others' turns.
            return !low && BiasCheck.IsPulledUp(shape, common) ? Side.Low : null;
        }

        return high ? Side.High : Side.Low;
    }

    private static double? FirstSelected(CycleShape shape, int common, Side side)
    {
        ReadOnlySpan<Side?> selected = shape.Selected(common);
        for (int point = 0; point < selected.Length; point++)
        {
            if (selected[point] == side)
            {
                return (double)point / selected.Length;
            }
        }

        return null;
    }

    // The voltage across the element is used, since hum on both channels cancels in it.
    private static bool IsLit(CycleShape shape, CapturedElement element, Side side)
    {
        ReadOnlySpan<Side?> selected = shape.Selected(element.Row);
        ReadOnlySpan<float> common = shape.Volts(element.Row);
        ReadOnlySpan<float> line = shape.Volts(shape.Commons + element.Column);
        double farRail = side == Side.High ? shape.Supply.Low : shape.Supply.High;
        double least = Math.Abs(shape.RailsOf(element.Row).At(side) - farRail) - (FarRailShare * shape.Supply.Swing);
        int points = 0;
        for (int point = 0; point < selected.Length; point++)
        {
            points += selected[point] == side && Math.Abs(common[point] - line[point]) > least ? 1 : 0;
        }

        return points >= shape.Points.HalfPhase;
    }
}
