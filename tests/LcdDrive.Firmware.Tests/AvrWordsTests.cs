namespace LcdDrive.Firmware.Tests;

/// <summary>In simavr the firmware writes what the library writes, for any glass, pins, scheme and calls, and keeps other people's bits.</summary>
public class AvrWordsTests
{
    public static TheoryData<string, int> Cases()
    {
        var cases = new TheoryData<string, int>();
        foreach ((int seed, string kind) in Enumerable.Repeat("random", 10).Concat(TestBoards.Awkward).Index())
        {
            cases.Add(kind, seed);
        }

        return cases;
    }

    [EachNeeds("avr-gcc", "avr-g++", "gcc", Tools.Simavr)]
    [MemberData(nameof(Cases))]
    public void The_ports_change_as_the_library_says(string kind, int seed)
    {
        using var folder = new ScratchFolder();
        var random = new Random(seed);
        Board board = TestBoards.Get(kind, "atmega328p", random);
        Script script = new Script(board, folder).CallAtRandom(random);
        Pin[] pins = [.. board.Wiring.CommonPins, .. board.Wiring.PumpPins, .. board.Wiring.LinePins.OfType<Pin>()];
        RegisterWrite[] foreign = [.. new uint[] { 0x24, 0x25, 0x27, 0x28, 0x2A, 0x2B }.Select((address, i) =>
            new RegisterWrite(address, 0xFF, (i % 2 == 0 ? 0x35u : 0x5Cu) & ~(uint)pins.Where(pin => pin.Port == 1 + (i / 2)).Sum(pin => 1 << pin.Bit)))];
        Change[] changes = Tools.Simulate(folder, $$"""
            #include <avr/io.h>
            #include <avr/sleep.h>
            #include "lcd.h"
            #define MARK(n) (GPIOR0 = (uint8_t)(n))
            {{script.Code}}
            int main(void) {
                {{string.Concat(foreign.Select(w => $"_SFR_MEM8({w.Address}) = {w.Value};"))}}
                script();
                sleep_mode();
            }

            """, 20_000_000);
        Assert.Equal(Script.Replay([.. foreign, .. script.Writes], 0, _ => false).Where(c => c.Changed).Select(c => (c.Address, c.Value)), changes.Select(c => (c.Address, c.Value)));
        Tools.Run(folder.Root, "avr-g++", $"-mmcu=atmega328p -std=c++11 {Tools.Strict} -x c++ -fsyntax-only lcd.c");
    }
}
