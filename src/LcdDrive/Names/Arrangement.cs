namespace LcdDrive;

/// <summary>
/// Where digits and marks stand for the person who reads the glass. Fields and mounting are settled here, once, so that
/// text, pictures and firmware need to know nothing of them.
/// </summary>
internal sealed class Arrangement
{
    private const Strokes SignAndOne = Strokes.B | Strokes.C | Strokes.G | Strokes.G1 | Strokes.G2;

    // These are of the upright glass.
    private readonly ILookup<string, int> _byLabel;
    private readonly ILookup<string, int> _byNumber;
    private readonly HashSet<int?> _wholeDigits;
    private readonly Dictionary<int, FieldPlan> _declaredByDigit = [];
    private readonly Dictionary<int, FieldPlan> _declaredByMinus = [];
    private readonly List<FieldPlan> _declared = [];

    // For each digit of a field, the one on its left there.
    private readonly Dictionary<int, int?> _beforeInField = [];

    public Arrangement(DigitId[] digits, IEnumerable<ElementRole> roles)
    {
        Digits = [.. digits];
        Roles = [.. roles];
        IEnumerable<int> positions = Enumerable.Range(0, digits.Length);
        _byLabel = positions.ToLookup(position => digits[position].ToString(), StringComparer.OrdinalIgnoreCase);
        _byNumber = positions.ToLookup(position => Invariant($"{digits[position].Number}"));
        IEnumerable<ElementRole> strokes = Roles.Where(role => role.Kind == ElementKind.Stroke);
        _wholeDigits = [.. strokes.Where(role => (role.Stroke & ~SignAndOne) != 0).Select(role => role.Digit)];
    }

    /// <summary>The digits, from the left.</summary>
    public List<DigitId> Digits { get; }

    /// <summary>The meaning of each element.</summary>
    public ElementRole[] Roles { get; }

    /// <summary>The declared fields, and then those that the names formed. Empty until <see cref="SettleFields"/>.</summary>
    public FieldPlan[] Fields { get; private set; } = [];

    /// <summary>Finds a digit of the upright glass by its label, or by its number if no other has that number.</summary>
    /// <param name="label">What the user called it.</param>
    /// <param name="user">What asks for it, to start the error with.</param>
    public int PositionOf(string label, string user)
    {
        if (_byLabel.Contains(label))
        {
            return _byLabel[label].First();
        }

        if (_byNumber[label].Count() == 1)
        {
            return _byNumber[label].First();
        }

        string all = Phrase.List(Digits.Select(digit => digit.ToString()));
        throw new ArgumentException($"{user} names digit '{label}', which the glass does not have. Its digits are: {all}.");
    }

    /// <summary>Adds one of the user's fields.</summary>
    public void Declare(FieldPlan field)
    {
        if (field.Digits.Distinct().Count() < field.Digits.Length)
        {
            throw new ArgumentException($"The field '{field.Name}' names a digit twice.");
        }

        if (DeclaredRival(field) is { } rival)
        {
            throw new ArgumentException($"The fields '{rival.Name}' and '{field.Name}' share a digit or a minus. Each needs its own.");
        }

        _declared.Add(field);
        Array.ForEach(field.Digits, digit => _declaredByDigit[digit] = field);
        if (field.Minus is { } minus)
        {
            _declaredByMinus[minus] = field;
            MakeSign(minus, field.Name);
        }
    }

    /// <summary>Adds the fields that the names formed, but for any with the name, a digit or the sign of a declared one.</summary>
    public void SettleFields(IEnumerable<FieldPlan> formed)
    {
        var taken = new HashSet<string>(_declared.Select(field => field.Name), StringComparer.OrdinalIgnoreCase);
        SetFields(_declared.Concat(formed.Where(field => !taken.Contains(field.Name) && DeclaredRival(field) is null)));
    }

    /// <summary>
    /// Turns the glass by 180°, once its marks are settled. A colon changes sides; a point is now at the top, and so is no decimal
    /// point.
    /// </summary>
    public void Turn()
    {
        int last = Digits.Count - 1;
        Digits.Reverse();
        SetFields(Fields.Select(field => field with { Digits = [.. field.Digits.Select(digit => last - digit).Reverse()] }));
        for (int i = 0; i < Roles.Length; i++)
        {
            ElementRole role = Roles[i];
            Roles[i] = role.Kind switch
            {
                ElementKind.Stroke => role with { Digit = last - role.Digit, Stroke = role.Stroke.Turned() },
                ElementKind.Colon => role with { Digit = last - role.Digit, OnLeft = true },
                _ => default,
            };
        }

        SettleMarks();
    }

    /// <summary>
    /// Gives each mark to the digit that it follows. With no such digit, or one that has that mark already, it is an icon.
    /// </summary>
    public void SettleMarks()
    {
        HashSet<ElementRole> taken = [.. Roles];
        for (int i = 0; i < Roles.Length; i++)
        {
            if (Roles[i] is { OnLeft: true, Digit: { } digit })
            {
                ElementRole moved = Roles[i] with { Digit = DigitBefore(digit), OnLeft = false };
                Roles[i] = moved.Digit is not null && taken.Add(moved) ? moved : default;
            }
        }
    }

    /// <summary>The digit on its left. Another field may be anywhere on the glass, so its digits are no neighbours.</summary>
    public int? DigitBefore(int digit)
    {
        if (_beforeInField.TryGetValue(digit, out int? before))
        {
            return before;
        }

        return digit > 0 && !_beforeInField.ContainsKey(digit - 1) ? digit - 1 : null;
    }

    /// <summary>Whether the user has put this digit of the upright glass in a field.</summary>
    public bool IsDeclared(int digit) => _declaredByDigit.ContainsKey(digit);

    private FieldPlan? DeclaredRival(FieldPlan field)
    {
        if (field.Minus is { } minus && _declaredByMinus.TryGetValue(minus, out FieldPlan? rival))
        {
            return rival;
        }

        return field.Digits.Where(IsDeclared).Select(digit => _declaredByDigit[digit]).FirstOrDefault();
    }

    private void SetFields(IEnumerable<FieldPlan> fields)
    {
        Fields = [.. fields];
        _beforeInField.Clear();
        foreach (FieldPlan field in Fields)
        {
            for (int i = 0; i < field.Digits.Length; i++)
            {
                _beforeInField[field.Digits[i]] = i > 0 ? field.Digits[i - 1] : null;
            }
        }
    }

    // Tables often call the sign beside a half digit its stroke G. A whole digit cannot spare a stroke.
    private void MakeSign(int element, string field)
    {
        if (Roles[element] is { Kind: ElementKind.Stroke, Digit: { } digit } sign)
        {
            if (_wholeDigits.Contains(digit) || (sign.Stroke & (Strokes.B | Strokes.C)) != 0)
            {
                throw new ArgumentException(
                    $"The minus of the field '{field}' is a stroke that digit {Digits[digit]} needs. Name an icon, or leave the minus out.");
            }
        }

        Roles[element] = default;
    }
}
