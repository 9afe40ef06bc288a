using System.Diagnostics;
using System.Text;
using LcdDrive.Tests;

namespace LcdDrive.Samples.Tests;

/// <summary>The built samples, with pipes for all three streams.</summary>
public class ProcessTests
{
    [Fact]
    public async Task Once_prints_one_plain_frame()
    {
        (int exit, string output, string error) = await Run("Clock", "", "--once", "--at=9:05");

        Assert.Equal((0, ""), (exit, error));
        Assert.Single(output.Split('\n'), "09:05");
        Assert.Contains("███", output);
        Assert.DoesNotContain('\e', output);
    }

    [Theory]
    [InlineData("Clock", "--at 24:00", "'24:00' is not a time")]
    [InlineData("Clock", "--at --once", "--at needs a value")]
    [InlineData("Clock", "--\e[2J", @"'--\u001B[2J' is not an option")]
    [InlineData("Clock", "--board direct", "four digits or more; this board has 2")]
    [InlineData("Clock", "--board missing.json", "missing.json")]
    [InlineData("Clock", "--gpio", "chip is st62")]
    [InlineData("Clock", "--i2c 1", "--i2c needs --gpio")]
    [InlineData("Clock", "--gpio --i2c 1:80", "from 08 to 77")]
    [InlineData("Clock", "--gpio --pins 1,1,2", "three different pin numbers")]
    [InlineData("Duplex", "radio", "'radio' is not an application")]
    public async Task Bad_arguments_get_one_line_and_exit_2(string sample, string arguments, string message)
    {
        (int exit, string output, string error) = await Run(sample, "", arguments.Split(' '));

        Assert.Equal((2, ""), (exit, output));
        Assert.Contains(message, Assert.Single(error.TrimEnd().Split('\n')));
    }

    [Fact]
    public async Task A_bare_pin_table_drives_no_real_pins()
    {
        // Without the guard --pins would be refused instead, so the test is safe beside real hardware.
        (int exit, _, string error) = await Run("Clock", "", "--board", Repository.Fixture("glass/pdc6x1.csv"), "--gpio", "--pins", "1,2,3");

        Assert.Equal(2, exit);
        Assert.Contains("only a pin table", error);
    }

    [Fact]
    public async Task Missing_hardware_is_explained()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repository.Fixture("glass/pdc6x1.csv"), folder["pins.csv"]);
        string board = folder.Write("board.json", """{ "version": 1, "glass": "pins.csv", "chip": "pcf8576" }""");

        // No computer has this bus, so the test is safe beside real hardware.
        (int exit, _, string error) = await Run("Clock", "", "--board", board, "--gpio", "--i2c", "999999", "--once");

        Assert.Equal(1, exit);
        Assert.StartsWith("The real glass cannot be driven. Check that this computer has", error);
    }

    [Theory]
    [InlineData("Clock", "--help", "", "  --once                Print one frame and exit.")]
    [InlineData("Clock", "--at=12:34", "H+m-q", "Lit 3.31 V RMS   Unlit 2.17 V RMS   DC 0.000 V")]
    [InlineData("Duplex", "keypad", "942\n", "42")]
    [InlineData("Duplex", "meter", "++=+", "02")]
    public async Task A_piped_run_prints_its_answer_and_ends(string sample, string argument, string keys, string line)
    {
        (int exit, string output, _) = await Run(sample, keys, argument);

        Assert.Equal(0, exit);
        Assert.Contains(line, output.ReplaceLineEndings("\n").Split('\n'));
    }

    [UnixFact]
    public async Task The_clock_outlives_its_input_and_ends_with_its_output()
    {
        using Process clock = Start("Clock", ["--at", "12:34"]);
        clock.StandardInput.Close();
        while (await clock.StandardOutput.ReadLineAsync() is var line and not "1234")
        {
            Assert.NotNull(line);
        }

        clock.StandardOutput.Close();

        Assert.Equal(0, await Exit(clock));
    }

    private static Process Start(string sample, string[] arguments) => Process.Start(
        new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [Path.Combine(AppContext.BaseDirectory, $"LcdDrive.{sample}.dll"), .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        });

    private static async Task<(int Exit, string Output, string Error)> Run(string sample, string keys, params string[] arguments)
    {
        using Process process = Start(sample, arguments);
        (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(keys);
        process.StandardInput.Close();
        return (await Exit(process), await output, await error);
    }

    // The limit only keeps a hang from outliving the test.
    private static async Task<int> Exit(Process process)
    {
        try
        {
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
            return process.ExitCode;
        }
        finally
        {
            process.Kill();
        }
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "On Windows the samples do not notice a closed pipe." : null;
    }
}
