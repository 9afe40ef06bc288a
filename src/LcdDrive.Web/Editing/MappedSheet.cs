namespace LcdDrive.Web;

/// <summary>A sheet of what lit, and what follows from it.</summary>
internal sealed record MappedSheet(string Sheet, GlassMap Map);
