using System.Numerics;

namespace LcdDrive.Formats;

/// <summary>
/// Where each crossing is in the firmware's image, which has a row of words for each common. Ports share a word where their
/// lines fit beside each other, since the firmware keeps six images in RAM.
/// </summary>
internal sealed class ImageLayout
{
    private readonly Board _board;
    private readonly int _wordBits;

    public ImageLayout(Board board, int wordBits)
    {
        (_board, _wordBits) = (board, wordBits);
        var used = new List<uint>();
        Ports = [.. board.Wiring.LinePins.OfType<Pin>().GroupBy(pin => pin.Port).OrderBy(port => port.Key)
            .Select(port => Fit(port.Key, port.Aggregate(0u, (all, pin) => all | (1u << pin.Bit)), used))];
        RowWords = used.Count;
    }

    /// <summary>The ports that have lines, in rising order.</summary>
    public Field[] Ports { get; }

    public int RowWords { get; }

    public int Words => RowWords * _board.Glass.CommonCount;

    /// <summary>How many bits an image has. As a place, it stands for an element that the glass lacks.</summary>
    public int Places => Words * _wordBits;

    /// <summary>The width of a number that can be any place or any digit.</summary>
    public int IndexBits => CTarget.BitsFor(Math.Max(Places, _board.Glass.Digits.Count));

    /// <summary>An element's bit, counted through the whole image. Tied elements have the same one.</summary>
    public int PlaceOf(Element? element)
    {
        if (element is null)
        {
            return Places;
        }

        Field field = Ports[PortIndexOf(element)];
        return (((element.Common * RowWords) + field.Word) * _wordBits) + PinOf(element).Bit + field.Shift;
    }

    /// <summary>Which of <see cref="Ports"/> has an element's line.</summary>
    public int PortIndexOf(Element element) => Array.FindIndex(Ports, field => field.Port == PinOf(element).Port);

    private Pin PinOf(Element element) => _board.Wiring.LinePins[element.Line].GetValueOrDefault();

    // The least shift wins, since the AVR shifts one bit a cycle.
    private Field Fit(int port, uint pins, List<uint> used)
    {
        int lowest = BitOperations.TrailingZeroCount(pins), span = BitOperations.Log2(pins) - lowest + 1;
        foreach (int shift in Enumerable.Range(-lowest, _wordBits - span + 1).OrderBy(Math.Abs))
        {
            uint bits = pins >> lowest << (lowest + shift);
            int word = used.FindIndex(taken => (taken & bits) == 0);
            if (word >= 0)
            {
                used[word] |= bits;
                return new Field(port, pins, word, shift);
            }
        }

        used.Add(pins);
        return new Field(port, pins, used.Count - 1, 0);
    }

    /// <summary>A port's lines: their pins' bits, and the word of a row that holds them, shifted left.</summary>
    public readonly record struct Field(int Port, uint Pins, int Word, int Shift);
}
