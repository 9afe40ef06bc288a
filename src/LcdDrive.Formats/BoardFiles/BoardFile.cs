namespace LcdDrive.Formats;

/// <summary>Reads a board from a JSON file that names its pin table, chip and wiring.</summary>
public static class BoardFile
{
    /// <summary>Reads a version 1 board file of up to 1 MB in UTF-8, UTF-16, UTF-32 or Windows-1252. The board always has the file's own wiring.</summary>
    /// <exception cref="InputFileException">The file, or the pin table that it names, is missing or cannot be used.</exception>
    /// <exception cref="ArgumentException">The path is null or empty, or an override is out of range or does not fit the board or its wiring.</exception>
    public static Board Read(string path, BoardOverrides? overrides = null)
    {
        overrides ??= new BoardOverrides();
        BoardRecipe recipe = Recipe(InputText.Read(path), overrides);

        // There is no note here to warn the caller that the words would go to made-up pins.
        return recipe.Make(overrides) is { IsWired: true } loaded
            ? loaded.Board
            : throw new ArgumentException(recipe.Unwired(overrides.Scheme.GetValueOrDefault()), nameof(overrides));
    }

    internal static LoadedBoard Load(InputText input, BoardOverrides overrides) => Recipe(input, overrides).Make(overrides);

    private static BoardRecipe Recipe(InputText input, BoardOverrides overrides)
    {
        JsonEntry root = JsonEntryReader.Read(input);
        BoardKeys.Check(root);
        JsonEntry chipKey = BoardKeys.Require(root, "chip", "\"ht1621\"");
        Chip chip = chipKey.Check(() => Chips.Get(chipKey.AsString()));
        if (root["clockSource"] is { } clock)
        {
            chip = chip is St6240Controller
                ? clock.Check(() => new St6240Controller(clock.AsInteger()))
                : throw clock.Error($"'clockSource' is only for the st6240, not the {chip}.");
        }

        Glass glass = BoardFileGlass.Read(root, overrides);
        SchemeKind usual = glass.CommonCount == 1 ? SchemeKind.Static : chip is ControllerChip ? SchemeKind.ThirdBias : SchemeKind.HalfBias;
        SchemeKind kind = root["scheme"] is { } scheme ? scheme.Check(() => BoardOverrides.ParseScheme(scheme.AsString())) : usual;
        if (root["pumps"] is { } pumps && kind != SchemeKind.ChargePump && overrides.Scheme != SchemeKind.ChargePump)
        {
            throw pumps.Error($"'pumps' is only for the charge-pump scheme, not {BoardOverrides.NameOf(kind)}.");
        }

        return new BoardRecipe(glass, BoardFileWiring.Read(root, chip, glass), kind)
        {
            Waveform = root["waveform"] is { } waveform ? waveform.Check(() => BoardOverrides.ParseWaveform(waveform.AsString())) : Waveform.B,
            Settings = BoardKeys.Settings.Where(s => root[s.Value] is not null).ToDictionary(s => s.Key, s => root[s.Value]!.AsNumber()),
            Blame = (setting, error) => input.Error((root[setting is { } key ? BoardKeys.Settings[key] : "scheme"] ?? chipKey).Line, error),
        };
    }
}
