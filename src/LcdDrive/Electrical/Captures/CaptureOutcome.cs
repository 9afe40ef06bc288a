namespace LcdDrive;

/// <summary>What a <see cref="CycleWindow"/> measured.</summary>
/// <param name="CycleHz">The rate.</param>
/// <param name="Cycles">How many whole cycles.</param>
/// <param name="ForDc">The sums over those, and over any time in which the drive was stuck.</param>
/// <param name="ForRms">The sums over those alone.</param>
/// <param name="First">The first cycle.</param>
/// <param name="Typical">An early cycle that is like the next, and so holds one image at a settled supply.</param>
/// <param name="Last">The last cycle; null if its commons are not like the first's.</param>
/// <param name="Step">The seconds between samples, or 0 if the capture seems to list the edges themselves.</param>
/// <param name="Notes">What was left out or counted in.</param>
internal sealed record CaptureOutcome(double CycleHz, long Cycles, Sums ForDc, Sums ForRms, DrivePattern First, DrivePattern Typical, DrivePattern? Last, double Step, string[] Notes);
