using System.Text;

namespace LcdDrive.Formats.Tests.PinTables;

/// <summary>Damages a file as slips of the hand and bad copies do.</summary>
internal static class Mangler
{
    private static readonly string[] Scraps =
    [
        ",", ";", "\t", "|", "\"", "\n", "\r", " ", "     ", "/", "-", "#", "*", "\0", "\u001B", "\uFEFF", "😀", "COM1", "COM", "PIN", "C2", "1A", "0", "99999999999",
        "{", "}", "[", "]", ":", "null", "[]", "{}", "\"\"", "1e999", "-1", "\\ud800", "\\u0000", "//", "/*",
    ];

    public static byte[] Mangle(byte[] file, Random random)
    {
        List<byte> bytes = [.. file];
        for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(bytes.Count - at, 1 + random.Next(random.Next(40)));
            byte[] scrap = Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]);
            (int removed, byte[] added) = random.Next(10) switch
            {
                0 => (bytes.Count - at, []),
                1 => (1, [(byte)random.Next(256)]),
                2 or 3 => (length, []),
                4 => (0, [.. bytes.Skip(random.Next(bytes.Count)).Take(length)]),
                5 or 6 => (bytes.Skip(at).TakeWhile(b => char.IsAsciiLetterOrDigit((char)b)).Count(), scrap),
                _ => (0, scrap),
            };
            bytes.RemoveRange(at, removed);
            bytes.InsertRange(at, added);
        }

        return [.. bytes];
    }

    /// <summary>Passes if the reader gives a result, or an error that is fit to print.</summary>
    public static void AssertSurvives(Action read)
    {
        if (Record.Exception(read) is { } thrown)
        {
            Assert.True(thrown is InputFileException { Line: null or > 0 }, thrown.ToString());
            Assert.DoesNotContain(thrown.Message, char.IsControl);
        }
    }
}
