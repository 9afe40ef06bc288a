using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>How C reaches a chip's registers and its flash.</summary>
internal sealed class CTarget
{
    private static readonly Chip[] Supported = [Chips.Atmega328P, Chips.Stm32F0, Chips.Stm32F4, Chips.Stm32G0, Chips.Rp2040];

    private readonly PortChip _chip;

    public CTarget(Chip chip) => _chip = Supported.Contains(chip) && chip is PortChip ports
        ? ports
        : throw new ArgumentException($"There is no firmware for the {chip.Name}. The chip must be one of {string.Join(", ", Supported.Select(c => c.Name))}.");

    public bool IsAvr => _chip == Chips.Atmega328P;

    public int WordBits => _chip.RegisterBits;

    public uint AllBits => uint.MaxValue >> (32 - WordBits);

    public string Includes => IsAvr ? "#include <avr/io.h>\n#include <avr/pgmspace.h>\n" : "";

    public string InFlash => IsAvr ? " PROGMEM" : "";

    public static int BitsFor(long most) => most <= byte.MaxValue ? 8 : most <= ushort.MaxValue ? 16 : 32;

    public static string Type(int bits) => Invariant($"uint{bits}_t");

    public string Hex(uint value) => "0x" + value.ToString(IsAvr ? "X2" : "X8", CultureInfo.InvariantCulture) + "u";

    /// <summary>An expression for an entry of a table in flash.</summary>
    public string Read(int bits, string entry) =>
        IsAvr ? $"pgm_read_{(bits == 8 ? "byte" : bits == 16 ? "word" : "dword")}({(entry[0] == '*' ? entry[1..] : "&" + entry)})" : entry;

    /// <summary>The registers' names, and the macros that <see cref="Statement(RegisterWrite)"/> uses.</summary>
    public string Registers(IEnumerable<RegisterWrite> writes) => IsAvr
        ? """
            /* Changes only the masked bits. */
            #define LCD_WRITE(reg, mask, value) ((reg) = (uint8_t)(((reg) & (0xFFu ^ (mask))) | (value)))

            """
        : string.Concat(writes.Select(w => w.Address).Distinct().Order().Select(address => $"#define {Name(address)} {Hex(address)}\n")) + """

            /* Define these two beforehand to run on a host. */
            #ifndef LCD_LOAD
            #define LCD_LOAD(reg) (*(volatile uint32_t *)(uintptr_t)(reg))
            #define LCD_STORE(reg, value) (*(volatile uint32_t *)(uintptr_t)(reg) = (value))
            #endif

            /* Changes only the masked bits. */
            #define LCD_WRITE(reg, mask, value) LCD_STORE(reg, (LCD_LOAD(reg) & ~(uint32_t)(mask)) | (value))

            """ + (_chip != Chips.Rp2040 ? "" : """

            /* The same through the register's XOR alias, so that the other core's pins are safe. */
            #define LCD_TOGGLE(reg, mask, value) LCD_STORE((reg) + 12u, (LCD_LOAD(reg) ^ (value)) & (mask))

            """);

    /// <summary>One write, as the library gives it.</summary>
    public string Statement(RegisterWrite write) => Statement(write.Address, Hex(write.Mask), Hex(write.Value));

    /// <summary>One write, whose mask and value are C expressions.</summary>
    public string Statement(uint address, string mask, string value) => Name(address) switch
    {
        var name when IsAvr && mask == value => $"{name} |= {mask};",
        var name when name.EndsWith("_BSRR", StringComparison.Ordinal) => $"LCD_STORE({name}, {value});",
        var name when name.StartsWith("LCD_SIO", StringComparison.Ordinal) => $"LCD_TOGGLE({name}, {mask}, {value});",
        var name when name.StartsWith("LCD_RCC", StringComparison.Ordinal) => $"LCD_WRITE({name}, {mask}, {value}); (void)LCD_LOAD({name}); /* gives the clock time to start */",
        var name => $"LCD_WRITE({name}, {mask}, {value});",
    };

    private string Name(uint address) => (IsAvr ? "" : "LCD_") + _chip.GetRegisterName(address).Replace('.', '_');
}
