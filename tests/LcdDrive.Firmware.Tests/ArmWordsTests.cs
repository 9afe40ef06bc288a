namespace LcdDrive.Firmware.Tests;

/// <summary>The STM32's and RP2040's firmware compiles for its chip, and on the host makes the library's writes and no others.</summary>
public class ArmWordsTests
{
    private static readonly Dictionary<string, string> Processors = new() { ["stm32f0"] = "m0", ["stm32f4"] = "m4", ["stm32g0"] = "m0plus", ["rp2040"] = "m0plus" };

    public static TheoryData<string, string, int> Cases()
    {
        var cases = new TheoryData<string, string, int>();
        foreach (string chip in Processors.Keys)
        {
            foreach (string kind in Enumerable.Repeat("random", 4).Concat(chip is "stm32g0" or "rp2040" ? TestBoards.Awkward : []))
            {
                cases.Add(chip, kind, cases.Count);
            }
        }

        return cases;
    }

    [EachNeeds("gcc", "arm-none-eabi-gcc")]
    [MemberData(nameof(Cases))]
    public void Random_calls_give_the_librarys_writes(string chip, string kind, int seed)
    {
        using var folder = new ScratchFolder();
        var random = new Random(seed);
        AssertSameWrites(chip, folder, new Script(TestBoards.Get(kind, chip, random), folder).CallAtRandom(random));
        Tools.Run(folder.Root, "arm-none-eabi-gcc", $"-mcpu=cortex-{Processors[chip]} -mthumb -std=c99 {Tools.Strict} -c lcd.c");
    }

    [EachNeeds("gcc")]
    [InlineData("tied")]
    [InlineData("mixed")]
    [InlineData("casio")]
    [InlineData("gh08172t")]
    public void Every_character_on_every_digit_is_the_librarys_and_so_is_the_answer(string kind)
    {
        using var folder = new ScratchFolder();
        Board board = TestBoards.Get(kind, "stm32f4", new Random(1));
        string[] characters = [.. Enumerable.Range(1, 127).Select(c => $"{(char)c}"), "°", "µ", "€", "₭", "ð"];
        IEnumerable<string> alone = Enumerable.Range(0, board.Glass.Digits.Count).SelectMany(digit => characters.Select(c => new string(' ', digit) + c));
        AssertSameWrites("stm32f4", folder, new Script(board, folder).Show([.. alone, "188.", "1.8:8.", "1-2", "1-7", "..::", ":.", "", "8888888888888", "1              "]));
    }

    // Commons and lines have a port each, so what is left in the two set and reset registers is the whole phase.
    [Needs("gcc")]
    public void A_plain_program_runs_with_the_registers_mapped_and_no_defines()
    {
        using var folder = new ScratchFolder();
        var board = new Board(Make.Glass(Make.Digit(1)), Scheme.Static, Wiring.ToPins(Chips.Stm32F4, ["PA5"], ["PB0", "PB1", "PB2", "PB3", "PB4", "PB5", "PB6"]));
        FirmwareExporter.Export(board, folder.Root);
        Tools.Run(folder.Root, "gcc", $"{Tools.Strict} -I. lcd.c -o main", Tools.Harness("mapped.c"));

        // A 7 is A, B and C, on PB0 to PB2: low while the common is high, and then the reverse.
        Assert.Equal("clocks 3 modes 400 1555\n00000020 00070078\n00200000 00780007\n", Tools.Run(folder.Root, folder["main"], ""));
    }

    private static void AssertSameWrites(string chip, ScratchFolder folder, Script script)
    {
        folder.Write("main.c", $"#include \"host.h\"\n#include \"lcd.c\"\n{script.Code}int main(void) {{ script(); return 0; }}\n");
        Tools.Run(folder.Root, "gcc", "-std=c99 -Wall -Wextra -Werror main.c -o main -I", Tools.Harness(""));
        bool ReadsAsZero(uint address) => address != Tools.Marker && ((PortChip)Chips.Get(chip)).GetRegisterName(address).EndsWith("BSRR", StringComparison.Ordinal);
        Assert.Equal(
            Script.Replay(script.Writes, 0xA5C3961E, ReadsAsZero).Select(c => (c.Address, c.Value)),
            Tools.Changes(Tools.Run(folder.Root, folder["main"], "")).Select(c => (c.Address, c.Value)));
    }
}
