using FsCheck.Xunit;

namespace LcdDrive.Tests;

/// <summary>An FsCheck property that tries the same cases on every run.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SeededAttribute : PropertyAttribute
{
    public SeededAttribute()
    {
        Replay = "12345,67891";
        QuietOnSuccess = true;
    }
}
