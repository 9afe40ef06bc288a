using System.Numerics;

namespace LcdDrive.Formats;

/// <summary>A board's writes, and which of them the content changes, learnt by watching the library's own driver.</summary>
internal sealed class WordTable
{
    private readonly LcdDriver _driver;

    public WordTable(Board board, ImageLayout layout)
    {
        _driver = new LcdDriver(board);
        (Initial, StandBy, Blank) = (_driver.InitialWrites.ToArray(), _driver.StandByWrites.ToArray(), Cycle());

        // The lines' writes stand together in port order, so one element of a common shows where they all are.
        List<(int Phase, int First, uint Bits)> flips = [];
        foreach (Element element in board.Glass.Elements.DistinctBy(e => e.Common))
        {
            _driver.Set(element);
            flips.AddRange(Cycle()
                .SelectMany((writes, p) => writes.Select((write, w) => (Phase: p, First: w - layout.PortIndexOf(element), Bits: write.Value ^ Blank[p][w].Value)))
                .Where(flip => flip.Bits != 0));
            _driver.Set(element, false);
        }

        LineWrites = Blank[flips[0].Phase][flips[0].First..][..layout.Ports.Length];
        FirstLineWrite = [.. Blank.Select((_, p) => flips.Where(flip => flip.Phase == p).Select(flip => (int?)flip.First).FirstOrDefault())];
        Spread = flips[0].Bits >> BitOperations.TrailingZeroCount(flips[0].Bits);
    }

    public RegisterWrite[] Initial { get; }

    public RegisterWrite[] StandBy { get; }

    /// <summary>Each phase's writes for blank glass.</summary>
    public RegisterWrite[][] Blank { get; }

    /// <summary>The lines' writes, one a port, as some phase has them for blank glass. The others have the same, or its inverse.</summary>
    public RegisterWrite[] LineWrites { get; }

    /// <summary>Where those start in each phase; null in a phase that shows nothing.</summary>
    public int?[] FirstLineWrite { get; }

    /// <summary>What a pin's bit is multiplied by to give the bits that it flips: a set and reset register has two.</summary>
    public uint Spread { get; }

    private RegisterWrite[][] Cycle() => [.. _driver.Board.Scheme.Phases.Select(_ => _driver.NextPhase().ToArray())];
}
