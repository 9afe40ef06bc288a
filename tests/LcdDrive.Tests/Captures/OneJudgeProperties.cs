namespace LcdDrive.Tests.Captures;

/// <summary>One run, played as register writes to a <see cref="VirtualGlass"/> and as volts to a <see cref="CaptureAnalyzer"/>.</summary>
public class OneJudgeProperties
{
    private static readonly Story[] Stories =
    [
        new("sound", "", play => play.Sound()),
        new("changes its image", "", play => play.Sound().Run(play.Cycles, play.Other, play.Phase)),
        new("sleeps in between", "", play => play.Sound().StandBy(play.Cycle * play.Between(3, 30)).Run(5, play.Image, play.Phase)),
        new("sleeps at the end", "", play => play.Sound().StandBy(play.Cycle * play.Between(3, 30))),
        new("stops in mid-cycle", "", play => play.Sound().Then(play.FirstPhase(play.Phase))),
        new("has a long phase", "dc", play => play.Firmware.Run(play.Cycles, play.Image, play.Phase, play.Longer(0))),
        new("has one late", "dc", play => play.Sound().Run(5, play.Image, play.Phase, play.Longer(0))),
        new("has one for a while", "dc", play => play.Sound().Run(5, play.Image, play.Phase, play.Longer(0)).Run(9, play.Image, play.Phase)),
        new("has opposite ones in turn", "dc", play => play.Firmware
            .Run(play.Cycles, play.Image, play.Phase, play.Longer(0))
            .Run(play.Cycles, play.Image, play.Phase, play.Longer(play.OppositeOfFirst))),
        new("hangs", "dc", play => play.Sound().Then(play.FirstPhase(play.Cycle * play.Between(3, 90)))),
        new("stalls", "dc", play => play.Sound().Run(1, play.Image, play.Phase, play.Stalled).Run(6, play.Image, play.Phase)),
        new("blinks for an odd number of halves", "dc", play => play.Blinking()),
        new("leaves a pull-up on", "dc", play => play.Firmware.Run(play.Cycles, play.Image, play.Phase, PullUp)) { LeastCommons = 2 },
        new("skips a common", "floating", play => play.Firmware.Run(play.Cycles, play.Image, play.Phase, Skip)) { LeastCommons = 2 },
        new("is slow", "flicker", play => play.Firmware.Run(play.Cycles, play.Image, play.PhaseAt(play.Between(12, 27)))),
        new("slows down", "flicker", play => play.Sound().Run(4, play.Image, play.PhaseAt(play.Between(20, 27)))),
        new("races", "too-fast", play => play.Firmware.Run(play.Cycles, play.Image, play.PhaseAt(play.Between(2200, 3000)))),
        new("is too weak", "faint", play => play.Sound()) { Limits = new() { SaturationVolts = 5.2 } },
        new("is too strong", "ghosting", play => play.Sound()) { Limits = new() { ThresholdVolts = 1.5 }, LeastCommons = 2 },
        new("saturates what is unlit", "ghosting", play => play.Sound()) { Limits = new() { SaturationVolts = 1.5 }, LeastCommons = 2 },
    ];

    [Seeded(MaxTest = 200)]
    public void Both_give_the_code_of_the_fault_and_no_other(int seed, long salt)
    {
        var random = new Random((seed * 7919) + (int)salt);
        Story story = Stories[random.Next(Stories.Length)];
        var play = new Play(random, random.Next(story.LeastCommons, 5));
        Firmware firmware = story.Tell(play);
        Board board = firmware.Board(story.Limits with { PhaseMicroseconds = random.Next(2) == 0 ? play.Phase : null });

        Report exact = firmware.Play(board).Check();
        Report captured = firmware.Capture(board).Report;
        string Codes(Report report) => string.Join(" ", report.Findings.Select(finding => finding.Code));
        Assert.True(
            Codes(exact) == story.Code && Codes(captured) == story.Code,
            $"Firmware that {story.Name} on {board.Glass.CommonCount} commons:\n{exact}\n{captured}");
    }

    private static Firmware.Step PullUp(int phase, Firmware.Step step) => step with { Commons = step.Commons | (~step.Outputs & 2) };

    private static Firmware.Step Skip(int phase, Firmware.Step step) => step with { Outputs = step.Outputs & ~2u, Commons = step.Commons & ~2u };

    private sealed record Story(string Name, string Code, Func<Play, Firmware> Tell)
    {
        public int LeastCommons { get; init; } = 1;

        public BoardOptions Limits { get; init; } = new();
    }

    /// <summary>A random drive. On its first common the first line is lit and the second is not.</summary>
    private sealed class Play
    {
        private readonly Random _random;

        public Play(Random random, int commons)
        {
            _random = random;
            Waveform order = random.Next(2) == 0 ? Waveform.A : Waveform.B;
            Firmware = new Firmware(commons, order);
            OppositeOfFirst = order == Waveform.A ? 1 : commons;
            Phase = PhaseAt(Between(45, 120));
            Cycles = random.Next(6, 40);
            Image = [.. Enumerable.Range(0, commons).Select(common => common == 0 ? 1 : (uint)random.Next(8))];
            Other = [.. Image.Select(_ => (uint)random.Next(8))];
        }

        public Firmware Firmware { get; }

        public int OppositeOfFirst { get; }

        public double Phase { get; }

        public double Cycle => Phase * Firmware.Phases;

        public int Cycles { get; }

        public uint[] Image { get; }

        public uint[] Other { get; }

        public double Between(double least, double most) => least + ((most - least) * _random.NextDouble());

        public double PhaseAt(double hertz) => Math.Round(1e6 / hertz / Firmware.Phases);

        public Firmware Sound() => Firmware.Run(Cycles, Image, Phase);

        public Firmware.Step FirstPhase(double microseconds) => Firmware.Phase(0, Image, microseconds);

        // 5 V for 4 % of the cycle is about 190 mV.
        public Func<int, Firmware.Step, Firmware.Step> Longer(int which) =>
            (phase, step) => phase == which ? step with { Microseconds = Phase + (0.04 * Cycle) } : step;

        public Firmware.Step Stalled(int phase, Firmware.Step step) => phase == 0 ? step with { Microseconds = 8 * Cycle } : step;

        // One element is lit for five of its common's turns in every eight. That leaves 5 V for a phase in four cycles: 156 mV or more.
        public Firmware Blinking()
        {
            int turns = 0;
            return Firmware.Run(Cycles + 12, Image, Phase, (_, step) =>
                step.Outputs == 1 && turns++ % 8 >= 5 ? step with { Lines = step.Lines ^ 1 } : step);
        }
    }
}
