namespace LcdDrive.Samples;

/// <summary>Two keys move a value from 0 to 255, which shows as 0 to 99 per cent.</summary>
internal sealed class Meter : IApplication
{
    private int _value;

    public Meter() => Write();

    public SimulatedBoard SimulatedBoard { get; } = new(Boards.St6265);

    public string[] Footer => [Invariant($"Value {_value} of 255"), "↑ or + more", "↓ or - less", "q quit"];

    /// <summary>
    /// The AN594 note's table, which has an entry for every two values. It is value / 256 in per cent to the nearest whole; the
    /// slope is a little steeper than 100 / 128 because the table rounds 12.5, 37.5 and 62.5 down, but 87.5 up.
    /// </summary>
    public static int Percent(int value) => ((value / 2 * 68) + 40) / 87;

    public bool Press(char key)
    {
        if (key is not (Keys.Up or Keys.Down))
        {
            return false;
        }

        _value = Math.Clamp(_value + (key == Keys.Up ? 1 : -1), 0, 255);
        Write();
        return true;
    }

    private void Write() => SimulatedBoard.Driver.WriteNumber(Percent(_value), zeroPad: true);
}
