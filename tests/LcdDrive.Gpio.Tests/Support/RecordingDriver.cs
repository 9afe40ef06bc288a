using System.Device.Gpio;

namespace LcdDrive.Gpio.Tests;

/// <summary>
/// Pins that are stricter than real ones. They start pulled down with a stale high in their latch, and closing one floats it
/// with whatever pull it was left. Calls that work only on some drivers are listed in <see cref="Misuse"/>.
/// </summary>
internal sealed class RecordingDriver(FakeClock clock) : GpioDriver
{
    private readonly Dictionary<int, PinMode> _modes = [];
    private readonly HashSet<int> _open = [], _latchedLow = [], _pullCleared = [];

    public event Action<int, PinState>? Changed;

    public List<string> Misuse { get; } = [];

    /// <summary>The seconds that a call takes before it acts.</summary>
    public Func<double> CallCost { get; set; } = () => 0;

    /// <summary>Whether a call, given its pin and its number from 1, throws.</summary>
    public Func<int, int, bool> Fails { get; set; } = (_, _) => false;

    public bool FailsAfterActing { get; set; }

    public int Calls { get; private set; }

    /// <summary>Calls that set a level or a mode and changed nothing.</summary>
    public int IdleCalls { get; private set; }

    public int Disposals { get; private set; }

    public IReadOnlySet<int> OpenPins => _open;

    protected override int PinCount => 1024;

    public PinState this[int pin] =>
        _modes.GetValueOrDefault(pin) == PinMode.Output ? (_latchedLow.Contains(pin) ? PinState.Low : PinState.High)
        : _pullCleared.Contains(pin) ? PinState.Floating : PinState.PullDown;

    protected override void OpenPin(int pinNumber) => Call(pinNumber, () => _open.Add(pinNumber), mayIdle: true);

    protected override void ClosePin(int pinNumber)
    {
        _open.Remove(pinNumber);
        _modes.Remove(pinNumber);
        Changed?.Invoke(pinNumber, this[pinNumber]);
    }

    protected override void SetPinMode(int pinNumber, PinMode mode) => Call(pinNumber, () =>
    {
        Forbid(mode == PinMode.Output, $"Pin {pinNumber} became an output before it had a level.");
        SetMode(pinNumber, mode);
    });

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) => Call(pinNumber, () =>
    {
        Latch(pinNumber, initialValue);
        SetMode(pinNumber, mode);
    });

    protected override void Write(int pinNumber, PinValue value) => Call(pinNumber, () => Latch(pinNumber, value));

    protected override void Write(ReadOnlySpan<PinValuePair> pinValuePairs) => Misuse.Add("The span overload skips the stored level.");

    protected override PinMode GetPinMode(int pinNumber)
    {
        Call(pinNumber, () => { }, mayIdle: true);
        return _modes.GetValueOrDefault(pinNumber, PinMode.Input);
    }

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => throw new NotSupportedException();

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        Disposals++;
        base.Dispose(disposing);
    }

    private void Latch(int pin, PinValue value) => _ = value == PinValue.Low ? _latchedLow.Add(pin) : _latchedLow.Remove(pin);

    private void SetMode(int pin, PinMode mode)
    {
        Forbid(mode is PinMode.InputPullDown or PinMode.InputPullUp, $"Pin {pin} was given a pull resistor.");
        _modes[pin] = mode;
        if (mode == PinMode.Input)
        {
            _pullCleared.Add(pin);
        }
    }

    private void Forbid(bool condition, string message)
    {
        if (condition)
        {
            Misuse.Add(message);
        }
    }

    private void Call(int pin, Action act, bool mayIdle = false)
    {
        bool fails = Fails(pin, ++Calls);
        clock.Spend(CallCost());
        if (!fails || FailsAfterActing)
        {
            PinState before = this[pin];
            act();
            if (this[pin] != before)
            {
                Changed?.Invoke(pin, this[pin]);
            }
            else if (!mayIdle)
            {
                IdleCalls++;
            }
        }

        if (fails)
        {
            throw new IOException($"Call {Calls} failed.");
        }
    }
}
