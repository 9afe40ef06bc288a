namespace LcdDrive;

/// <summary>What is known of how a capture was made.</summary>
internal sealed record CaptureSetup
{
    /// <summary>Which channels, commons first, hold bits and not volts: 0 is ground, 1 the supply and a half an open output.</summary>
    public bool[] Logic { get; init; } = [];

    /// <summary>What a logic 1 stands for, in volts.</summary>
    public double LogicVolts { get; init; } = 1;

    /// <summary>What 1 stands for in any other channel that holds only 0 and 1; null if such a channel holds volts.</summary>
    public double? InferredLogicVolts { get; init; }

    /// <summary>Each probe's resistance to ground; null to leave the probes out.</summary>
    public double? ProbeOhms { get; init; }

    /// <summary>What the user calls the way to give that; null if there is none.</summary>
    public string? ProbeOption { get; init; }

    /// <summary>Each of a floating common's two resistors; null if unknown.</summary>
    public double? BiasOhms { get; init; }

    /// <summary>Whether the volts were worked out and not measured, so that no instrument has added to them.</summary>
    public bool IsSimulated { get; init; }
}
