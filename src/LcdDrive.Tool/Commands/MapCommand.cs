using System.CommandLine;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

/// <summary>Prints the pin table that follows from what a probe lit.</summary>
internal static class MapCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "What lit: CSV headed PIN,LIT, or OUTPUT,COM,LIT for a controller, with the names separated by spaces.",
        };
        Option<string?> commons = Flags.Value(
            "--commons",
            "PINS",
            "Pins known to be commons, such as 1,2. Otherwise the smaller side is taken.");
        Option<bool> json = Flags.Json();
        var command = new Command("map", "Print the pin table that follows from what the probe lit.") { file, commons, json };
        command.SetAction(parsed =>
        {
            var map = GlassMap.Read(parsed.GetRequiredValue(file), parsed.GetValue(commons)?.Split(','));
            terminal.Tell(map.Problems.Select(problem => problem.Message));
            if (map.CommonPins.Count > 0)
            {
                terminal.Tell(string.Join(", ", map.CommonRemarks) + ".");
            }

            terminal.Tell(map.Notes);
            if (parsed.GetValue(json))
            {
                terminal.Print(ToJson(map));
            }
            else
            {
                terminal.Out.Write(map.Table);
            }

            return map.Table is null ? Cli.BadInput : Cli.Fine;
        });
        return command;
    }

    private static JsonObject ToJson(GlassMap map) => new()
    {
        ["table"] = map.Table,
        ["commons"] = Json.Array(map.CommonPins, pins => Json.Array(pins, pin => pin)),
        ["notes"] = Json.Notes(map.Notes),
        ["problems"] = Json.Array(map.Problems, problem => new JsonObject
        {
            ["message"] = problem.Message,
            ["elements"] = Json.Array(problem.Elements, name => name),
            ["lookAgain"] = Json.Array(problem.LookAgain, step => step),
        }),
    };
}
