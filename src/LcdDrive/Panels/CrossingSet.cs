namespace LcdDrive;

/// <summary>An image is a set of crossings, one bit each.</summary>
internal static class CrossingSet
{
    public static ulong[] Create(Glass glass) => new ulong[(glass.Crossings + 63) / 64];

    public static bool Has(this ulong[] set, int crossing) => ((set[crossing >> 6] >> crossing) & 1) != 0;

    public static void Put(this ulong[] set, int crossing, bool on)
    {
        ref ulong word = ref set[crossing >> 6];
        word = on ? word | (1UL << crossing) : word & ~(1UL << crossing);
    }
}
