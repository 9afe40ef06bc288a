using System.Text;

namespace LcdDrive.Formats;

/// <summary>Reads a stream line by line through one fixed buffer, whatever its encoding and line ends.</summary>
internal sealed class LineReader
{
    private const int Chunk = 1 << 16, LongestLine = 1 << 20;

    private readonly Stream _stream;
    private readonly string _name;
    private readonly IProgress<double>? _progress;
    private readonly CancellationToken _cancellation;
    private readonly Decoder _decoder;
    private readonly byte[] _bytes = new byte[Chunk];
    private readonly char[] _chars = new char[LongestLine + Chunk + 4];
    private int _start, _end;
    private long _chunks;
    private bool _afterReturn;

    public LineReader(Stream stream, string name, IProgress<double>? progress, CancellationToken cancellation)
    {
        (_stream, _name, _progress, _cancellation) = (stream, name, progress, cancellation);
        int count = stream.ReadAtLeast(_bytes, Chunk, throwOnEndOfStream: false);
        ReadOnlySpan<byte> head = _bytes.AsSpan(0, count);

        // A full chunk may end inside a character, so judge it up to a line's end.
        _decoder = InputEncoding.Detect(name, count == Chunk ? head[..(head.LastIndexOfAny("\r\n"u8) + 1)] : head, out int mark).GetDecoder();
        _end = _decoder.GetChars(head[mark..], _chars, flush: false);
    }

    /// <summary>The number of the line last read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the line last read was the file's last and had no line end, so that it may have been cut short.</summary>
    public bool IsUnterminated { get; private set; }

    /// <summary>Some of what is still to come.</summary>
    public ReadOnlySpan<char> Peek() => _chars.AsSpan(_start, _end - _start);

    /// <summary>The line is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            if (_afterReturn && _start < _end)
            {
                (_start, _afterReturn) = (_start + (_chars[_start] == '\n' ? 1 : 0), false);
            }

            int length = Peek().IndexOfAny('\r', '\n');
            if (length < 0 && Fill())
            {
                continue;
            }

            IsUnterminated = length < 0;
            line = IsUnterminated ? Peek() : Peek()[..length];
            _afterReturn = !IsUnterminated && _chars[_start + length] == '\r';
            _start = IsUnterminated ? _end : _start + length + 1;
            Number += IsUnterminated && line.IsEmpty ? 0 : 1;
            return !IsUnterminated || !line.IsEmpty;
        }
    }

    public InputFileException Error(string reason, long? line = null) => new(_name, line ?? (Number == 0 ? null : Number), reason);

    private bool Fill()
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_end - _start > LongestLine)
        {
            throw Error("The line is longer than a million characters, so this is not a capture in text form.", Number + 1);
        }

        Peek().CopyTo(_chars);
        (_end, _start) = (_end - _start, 0);
        int count = _stream.Read(_bytes);
        _end += _decoder.GetChars(_bytes.AsSpan(0, count), _chars.AsSpan(_end), flush: count == 0);
        if (++_chunks % 16 == 0 && _stream.CanSeek && _stream.Length > 0)
        {
            _progress?.Report(Math.Min(1, (double)_stream.Position / _stream.Length));
        }

        return count > 0;
    }
}
