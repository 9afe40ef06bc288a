namespace LcdDrive;

/// <summary>One content, encoded for both states of the strobe so that a strobe costs the tick nothing.</summary>
internal sealed class Frame<T>(T[] blank)
{
    public T[] Steady { get; } = [.. blank];

    /// <summary>Without what flashes. Stale unless <see cref="Flashes"/>.</summary>
    public T[] Strobed { get; } = [.. blank];

    public bool Flashes { get; set; }

    public T[] For(bool strobe) => strobe && Flashes ? Strobed : Steady;
}
