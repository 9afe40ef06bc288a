namespace LcdDrive.Gpio.Tests;

/// <summary>Virtual glass on a recording driver's pins.</summary>
internal sealed class Probe
{
    private readonly VirtualGlass _glass;
    private double _seconds, _boostLeft;

    public Probe(Board board, RecordingDriver pins, FakeClock clock)
    {
        _glass = new VirtualGlass(board);
        int[] pumps = [.. board.Wiring.PumpPins.Select(TestBoards.Number)];
        pins.Changed += (pin, state) =>
        {
            uint address = 2 * (uint)(pin / 32), mask = 1u << (pin % 32);
            _glass.Apply(new(address, mask, state == PinState.High ? mask : 0), new(address + 1, mask, state is PinState.High or PinState.Low ? mask : 0));
            _boostLeft = pumps.Contains(pin) && pumps.All(p => pins[p] == PinState.Floating) ? board.PhaseMicroseconds / 1e6 : _boostLeft;
        };
        clock.Passed += Hold;
    }

    /// <summary>The worst element's mean since the last restart.</summary>
    public double DcVolts => _glass.Board.Glass.Elements.Select(Read().GetDc).Max(Math.Abs);

    public double VoltSeconds => DcVolts * _seconds;

    public GlassReading Read()
    {
        var reading = new GlassReading(_glass.Board.Glass);
        _glass.Read(reading);
        return reading;
    }

    public void Restart()
    {
        _glass.Restart();
        _seconds = 0;
    }

    /// <summary>The most volts on any element if the pins stay as they are, once the pumps have run down. It restarts the measurement.</summary>
    public double RestingVolts()
    {
        Hold(1);
        Restart();
        Hold(1);
        return _glass.Board.Glass.Elements.Max(Read().GetRms);
    }

    // Virtual glass looks at the pumps once a hold, so a long hold is split where they run down.
    private void Hold(double seconds)
    {
        double boosted = Math.Min(seconds, _boostLeft);
        _glass.Hold(boosted * 1e6);
        _glass.Hold((seconds - boosted) * 1e6);
        _boostLeft -= boosted;
        _seconds += seconds;
    }
}
