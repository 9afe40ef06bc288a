namespace LcdDrive.Firmware.Tests;

/// <summary>The firmware writes what the library writes, for random glass, pins, schemes and calls, and keeps other people's bits.</summary>
public class SameWordsTests
{
    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void On_the_atmega328p_in_simavr()
    {
        for (int seed = 0; seed < 14; seed++)
        {
            using var folder = new ScratchFolder();
            (Board board, Script script) = Export("atmega328p", seed, folder);
            Pin[] pins = [.. board.Wiring.CommonPins, .. board.Wiring.PumpPins, .. board.Wiring.LinePins.OfType<Pin>()];
            RegisterWrite[] foreign = [.. new uint[] { 0x24, 0x25, 0x27, 0x28, 0x2A, 0x2B }.Select((address, i) =>
                new RegisterWrite(address, 0xFF, (i % 2 == 0 ? 0x35u : 0x5Cu) & ~(uint)pins.Where(pin => pin.Port == 1 + (i / 2)).Sum(pin => 1 << pin.Bit)))];
            Change[] changes = Tools.Simulate(folder, $$"""
                #include <avr/io.h>
                #include <avr/sleep.h>
                #include "lcd.h"
                #define MARK(n) (GPIOR0 = (uint8_t)(n))
                int main(void) {
                {{string.Concat(foreign.Select(w => $"_SFR_MEM8({w.Address}) = {w.Value};"))}}
                {{script.Code}}
                sleep_mode();
                }

                """, 20_000_000);
            Assert.Equal(Expected([.. foreign, .. script.Writes], 0, _ => false).Where(c => c.Changed).Select(c => (c.Address, c.Value)), changes.Select(c => (c.Address, c.Value)));
            Tools.Run(folder.Root, "avr-g++", $"-mmcu=atmega328p -std=c++11 {Tools.Strict} -x c++ -c lcd.c");
        }
    }

    [Needs("gcc", "arm-none-eabi-gcc")]
    public void On_the_stm32_and_rp2040_on_the_host()
    {
        foreach ((string chip, string cpu) in new[] { ("stm32f0", "m0"), ("stm32f4", "m4"), ("stm32g0", "m0plus"), ("rp2040", "m0plus") })
        {
            for (int seed = 0; seed < 6; seed++)
            {
                using var folder = new ScratchFolder();
                (Board board, Script script) = Export(chip, seed + cpu.Length + chip[^2], folder);
                Tools.Run(folder.Root, "arm-none-eabi-gcc", $"-mcpu=cortex-{cpu} -mthumb -std=c99 {Tools.Strict} -c lcd.c");
                File.Copy(Tools.Harness("host.h"), folder["host.h"]);
                folder.Write("main.c", $"#include \"host.h\"\n#include \"lcd.c\"\nint main(void) {{\n{script.Code}return 0;\n}}\n");
                Tools.Run(folder.Root, "gcc", "-std=c99 -Wall -Wextra -Werror main.c -o main");
                bool IsStrobe(uint address) => address != Tools.Marker && ((PortChip)board.Wiring.Chip).GetRegisterName(address).EndsWith("BSRR", StringComparison.Ordinal);
                Assert.Equal(Expected(script.Writes, 0xA5C3961E, IsStrobe).Select(c => (c.Address, c.Value)), Tools.Changes(Tools.Run(folder.Root, folder["main"], "")).Select(c => (c.Address, c.Value)));
            }
        }
    }

    private static IEnumerable<(uint Address, uint Value, bool Changed)> Expected(IEnumerable<RegisterWrite> writes, uint initial, Func<uint, bool> readsAsZero)
    {
        var registers = new Dictionary<uint, uint>();
        foreach (RegisterWrite write in writes)
        {
            uint before = readsAsZero(write.Address) ? 0 : registers.GetValueOrDefault(write.Address, initial);
            yield return (write.Address, registers[write.Address] = (before & ~write.Mask) | write.Value, registers[write.Address] != before);
        }
    }

    private static (Board, Script) Export(string chip, int seed, ScratchFolder folder)
    {
        var random = new Random(seed);
        Board board = RandomBoard.Make("on " + chip, random);

        // A rest of whole phases, so that the library's timing is the firmware's.
        int driven = board.Scheme.CommonCount * 2, rest = board.Scheme.DeadTime > 0 ? 2 * random.Next(1, 4) : 0;
        board = board.With(new Dictionary<Setting, double> { [Setting.DeadTime] = (double)rest / (rest + driven) });
        if (seed % 6 == 5)
        {
            Glass glass = Make.Glass("1B/1C 1DP 2A/2D 2B 2C 2E 2F 2G COL2 3A 3B 3C 3D 3E 3G BELL");
            string[] pins = RandomBoard.Shuffled(random, RandomBoard.Pins((PortChip)board.Wiring.Chip));
            var uneven = Scheme.Custom([new(0, [Level.High], Level.Low, Level.High, 2), new(0, [Level.Low], Level.High, Level.Low), new(0, [Level.Low], Level.High, Level.Low)]);
            board = new Board(glass, uneven, Wiring.ToPins((PortChip)board.Wiring.Chip, pins[..1], pins[1..17]));
        }

        ExportResult result = FirmwareExporter.Export(board, folder.Root);
        Assert.Empty(result.Notes);
        return (board, new Script(board, result.TickMicroseconds, File.ReadAllText(folder["lcd.h"]), random));
    }
}
