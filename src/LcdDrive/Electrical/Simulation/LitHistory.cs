namespace LcdDrive;

/// <summary>What the drive told an element over a run.</summary>
/// <param name="LitShare">The share, 0 to 1, of its common's turns in which it was to be lit.</param>
/// <param name="WasAlwaysLit">Whether it was in every turn that counts.</param>
/// <param name="WasAlwaysBlank">Whether it was to be blank in every turn that counts.</param>
internal readonly record struct LitHistory(double LitShare, bool WasAlwaysLit, bool WasAlwaysBlank);
