namespace LcdDrive;

/// <summary>Every chip that glass can be wired to.</summary>
public static class Chips
{
    /// <summary>ST62: pins PA0 to PD7. Reading DR gives the pins, not the latch, so apply writes to a copy in RAM.</summary>
    public static PortChip St62 { get; } = new St62Chip();

    /// <summary>Z8 Encore!: pins PA0 to PH7.</summary>
    public static PortChip Z8Encore { get; } = new Z8EncoreChip();

    /// <summary>ATmega328P: pins PB0 to PD7. Addresses are in the data space, 20h above the I/O space.</summary>
    public static PortChip Atmega328P { get; } = new AvrChip();

    /// <summary>STM32F0: pins PA0 to PF15.</summary>
    public static PortChip Stm32F0 { get; } = new Stm32Chip("stm32f0", 0x4800_0000, 6, "AHBENR", 0x4002_1014, 17, resetsToAnalogue: false);

    /// <summary>STM32F4: pins PA0 to PK15.</summary>
    public static PortChip Stm32F4 { get; } = new Stm32Chip("stm32f4", 0x4002_0000, 11, "AHB1ENR", 0x4002_3830, 0, resetsToAnalogue: false);

    /// <summary>STM32G0: pins PA0 to PF15.</summary>
    public static PortChip Stm32G0 { get; } = new Stm32Chip("stm32g0", 0x5000_0000, 6, "IOPENR", 0x4002_1034, 0, resetsToAnalogue: true);

    /// <summary>RP2040: pins GP0 to GP29. IO_BANK0 and PADS_BANK0 must be out of reset, as start-up code usually leaves them.</summary>
    public static PortChip Rp2040 { get; } = new Rp2040Chip();

    /// <summary>
    /// Pins 0 to 1023 behind an operating system's driver. Pin n is bit n % 32 of two made-up registers: its level at
    /// address 2 x (n / 32), and its output enable at the next.
    /// </summary>
    public static PortChip Gpio { get; } = new GpioChip();

    /// <summary>The ST6240's controller with clock source 1: outputs 4 to 48.</summary>
    public static St6240Controller St6240 { get; } = new();

    /// <summary>HT1621: outputs 0 to 31, 2 to 4 commons.</summary>
    public static ControllerChip Ht1621 { get; } = new Ht1621Controller();

    /// <summary>PCF8576 and PCF85176: outputs 0 to 39, 1 to 4 commons.</summary>
    public static ControllerChip Pcf8576 { get; } = new Pcf8576Controller("pcf8576", 40);

    /// <summary>PCF8562: a PCF8576 with outputs 0 to 31.</summary>
    public static ControllerChip Pcf8562 { get; } = new Pcf8576Controller("pcf8562", 32);

    /// <summary>All of the above.</summary>
    public static IReadOnlyList<Chip> All { get; } =
        [St62, Z8Encore, Atmega328P, Stm32F0, Stm32F4, Stm32G0, Rp2040, Gpio, St6240, Ht1621, Pcf8576, Pcf8562];

    internal static ControllerChip Ideal { get; } = new IdealController();

    /// <summary>The chip of that name, in any case.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static Chip Get(string name) =>
        string.Equals(Guard.NotNull(name), "pcf85176", StringComparison.OrdinalIgnoreCase) ? Pcf8576
        : All.FirstOrDefault(chip => string.Equals(chip.Name, name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no chip '{name}'. The chips are {Phrase.List(All.Select(c => c.Name))}.", nameof(name));
}
