using System.CommandLine;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

internal static class BoardsCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<bool> json = Flags.Json();
        var command = new Command("boards", "List the built-in boards.") { json };
        command.SetAction(parsed =>
        {
            (string Name, Board Board)[] boards = [.. Boards.Names.Select(name => (name, Boards.Get(name)))];
            if (parsed.GetValue(json))
            {
                terminal.Print(new JsonObject { ["boards"] = Json.Array(boards, b => ToJson(b.Name, b.Board)) });
                return;
            }

            terminal.Print(["Board", "Chip", "Scheme", "Commons", "Lines", "Digits", "Supply", "Cycle"], boards.Select(b => Row(b.Name, b.Board)));
        });
        return command;
    }

    private static string SchemeName(Board board) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(board.Scheme.Kind.ToString());

    private static string[] Row(string name, Board board) =>
    [
        name, board.Wiring.Chip.Name, SchemeName(board), Invariant($"{board.Glass.CommonCount}"), Invariant($"{board.Glass.Lines.Count}"),
        Invariant($"{board.Glass.Digits.Count}"), Invariant($"{board.Options.SupplyVolts} V"), Invariant($"{board.CycleHz:0.#} Hz"),
    ];

    private static JsonObject ToJson(string name, Board board) => new()
    {
        ["name"] = name,
        ["chip"] = board.Wiring.Chip.Name,
        ["scheme"] = SchemeName(board),
        ["commons"] = board.Glass.CommonCount,
        ["lines"] = board.Glass.Lines.Count,
        ["digits"] = board.Glass.Digits.Count,
        ["supplyVolts"] = board.Options.SupplyVolts,
        ["cycleHz"] = board.CycleHz,
    };
}
