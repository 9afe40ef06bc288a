using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace LcdDrive.Tool;

/// <summary>Where a command writes. Results go to standard output and messages to standard error.</summary>
/// <param name="Out">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="Width">The columns of the screen; null if the output is not one.</param>
/// <param name="Color">Whether the output may hold colour codes.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, int? Width = null, bool Color = false)
{
    // Quotes and controls are still escaped; only the escapes meant for HTML are dropped.
    private static readonly JsonSerializerOptions Json = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Terminal OfProcess()
    {
        bool screen = !Console.IsOutputRedirected && Console.WindowWidth > 0;
        bool color = screen
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(Console.Out, Console.Error, screen ? Console.WindowWidth : null, color);
    }

    public void Tell(string message) => Error.WriteLine("lcddrive: " + PlainText.Escape(message));

    public void Tell(IEnumerable<string> notes)
    {
        foreach (string note in notes)
        {
            Tell(Wording.WithFlags(note));
        }
    }

    // The encoder lets direction marks through. They can stand only inside strings, where \uXXXX is JSON for the same character.
    public void Print(JsonObject json) => Out.WriteLine(PlainText.Escape(json.ToJsonString(Json)));

    public void Print(string line, Color? color = null) => Render(new Text(PlainText.Escape(line) + "\n", new Style(color)));

    /// <summary>Cells are text, never markup.</summary>
    public void Print(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        var grid = new Spectre.Console.Grid();
        string[] names = [.. header];
        grid.AddColumns(names.Length);
        grid.AddRow([.. names.Select(name => new Text(PlainText.Escape(name), new Style(decoration: Decoration.Bold)))]);
        foreach (IEnumerable<string> row in rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(PlainText.Escape(cell)))]);
        }

        Render(grid);
    }

    private void Render(Spectre.Console.Rendering.IRenderable item)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Out),
            Ansi = Color ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = Color ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // A pipe gets whole lines, for grep.
        console.Profile.Width = Width ?? 10_000;
        console.Write(item);
    }
}
