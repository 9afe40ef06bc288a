namespace LcdDrive;

/// <summary>What text wants of one digit.</summary>
internal record struct Cell(char Character, bool Point, bool Colon)
{
    public static Cell Blank => new(' ', false, false);
}
