using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>The cells of one line of a capture, as spans: a gigabyte of them must not become strings.</summary>
internal ref struct Cells(ReadOnlySpan<char> line, char delimiter)
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Blanks = ' ';

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 23).Select(power => Math.Pow(10, power))];

    private ReadOnlySpan<char> _rest = line;
    private bool _done;

    /// <summary>All of a line's cells, less the empty ones at its end.</summary>
    public static List<string> Split(string line, char delimiter)
    {
        var all = new List<string>();
        for (var cells = new Cells(line, delimiter); cells.TryNext(out ReadOnlySpan<char> cell);)
        {
            all.Add(cell.ToString());
        }

        all.RemoveRange(all.FindLastIndex(cell => cell.Length > 0) + 1, all.Count - all.FindLastIndex(cell => cell.Length > 0) - 1);
        return all;
    }

    /// <summary>A finite number, with a decimal point or comma.</summary>
    public static bool TryNumber(ReadOnlySpan<char> cell, out double value)
    {
        // Up to 15 digits and a power of ten up to 22 are exact in a double, so one operation rounds correctly.
        int i = cell is ['-' or '+', ..] ? 1 : 0, digits = 0, point = -1, exponent = 0;
        long whole = 0;
        for (; i < cell.Length && digits <= 15; i++)
        {
            if (char.IsAsciiDigit(cell[i]))
            {
                (whole, digits) = ((10 * whole) + (cell[i] - '0'), digits + 1);
            }
            else if (cell[i] is '.' or ',' && point < 0)
            {
                point = digits;
            }
            else
            {
                break;
            }
        }

        bool plain = digits is > 0 and <= 15 && (i == cell.Length || (cell[i] is 'e' or 'E' && cell.Length - i < 6 && int.TryParse(cell[(i + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)));
        exponent -= point < 0 ? 0 : digits - point;
        if (!plain || Math.Abs(exponent) > 22)
        {
            return TryUnusualNumber(cell, out value);
        }

        value = (cell[0] == '-' ? -1 : 1) * (exponent < 0 ? whole / PowersOfTen[-exponent] : whole * PowersOfTen[exponent]);
        return true;
    }

    /// <summary>The next cell, without its quotes and the spaces around it.</summary>
    public bool TryNext(out ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> rest = delimiter == '\t' ? _rest.TrimStart(' ') : _rest.TrimStart();
        if (_done || (delimiter == Blanks && rest.IsEmpty))
        {
            cell = default;
            return false;
        }

        int quoted = rest is ['"', ..] ? rest[1..].IndexOf('"') + 1 : 0, end = quoted;
        while (end < rest.Length && rest[end] != delimiter && (delimiter != Blanks || rest[end] != '\t'))
        {
            end++;
        }

        cell = quoted > 0 && rest[(quoted + 1)..end].IsWhiteSpace() ? rest[1..quoted].Trim() : rest[..end].TrimEnd();
        _done = end == rest.Length;
        _rest = _done ? default : rest[(end + 1)..];
        return true;
    }

    private static bool TryUnusualNumber(ReadOnlySpan<char> cell, out double value)
    {
        Span<char> copy = stackalloc char[Math.Min(cell.Length, 64)];
        cell[..copy.Length].Replace(copy, ',', '.');
        copy.Replace('−', '-');
        return double.TryParse(copy, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value) && copy.Length == cell.Length;
    }
}
