using System.Collections.ObjectModel;

namespace LcdDrive.Formats;

/// <summary>Changes to make to a board as it is loaded. They replace the board's own values before any is checked.</summary>
public sealed record BoardOverrides
{
    /// <summary>Another scheme, other than <see cref="SchemeKind.Custom"/>. The board keeps its waveform and dead time. Null changes nothing.</summary>
    public SchemeKind? Scheme { get; init; }

    /// <summary>Another order of the phases. Null changes nothing.</summary>
    public Waveform? Waveform { get; init; }

    /// <summary>As <see cref="PinTableOptions.Strokes"/>; not for a built-in board. Null changes nothing.</summary>
    public string? Strokes { get; init; }

    /// <summary>As <see cref="PinTableOptions.DigitsFromRight"/>; not for a built-in board. False changes nothing.</summary>
    public bool DigitsFromRight { get; init; }

    /// <summary>As <see cref="PinTableOptions.PointsOnLeft"/>; not for a built-in board. False changes nothing.</summary>
    public bool PointsOnLeft { get; init; }

    /// <summary>Other numbers, each with the unit and range that its <see cref="Setting"/> gives. Empty by default.</summary>
    public IReadOnlyDictionary<Setting, double> Settings { get; init; } = ReadOnlyDictionary<Setting, double>.Empty;

    /// <summary>Mistakes for the evaluator to suppose. None by default.</summary>
    public Faults Faults { get; init; }

    /// <summary>The label of a line to suppose unconnected; null for none.</summary>
    public string? FloatingLine { get; init; }

    internal PinTableOptions TableOptions => new() { Strokes = Strokes, DigitsFromRight = DigitsFromRight, PointsOnLeft = PointsOnLeft };

    /// <summary>Reads <c>static</c>, <c>half-bias</c>, <c>third-bias</c> or <c>charge-pump</c>, in any case.</summary>
    /// <exception cref="ArgumentException">The name is none of these.</exception>
    public static SchemeKind ParseScheme(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        SchemeKind[] kinds = [SchemeKind.Static, SchemeKind.HalfBias, SchemeKind.ThirdBias, SchemeKind.ChargePump];
        int index = Array.FindIndex(kinds, kind => NameOf(kind).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? kinds[index] : throw new ArgumentException($"There is no scheme {InputText.Quote(name)}. The schemes are {string.Join(", ", kinds.Select(NameOf))}.", nameof(name));
    }

    /// <summary>Reads <c>A</c>, <c>B</c> or <c>unsymmetrical</c>, in any case.</summary>
    /// <exception cref="ArgumentException">The name is none of these.</exception>
    public static Waveform ParseWaveform(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return name.Trim().ToUpperInvariant() switch
        {
            "A" => LcdDrive.Waveform.A,
            "B" => LcdDrive.Waveform.B,
            "UNSYMMETRICAL" => LcdDrive.Waveform.Unsymmetrical,
            _ => throw new ArgumentException($"There is no waveform {InputText.Quote(name)}. The waveforms are A, B, unsymmetrical.", nameof(name)),
        };
    }

    internal static string NameOf(SchemeKind kind) => kind switch
    {
        SchemeKind.Static => "static",
        SchemeKind.HalfBias => "half-bias",
        SchemeKind.ThirdBias => "third-bias",
        SchemeKind.ChargePump => "charge-pump",
        _ => kind.ToString(),
    };
}
