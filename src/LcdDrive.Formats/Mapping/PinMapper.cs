namespace LcdDrive.Formats;

/// <summary>Maps bare glass, where each step drove one pin against the rest and so each element lit under two.</summary>
internal sealed class PinMapper(LitSheet sheet, MapDraft draft)
{
    // Glass with up to this many commons is everyday, so a side of this size may be the commons even if it is the larger.
    private const int UsualCommons = 4;

    private readonly PinGraph _graph = new(sheet);
    private readonly SortedSet<int> _commons = [];

    /// <param name="knownCommons">The labels of pins that the user knows to be commons.</param>
    public void Map(IReadOnlyList<string> knownCommons)
    {
        int[] known = [.. knownCommons.Select(FindCommon)];
        foreach (PinGraph.Part part in _graph.Parts)
        {
            _commons.UnionWith(ChooseCommons(part, known));
        }

        foreach (Sighting[] alike in sheet.Alike)
        {
            CheckCount(alike);
        }

        // A miscounted element is the likelier cause of anything else that looks wrong.
        if (draft.Problems.Count == 0)
        {
            CheckSides();
        }

        if (draft.Problems.Count == 0)
        {
            PlaceElements();
            NotePins();
        }
    }

    private int FindCommon(string label)
    {
        int row = Array.FindIndex(sheet.Places, place => PinLabel.Of(place.Line) == PinLabel.Of(Guard.NotNull(label, "commons").Trim()));
        return sheet.Elements.Any(element => element.Rows.Contains(row))
            ? row
            : throw new ArgumentException($"Pin {InputText.Quote(label)} is given as a common, but nothing lit under it.");
    }

    private SortedSet<int> ChooseCommons(PinGraph.Part part, int[] known)
    {
        SortedSet<int>[] sides = [part.First, part.Second];
        SortedSet<int>[] given = [.. sides.Where(side => Rows(side).Intersect(known).Any())];
        if (given.Length == 2)
        {
            throw new ArgumentException($"The commons cannot include both {Pins(Rows(given[0]).Intersect(known))} and "
                + $"{Pins(Rows(given[1]).Intersect(known))}: they are on opposite sides of the glass.");
        }

        if (given is [var chosen])
        {
            return chosen;
        }

        // Of equal sides, the commons are the likelier to run through several digits.
        sides = [.. sides.OrderBy(side => side.Count).ThenByDescending(side => side.Sum(DigitsReached))];
        if (sides[1].Count <= UsualCommons || sides[1].Count < 2 * sides[0].Count)
        {
            draft.Notes.Add($"It is a guess that the commons are {Pins(Rows(sides[0]))}, and not {Pins(Rows(sides[1]))}. "
                + "Either way lights the right elements, but glass is made for one.");
        }

        return sides[0];
    }

    private int DigitsReached(int node) =>
        _graph.Joins(node).Select(element => NameSyntax.Parse(element.Name)?.Number).OfType<int>().Distinct().Count();

    /// <param name="alike">The elements that lit under the same pins.</param>
    private void CheckCount(Sighting[] alike)
    {
        List<int> rows = alike[0].Rows;
        int[] ends = _graph.Ends(alike[0]);
        string names = Sighting.Quote(alike);
        if (ends.Length == 1)
        {
            int[] suspects = [.. Suspects(ends[0])];
            string elsewhere = suspects.Length == 0 ? "" : $", and for the other most likely at {Pins(suspects)}";
            string message = $"{names} lit only under {Pins(rows)}, but an element lights under two. Look again there{elsewhere}.";
            Report(message, alike, [.. rows, .. suspects]);
        }
        else if (ends.Length > 2 || ends.Any(end => !_commons.Contains(end) && _graph.Rows(end).Length > 1))
        {
            string sameName = rows.Count % 2 == 0 ? " Give each element a name of its own, such as 1DP and 2DP." : "";
            Report($"{names} lit under {Pins(rows)}, but an element lights under two. Look at those pins again.{sameName}", alike, rows);
        }
    }

    /// <summary>The pins under which an element that was seen only at this node may have been missed.</summary>
    private IEnumerable<int> Suspects(int node)
    {
        IEnumerable<int> placed = Rows(_graph.Parts.SelectMany(part => part.First.Concat(part.Second)));
        IEnumerable<int> unplaced = Enumerable.Range(0, sheet.Places.Length).Except(placed);
        if (!_commons.Contains(node))
        {
            return (_commons.Count > 0 ? Rows(_commons) : unplaced).Except(_graph.Rows(node));
        }

        // A line that already has an element on this common could have another only as a tie.
        SortedSet<int> lines = _graph.Parts.First(part => part.Has(node)).Opposite(node);
        int[] free = [.. Rows(lines.Except(_graph.Joins(node).SelectMany(_graph.Ends))).Concat(unplaced).Order()];
        return free.Length > 0 ? free : Rows(lines);
    }

    private void CheckSides()
    {
        bool IsOnOneSide(Sighting element) => _graph.Ends(element).Count(_commons.Contains) != 1;
        if (sheet.Elements.Where(IsOnOneSide).Select(_graph.Ring).MinBy(ring => ring.Count) is { } ring)
        {
            int[] rows = [.. Rows(ring.SelectMany(_graph.Ends))];
            Sighting[] elements = [.. sheet.Elements.Where(ring.Contains)];
            Report(
                $"{Sighting.Quote(elements)} cannot all be right, since each element joins a common to a line. Look again at {Pins(rows)}.",
                elements,
                rows);
        }
        else if (_commons.Count > Glass.MaxCommons)
        {
            draft.Refuse(Invariant($"This would be glass with {_commons.Count} commons, and the most is {Glass.MaxCommons}. ")
                + "Is a common's pin not connected, or its row not filled in?");
        }
    }

    private void PlaceElements()
    {
        int[] commons = [.. _commons];
        draft.CommonCount = commons.Length;
        draft.CommonPins.AddRange(commons.Select(node => _graph.Rows(node).Select(row => sheet.Places[row].Line).ToArray()));
        int LineOf(Sighting element) => _graph.Ends(element).First(end => !_commons.Contains(end));
        foreach (Sighting element in sheet.Elements.OrderBy(LineOf))
        {
            int common = Array.IndexOf(commons, _graph.Ends(element).First(_commons.Contains));
            draft.Crossings.Add((sheet.Places[LineOf(element)].Line, common, element.Name));
        }
    }

    private void NotePins()
    {
        foreach (int[] rows in _commons.Select(_graph.Rows).Where(rows => rows.Length > 1))
        {
            draft.Notes.Add(
                $"The same elements lit under {Pins(rows)}, so these are taken as one common. Wire one, and leave the rest open.");
        }

        // An element that was noted under a line in place of its common makes its own line look like one more common.
        foreach (int node in _commons.Where(IsLoneCommon))
        {
            Sighting element = _graph.Joins(node).Single();
            draft.Notes.Add($"Only {Sighting.Quote([element])} lit under {Pins(Rows([node]))}, which is little for a common. "
                + $"Look again at {Pins(element.Rows)}, and for that element under the other commons.");
        }

        int[] dead = [.. Enumerable.Range(0, sheet.Places.Length).Except(sheet.Elements.SelectMany(element => element.Rows))];
        if (dead.Length > 0)
        {
            draft.Notes.Add($"Nothing lit under {Pins(dead)}. If elements are missing from the table, check the contacts there.");
        }

        if (_graph.Parts.Count > 1)
        {
            IEnumerable<string> parts = _graph.Parts.Select(
                part => $"({Pins(Rows(part.First.Concat(part.Second).Where(_commons.Contains)))})");
            draft.Notes.Add(Invariant($"The glass has {_graph.Parts.Count} parts that share no pin, with their commons on {Phrase.List(parts)}. ")
                + "Commons of different parts may be wired together and their columns merged, which improves the contrast.");
        }
    }

    private bool IsLoneCommon(int node) =>
        _graph.Joins(node).Count() == 1 && _graph.Parts.Any(part => part.Has(node) && _commons.Count(part.Has) > 1);

    private void Report(string message, IEnumerable<Sighting> elements, IEnumerable<int> rows) =>
        draft.Problems.Add(new MapProblem(message, elements.Select(element => element.Name), rows.Select(row => sheet.Places[row])));

    private IEnumerable<int> Rows(IEnumerable<int> nodes) => nodes.Distinct().SelectMany(_graph.Rows).Order();

    private string Pins(IEnumerable<int> rows)
    {
        string[] labels = [.. rows.Select(row => sheet.Places[row].Line)];
        return (labels.Length == 1 ? "pin " : "pins ") + Phrase.List(labels);
    }
}
