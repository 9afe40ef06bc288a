using System.Globalization;

namespace LcdDrive.Tests;

/// <summary>Short ways to make the things under test.</summary>
internal static class Make
{
    public static string N(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A static glass with these elements, one a line.</summary>
    public static Glass Glass(string names) =>
        names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select((name, line) => (name, line)).Aggregate(new GlassBuilder(1), (b, e) => b.AddLine(N(e.line), e.name)).Build();

    public static string Digit(int number) => string.Concat("ABCDEFG".Select(stroke => $"{N(number)}{stroke} "));

    public static string Digits(int first, int last) => string.Concat(Enumerable.Range(first, last - first + 1).Select(Digit));

    /// <summary>A glass of icons, at every crossing unless some are to be left out.</summary>
    public static Glass Grid(int commons, int lines, Func<int, int, bool>? has = null) =>
        Enumerable.Range(0, lines).Aggregate(
            new GlassBuilder(commons),
            (b, l) => b.AddLine(N(l), [.. Enumerable.Range(0, commons).Select(c => has?.Invoke(c, l) == false ? null : $"icon{N(c)}x{N(l)}y")])).Build();

    public static Board Ideal(Glass glass, Scheme scheme, BoardOptions? options = null) => new(glass, scheme, Wiring.Ideal(glass, scheme), options);

    public static SegmentDisplay Content(Board board, string text, params string[] on)
    {
        var content = new SegmentDisplay(board.Glass);
        content.Write(text);
        Array.ForEach(on, name => content.Set(name));
        return content;
    }

    /// <summary>One register through a cycle, as hex bytes.</summary>
    public static string Words(Board board, SegmentDisplay content, string register) =>
        Hex(Evaluator.Trace(board, content).Phases.Select(p => (int)p.Registers[register]));

    public static string Hex(IEnumerable<int> bytes) => string.Join(" ", bytes.Select(b => b.ToString("X2", CultureInfo.InvariantCulture)));

    public static int[] Bytes(string hex) => [.. hex.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(b => Convert.ToInt32(b, 16))];

    /// <summary>What a person reads on a static glass after some writing.</summary>
    public static string Shown(SegmentDisplay content) => Evaluator.Measure(Ideal(content.Glass, Scheme.HalfBias(content.Glass.CommonCount)), content).ReadText(content);

    public static string LitNames(GlassReading reading) => string.Join(" ", reading.Glass.Elements.Where(reading.IsLit).Select(e => e.Name).Order(StringComparer.Ordinal));

    public static Board With(this Board board, Func<BoardOptions, BoardOptions> change) => board.With(change(board.Options));
}
