using System.Reflection;

namespace LcdDrive.Formats.Tests;

/// <summary>Calls what is public with sound and unsound arguments. A refusal may name only a parameter that the call has.</summary>
public class ParameterNameTests
{
    private const int TriesForACall = 500;

    private static readonly Board Board = Boards.An1447;

    private static readonly object[] Values =
    [
        "", "?", "1", "1A", "PB0", "an1447", "panel:pdc6x1", "panel:?", "PIN,COM\n1,1A", "pin,lit\n1,A B\n2,A\n3,B",
        """{ "version": 1, "glass": "panel:pdc6x1" }""", '.', '\n', '7', true,
        -1, 0, 1, 4, 999, 7u, 7L, 7UL, 7f, 7m, -1.0, 0.5, 2.0, double.NaN, TimeSpan.Zero, TimeSpan.FromDays(2), CancellationToken.None,
        new[] { "PB0", "PB1" }, new[] { "PC0", "PC0" }, new[] { "?" }, new string?[] { null }, Array.Empty<string>(),
        new[] { 0 }, new[] { 1, 1 }, new[] { -1 }, Array.Empty<int>(), new int?[] { 999 }, new int?[] { 1, 1 },
        new[] { Level.High }, new[] { (Level)99 }, Array.Empty<Level>(), Array.Empty<SchemePhase>(), new SchemePhase?[] { null },
        new (Stream?, string?)[] { (null, "x"), (Stream.Null, null) }, new (Stream?, string?)[] { (Stream.Null, null) },
        Board, Boards.St6240, Boards.Z8, Board.Glass, Boards.Z8.Glass, Board.Glass["1A"], Boards.Z8.Glass["1A"], Board.Glass.Digits[0],
        Board.Scheme, Scheme.Static, Scheme.ThirdBias(4), Board.Wiring, Boards.St6240.Wiring, Chips.Atmega328P, Chips.Ht1621, Chips.St6240,
        new BoardOptions(), new BoardOptions { SupplyVolts = -1 }, new BoardOptions { FloatingLine = "?" },
        new Dictionary<Setting, double> { [Setting.SupplyVolts] = -1 }, new Dictionary<Setting, double> { [Setting.DeadTime] = 2 },
        new Dictionary<Setting, double> { [Setting.Boost] = 2 }, new Dictionary<Setting, double> { [(Setting)99] = 2 },
        new BoardOverrides { Strokes = "?" }, new BoardOverrides { Scheme = (SchemeKind)99 },
        new BoardOverrides { Waveform = (Waveform)99 }, new BoardOverrides { Scheme = SchemeKind.Static },
        new BoardOverrides { Settings = new Dictionary<Setting, double> { [Setting.SupplyVolts] = -1 } },
        new BoardOverrides { Settings = new Dictionary<Setting, double> { [Setting.DeadTime] = 2 } },
        new PinTableOptions { Strokes = "?" }, new ExportOptions(), new ExportOptions { Name = "?" },
        new CaptureOptions { SampleIntervalSeconds = -1 }, new GlassArtOptions { Width = -1 },
        new SegmentDisplay(Board.Glass), new LcdDriver(Boards.Z8), new GlassReading(Board.Glass), new GlassReading(Boards.Z8.Glass),
        new VirtualGlass(Board), new VirtualGlass(Boards.St6240), new GlassBuilder(1), new TimeBase(), SegmentFont.SevenSegment,
        Evaluator.Trace(Board, new SegmentDisplay(Board.Glass)), Evaluator.Trace(Board, new SegmentDisplay(Board.Glass)).Phases[0],
        Probe.ForController(Chips.Ht1621), TextWriter.Null, Stream.Null,
    ];

    [Fact]
    public void A_refusal_names_a_parameter_of_the_call()
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        IEnumerable<MethodBase> calls = typeof(Glass).Assembly.ExportedTypes.Concat(typeof(BoardFile).Assembly.ExportedTypes)
            .SelectMany(type => type.GetMembers(Own).OfType<MethodBase>())
            .Where(call => call.GetParameters() is [_, ..] parameters && parameters.All(CanBeGiven));
        string[] strange = [.. calls.SelectMany(StrangeNames).Distinct()];
        Assert.True(strange.Length == 0, string.Join("\n", strange));
    }

    // Reflection cannot pass a span, and nothing is to be written to disk.
    private static bool CanBeGiven(ParameterInfo parameter) => !parameter.ParameterType.IsByRefLike && parameter.Name != "directory";

    private static object?[] Choices(Type type) =>
        type.IsEnum ? [Enum.GetValues(type).GetValue(0), Enum.ToObject(type, -99)] : [null, .. Values.Where(type.IsInstanceOfType)];

    private static IEnumerable<string> StrangeNames(MethodBase call)
    {
        var random = new Random(1);
        object? Pick(object?[] choices) => choices[random.Next(choices.Length)];
        ParameterInfo[] parameters = call.GetParameters();
        object?[] targets = call.IsStatic || call.IsConstructor ? [null] : [.. Values.Where(call.DeclaringType!.IsInstanceOfType)];
        for (int i = 0; i < TriesForACall && targets.Length > 0; i++)
        {
            object?[] arguments = [.. parameters.Select(parameter => Pick(Choices(parameter.ParameterType)))];
            object? Invoke() => call is ConstructorInfo make ? make.Invoke(arguments) : call.Invoke(Pick(targets), arguments);
            Exception? thrown = Record.Exception(Invoke)?.InnerException;
            if (thrown is ArgumentException { ParamName: { } name } && !parameters.Any(parameter => parameter.Name == name))
            {
                yield return $"{call.DeclaringType!.Name}.{call.Name}({string.Join(", ", parameters.Select(p => p.Name))}) names '{name}'";
            }
        }
    }
}
