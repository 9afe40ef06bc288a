using System.Diagnostics;
using System.Globalization;

namespace LcdDrive.Firmware.Tests;

/// <summary>A register's new value, and the processor cycle at which it got it.</summary>
internal readonly record struct Change(long Cycle, uint Address, uint Value);

internal static class Tools
{
    public const string Strict = "-Os -Wall -Wextra -Werror -pedantic", Simavr = "simavr/sim_avr.h";
    public const uint Marker = 0x3E;

    private static readonly Lazy<string> Simulator = new(() =>
    {
        string path = Path.Combine(AppContext.BaseDirectory, "simulate");
        Run(AppContext.BaseDirectory, "gcc", "-O2 -I/usr/include/simavr -o simulate", Harness("simulate.c"), "-lsimavr", "-lelf");
        return path;
    });

    public static string Harness(string name) => Path.Combine(Repository.Root, "tests", "LcdDrive.Firmware.Tests", "Harness", name);

    public static string Run(string folder, string tool, string words, params string[] more)
    {
        using Process process = Process.Start(new ProcessStartInfo(tool, [.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{tool} {words}: {errors.GetAwaiter().GetResult()}");
        return output;
    }

    /// <summary>Builds a main.c with the folder's lcd.c, and runs it in simavr.</summary>
    public static Change[] Simulate(ScratchFolder folder, string main, long cycles)
    {
        folder.Write("main.c", main);
        Run(folder.Root, "avr-gcc", $"-mmcu=atmega328p -std=c99 {Strict} main.c lcd.c -o main.elf");
        return Simulate(folder, cycles);
    }

    /// <summary>Runs the folder's main.elf in simavr.</summary>
    public static Change[] Simulate(ScratchFolder folder, long cycles) => Changes(Run(folder.Root, Simulator.Value, "main.elf", cycles.ToString(CultureInfo.InvariantCulture)));

    public static Change[] Changes(string output) =>
    [
        .. output.Split('\n').Where(line => line.StartsWith("@ ", StringComparison.Ordinal))
            .Select(line => line[2..].Split(' ').Select(n => long.Parse(n, CultureInfo.InvariantCulture)).ToArray())
            .Select(n => new Change(n[0], (uint)n[1], (uint)n[2])),
    ];
}
