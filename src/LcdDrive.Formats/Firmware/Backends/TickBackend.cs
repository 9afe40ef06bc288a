using static LcdDrive.Formats.CText;

namespace LcdDrive.Formats;

/// <summary>Bare glass, whose phases a timer's tick plays one by one.</summary>
internal abstract class TickBackend(Board given)
    : Backend(given.With(given.Options with { PhaseMicroseconds = Math.Ceiling(given.PhaseMicroseconds) }))
{
    // Where the board states none. At 5 V, resistors of 1 % give up to 19 mV of DC, and those of 5 % give 94.
    private const double SafeTolerancePercent = 1;

    public override TickPlan Timing { get; } = new(given);

    public override string Duty => Invariant($"Call lcd_tick() every {Timing.Microseconds} µs, or lcd_step() after the time that it last returned.");

    public override int ShownWords => Board.Scheme.SelectsCommons ? Words : Board.Scheme.Votes.Length * RowWords;

    protected PortChip Chip => (PortChip)Board.Wiring.Chip;

    protected PinPlan Plan => new(Board, Chip);

    /// <summary>The low rest and then any high one. Contrast can give dead time to a board that has none.</summary>
    protected IEnumerable<SchemePhase> Rests => Board.Scheme.WithRests(0).Where(phase => phase.IsRest).OrderBy(rest => rest.Unlit);

    /// <summary>How many words of an image a common has.</summary>
    protected abstract int RowWords { get; }

    /// <summary>More processor cycles than an AVR takes for the longest tick, with its interrupt.</summary>
    protected abstract int TickCycles { get; }

    // A sketch steps. Any other program may tick, which can change the dead time too.
    public override (Board Board, IEnumerable<string> Notes) AsRun(bool arduino)
    {
        string longer = Invariant($"A phase is {Board.PhaseMicroseconds} microseconds instead of {given.PhaseMicroseconds:0.###}, to make it whole.");
        return arduino ? (Board, Board.PhaseMicroseconds == given.PhaseMicroseconds ? [] : [longer]) : (Timing.Board, Timing.Notes);
    }

    public override Dictionary<string, string> Parts(bool arduino)
    {
        var times = new TimeTables(Board, Timing);
        Dictionary<string, string> parts = Outputs();
        parts["backend.h"] = Lines(
        [
            .. times.ForHeader(),
            .. arduino ? [Invariant($"#define LCD_LEAST_TICK_CYCLES {TickCycles}UL")] : Array.Empty<string>(),
            "",
            Include("tick.h"),
            .. Hooks(),
        ]);
        parts["backend.c"] = Lines(
        [
            Define("LCD_ARDUINO", arduino),
            Define("LCD_ROW_WORDS", RowWords),
            Define("LCD_SHOWN_WORDS", ShownWords),
            .. times.ForSource(),
            "",
            Include("tick.c"),
        ]);
        parts["fill.c"] = Board.Scheme.SelectsCommons ? Include("rows.c") : Lines(VoteTable(), "", Include("votes.c"));
        return parts;
    }

    public override IEnumerable<Wire> Wires(bool arduino)
    {
        Wiring wiring = Board.Wiring;
        string Name(Pin pin) => ArduinoPins.Describe(Chip, pin, arduino);
        string feed = wiring.DividerPin is { } divider ? Name(divider) : Supply;
        string bias = Board.HasDividers ? $", and through {Resistors()} to ground and to {feed}" : "";
        string common = Board.Scheme.Kind == SchemeKind.ChargePump ? "Buffer " : "COM";
        IEnumerable<(string Label, Pin? Pin)> lines = Board.Glass.Lines.Zip(wiring.LinePins);
        return
        [
            .. wiring.CommonPins.Select((pin, i) => new Wire(common + Number(i), Name(pin) + bias)),
            .. wiring.PumpPins.Select((pin, i) => new Wire("Pump " + Number(i), Name(pin))),
            .. lines.Where(line => line.Pin is not null).Select(line => new Wire("Line " + line.Label, Name(line.Pin.GetValueOrDefault()))),
        ];
    }

    /// <summary>The row of the shown image that the lines follow in a phase; null if they follow none.</summary>
    protected int? RowOf(SchemePhase phase) => phase.Vote is null ? null : phase.Selected ?? Array.IndexOf(Board.Scheme.Votes, phase.Vote);

    /// <summary>outputs.c, and any parts that it needs.</summary>
    protected abstract Dictionary<string, string> Outputs();

    /// <summary>What lcd.h says of the hooks.</summary>
    protected virtual IEnumerable<string> Hooks() => [];

    private string VoteTable()
    {
        const int NeededShift = Scheme.MostTwoLevelCommons;
        IEnumerable<uint> entries = Board.Scheme.Votes.Select(vote => (uint)(vote.Contrary | (vote.Needed << NeededShift)));
        return Lines(Define("LCD_NEEDED_SHIFT", NeededShift), Table("uint8_t lcd_votes[]", Wrap(entries.Select(Hex))));
    }

    private string Resistors()
    {
        string size = Board.Options.BiasOhms is { } ohms ? Phrase.Ohms(ohms) : "equal";
        double stated = Board.Options.ResistorTolerancePercent;
        return Invariant($"{size} resistors of {(stated > 0 ? stated : SafeTolerancePercent)} %");
    }
}
