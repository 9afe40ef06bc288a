namespace LcdDrive.Formats;

/// <summary>Reads a board from a JSON file that names its pin table, chip and wiring.</summary>
public static class BoardFile
{
    /// <summary>
    /// Reads a version 1 board file of up to 1 MB in UTF-8, UTF-16, UTF-32 or Windows-1252. The board always has the file's own wiring.
    /// </summary>
    /// <exception cref="InputFileException">The file, or the pin table that it names, is missing or cannot be used.</exception>
    /// <exception cref="ArgumentException">
    /// The path is null or empty, or an override is out of range or does not fit the board or its wiring.
    /// </exception>
    public static Board Read(string path, BoardOverrides? overrides = null)
    {
        overrides ??= new BoardOverrides();
        BoardRecipe recipe = Recipe(BoardText.OfFile(InputText.Read(path)).RequireChip(), overrides);
        LoadedBoard loaded = recipe.Make(overrides);

        // There is no note here to warn the caller that the words would go to made-up pins.
        return loaded.IsWired
            ? loaded.Board
            : throw new ArgumentException(recipe.Unwired(overrides.Scheme.GetValueOrDefault()), nameof(overrides));
    }

    /// <summary>Reads every key. With no chip the glass is not wired.</summary>
    internal static BoardRecipe Recipe(BoardText text, BoardOverrides overrides)
    {
        JsonEntry keys = text.Keys;
        Chip? chip = ReadChip(keys);
        var notes = new List<string>();
        Glass glass = Refusals.Of(nameof(overrides), () => BoardFileGlass.Read(keys, text.Table, overrides, notes));
        SchemeKind kind = keys["scheme"]?.Parse(BoardOverrides.ParseScheme) ?? BoardRecipe.UsualScheme(glass, chip);
        if (keys["pumps"] is { } pumps && kind != SchemeKind.ChargePump && overrides.Scheme != SchemeKind.ChargePump)
        {
            throw pumps.Error($"'pumps' is only for the charge-pump scheme, not {BoardOverrides.NameOf(kind)}.");
        }

        return new BoardRecipe(glass, chip is null ? null : BoardFileWiring.Read(keys, chip, glass), kind)
        {
            Waveform = keys["waveform"]?.Parse(BoardOverrides.ParseWaveform),
            Settings = BoardKeys.ReadSettings(keys),
            Bus = BoardFileBus.Read(keys, chip, notes),
            Notes = notes,
            Files = text.Files,
            Blame = (setting, error) => KeyToBlame(keys, setting).Error(error),
        };
    }

    /// <summary>
    /// The key of a setting or of the scheme (null); or, where the user wrote no such key, what they chose that needs it.
    /// </summary>
    private static JsonEntry KeyToBlame(JsonEntry keys, Setting? setting)
    {
        JsonEntry?[] suspects = [keys[setting is { } key ? BoardKeys.Settings[key] : "scheme"], keys["chip"]];
        return suspects.FirstOrDefault(suspect => suspect?.Input == keys.Input) ?? keys;
    }

    private static Chip? ReadChip(JsonEntry keys)
    {
        Chip? chip = keys["chip"]?.Parse(Chips.Get);
        if (chip is null || keys["clockSource"] is not { } clock)
        {
            return chip;
        }

        return chip is St6240Controller
            ? clock.Check(() => new St6240Controller(clock.AsInteger()))
            : throw clock.Error($"'clockSource' is only for the st6240, not the {chip}.");
    }
}
