using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>The commons that are at each rail in one phase, a bit for each.</summary>
internal readonly record struct Selection(uint High, uint Low)
{
    public uint Either => High | Low;

    /// <param name="commons">Their levels.</param>
    /// <param name="floating">Those that are not driven, and can only have been kicked to a rail.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Selection Of(ReadOnlySpan<double> commons, uint floating = 0)
    {
        uint high = 0, low = 0;
        for (int c = 0; c < commons.Length; c++)
        {
            high |= (commons[c] >= LevelMath.Rail ? 1u : 0) << c;
            low |= (commons[c] <= -LevelMath.Rail ? 1u : 0) << c;
        }

        return new Selection(high & ~floating, low & ~floating);
    }

    /// <summary>Several commons that are all at one rail select nothing. A lone common cannot be told to rest.</summary>
    public Selection UnlessAtRest(int commons)
    {
        uint all = (1u << commons) - 1;
        return commons > 1 && (High == all || Low == all) ? default : this;
    }
}
