using System.Runtime.Intrinsics;

namespace LcdDrive.Tests.Electrical;

public class VectorWidthTests
{
    // CI repeats the tests with these switches, which would prove nothing if the runtime ignored them.
    [Fact]
    public void A_switch_that_turns_a_vector_width_off_is_obeyed()
    {
        static bool IsOff(string name) => Environment.GetEnvironmentVariable(name) == "0";
        Assert.False(IsOff("DOTNET_EnableAVX512") && Vector512.IsHardwareAccelerated);
        Assert.False(IsOff("DOTNET_EnableAVX2") && Vector256.IsHardwareAccelerated);
        Assert.False(IsOff("DOTNET_EnableHWIntrinsic") && Vector128.IsHardwareAccelerated);
    }
}
