namespace LcdDrive.Samples;

/// <summary>The characters that stand for special keys and events.</summary>
internal static class Keys
{
    /// <summary>The wait ran out.</summary>
    public const char None = '\0';

    /// <summary>Also a signal to stop, or the output's reader going away.</summary>
    public const char Quit = 'q';

    /// <summary>Ctrl+L, a new size, or the end of a suspension.</summary>
    public const char Redraw = '\f';

    public const char Up = '+', Down = '-', Enter = '\n';

    public static char From(ConsoleKeyInfo key) => key.Key switch
    {
        ConsoleKey.UpArrow => Up,
        ConsoleKey.DownArrow => Down,
        _ => From(key.KeyChar),
    };

    public static char From(char character) => character switch
    {
        '=' => Up,
        '\r' or '\e' => Enter,
        _ => char.ToLowerInvariant(character),
    };
}
