namespace LcdDrive.Web;

/// <summary>Keeps the probe at the step in view, over Web Serial.</summary>
internal sealed class ProbeLink(Func<MappingResults> results, Action changed)
{
    private int? _sent;

    public bool IsOpen { get; private set; }

    /// <summary>The probe's last line, or why the port closed.</summary>
    public string Said { get; private set; } = "";

    /// <summary>Whether the probe has said that it shows just this step, so that what lit belongs to it.</summary>
    public bool IsInStep =>
        results() is { Step: { } step, Probe: { } probe } && Said == Invariant($"Step {step.Number} of {probe.Steps.Count}: {step.Label}");

    public async Task ListenAsync()
    {
        Said = await Browser.ListenToSerial(Probe.Baud, Opened, Heard);
        IsOpen = false;
        changed();
    }

    /// <summary>Sends the step in view, if it is not the last one sent.</summary>
    public void Follow()
    {
        if (IsOpen && results().Step?.Number is { } number && number != _sent)
        {
            _sent = number;
            Browser.SendToSerial(Invariant($"{number}\n"));
        }
    }

    public void SendAgain()
    {
        _sent = null;
        Follow();
    }

    private void Opened()
    {
        IsOpen = true;
        Said = "";
        SendAgain();
        changed();
    }

    private void Heard(string line)
    {
        Said = line;

        // Opening the port resets an Uno, which then misses what was sent and starts at step 1.
        if (line.Contains("Enter: next step", StringComparison.Ordinal))
        {
            SendAgain();
        }

        changed();
    }
}
