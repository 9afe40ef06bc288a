using System.Globalization;
using Xunit.Abstractions;

namespace LcdDrive.Formats.Tests.Captures;

/// <summary>Random benches against their truth. LCDDRIVE_BENCH_CASES and LCDDRIVE_BENCH_SEED choose how many and which.</summary>
public class BenchTests(ITestOutputHelper output)
{
    private static readonly int Cases = FromEnvironment("LCDDRIVE_BENCH_CASES", 120);
    private static readonly int Seed = FromEnvironment("LCDDRIVE_BENCH_SEED", 1);

    [Fact]
    public void No_fault_is_missed_and_at_most_one_sound_drive_in_a_hundred_is_blamed()
    {
        BenchCase[] cases = MakeCases(Cases);
        ILookup<Outcome, BenchTrial> trials = cases.Select(bench => new BenchTrial(bench)).ToLookup(trial => trial.Outcome);
        int sound = cases.Count(bench => bench.Code is null);
        output.WriteLine($"{cases.Length - sound} faulty and {sound} sound.");
        foreach (Outcome outcome in (Outcome[])[Outcome.Miss, Outcome.FalseAlarm, Outcome.Misread])
        {
            output.WriteLine(string.Join("\n  ", [$"{outcome}: {trials[outcome].Count()}", .. trials[outcome]]));
        }

        BenchTrial[] all = [.. trials.SelectMany(alike => alike)];
        output.WriteLine($"{all.Count(trial => trial.HasDoubt)} doubts and {all.Count(trial => trial.HasSecondCause)} second causes.");
        Assert.InRange(all.Count(trial => trial.HasDoubt), 0, sound / 10);
        Assert.InRange(all.Count(trial => trial.HasSecondCause), 0, cases.Length / 200);
        Assert.Empty(trials[Outcome.Miss]);
        Assert.InRange(trials[Outcome.FalseAlarm].Count(), 0, sound / 100);
        Assert.InRange(trials[Outcome.Misread].Count(), 0, cases.Length / 100);
    }

    [Fact]
    public void Unnamed_commons_are_found_or_the_guess_is_admitted()
    {
        BenchCase[] cases =
            [.. MakeCases(Cases).Where(bench => bench is { Mishap: Mishap.None or Mishap.IdleLevelOff, Bias: not Bias.Static })];
        int guesses = 0;
        foreach (BenchCase bench in cases)
        {
            // The commons go last, so that taking the first channel is wrong.
            int commons = bench.CapturedCommons.Length;
            string[] names = [.. Enumerable.Range(0, commons + bench.Lines).Select(channel => $"probe{channel}")];
            IEnumerable<string[]> rows = new BenchSignal(bench).ToCsv(names).TrimEnd().Split('\n').Select(row => row.Split(','));
            string Reordered(string[] cells) => string.Join(',', [cells[0], .. cells[(commons + 1)..], .. cells[1..(commons + 1)]]) + "\n";
            string csv = string.Concat(rows.Select(Reordered));
            IReadOnlyList<string> notes = BenchTrial.Analyze(bench, csv).Report.Notes;
            bool isGuess = notes.Any(note => note.Contains("cannot tell the commons"));
            string expected = $"the commons are {string.Join(", ", names[..commons].Select(name => $"'{name}'"))}, numbered";
            Assert.True(isGuess || notes.Any(note => note.Contains(expected)), $"{bench}: {string.Join(' ', notes)}");
            guesses += isGuess ? 1 : 0;
        }

        output.WriteLine($"{cases.Length} searches: {guesses} guesses.");
        Assert.InRange(guesses, 0, cases.Length / 10);
    }

    private static int FromEnvironment(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;

    private static BenchCase[] MakeCases(int count)
    {
        var random = new Random(Seed);
        return [.. Enumerable.Range(0, count).Select(_ => new BenchCase(random.Next()))];
    }
}
