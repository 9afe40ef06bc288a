using System.Text;
using System.Text.RegularExpressions;

namespace LcdDrive.Firmware.Tests;

/// <summary>A random run of calls as C, beside what the library writes for the same calls. MARK records each tick's end and each answer.</summary>
internal sealed partial class Script
{
    private readonly StringBuilder _code = new("lcd_init();\n");
    private readonly LcdDriver _driver;
    private int _marks;

    public Script(Board board, double tickMicroseconds, string header, Random random)
    {
        _driver = new LcdDriver(board);
        Writes.AddRange(_driver.InitialWrites);
        string[] constants = [.. Constant().Matches(header).Select(match => match.Groups[1].Value).Where(name => board.Glass.TryGetElement(name, out _))];
        const string Alphabet = "0123456789..:: ABHMWXabz!-°€😀\t";
        string[] characters = [.. Alphabet.EnumerateRunes().Select(rune => rune.ToString())];
        for (int step = 0; step < 40; step++)
        {
            string name = constants[random.Next(constants.Length)], text = string.Concat(random.GetItems(characters, random.Next(board.Glass.Digits.Count + 3)));
            bool on = random.Next(3) != 0;
            int digit = random.Next(board.Glass.Digits.Count), flag = on ? 1 : 0;
            switch (random.Next(8))
            {
                case 0:
                    Call($"lcd_set(LCD_EL_{name}, {flag});", () => _driver.Set(name, on));
                    break;
                case 1:
                    Call($"lcd_flash(LCD_EL_{name}, {flag});", () => _driver.Flash(name, on));
                    break;
                case 2:
                    Call($"lcd_flash_digit({digit}, {flag});", () => _driver.FlashDigit(digit, on));
                    break;
                case 3 or 4:
                    Call("lcd_strobe();", _driver.Strobe);
                    break;
                case 5:
                    Call(on ? "lcd_wake();" : "lcd_sleep();", on ? _driver.Wake : _driver.Sleep);
                    break;
                default:
                    Mark($"lcd_write(\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(b => $"\\x{b:X2}"))}\")", _driver.Write(text).IsExact);
                    break;
            }

            int ticks = 0;
            for (int phases = random.Next(board.Scheme.Phases.Count + 2); phases > 0; phases--)
            {
                Writes.AddRange(_driver.NextPhase());
                ticks += _driver.IsAsleep ? 1 : (int)Math.Round(_driver.PhaseMicroseconds / tickMicroseconds);
            }

            _code.Append("{ long n; for (n = ").Append(ticks).Append("; n > 0; n--) lcd_tick(); }\n");
            Mark("lcd_is_asleep()", _driver.IsAsleep);
        }
    }

    public string Code => _code.ToString();

    public List<RegisterWrite> Writes { get; } = [];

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

    [GeneratedRegex(@"LCD_EL_(\w+) =")]
    private static partial Regex Constant();
}
