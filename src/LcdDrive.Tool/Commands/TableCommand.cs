using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;

namespace LcdDrive.Tool;

/// <summary>Prints a pin table as it was understood.</summary>
internal static class TableCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A pin table, panel:NAME, a board file or a built-in board." };
        var names = new NameFlags();
        Option<bool> json = Flags.Json();
        var command =
            new Command("table", "Print a pin table as it was understood, as CSV that reads back with no options and no guesses.") { file };
        command.AddAll([.. names.All, json]);
        command.SetAction(parsed =>
        {
            Glass glass = BoardSource.Load(parsed.GetRequiredValue(file), names.Overrides(parsed)).Board.Glass;
            using var writer = new StringWriter(CultureInfo.InvariantCulture);
            PinTable.Write(writer, glass);
            string table = writer.ToString();
            string[] notes = [.. glass.Assumptions, .. BoardKeysAffected(glass, PinTable.Parse(table))];
            terminal.Tell(notes);
            if (parsed.GetValue(json))
            {
                terminal.Print(new JsonObject { ["table"] = table, ["notes"] = Json.Notes(notes) });
                return;
            }

            // Not through Print, which would wrap a long row on a narrow screen.
            foreach (string row in table.TrimEnd('\n').Split('\n'))
            {
                terminal.Out.WriteLine(PlainText.Escape(row));
            }
        });
        return command;
    }

    // A board file can say more about a glass than names can.
    private static IEnumerable<string> BoardKeysAffected(Glass glass, Glass printed)
    {
        if (glass.IsUpsideDown)
        {
            yield return "The names are those of the glass as it is mounted, so use this table without upsideDown.";
        }

        string[] fields = [.. glass.Fields.Where(field => !printed.Fields.Any(other => IsSame(field, other))).Select(field => field.Name)];
        if (fields.Length > 0)
        {
            yield return $"The table cannot hold these fields, so give them in a board file: {string.Join(", ", fields)}.";
        }

        string[] bars = [.. glass.BarGraphs.Keys.Except(printed.BarGraphs.Keys)];
        if (bars.Length > 0)
        {
            yield return $"The table cannot hold these bar graphs, so give them in a board file: {string.Join(", ", bars)}.";
        }
    }

    private static bool IsSame(Field field, Field other) =>
        field.Name == other.Name && field.Digits.SequenceEqual(other.Digits) && (field.Minus is null) == (other.Minus is null);
}
