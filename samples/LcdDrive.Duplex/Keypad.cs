namespace LcdDrive.Samples;

/// <summary>Digit keys shift in from the right, and an on/off key enters and leaves stand-by.</summary>
internal sealed class Keypad : IApplication
{
    private readonly LcdDriver _driver;
    private int _number;
    private bool _off;

    public Keypad()
    {
        _driver = (LcdDriver)SimulatedBoard.Driver;
        _driver.WriteNumber(_number);
    }

    public SimulatedBoard SimulatedBoard { get; } = new(Boards.St6215);

    public string[] Footer => _off ? ["o on", "q quit"] : ["0-9 enter a digit", "o off", "q quit"];

    public bool Press(char key)
    {
        switch (key, _off)
        {
            case ( >= '0' and <= '9', false):
                _number = (_number % 10 * 10) + (key - '0');
                break;
            case ('o', false):
                _off = true;
                _number = 0;
                _driver.Sleep();
                break;
            case ('o', true):
                _off = false;
                _driver.Wake();
                break;
            default:
                return false;
        }

        _driver.WriteNumber(_number);
        return true;
    }
}
