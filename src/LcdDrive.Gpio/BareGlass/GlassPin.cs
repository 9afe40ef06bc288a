using System.Device.Gpio;

namespace LcdDrive.Gpio;

/// <summary>One pin. It calls the controller only for a change, and tells the ledger when each took effect.</summary>
internal sealed class GlassPin(GpioController controller, int number, int index, DcLedger ledger, IClock clock)
{
    // Null is unknown: at first, and after a call that threw and may or may not have acted.
    private bool? _storedHigh, _isOutput;
    private bool _high, _isOpen;

    public int Number => number;

    /// <summary>What the pin last did for certain.</summary>
    public PinState State { get; private set; }

    /// <summary>Opens it as a plain input, which also turns off its pull resistor where the driver can.</summary>
    public void Open()
    {
        if (!_isOpen)
        {
            controller.OpenPin(number);
            _isOpen = true;
            SetOutput(false);
        }
    }

    /// <summary>Sets the level. An input's level waits until it becomes an output.</summary>
    public void SetLevel(bool high)
    {
        _high = high;
        if (_isOutput != false)
        {
            Store();
        }
    }

    public void SetOutput(bool output)
    {
        if (_isOutput == output)
        {
            return;
        }

        if (output)
        {
            // SetPinMode takes no level: it uses the one last written, even to an input.
            Store();
        }

        double before = clock.Now;
        _isOutput = null;
        controller.SetPinMode(number, output ? PinMode.Output : PinMode.Input);
        _isOutput = output;
        Note(before);
    }

    private void Store()
    {
        if (_storedHigh == _high)
        {
            return;
        }

        double before = clock.Now;
        _storedHigh = null;
        controller.Write(number, _high);
        _storedHigh = _high;
        if (_isOutput == true)
        {
            Note(before);
        }
    }

    // The edge lies somewhere within the call. Its middle is the guess that can be least wrong.
    private void Note(double before)
    {
        State = _isOutput != true ? PinState.Floating : _high ? PinState.High : PinState.Low;
        ledger.Note(index, State, (before + clock.Now) / 2);
    }
}
