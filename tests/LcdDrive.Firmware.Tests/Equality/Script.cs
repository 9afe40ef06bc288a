using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace LcdDrive.Firmware.Tests;

/// <summary>A run of calls as C, beside what the library does for the same calls.</summary>
internal abstract class Script
{
    private static readonly string[] Characters =
        [.. "0123456789012..::,  ABHMWXabz!--°°µ€±😀\t".EnumerateRunes().Select(rune => rune.ToString())];

    private readonly List<string> _calls = [];
    private readonly List<(uint Address, uint Value, int Call)> _expected = [];
    private readonly SegmentDisplay _display;
    private readonly string[] _elements;

    protected Script(SegmentDisplay display, ScratchFolder folder)
    {
        _display = display;
        Folder = folder;
        _elements = [.. display.Glass.Elements.Select(element => element.Name).Where(name => Regex.IsMatch(name, "^[A-Za-z0-9]+$"))];
    }

    public ScratchFolder Folder { get; }

    /// <summary>The macro that chooses the hooks in Harness/hooks.h.</summary>
    protected abstract string Hook { get; }

    private Glass Glass => _display.Glass;

    /// <summary>Exports a board into a folder, and starts a script for it.</summary>
    public static Script For(Board board, ScratchFolder folder) =>
        board.Wiring.Chip is PortChip ? TickScript.Start(board, folder) : ControllerScript.Start(board, folder);

    public Script CallAtRandom(Random random, int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            switch (random.Next(10))
            {
                case 0:
                    SetAsleep(random.Next(4) == 0);
                    break;
                case < 5:
                    ChangeElements(random);
                    break;
                default:
                    ChangeDigits(random);
                    break;
            }

            Advance(random);
        }

        return this;
    }

    /// <summary>Puts each text on the glass.</summary>
    public Script Show(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Ask($"lcd_write({Literal(text)})", _display.Write(text).IsExact);
            Advance(null);
        }

        return this;
    }

    /// <summary>Puts each whole number on the glass.</summary>
    public Script Show(IEnumerable<int> numbers)
    {
        foreach (int number in numbers)
        {
            Ask($"lcd_write_number({number}, 0)", _display.WriteNumber(number, 0).IsExact);
            Advance(null);
        }

        return this;
    }

    /// <summary>Runs the C on the host, with sanitizers, and compares.</summary>
    public void AssertOnHost()
    {
        Folder.Write("main.c", Program("#include \"registers.h\"\n#include \"lcd.c\"", "return 0;"));
        Tools.Run(Folder.Root, "gcc", $"-std=c99 {Tools.Strictest} {Tools.Sanitized} main.c -o main -I", Tools.Harness(""));
        AssertSame(Tools.Changes(Tools.Run(Folder.Root, Folder["main"], "")));
    }

    /// <summary>Runs the C in simavr, where an int has 16 bits and tables are in flash, and compares.</summary>
    public void AssertOnAvr(string chip)
    {
        const long MostCycles = 400_000_000;
        Folder.Write("main.c", Program("#include <avr/sleep.h>\n#include \"lcd.h\"", "sleep_mode();"));
        Tools.Run(Folder.Root, "avr-gcc", $"-mmcu={chip} -std=c99 {Tools.Strictest} main.c lcd.c -o main.elf -I", Tools.Harness(""));
        AssertSame(Tools.Simulate(chip, Folder["main.elf"], MostCycles));
    }

    /// <summary>Lets the content reach the glass: partly or with faults if there is a source of chance, and else wholly.</summary>
    protected abstract void Advance(Random? random);

    protected abstract void SetAsleep(bool asleep);

    /// <summary>Adds a statement. What the library is then seen to do is expected of it.</summary>
    protected void Call(FormattableString code) => _calls.Add(Invariant(code));

    protected void Expect(uint address, int value) => Expect(address, (uint)value);

    protected void Expect(uint address, uint value) => _expected.Add((address, value, _calls.Count - 1));

    protected void ExpectAnswer(bool answer) => Expect(Events.Answer, answer ? 1 : 0);

    private static string Literal(string text) => $"\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(b => $"\\x{b:X2}"))}\"";

    private static int Flag(bool on) => on ? 1 : 0;

    private static T Pick<T>(Random random, IEnumerable<T> items) => items.ElementAt(random.Next(items.Count()));

    // Mostly numbers that nearly fit.
    private static (int Value, byte Decimals) Number(Random random, int width)
    {
        int value = random.Next((int)Math.Pow(10, Math.Min(9, random.Next(width + 2)))) * (random.Next(3) == 0 ? -1 : 1);
        value = random.Next(20) == 0 ? Pick(random, [int.MinValue, int.MaxValue]) : value;
        return (value, (byte)(random.Next(2) * random.Next(Math.Min(28, width) + 1)));
    }

    private string Program(string includes, string end) =>
        $"#define {Hook}\n{includes}\n#include \"hooks.h\"\nint main(void)\n{{\n{string.Join("\n", _calls)}\n{end}\n}}\n";

    private void AssertSame(Change[] actual)
    {
        foreach (((uint address, uint value, int call), Change got) in _expected.Zip(actual))
        {
            if ((address, value) != (got.Address, got.Value))
            {
                string calls = string.Join("\n", _calls.Take(call + 1).TakeLast(12));
                Assert.Fail($"The library has {address:X} = {value:X} and the C {got.Address:X} = {got.Value:X}, at the last of:\n{calls}");
            }
        }

        Assert.Equal(_expected.Count, actual.Length);
    }

    private void Ask(FormattableString expression, bool answer)
    {
        Call($"report(ANSWER, {Invariant(expression)});");
        ExpectAnswer(answer);
    }

    private void ChangeElements(Random random)
    {
        string name = Pick(random, _elements);
        bool on = random.Next(2) == 0;
        switch (random.Next(12))
        {
            case 0:
                Call($"lcd_clear();");
                _display.Clear();
                break;
            case < 3 when Glass.BarGraphs.Count > 0:
                (string bar, IReadOnlyList<Element> bars) = Pick(random, Glass.BarGraphs);
                int level = random.Next(-1, bars.Count + 2);
                Call($"lcd_set_level(LCD_BAR_{bar}, {level});");
                _display.SetLevel(bar, Math.Clamp(level, 0, bars.Count));
                break;
            case < 7:
                Call($"lcd_set(LCD_EL_{name}, {Flag(on)});");
                _display.Set(name, on);
                break;
            case < 9:
                Call($"lcd_flash(LCD_EL_{name}, {Flag(on)});");
                _display.Flash(name, on);
                break;
            default:
                Call($"lcd_strobe();");
                _display.Strobe();
                break;
        }
    }

    private void ChangeDigits(Random random)
    {
        if (Glass.Fields.Count > 0 && random.Next(2) == 0)
        {
            ChangeField(random, Pick(random, Glass.Fields));
            return;
        }

        int digits = Glass.Digits.Count;
        int digit = random.Next(digits);
        string text = Text(random, digits);
        switch (random.Next(8))
        {
            case 0 when digits > 0:
                bool on = random.Next(2) == 0;
                Call($"lcd_flash_digit({digit}, {Flag(on)});");
                _display.FlashDigit(digit, on);
                break;
            case 1 when digits > 0:
                Strokes[] strokes = [.. random.GetItems(Enum.GetValues<Strokes>()[1..], random.Next(1, 8)).Distinct()];
                IEnumerable<string> names = strokes.Select(s => "LCD_STROKE_" + Regex.Replace($"{s}", "(?<=[a-z])(?=[A-Z])", "_").ToUpperInvariant());
                Call($"lcd_write_strokes({digit}, {string.Join(" | ", names)});");
                _display.WriteStrokes(digit, strokes.Aggregate((all, stroke) => all | stroke));
                break;
            case 2 when digits > 0:
                int offset = random.Next(-digits - 1, text.Length + 1);
                Ask($"lcd_scroll({Literal(text)}, {offset})", _display.Scroll(text, offset).IsExact);
                Ask($"lcd_measure({Literal(text)}) == {SegmentDisplay.MeasureText(text)}", true);
                break;
            case < 5:
                (int value, byte decimals) = Number(random, Glass.Fields.Count > 0 ? Glass.Fields[0].Digits.Count : digits);
                Ask($"lcd_write_number((int32_t){value}LL, {decimals})", _display.WriteNumber(Scaled(value, decimals), decimals).IsExact);
                break;
            default:
                Ask($"lcd_write({Literal(text)})", _display.Write(text).IsExact);
                break;
        }
    }

    private void ChangeField(Random random, Field field)
    {
        DisplayField part = _display.Field(field);
        string name = "LCD_FIELD_" + field.Name;
        string text = Text(random, field.Digits.Count);
        switch (random.Next(8))
        {
            case 0:
                bool on = random.Next(2) == 0;
                Call($"lcd_flash_field({name}, {Flag(on)});");
                part.Flash(on);
                break;
            case 1:
                int offset = random.Next(-field.Digits.Count - 1, text.Length + 1);
                Ask($"lcd_scroll_field({name}, {Literal(text)}, {offset})", part.Scroll(text, offset).IsExact);
                break;
            case < 6:
                (int value, byte decimals) = Number(random, field.Digits.Count);
                Ask($"lcd_write_field_number({name}, (int32_t){value}LL, {decimals})", part.WriteNumber(Scaled(value, decimals), decimals).IsExact);
                break;
            default:
                Ask($"lcd_write_field({name}, {Literal(text)})", part.Write(text).IsExact);
                break;
        }
    }

    private static decimal Scaled(int value, byte decimals) => value * new decimal(1, 0, 0, false, decimals);

    private static string Text(Random random, int width) =>
        (random.Next(3) == 0 ? "-".PadLeft(random.Next(1, 4)) : "")
        + string.Concat(random.GetItems(Characters.AsSpan(0, random.Next(2) == 0 ? 18 : Characters.Length), random.Next(width + 3)));
}
