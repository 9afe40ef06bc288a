using System.Runtime.InteropServices;

namespace LcdDrive;

/// <summary>What the drive tells an element to be in one cycle.</summary>
internal enum ElementState : byte
{
    Unlit,
    Lit,

    /// <summary>Lit for only part of its common's turns, as when the image changes in this cycle.</summary>
    PartlyLit,
}

internal static class ElementStates
{
    // As bytes, since not every target compares spans of an enum.
    public static bool IsSameImage(this ElementState[] one, ElementState[] other) =>
        MemoryMarshal.AsBytes(one.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(other.AsSpan()));
}

/// <summary>
/// One whole cycle, as every source of a run gives it to the <see cref="RunJudge"/>. Crossings count by common and then by line.
/// A source fills the same record again for each cycle.
/// </summary>
internal sealed class CycleRecord(int commons, int lines)
{
    public double Seconds { get; set; }

    /// <summary>How exactly its edges are known: the time between samples, or 0 if they were not sampled.</summary>
    public double SampleSeconds { get; set; }

    public double SupplyVolts { get; set; }

    /// <summary>The number of phases in it, dead time included.</summary>
    public double Phases { get; set; }

    /// <summary>Each crossing's mean volts.</summary>
    public double[] Dc { get; } = new double[commons * lines];

    /// <summary>Each crossing's RMS volts.</summary>
    public double[] Rms { get; } = new double[commons * lines];

    /// <summary>For each crossing.</summary>
    public ElementState[] States { get; } = new ElementState[commons * lines];

    /// <summary>For each common, the DC that it gives by idling off the middle. No image changes that.</summary>
    public double[] IdleDc { get; } = new double[commons];

    /// <summary>Whether each line does what it did in the cycle before.</summary>
    public bool[] IsLineAsLast { get; } = new bool[lines];

    /// <summary>Whether each line that has just changed is back to what it did in the run's first cycle.</summary>
    public bool[] IsLineAsFirst { get; } = new bool[lines];
}

/// <summary>An element of the run, and where a <see cref="CycleRecord"/> has it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Row">Its common's place in the record.</param>
/// <param name="Column">Its line's place.</param>
/// <param name="Crossing">Its own place.</param>
/// <param name="Common">Its common's number on the glass.</param>
/// <param name="Line">Its line's label.</param>
internal readonly record struct JudgedElement(string Name, int Row, int Column, int Crossing, int Common, string Line);
