namespace LcdDrive;

/// <summary>
/// Where digits and marks stand for the person who reads the glass. Fields and mounting are settled here, once, so that
/// text, pictures and firmware need to know nothing of them.
/// </summary>
internal sealed class Arrangement(IEnumerable<DigitId> digits, IEnumerable<ElementRole> roles, IEnumerable<FieldPlan> fields)
{
    private const Strokes SignAndOne = Strokes.B | Strokes.C | Strokes.G | Strokes.G1 | Strokes.G2;

    private int _declaredFields;

    /// <summary>The digits, from the left.</summary>
    public List<DigitId> Digits { get; } = [.. digits];

    /// <summary>The meaning of each element.</summary>
    public ElementRole[] Roles { get; } = [.. roles];

    /// <summary>The declared fields, and then those that the names formed.</summary>
    public List<FieldPlan> Fields { get; } = [.. fields];

    /// <summary>Finds a digit by its label, or by its number if no other has that number.</summary>
    /// <param name="label">What the user called it.</param>
    /// <param name="user">What asks for it, to start the error with.</param>
    public int PositionOf(string label, string user)
    {
        int position = Digits.FindIndex(digit => digit.ToString().Equals(label, StringComparison.OrdinalIgnoreCase));
        if (position >= 0)
        {
            return position;
        }

        if (Digits.FindAll(digit => Invariant($"{digit.Number}") == label) is [var only])
        {
            return Digits.IndexOf(only);
        }

        string all = Phrase.List(Digits.Select(digit => digit.ToString()));
        throw new ArgumentException($"{user} names digit '{label}', which the glass does not have. Its digits are: {all}.");
    }

    /// <summary>Adds a field, in place of any that the names formed with the same name, digits or sign.</summary>
    public void Declare(FieldPlan field)
    {
        if (field.Digits.Distinct().Count() < field.Digits.Length)
        {
            throw new ArgumentException($"The field '{field.Name}' names a digit twice.");
        }

        if (Fields.Take(_declaredFields).FirstOrDefault(other => Overlap(field, other)) is { } rival)
        {
            throw new ArgumentException($"The fields '{rival.Name}' and '{field.Name}' share a digit or a minus. Each needs its own.");
        }

        Fields.RemoveAll(other => Overlap(field, other) || other.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase));
        Fields.Insert(_declaredFields++, field);
        if (field.Minus is { } minus)
        {
            MakeSign(minus, field.Name);
        }
    }

    /// <summary>
    /// Turns the glass by 180°, once its marks are settled. A colon changes sides; a point is now at the top, and so is no decimal
    /// point.
    /// </summary>
    public void Turn()
    {
        int last = Digits.Count - 1;
        Digits.Reverse();
        for (int i = 0; i < Fields.Count; i++)
        {
            Fields[i] = Fields[i] with { Digits = [.. Fields[i].Digits.Select(digit => last - digit).Reverse()] };
        }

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
        if (FieldOf(digit) is { } field)
        {
            int index = Array.IndexOf(field.Digits, digit);
            return index > 0 ? field.Digits[index - 1] : null;
        }

        return digit > 0 && FieldOf(digit - 1) is null ? digit - 1 : null;
    }

    /// <summary>Whether the user has put this digit in a field.</summary>
    public bool IsDeclared(int digit) => Fields.Take(_declaredFields).Any(field => field.Digits.Contains(digit));

    private static bool Overlap(FieldPlan a, FieldPlan b) =>
        a.Digits.Intersect(b.Digits).Any() || (a.Minus is not null && a.Minus == b.Minus);

    // Tables often call the sign beside a half digit its stroke G. A whole digit cannot spare a stroke.
    private void MakeSign(int element, string field)
    {
        if (Roles[element] is { Kind: ElementKind.Stroke, Digit: { } digit } sign)
        {
            bool halfDigit = Roles.All(role => role.Kind != ElementKind.Stroke || role.Digit != digit || (role.Stroke & ~SignAndOne) == 0);
            if (!halfDigit || (sign.Stroke & (Strokes.B | Strokes.C)) != 0)
            {
                throw new ArgumentException(
                    $"The minus of the field '{field}' is a stroke that digit {Digits[digit]} needs. Name an icon, or leave the minus out.");
            }
        }

        Roles[element] = default;
    }

    private FieldPlan? FieldOf(int digit) => Fields.Find(field => field.Digits.Contains(digit));
}
