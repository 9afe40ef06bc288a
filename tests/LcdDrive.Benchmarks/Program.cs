using BenchmarkDotNet.Running;
using LcdDrive.Benchmarks;

if (args.Contains("--ratios"))
{
    Ratios.Print();
}
else if (args.Contains("--scaling"))
{
    Scaling.Print();
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args);
}
