using System.Runtime.CompilerServices;

namespace LcdDrive.Benchmarks;

/// <summary>The AN1447 note's method in plain C#: every tick applies the strobe, looks four digits up, adds the icons and writes the ports.</summary>
internal sealed class LookupDriver
{
    private const int Dra = 0xC0, Drb = 0xC1, Ddrb = 0xC5, Orb = 0xCD, Blank = 15;

    private static readonly byte[] Characters = Convert.FromHexString(
        "AA005500FFAAFFAAAA55AA00AAAAAA00FFAA00AAAAAA0055AA000055FFAAFF00AA000000AAAA0000FF0000AAFFFFAAFFAA5555FFFF550000AA550055FFFFFFFF");

    private static readonly byte[] Direction = [1, 2, 4, 8, 1, 2, 4, 8], Data = [15, 15, 15, 15, 14, 13, 11, 7];

    private int _phase;

    public required byte[] Digits { get; init; }

    public int Icons { get; set; }

    /// <summary>Bits 0 to 3 are the icons, and 4 to 7 the digits from the right.</summary>
    public int Flashing { get; set; }

    public bool Strobe { get; set; }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Tick(byte[] registers)
    {
        int common = _phase & 3, hidden = Strobe ? Flashing : 0, lines = 0;
        for (int digit = 0; digit < 4; digit++)
        {
            int code = (hidden & (0x80 >> digit)) != 0 ? Blank : Digits[digit];
            lines |= Characters[(4 * code) + common] & (0xC0 >> (2 * digit));
        }

        for (int icon = 0; common == 0 && icon < 4; icon++)
        {
            if ((Icons & ~hidden & (1 << icon)) != 0)
            {
                lines &= ~(2 << (2 * icon));
            }
        }

        registers[Dra] = (byte)(_phase < 4 ? lines : ~lines);
        registers[Orb] &= 0xF0;
        registers[Ddrb] = (byte)((registers[Ddrb] & 0xF0) | Direction[_phase]);
        registers[Drb] = (byte)((registers[Drb] & 0xF0) | Data[_phase]);
        registers[Orb] |= Direction[_phase];
        _phase = (_phase + 1) & 7;
    }
}
