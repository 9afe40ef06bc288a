namespace LcdDrive;

/// <summary>Looks for each channel's defect in every cycle, and keeps those that last.</summary>
internal sealed class DefectLog(CaptureLayout layout)
{
    private readonly Diagnosis[] _suspected = new Diagnosis[layout.Channels];
    private readonly Diagnosis[] _confirmed = new Diagnosis[layout.Channels];
    private long _cycles;

    /// <summary>A defect must show in two cycles running, if there are two, since a change of rate can mimic one.</summary>
    public IReadOnlyList<Diagnosis> Diagnoses => WithoutEffectsOfBias(_cycles == 1 ? _suspected : _confirmed);

    public void Add(CycleShape shape, bool isSampled)
    {
        _cycles++;
        bool lacksBias = BiasCheck.IsMissing(shape, layout.Board);
        bool mayBePumped = KickCheck.MayBePumped(shape, layout.Board);
        Diagnosis OfCommon(int common) => lacksBias || (!mayBePumped && KickCheck.KeepsKicks(shape, common))
            ? new Diagnosis(Defect.Unbiased)
            : CommonCheck.Of(shape, common, layout.Board);
        for (int channel = 0; channel < _suspected.Length; channel++)
        {
            Diagnosis found = channel < shape.Commons ? OfCommon(channel) : LineCheck.Of(shape, channel, isSampled);
            if (Confirms(channel, found))
            {
                _confirmed[channel] = found;
            }

            _suspected[channel] = found;
        }
    }

    // Without bias the levels are unknown, so a line that is at neither of them may well be sound.
    private static Diagnosis[] WithoutEffectsOfBias(Diagnosis[] all) => all.Any(one => one.Defect == Defect.Unbiased)
        ? [.. all.Select(one => one.Defect == Defect.Unbiased ? one : new Diagnosis(Defect.None))]
        : all;

    private bool Confirms(int channel, Diagnosis found)
    {
        if (found.Defect == Defect.None || _suspected[channel].Defect == Defect.None)
        {
            return false;
        }

        // A defect on the border of two kinds changes its name from cycle to cycle, but is there all the same.
        // A partner that has once been seen is better evidence than what another image makes of the same defect.
        return _confirmed[channel].Defect == Defect.None || (found == _suspected[channel] && _confirmed[channel].Partner is null);
    }
}
