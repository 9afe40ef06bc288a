using LcdDrive.Tests;

namespace LcdDrive.Formats.Tests.BoardFiles;

/// <summary>A folder with two small pin tables, in which a test writes board files.</summary>
internal sealed class BoardFolder : IDisposable
{
    /// <summary>Three commons on an AVR. Written with apostrophes for quotes, as <see cref="Board"/> takes it.</summary>
    public const string Pins = "'version': 1, 'glass': 'pins.csv', 'chip': 'atmega328p', 'commons': ['PB0', 'PB1', 'PB2'], 'lines': { '1': 'PC0', '2': 'PC1' }";

    public const string Ht1621 = "'version': 1, 'glass': 'pins.csv', 'chip': 'ht1621'";

    public BoardFolder()
    {
        Files.Write("pins.csv", "PIN,COM0,COM1,COM2\nSEG1,1A,1B,1C\nSEG2,1D,1E,LOW\nSEG3,-,-,-\n");
        Files.Write("static.csv", "PIN,COM\nA1,X\nB1,Y\n");
    }

    public ScratchFolder Files { get; } = new();

    /// <summary>Writes these members between braces, starting on line 1.</summary>
    public string Board(string members) => Files.Write("board.json", "{ " + members.Replace('\'', '"') + " }");

    public void Dispose() => Files.Dispose();
}
