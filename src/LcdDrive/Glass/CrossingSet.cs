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

    public static void Put(this ulong[] set, Element[] elements, bool on)
    {
        foreach (Element element in elements)
        {
            set.Put(element.Crossing, on);
        }
    }

    public static bool HasAny(this ulong[] set)
    {
        ulong any = 0;
        foreach (ulong word in set)
        {
            any |= word;
        }

        return any != 0;
    }

    public static void SetToUnion(this ulong[] set, ulong[] a, ulong[] b)
    {
        for (int i = 0; i < set.Length; i++)
        {
            set[i] = a[i] | b[i];
        }
    }

    public static ulong[] SetToDifference(this ulong[] set, ulong[] all, ulong[] without)
    {
        for (int i = 0; i < set.Length; i++)
        {
            set[i] = all[i] & ~without[i];
        }

        return set;
    }

    /// <summary>Fills a set from a mask of commons for each line.</summary>
    public static void FromMasks(Glass glass, ReadOnlySpan<ushort> lines, ulong[] set)
    {
        if (lines.Length != glass.Lines.Count)
        {
            throw new ArgumentException(
                $"The image has {Phrase.Count(lines.Length, "mask")}; the glass has {Phrase.Count(glass.Lines.Count, "line")}.",
                nameof(lines));
        }

        for (int i = 0; i < glass.Elements.Count; i++)
        {
            Element element = glass.Elements[i];
            set.Put(element.Crossing, ((lines[element.Line] >> element.Common) & 1) != 0);
        }
    }
}
