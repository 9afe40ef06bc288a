using System.Runtime.CompilerServices;

namespace LcdDrive.Formats;

/// <summary>Where pictures put a glass's elements, since a pin table does not say: runs of digits, then icons and bar graphs.</summary>
internal sealed class GlassLayout
{
    private const int IconsInGroup = 16;

    private static readonly ConditionalWeakTable<Glass, GlassLayout> Known = [];

    private readonly Glass _glass;

    private GlassLayout(Glass glass)
    {
        _glass = glass;
        Runs = [.. FindRuns(Place(glass))];
        IEnumerable<Element> placed = Runs.SelectMany(run => run.Elements).Concat(glass.BarGraphs.Values.SelectMany(bar => bar));
        LoneIcons = [.. glass.Elements.Except(placed).OrderBy(icon => icon.Name, StringComparer.Ordinal)];
    }

    /// <summary>Each field, and each stretch of digits outside the fields, from the left.</summary>
    public IReadOnlyList<DigitRun> Runs { get; }

    /// <summary>The icons that no run or bar graph holds, by name.</summary>
    public IReadOnlyList<Element> LoneIcons { get; }

    /// <summary>Whether the runs need their names beneath them, to be told apart.</summary>
    public bool HasCaptions => Runs.Count > 1;

    public static GlassLayout Of(Glass glass) => Known.GetValue(glass, key => new GlassLayout(key));

    /// <summary>Every element once: a group for each digit, then the icons in groups about as long.</summary>
    public IEnumerable<(string Title, Element[] Elements)> Groups()
    {
        Element[] signsAndPoints = [.. Runs.SelectMany(run => run.Elements).Where(element => element.Kind == ElementKind.Icon)];
        IEnumerable<Element> bars = _glass.BarGraphs.Values.SelectMany(bar => bar).Where(element => element.Kind == ElementKind.Icon);
        return _glass.Digits.Select((digit, i) => (Invariant($"Digit {i + 1}"), GlassParts.Of(digit).ToArray()))
            .Concat(signsAndPoints.Union(LoneIcons).Union(bars).Chunk(IconsInGroup).Select(icons => ("Icons", icons)));
    }

    private static PlacedDigit[] Place(Glass glass)
    {
        IReadOnlyList<Digit> upright = glass.Upright().Digits;
        Element? RaisedPoint(int position) =>
            glass.IsUpsideDown && upright[^(position + 1)].Point is { } point ? glass.Elements[point.Index] : null;

        return [.. glass.Digits.Select((digit, position) => new PlacedDigit(digit, position, RaisedPoint(position)))];
    }

    private IEnumerable<DigitRun> FindRuns(PlacedDigit[] digits)
    {
        Dictionary<int, Field> fields = _glass.Fields.SelectMany(field => field.Digits, (field, own) => (own, field)).ToDictionary();
        Field? FieldOf(PlacedDigit digit) => fields.GetValueOrDefault(digit.Position);
        HashSet<Field> drawn = [];

        for (int position = 0; position < digits.Length; position++)
        {
            if (FieldOf(digits[position]) is not { } field)
            {
                PlacedDigit[] loose = [.. digits.Skip(position).TakeWhile(digit => FieldOf(digit) is null)];
                position = loose[^1].Position;
                yield return new DigitRun(null, loose);
            }
            else if (drawn.Add(field))
            {
                yield return new DigitRun(field, [.. field.Digits.Select(own => digits[own])]);
            }
        }
    }
}
