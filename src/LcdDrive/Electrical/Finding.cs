namespace LcdDrive;

/// <summary>One thing that is wrong, and what to do about it.</summary>
public sealed class Finding
{
    internal Finding(FindingKind kind, string message, IReadOnlyList<string> elements, IReadOnlyList<Cure>? cures = null)
    {
        Kind = kind;
        Message = message;
        Elements = elements.Frozen();
        Cures = (cures ?? []).Frozen();
    }

    /// <summary>What is wrong.</summary>
    public FindingKind Kind { get; }

    /// <summary>
    /// The kind as scripts know it: dc, ghosting, faint, flicker, too-fast, floating, forbidden-state, supply, wrong-image, short
    /// or unproven.
    /// </summary>
    public string Code => Kind switch
    {
        FindingKind.TooFast => "too-fast",
        FindingKind.ForbiddenState => "forbidden-state",
        FindingKind.WrongImage => "wrong-image",
        _ => Kind.ToString().ToLowerInvariant(),
    };

    /// <summary>Which elements, by how much, and the cures, in English.</summary>
    public string Message { get; }

    /// <summary>The names of the elements concerned, worst first. Empty if the finding is about the whole board.</summary>
    public IReadOnlyList<string> Elements { get; }

    /// <summary>
    /// Changes of which any one clears this finding without causing another. Empty if none was found, or for measured voltages.
    /// </summary>
    public IReadOnlyList<Cure> Cures { get; }

    /// <summary>The code and the message.</summary>
    public override string ToString() => $"{Code}: {Message}";
}
