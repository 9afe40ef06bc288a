namespace LcdDrive.Samples;

/// <summary>Something that shows two digits and answers keys.</summary>
internal interface IApplication
{
    SimulatedBoard SimulatedBoard { get; }

    /// <summary>Phrases for the frame's last line.</summary>
    string[] Footer { get; }

    /// <summary>Returns whether the key meant anything.</summary>
    bool Press(char key);
}
