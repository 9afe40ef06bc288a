using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>
/// Some images, as one element feels them. All that matters of an image is, for each row, whether the element's own line is lit
/// there and how many of the other lines on its common are.
/// </summary>
/// <param name="Phases">How each phase's levels follow from the image.</param>
/// <param name="Rows">What may be lit in each row.</param>
internal sealed record ImageSet(ImageSet.Phase[] Phases, ImageSet.Row[] Rows)
{
    public const int NoRow = -1;

    /// <summary>One image, from the level of the element's line and the mean level of its common's lines in each phase.</summary>
    public static ImageSet Only(IEnumerable<(double Line, double LineMean)> phases) =>
        new([.. phases.Select(phase => new Phase(NoRow, phase.Line, 0, phase.LineMean, 0, 0))], []);

    /// <param name="Row">The row that the lines follow, if any.</param>
    /// <param name="Line">The level of the element's line on blank glass.</param>
    /// <param name="Swing">How far it moves when it is lit in that row.</param>
    /// <param name="LineMean">The mean level of the common's lines on blank glass.</param>
    /// <param name="OwnShare">How far the element's line then moves that mean.</param>
    /// <param name="OtherShare">How far each other lit line does.</param>
    public readonly record struct Phase(int Row, double Line, double Swing, double LineMean, double OwnShare, double OtherShare)
    {
        public Phase Mirrored => new(Row, -Line, -Swing, -LineMean, -OwnShare, -OtherShare);

        /// <summary>What the row shows in each lane: 1 or 0 on the element's own line, and some number of the others lit.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public LineLevels With(Lanes own, Lanes fewestOthers, Lanes mostOthers)
        {
            Bounds others = Bounds.Between(fewestOthers * OtherShare, mostOthers * OtherShare);
            return new LineLevels(Line + (own * Swing), others + (LineMean + (own * OwnShare)));
        }
    }

    /// <param name="LeastOwn">1 if the element's own line must be lit in this row, else 0.</param>
    /// <param name="MostOwn">1 if it may be.</param>
    /// <param name="Others">How many other lines may be.</param>
    public readonly record struct Row(int LeastOwn, int MostOwn, int Others)
    {
        public int ChoiceCount(int groups) => (MostOwn - LeastOwn + 1) * Math.Min(groups, Others + 1);
    }
}

/// <summary>In one phase, the level of an element's line and the mean level of all the lines on its common.</summary>
internal readonly struct LineLevels(Lanes own, Bounds mean)
{
    public readonly Lanes Own = own;
    public readonly Bounds Mean = mean;
}
