using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>A simulator's dump of port registers, replayed through the model of the board's chip to give the volts on the glass.</summary>
internal sealed partial class RegisterSource : ICaptureSource
{
    private readonly VcdReader _dump;
    private readonly Board _board;
    private readonly VirtualGlass _glass;
    private readonly ILookup<string, (uint Address, int Bits)> _registersByCode;
    private readonly Action<string, string> _change;
    private readonly float[] _volts;
    private readonly float[] _before;
    private int[] _chosen = [];
    private double _now;

    private RegisterSource(VcdReader dump, Board board, ILookup<string, (uint, int)> registersByCode)
    {
        _dump = dump;
        _board = board;
        _glass = new VirtualGlass(board);
        _registersByCode = registersByCode;
        _change = Change;
        Channels =
        [
            .. Enumerable.Range(0, board.Glass.CommonCount).Select(common => new Channel(Phrase.Common(common), ChannelKind.Modelled)),
            .. board.Glass.Lines.Select((_, line) => new Channel(DriveNames.NameOf(board, line), ChannelKind.Modelled)),
        ];
        _volts = new float[Channels.Count];
        _before = [.. _volts.Select(_ => float.NaN)];
    }

    public IReadOnlyList<Channel> Channels { get; }

    public IEnumerable<string> Notes
    {
        get
        {
            yield return Invariant($"The registers were replayed through the model of the {_board.Wiring.Chip.Name} ")
                + Invariant($"at {_board.Options.SupplyVolts} V, with levels that settle at once. Use 'check' for the effect of real parts.");
            if (_dump.EndsWithChange && EndDoubt is null)
            {
                yield return Invariant($"The dump ends with its last write, at {_dump.Seconds:0.###} s. ")
                    + "If the run was longer, the firmware may have hung there: add the time of its end as the dump's last line.";
            }
        }
    }

    public string? EndDoubt => _dump.EndDoubt;

    /// <summary>
    /// Null unless the dump is of registers: it names none of the glass's signals, and the user has chosen none of its own.
    /// </summary>
    public static RegisterSource? TryOpen(VcdReader dump, ICaptureSource signals, CaptureOptions options)
    {
        bool hasCommon = signals.Channels.Any(channel => DriveNames.CommonNumber(options.Board, channel.Name ?? "") is not null);
        if (hasCommon || options.Commons.Any(chosen => DriveNames.CommonNumber(null, chosen) is null))
        {
            return null;
        }

        if (options.Board is not { Wiring.Chip: PortChip chip } board)
        {
            return dump.Variables.Any(variable => variable.Bits > 1 && PortRegister().IsMatch(BareName(variable)))
                ? throw dump.FileError("This is a dump of port registers. "
                    + "Give a board with port pins (--board), which says where the glass is wired.")
                : null;
        }

        (uint Address, string Name, VcdVariable? Variable)[] needed =
        [
            .. from address in AddressesUsedBy(board)
               let name = chip.GetRegisterName(address)
               select (address, name, dump.Variables.FirstOrDefault(variable => variable.Bits > 1 && IsNamed(variable, name))),
        ];
        string[] missing = [.. needed.Where(register => register.Variable is null).Select(register => register.Name)];
        if (missing.Length == needed.Length)
        {
            return null;
        }

        return missing.Length == 0
            ? new RegisterSource(
                dump, board, needed.ToLookup(r => r.Variable!.Code, r => (r.Address, Math.Min(chip.RegisterBits, r.Variable!.Bits))))
            : throw dump.FileError($"The dump lacks {Phrase.List(missing)}. "
                + $"The board's pins need all of {Phrase.List(needed.Select(r => r.Name))}.");
    }

    public void Choose(int[] channels) => _chosen = channels;

    public bool TryRead(out double seconds, Span<float> volts)
    {
        while (_dump.TryReadChanges(_change))
        {
            _glass.ReadVolts(_volts);
            if (_dump.IsAtEnd || !_volts.AsSpan().SequenceEqual(_before))
            {
                _volts.CopyTo(_before, 0);
                for (int i = 0; i < volts.Length; i++)
                {
                    volts[i] = _volts[_chosen[i]];
                }

                seconds = _dump.Seconds;
                return true;
            }
        }

        seconds = 0;
        return false;
    }

    public InputFileException Error(string reason) => _dump.Error(reason);

    private static string BareName(VcdVariable variable) => variable.Name.Split('[')[0];

    private static bool IsNamed(VcdVariable variable, string register) =>
        BareName(variable).Equals(register, StringComparison.OrdinalIgnoreCase);

    // Whatever the firmware, the registers that set the board's pins are those that our own driver writes.
    private static IEnumerable<uint> AddressesUsedBy(Board board)
    {
        var driver = new LcdDriver(board);
        var writes = new List<RegisterWrite>();
        writes.AddRange(driver.InitialWrites);
        do
        {
            writes.AddRange(driver.NextPhase());
        }
        while (!driver.IsCycleComplete);
        return writes.Select(write => write.Address).Distinct().Order();
    }

    private void Change(string code, string value)
    {
        foreach ((uint address, int bits) in _registersByCode[code])
        {
            _glass.Hold(1e6 * (_dump.Seconds - _now));
            _now = _dump.Seconds;

            // A bit that is unknown has not been written yet, and keeps its state from reset.
            uint known = 0;
            uint high = 0;
            for (int bit = 0; bit < bits; bit++)
            {
                char state = VcdReader.Bit(value, bit);
                known |= state is '0' or '1' ? 1u << bit : 0;
                high |= state == '1' ? 1u << bit : 0;
            }

            _glass.Apply(new RegisterWrite(address, known, high));
        }
    }

    [GeneratedRegex(@"\ADDR[A-L]\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PortRegister();
}
