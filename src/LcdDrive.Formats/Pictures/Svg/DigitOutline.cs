using Spot = (double X, double Y);

namespace LcdDrive.Formats;

/// <summary>The shapes of one digit's elements. They are designed upright in a box of 60 by 100, then slanted, scaled and moved.</summary>
internal sealed class DigitOutline(Digit digit, double left, double top, double scale)
{
    public const double Height = 100;

    /// <summary>How far the top of a digit leans to the right.</summary>
    public const double Lean = 8;

    private const double Width = 60, Centre = Width / 2, Middle = Height / 2, HalfDigitWidth = 12;

    // Half the thickness of a stroke.
    private readonly double _half = (GlassParts.Shape(digit) & GlassParts.Inner) != 0 ? 3.6 : 5.5;

    private double MarkX => Width + (digit.Colon is null ? 9 : 14);

    /// <summary>The room that a digit takes, with the gap that holds its point and colon.</summary>
    public static double Advance(Digit digit) => (GlassParts.IsHalf(digit) ? HalfDigitWidth : Width) + (digit.Colon is null ? 18 : 28);

    /// <summary>The data of an element's path.</summary>
    public string PathOf(Element element) => string.Join(" ", element.Kind switch
    {
        ElementKind.Point => [Dot(Height - 4.5)],
        ElementKind.Colon => [Dot(30), Dot(70)],
        _ => GlassParts.Split(element.Stroke).Select(stroke => SvgCanvas.Path(Corners(stroke).Select(Place)) + " Z"),
    });

    /// <summary>Where an element's name goes, once for each of its strokes. Neighbours are at different heights, to keep clear of each other.</summary>
    public IEnumerable<Spot> Tags(Element element) => (element.Kind switch
    {
        ElementKind.Point => [(MarkX, Height + 5)],
        ElementKind.Colon => [(MarkX, Middle)],
        _ => GlassParts.Split(element.Stroke).Select(Spot (stroke) =>
        {
            Spot[] corners = Corners(stroke);
            double x = corners.Average(c => c.X), y = corners.Average(c => c.Y);
            double outwards = (stroke & (Strokes.UpperMiddle | Strokes.LowerMiddle)) != 0 ? 9 : (stroke & (Strokes.B | Strokes.C | Strokes.E | Strokes.F)) != 0 ? -8 : 0;
            return (x, y + (Math.Sign(y - Middle) * outwards));
        }),
    }).Select(Place);

    private Spot Place(Spot spot) =>
        (left + (scale * (spot.X - (GlassParts.IsHalf(digit) ? Width - HalfDigitWidth : 0) + (Lean * (1 - (spot.Y / Height))))), top + (scale * spot.Y));

    private string Dot(double y)
    {
        Spot start = Place((MarkX - 4.8, y));
        string radius = SvgCanvas.Number(4.8 * scale), across = SvgCanvas.Number(9.6 * scale);
        return $"{SvgCanvas.Path([start])} a{radius},{radius} 0 1 0 {across},0 a{radius},{radius} 0 1 0 -{across},0 Z";
    }

    private Spot[] Corners(Strokes stroke)
    {
        double west = _half, east = Width - _half, north = _half, south = Height - _half;
        return stroke switch
        {
            Strokes.A => Bar(west, north, east, north),
            Strokes.A1 => Bar(west, north, Centre, north),
            Strokes.A2 => Bar(Centre, north, east, north),
            Strokes.B => Bar(east, north, east, Middle),
            Strokes.C => Bar(east, Middle, east, south),
            Strokes.D => Bar(west, south, east, south),
            Strokes.D1 => Bar(west, south, Centre, south),
            Strokes.D2 => Bar(Centre, south, east, south),
            Strokes.E => Bar(west, Middle, west, south),
            Strokes.F => Bar(west, north, west, Middle),
            Strokes.G => Bar(west, Middle, east, Middle),
            Strokes.G1 => Bar(west, Middle, Centre, Middle),
            Strokes.G2 => Bar(Centre, Middle, east, Middle),
            Strokes.UpperMiddle => Bar(Centre, north + _half, Centre, Middle),
            Strokes.LowerMiddle => Bar(Centre, Middle, Centre, south - _half),
            Strokes.UpperLeft => Diagonal(-1, -1),
            Strokes.UpperRight => Diagonal(1, -1),
            Strokes.LowerLeft => Diagonal(-1, 1),
            _ => Diagonal(1, 1),
        };
    }

    /// <summary>A level or upright stroke with pointed ends, which stop short of the two joints.</summary>
    private Spot[] Bar(double x1, double y1, double x2, double y2)
    {
        const double Gap = 1.1;
        (int dx, int dy) = (Math.Sign(x2 - x1), Math.Sign(y2 - y1));
        double length = x2 - x1 + y2 - y1, shoulder = Gap + _half;
        Spot At(double along, double aside) => (x1 + (dx * along) + (dy * aside), y1 + (dy * along) + (dx * aside));
        return [At(Gap, 0), At(shoulder, -_half), At(length - shoulder, -_half), At(length - Gap, 0), At(length - shoulder, _half), At(shoulder, _half)];
    }

    /// <summary>A stroke from corner to corner of the window that the straight strokes leave.</summary>
    private Spot[] Diagonal(int dx, int dy)
    {
        const double Gap = 1.3, Across = 3.6, Along = 9;
        double near = _half + Gap, farX = Centre - _half - near, farY = Middle - _half - near;
        Spot[] offsets = [(near, near), (near + Across, near), (farX, farY - Along), (farX, farY), (farX - Across, farY), (near, near + Along)];
        return [.. offsets.Select(o => (Centre + (dx * o.X), Middle + (dy * o.Y)))];
    }
}
