using System.Diagnostics.CodeAnalysis;

namespace LcdDrive;

/// <summary>Looks a name up as written, then in any case, then among other spellings. <c>m</c> and <c>M</c> can be two icons.</summary>
internal sealed class NameIndex<T>
    where T : class
{
    private readonly Dictionary<string, T> _exact = new(StringComparer.Ordinal);
    private readonly Dictionary<string, T?> _loose = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string name, T value)
    {
        _exact.Add(name, value);

        // Null marks a spelling that fits two names.
        _loose[name] = _loose.ContainsKey(name) ? null : value;
    }

    /// <summary>Call after every <see cref="Add"/>, so that a real name always wins.</summary>
    public void AddAlias(string alias, T value) => _loose[alias] = _loose.TryGetValue(alias, out T? taken) ? taken : value;

    public bool TryGet(string name, [NotNullWhen(true)] out T? value) =>
        _exact.TryGetValue(name, out value) || (_loose.TryGetValue(name, out value) && value is not null);
}
