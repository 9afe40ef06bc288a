using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>Finds a board by whatever a user calls it.</summary>
public static partial class BoardSource
{
    /// <summary>
    /// Loads a built-in board by name, or a board file or bare pin table of up to 1 MB, told apart by content. A bare table gets
    /// <see cref="Wiring.Ideal"/>, and static drive for one common or else half bias. So does the wiring become ideal, with a note,
    /// when it cannot make the scheme that the overrides ask for.
    /// </summary>
    /// <exception cref="InputFileException">The file, or the pin table that it names, is missing or cannot be used.</exception>
    /// <exception cref="ArgumentException">The name is neither a built-in board nor like a path, or an override is out of range or does not fit the board.</exception>
    public static LoadedBoard Load(string nameOrPath, BoardOverrides? overrides = null)
    {
        ArgumentNullException.ThrowIfNull(nameOrPath);
        overrides ??= new BoardOverrides();
        if (Boards.Names.Contains(nameOrPath, StringComparer.OrdinalIgnoreCase))
        {
            return overrides.TableOptions == new PinTableOptions()
                ? BoardRecipe.Of(Boards.Get(nameOrPath)).Make(overrides)
                : throw new ArgumentException($"The strokes, the points and the order of digits are fixed on the built-in board '{nameOrPath}'. They can be changed only for a pin table or board file.", nameof(overrides));
        }

        if (!Path.Exists(nameOrPath))
        {
            string boards = $"The built-in boards are {string.Join(", ", Boards.Names)}.";
            throw nameOrPath.AsSpan().ContainsAny('.', '/', '\\')
                ? new InputFileException(nameOrPath, null, $"There is no such file. {boards}")
                : new ArgumentException($"There is no built-in board or file {InputText.Quote(nameOrPath)}. {boards}", nameof(nameOrPath));
        }

        var input = InputText.Read(nameOrPath);
        if (Json().IsMatch(input.Text))
        {
            return BoardFile.Load(input, overrides);
        }

        Glass glass = TableScanner.Scan(input).Build(overrides.TableOptions);
        return new BoardRecipe(glass, null, glass.CommonCount == 1 ? SchemeKind.Static : SchemeKind.HalfBias).Make(overrides);
    }

    // An object after any comments; or a board file that has lost its brace or gained a bracket or a fence, which deserves JSON's error.
    [GeneratedRegex("""\A(?>\s+|(?://|```)[^\n]*|/\*[\s\S]*?\*/)*(?:\{|\[\s*[{\]]|"[$\w]+"\s*:)""")]
    private static partial Regex Json();
}
