using System.Device.I2c;
using System.Text.RegularExpressions;
using LcdDrive.Tests;

namespace LcdDrive.Gpio.Tests;

/// <summary>The examples of docs/gpio.md. They need hardware, so they are compiled and not run.</summary>
public class DocExamples
{
    [Fact]
    public void Every_example_in_the_docs_is_compiled_here()
    {
        static string Squeeze(string code) => Regex.Replace(code, @"\s+", " ").Trim();
        string source = Squeeze(File.ReadAllText(Path.Combine(Repository.Root, "tests", "LcdDrive.Gpio.Tests", "DocExamples.cs")));
        MatchCollection examples = Regex.Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "gpio.md")), "```csharp(.*?)```", RegexOptions.Singleline);
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(Squeeze(example.Groups[1].Value), source));
    }

    internal static async Task BareGlass()
    {
        Glass glass = Boards.An1447.Glass; // or your own
        var wiring = Wiring.ToPins(
            Chips.Gpio,
            commons: ["5", "6", "13", "19"],
            lines: ["17", "27", "22", "23", "24", "25", "12", "16"]);
        var board = new Board(glass, Scheme.HalfBias(4), wiring, new BoardOptions { SupplyVolts = 3.3 });

        using var lcd = new GpioLcd(board);
        lcd.Display.Write("12:34");
        lcd.Display.Flash("COL2");
        lcd.Start();
        await Task.WhenAny(lcd.Completion, Task.Delay(TimeSpan.FromSeconds(10)));
        Console.WriteLine($"{lcd.Statistics.MeanDcVolts * 1000:0.0} mV of DC");
    }

    internal static void Ht1621(Glass glass)
    {
        var board = new Board(glass, Scheme.ThirdBias(4), Wiring.ToOutputs(Chips.Ht1621, glass));
        using var bus = new Ht1621Bus(chipSelectPin: 17, writePin: 27, dataPin: 22);
        var lcd = new ControllerDriver(board, bus);
        lcd.Write("12:34");
        lcd.Flush();
    }

    internal static void Pcf8576(Glass glass)
    {
        var board = new Board(glass, Scheme.ThirdBias(4), Wiring.ToOutputs(Chips.Pcf8576, glass));
        using var bus = new Pcf8576Bus(I2cDevice.Create(new I2cConnectionSettings(1, Pcf8576Bus.DefaultI2cAddress)));
        var lcd = new ControllerDriver(board, bus);
        lcd.WriteNumber(21.5);
        lcd.Flush();
    }
}
