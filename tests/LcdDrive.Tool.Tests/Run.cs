using System.Text.Json;

namespace LcdDrive.Tool.Tests;

/// <summary>One run of the command.</summary>
internal sealed record Run(int ExitCode, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public string[] Codes => [.. Json.GetProperty("findings").EnumerateArray().Select(f => f.GetProperty("code").GetString()!)];

    public static Run Of(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return new Run(Cli.Run(args, new Terminal(output, error)), output.ToString().ReplaceLineEndings("\n"), error.ToString());
    }

    /// <summary>Words with a slash name files of the checkout.</summary>
    public static Run Line(string line) => Of([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Contains('/') ? Path.Combine(LcdDrive.Tests.Repository.Root, word) : word)]);

    public double Number(string name) => Json.GetProperty(name).GetDouble();

    public string? Text(string name) => Json.GetProperty(name).GetString();
}
