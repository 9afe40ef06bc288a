namespace LcdDrive;

/// <summary>What the table calls a digit: <c>3</c>, or <c>T1</c> where prefixes tell fields apart.</summary>
internal readonly record struct DigitId(string Prefix, int Number)
{
    /// <summary>Whether the prefix ends in a number of its own, as in <c>2.1</c> for the first digit of row 2.</summary>
    public bool HasNumberedPrefix => Prefix is [.., >= '0' and <= '9'];

    public override string ToString() => Invariant($"{Prefix}{(HasNumberedPrefix ? "." : "")}{Number}");
}
