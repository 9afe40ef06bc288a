using System.Runtime.InteropServices;

namespace LcdDrive;

/// <summary>
/// Turns an image into a cycle's writes. They differ from blank glass's only in the lines' bits, so encoding is: gather each
/// common's row of the image into port order, and flip those bits in the phases that select that common.
/// </summary>
internal sealed class CycleEncoder
{
    private readonly Gather[] _gathers;
    private readonly Patch[] _patches;

    public CycleEncoder(Board board, PortChip chip, PinPlan plan)
    {
        IReadOnlyList<SchemePhase> phases = board.Scheme.Phases;
        var blank = new List<RegisterWrite>();
        int[] firstLineWrite = new int[phases.Count];
        Phases = new PhaseSlot[phases.Count];
        for (int p = 0; p < phases.Count; p++)
        {
            RegisterWrite[] writes = plan.Phase(phases[p], out int first);
            Phases[p] = new PhaseSlot(blank.Count, writes.Length, board.Microseconds(phases[p]));
            firstLineWrite[p] = blank.Count + first;
            blank.AddRange(writes);
        }

        Blank = [.. blank];
        IReadOnlyList<Pin?> pins = board.Wiring.LinePins;
        int[] ports = [.. pins.OfType<Pin>().Select(pin => pin.Port).Distinct().OrderBy(port => port)];
        var gathers = new List<Gather>();
        var patches = new List<Patch>();
        foreach (IGrouping<(int Common, int Port), Element> row in board.Glass.Elements.GroupBy(e => (e.Common, pins[e.Line].GetValueOrDefault().Port)))
        {
            int port = Array.IndexOf(ports, row.Key.Port);
            patches.AddRange(Enumerable.Range(0, phases.Count)
                .Where(p => phases[p].Selected == row.Key.Common && phases[p].Lit != phases[p].Unlit)
                .Select(p => firstLineWrite[p] + port)
                .Select(write => new Patch((3 * write) + 2, Blank[write].Value)));
            gathers.AddRange(Runs(row, pins, chip));
            gathers[^1] = gathers[^1] with { PatchEnd = patches.Count };
        }

        _gathers = [.. gathers];
        _patches = [.. patches];
    }

    /// <summary>Every phase's writes for blank glass, end to end.</summary>
    public RegisterWrite[] Blank { get; }

    public PhaseSlot[] Phases { get; }

    /// <summary>Rewrites a copy of <see cref="Blank"/> to show an image, less any hidden crossings.</summary>
    public void Encode(ulong[] image, ulong[]? hidden, RegisterWrite[] cycle)
    {
        Span<uint> fields = MemoryMarshal.Cast<RegisterWrite, uint>(cycle.AsSpan());
        Patch[] patches = _patches;
        uint flips = 0;
        int next = 0;
        foreach (Gather gather in _gathers)
        {
            ulong word = hidden is null ? image[gather.Word] : image[gather.Word] & ~hidden[gather.Word];
            flips |= (uint)((word >> gather.Rotation) | (word << -gather.Rotation)) & gather.Mask;
            if (gather.PatchEnd >= 0)
            {
                for (; next < gather.PatchEnd; next++)
                {
                    fields[patches[next].Field] = patches[next].Blank ^ flips;
                }

                flips = 0;
            }
        }
    }

    // Lines wired in order move by the same rotation, and so in one step.
    private static IEnumerable<Gather> Runs(IEnumerable<Element> row, IReadOnlyList<Pin?> pins, PortChip chip) =>
        row.SelectMany(element =>
        {
            Pin pin = pins[element.Line].GetValueOrDefault();
            uint flipped = chip.Data(pin.Port, pin.Mask, pin.Mask).Value ^ chip.Data(pin.Port, pin.Mask, 0).Value;
            return Enumerable.Range(0, 32).Where(bit => ((flipped >> bit) & 1) != 0)
                .Select(bit => new Gather(element.Crossing >> 6, (element.Crossing - bit) & 63, 1u << bit, -1));
        })
        .GroupBy(g => (g.Word, g.Rotation))
        .Select(run => run.Aggregate((all, g) => all with { Mask = all.Mask | g.Mask }));

    public readonly record struct PhaseSlot(int Start, int Length, double Microseconds);

    /// <summary>Moves some bits of the image into place. The last one of a row says how far its patches reach; the others have -1.</summary>
    private readonly record struct Gather(int Word, int Rotation, uint Mask, int PatchEnd);

    /// <summary>A write's value, as an index among the cycle's fields, and what it is for blank glass.</summary>
    private readonly record struct Patch(int Field, uint Blank);
}
