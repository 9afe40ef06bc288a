using System.Text;
using System.Text.RegularExpressions;

namespace LcdDrive.Firmware.Tests;

/// <summary>A run of calls as C, beside what the library writes for the same calls. MARK records each answer among the writes.</summary>
internal sealed partial class Script
{
    private static readonly string[] Characters = [.. "0123456789..:: ABHMWXabz!-°°µ€±😀\t".EnumerateRunes().Select(rune => rune.ToString())];

    private readonly StringBuilder _code = new("lcd_init();\n");
    private readonly LcdDriver _driver;
    private readonly double _tick;
    private readonly string[] _constants;
    private int _marks;

    /// <summary>Exports a board into a folder, and starts a script for it.</summary>
    public Script(Board board, ScratchFolder folder)
    {
        // Whole phases of rest and whole microseconds, so that the library's timing is the firmware's.
        double driven = board.Scheme.WithDeadTime(0).Phases.Sum(p => p.Length), rest = 2 * Math.Round((board.Scheme.Phases.Sum(p => p.Length) - driven) / 2);
        board = board.With(new Dictionary<Setting, double> { [Setting.DeadTime] = rest / (rest + driven), [Setting.PhaseMicroseconds] = Math.Floor(board.PhaseMicroseconds) });
        ExportResult result = FirmwareExporter.Export(board, folder.Root);
        Assert.Equal(board.Wiring.Cautions, result.Notes);
        (_driver, _tick) = (new LcdDriver(board), result.TickMicroseconds);
        _constants = [.. Constant().Matches(File.ReadAllText(folder["lcd.h"])).Select(match => match.Groups[1].Value).Where(name => board.Glass.TryGetElement(name, out _))];
        Writes.AddRange(_driver.InitialWrites);
    }

    /// <summary>The C of the calls, as a function named <c>script</c>.</summary>
    public string Code => $"static void tick(long n) {{ while (n-- > 0) lcd_tick(); }}\nstatic void script(void) {{\n{_code}}}\n";

    public List<RegisterWrite> Writes { get; } = [];

    public Script CallAtRandom(Random random)
    {
        int digits = _driver.Glass.Digits.Count;
        for (int step = 0; step < 60; step++)
        {
            string name = _constants[random.Next(_constants.Length)];
            bool on = random.Next(3) != 0;
            int digit = random.Next(digits), flag = on ? 1 : 0;
            switch (random.Next(10))
            {
                case 0 or 1:
                    Call($"lcd_set(LCD_EL_{name}, {flag});", () => _driver.Set(name, on));
                    break;
                case 2:
                    Call($"lcd_flash(LCD_EL_{name}, {flag});", () => _driver.Flash(name, on));
                    break;
                case 3 when digits > 0:
                    Call($"lcd_flash_digit({digit}, {flag});", () => _driver.FlashDigit(digit, on));
                    break;
                case 4 or 5:
                    Call("lcd_strobe();", _driver.Strobe);
                    break;
                case 6:
                    Call(on ? "lcd_wake();" : "lcd_sleep();", on ? _driver.Wake : _driver.Sleep);
                    break;
                default:
                    Write(string.Concat(random.GetItems(Characters, random.Next(digits + 3))));
                    break;
            }

            Tick(random.Next(_driver.Board.Scheme.Phases.Count + 2));
        }

        return this;
    }

    /// <summary>Shows each text for a whole cycle.</summary>
    public Script Show(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Write(text);
            Tick(_driver.Board.Scheme.Phases.Count);
        }

        return this;
    }

    private void Write(string text) => Mark($"lcd_write(\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(b => $"\\x{b:X2}"))}\")", _driver.Write(text).IsExact);

    private void Tick(int phases)
    {
        int ticks = 0;
        for (; phases > 0; phases--)
        {
            Writes.AddRange(_driver.NextPhase());
            ticks += (int)Math.Round(_driver.PhaseMicroseconds / _tick);
        }

        _code.Append("tick(").Append(ticks).Append(");\n");
        Mark("lcd_is_asleep()", _driver.IsAsleep);
    }

    private void Call(string code, Action action)
    {
        _code.Append(code).Append('\n');
        action();
    }

    // Each mark differs from the last, so that it shows as a change.
    private void Mark(string expression, bool expected)
    {
        int number = 2 * (1 + (_marks++ % 100));
        _code.Append("MARK(").Append(number).Append(" + ").Append(expression).Append(");\n");
        Writes.Add(new RegisterWrite(Tools.Marker, uint.MaxValue, (uint)number + (expected ? 1u : 0)));
    }

    /// <summary>The registers' values after each of some writes, and whether it changed them.</summary>
    public static IEnumerable<(uint Address, uint Value, bool Changed)> Replay(IEnumerable<RegisterWrite> writes, uint initial, Func<uint, bool> readsAsZero)
    {
        var registers = new Dictionary<uint, uint>();
        foreach (RegisterWrite write in writes)
        {
            uint before = readsAsZero(write.Address) ? 0 : registers.GetValueOrDefault(write.Address, initial);
            yield return (write.Address, registers[write.Address] = (before & ~write.Mask) | write.Value, registers[write.Address] != before);
        }
    }

    [GeneratedRegex(@"LCD_EL_(\w+) =")]
    private static partial Regex Constant();
}
