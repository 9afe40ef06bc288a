using System.Reflection;
using System.Runtime.Versioning;

namespace LcdDrive.Tests;

public class BuildTests
{
#if NETSTANDARD_BUILD
    private const string Expected = ".NETStandard,Version=v2.0";
#else
    private const string Expected = ".NETCoreApp,Version=v10.0";
#endif

    [Fact]
    public void The_tests_run_against_the_build_that_they_are_meant_for() =>
        Assert.Equal(Expected, typeof(Board).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName);
}
