using System.Runtime.InteropServices;

namespace LcdDrive;

/// <summary>
/// One write to a port register: <c>register = (register &amp; ~Mask) | Value</c>. Bits outside the mask belong to someone else.
/// </summary>
/// <param name="Address">The register's address in the chip's data space; <see cref="PortChip.GetRegisterName"/> names it.</param>
/// <param name="Mask">The bits to change.</param>
/// <param name="Value">Their new state; 0 outside the mask.</param>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct RegisterWrite(uint Address, uint Mask, uint Value)
{
    /// <summary>What a register that held <paramref name="current"/> holds after this write.</summary>
    public uint ApplyTo(uint current) => (current & ~Mask) | (Value & Mask);
}
