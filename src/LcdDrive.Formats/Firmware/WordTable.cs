using System.Numerics;

namespace LcdDrive.Formats;

/// <summary>A board's writes, and the bit that each element flips in them, learnt by watching the library's own driver.</summary>
internal sealed class WordTable
{
    private readonly LcdDriver _driver;

    public WordTable(Board board)
    {
        _driver = new LcdDriver(board);
        (Initial, StandBy, Blank) = (_driver.InitialWrites.ToArray(), _driver.StandByWrites.ToArray(), Cycle());
        List<(Element Element, int Phase, int Write, uint Bits)> flips = [];
        foreach (Element element in board.Glass.Elements)
        {
            _driver.Set(element);
            flips.AddRange(Cycle().SelectMany((writes, p) => writes.Select((write, w) => (element, p, w, write.Value ^ Blank[p][w].Value))).Where(flip => flip.Item4 != 0));
            _driver.Set(element, false);
        }

        // The lines' writes stand together and in one order in every phase that shows a row, though not at one index.
        RegisterWrite[] sample = Blank[flips[0].Phase];
        Pin[] pins = [.. board.Wiring.LinePins.OfType<Pin>()];
        int PortIndex(Element e) => pins.Select(pin => pin.Port).Distinct().Count(port => port < board.Wiring.LinePins[e.Line].GetValueOrDefault().Port);
        LineWrites = sample[(flips[0].Write - PortIndex(flips[0].Element))..][..pins.DistinctBy(pin => pin.Port).Count()];
        FirstLineWrite = [.. Blank.Select((_, p) => flips.Where(f => f.Phase == p).Select(f => (int?)(f.Write - PortIndex(f.Element))).FirstOrDefault())];
        Places = flips.DistinctBy(f => f.Element).ToDictionary(f => f.Element, f => (Word: (f.Element.Common * LineWrites.Length) + PortIndex(f.Element), Bit: BitOperations.TrailingZeroCount(f.Bits)));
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

    /// <summary>Each element's bit in an image of one word for each common and port.</summary>
    public Dictionary<Element, (int Word, int Bit)> Places { get; }

    /// <summary>What a pin's bit is multiplied by to give the bits that it flips: a set and reset register has two.</summary>
    public uint Spread { get; }

    private RegisterWrite[][] Cycle() => [.. _driver.Board.Scheme.Phases.Select(_ => _driver.NextPhase().ToArray())];
}
