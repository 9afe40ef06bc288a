namespace LcdDrive;

/// <summary>How to write a time of day.</summary>
[Flags]
public enum TimeFormat
{
    /// <summary>24 hours and minutes: <c>09:05</c>.</summary>
    None = 0,

    /// <summary>Add the seconds.</summary>
    Seconds = 1,

    /// <summary>Hours from 1 to 12, without a leading zero.</summary>
    TwelveHour = 2,

    /// <summary>Leave a leading zero of the hours blank.</summary>
    BlankLeadingZero = 4,
}
