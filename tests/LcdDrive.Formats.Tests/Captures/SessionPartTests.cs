using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace LcdDrive.Formats.Tests.Captures;

/// <summary>Sigrok sessions of static drive at 50 Hz, in twelve parts of one cycle each. No part's loss shows in the waveform.</summary>
public class SessionPartTests
{
    private const int Parts = 12;
    private const int SamplesInPart = 200;
    private const string Logic = "capturefile=logic-1\nunitsize=2\nprobe1=COM0\nprobe2=S0";
    private const string Analogue = "analog1=COM0\nanalog2=S0";

    [Theory]
    [InlineData(Logic)]
    [InlineData(Analogue)]
    public void Parts_are_read_by_number_in_whatever_order_they_are_stored(string channels)
    {
        // Uneven parts, so that 10 read before 2 would break the rhythm.
        IEnumerable<(string, byte[])> Recut(string stem) =>
            Bytes(stem, Parts * SamplesInPart).Chunk(Bytes(stem, 170).Length).Select((bytes, i) => (Invariant($"{stem}-{i + 1}"), bytes));
        AssertSound(Zip(channels, Stems(channels).SelectMany(Recut).Reverse()));
    }

    [Fact]
    public void The_first_format_has_one_part_with_no_number() => AssertSound(Zip(Logic, [("logic-1", Bytes("logic-1", 2400))]));

    [Theory]
    [InlineData(Logic, "logic-1-9", "lacks its part 'logic-1-9'")]
    [InlineData(Logic, "logic-1-1", "lacks its part 'logic-1-1'")]
    [InlineData(Analogue, "analog-1-2-5", "lacks its part 'analog-1-2-5'")]
    [InlineData(Analogue, "analog-1-1-1", "lacks its part 'analog-1-1-1'")]
    [InlineData(Analogue, "analog-1-2-12", "'analog-1-2-11' after 2200 samples, while another has 2400")]
    public void A_lost_part_is_named(string channels, string lost, string words) =>
        AssertRefused(words, Zip(channels, Sound(channels).Where(part => part.Name != lost)));

    [Fact]
    public void A_channel_with_no_parts_is_named() =>
        AssertRefused("lacks its part 'analog-1-2-1'", Zip(Analogue, Sound(Analogue).Take(Parts)));

    [Theory]
    [InlineData("logic-1-4")]
    [InlineData("logic-1-04")]
    [InlineData("logic-1-0")]
    [InlineData("logic-1")]
    public void A_repeated_part_is_named(string extra) =>
        AssertRefused($"'{extra}' is one too many", Zip(Logic, Sound(Logic).Append((extra, Bytes("logic-1", SamplesInPart)))));

    [Theory]
    [InlineData(Logic, "logic-1-3", 2)]
    [InlineData(Analogue, "analog-1-2-12", 4)]
    public void A_part_that_ends_within_a_sample_is_named(string channels, string cut, int bytesInSample) =>
        AssertRefused(Invariant($"'{cut}' ends within a sample of {bytesInSample} bytes"), Zip(channels, Shortened(channels, cut, 1)));

    [Fact]
    public void A_part_that_unpacks_to_less_than_it_states_is_named()
    {
        // The size of the last entry is 24 bytes into its record in the zip's directory.
        byte[] zip = Zip(Logic, Sound(Logic));
        BitConverter.GetBytes(4 * SamplesInPart).CopyTo(zip, zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        AssertRefused("'logic-1-12' is not of the stated length", zip);
    }

    [Fact]
    public void A_channel_may_end_a_few_samples_early() =>
        AssertSound(Zip(Analogue, Shortened(Analogue, "analog-1-2-12", 10 * sizeof(float))));

    private static string[] Stems(string channels) => channels == Logic ? ["logic-1"] : ["analog-1-1", "analog-1-2"];

    private static byte[] Bytes(string stem, int samples) =>
    [
        .. Enumerable.Range(0, samples).Select(i => (i + 50) % SamplesInPart < SamplesInPart / 2).SelectMany(high => stem switch
        {
            "logic-1" => [high ? (byte)1 : (byte)2, 0],
            "analog-1-1" => BitConverter.GetBytes(high ? 5f : 0f),
            _ => BitConverter.GetBytes(high ? 0f : 5f),
        }),
    ];

    private static IEnumerable<(string Name, byte[] Bytes)> Sound(string channels) =>
        Stems(channels).SelectMany(stem => Enumerable.Range(1, Parts).Select(n => (Invariant($"{stem}-{n}"), Bytes(stem, SamplesInPart))));

    private static IEnumerable<(string, byte[])> Shortened(string channels, string name, int bytes) =>
        Sound(channels).Select(part => part.Name == name ? (name, part.Bytes[..^bytes]) : part);

    private static byte[] Zip(string channels, IEnumerable<(string Name, byte[] Bytes)> parts)
    {
        byte[] metadata = Encoding.ASCII.GetBytes($"[device 1]\nsamplerate=10 kHz\n{channels}\n");
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach ((string name, byte[] bytes) in parts.Prepend(("metadata", metadata)))
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return stream.ToArray();
    }

    private static Report Analyze(byte[] zip) => CaptureFile.Analyze(new MemoryStream(zip), "x.sr").Report;

    private static void AssertSound(byte[] zip)
    {
        Report report = Analyze(zip);
        Assert.Empty(report.Findings);
        Assert.Equal(50, report.CycleHz, 1e-3);
    }

    private static void AssertRefused(string words, byte[] zip) =>
        Assert.Contains(words, Assert.Throws<InputFileException>(() => Analyze(zip)).Message);
}
