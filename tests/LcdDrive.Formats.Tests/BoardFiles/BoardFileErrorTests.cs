using static LcdDrive.Formats.Tests.BoardFiles.BoardFolder;
using static LcdDrive.Formats.Tests.PinTables.PinTableErrorTests;

namespace LcdDrive.Formats.Tests.BoardFiles;

public sealed class BoardFileErrorTests : IDisposable
{
    private const string Avr = "'version': 1, 'glass': 'pins.csv', 'chip': 'atmega328p'";
    private const string Commons = Avr + ", 'commons': ['PB0', 'PB1', 'PB2']";

    private readonly BoardFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Pins + ",\n'suplyVolts': 3", "Did you mean 'supplyVolts'?")]
    [InlineData(Pins + ",\n'vdd': 3", "Did you mean 'supplyVolts'?")]
    [InlineData(Pins + ",\n'phase-us': 3", "Did you mean 'phaseMicroseconds'?")]
    [InlineData(Pins + ",\n'Scheme': 'static'", "Did you mean 'scheme'?")]
    [InlineData(Pins + ",\n'colour': 1", "'colour' is unknown. The keys are")]
    [InlineData(Pins + ",\n'chip': 'st62'", "'chip' is given twice, first on line 1")]
    [InlineData("'future': 1,\n'version': 2", "version 2 board file")]
    [InlineData("\n'version': '1'", "must be a number")]
    [InlineData(Pins + "\n'boost': 1", "not valid JSON")]
    [InlineData(Pins + ",\n'strokes': '\\ud800'", "not valid JSON")]
    [InlineData(Pins + ",\n'supplyVolts': '5 V'", "must be a number")]
    [InlineData(Pins + ",\n'supplyVolts': -5", "-5 V; it must be from 0.1 to 100 V")]
    [InlineData(Pins + ",\n'saturationVolts': 1,\n'thresholdVolts': 2", "The saturation is 1 V")]
    [InlineData(Pins + ",\n'scheme': 'quarter'", "static, half-bias, third-bias, quarter-bias, charge-pump")]
    [InlineData(Pins + ",\n'scheme': 'static'", "1 common, and this has 3")]
    [InlineData(Pins + ",\n'scheme': 'third-bias'", "Port pins cannot")]
    [InlineData(Pins + ",\n'waveform': 'C'", "A, B, unsymmetrical")]
    [InlineData(Pins + ",\n'boost': 2", "needs the charge-pump scheme")]
    [InlineData(Pins + ", 'scheme': 'charge-pump',\n'boost': 2", "needs two pump pins")]
    [InlineData(Pins + ",\n'pumps': ['PD0', 'PD1']", "only for the charge-pump scheme")]
    [InlineData(Pins + ", 'scheme': 'charge-pump',\n'pumps': ['PD0']", "must have 2 pins")]
    [InlineData(Pins + ",\n'clockSource': 2", "only for the st6240")]
    [InlineData(Pins + ",\n'strokes': 'G,H'", "eight different letters")]
    [InlineData(Pins + ", 'glyphs': {\n'7': ['A', 'Z'] }", "no stroke 'Z'")]
    [InlineData(Pins + ", 'glyphs': {\n'7': '3' }", "no stroke '3'")]
    [InlineData(Pins + ", 'glyphs': {\n'77': [] }", "one character")]
    [InlineData(Pins + ", 'glyphs': {\n'.': [] }", "takes no digit")]
    [InlineData(Pins + ", 'barGraphs': { 'level': ['LOW',\n'HIGH'] }", "no element 'HIGH'")]
    [InlineData(Pins + ", 'digitGlyphs': { '2': {\n'7': 'A' } }", "digit '2'")]
    [InlineData(Pins + ", 'fields': { 'a': { 'digits': [1] },\n'b': { 'digits': [1] },\n'c': { 'digits': [9] } }", "share a digit")]
    [InlineData(Pins + ", 'glyphs': { '7': 'A' }, 'fields': {\n'a': { 'digits': [2] } }", "digit '2'")]
    [InlineData(Pins + ", 'fields': {\n'a': { 'digits': [1], 'minus': 'NEG' } }", "'NEG'")]
    [InlineData(Pins + ", 'fields': { 'a': { 'digits': [1],\n'sign': 'LOW' } }", "digits and minus")]
    [InlineData(Pins + ", 'fields': {\n'a': {} }", "'digits' is missing")]
    [InlineData(Pins + ",\n'dividerPin': 'PC0'", "Pin PC0 is used twice, first on line 1")]
    [InlineData(Ht1621 + ",\n'dividerPin': 'PC0'", "only for port pins")]
    [InlineData(Ht1621 + ",\n'bus': { 'cs': 1, 'wr': 1, 'data': 2 }", "a pin of its own")]
    [InlineData(Ht1621 + ",\n'bus': { 'cs': 1, 'address': 56 }", "all three pins")]
    [InlineData("'version': 1,\n'glass': 'panel:pdc6x2'", "pdc6x1")]
    [InlineData(Avr + ",\n'commons': ['PB0']", "it has 1, and the glass has 3")]
    [InlineData(Commons + ",\n'lines': { '1': 'PC0', '2': null }", "Line 'SEG2' is not wired")]
    [InlineData(Commons + ", 'lines': { '1': 'PC0',\n'9': 'PC1' }", "no line '9'. Its lines are SEG1, SEG2, SEG3")]
    [InlineData(Commons + ", 'lines': { '1': 'PC0',\n'seg01': 'PC1' }", "both name the line 'SEG1'")]
    [InlineData(Commons + ", 'lines': { '1': 'PC0',\n'2': 'pb1' }", "Pin PB1 is used twice, first on line 1")]
    [InlineData(Commons + ", 'lines': { '1': 'PC0',\n'2': 'PZ9' }", "no pin 'PZ9'")]
    [InlineData(Ht1621 + ",\n'commons': []", "only for port pins")]
    [InlineData(Ht1621 + ",\n'deadTime': 0.2", "without dead time")]
    [InlineData(Ht1621 + ", 'lines': { '1': 0,\n'2': 32 }", "no output 32")]
    [InlineData(Ht1621 + ", 'lines': { '1': 0,\n'2': -1 }", "'-1' is not an output")]
    [InlineData("'version': 1, 'glass': 'static.csv', 'chip': 'pcf8576', 'lines': {\n'1': 0 }", "any of the lines A1, B1")]
    [InlineData("'version': 1, 'glass': 'static.csv',\n'chip': 'pcf8576'", "Without 'lines'")]
    [InlineData("'version': 1, 'glass': 'static.csv', 'lines': { 'A1': 0, 'B1': 1 },\n'chip': 'ht1621'", "2 to 4 commons")]
    [InlineData("'version': 1, 'glass': 'pins.csv',\n'chip': 'z80'", "The chips are")]
    [InlineData("'version': 1, 'chip': 'ht1621',\n'glass': 'none.csv'", "no pin table 'none.csv'")]
    public void A_mistake_on_line_2_is_reported_there(string members, string reason)
    {
        string path = _folder.Board(members);

        AssertRefused(() => BoardSource.Load(path), path, 2, reason);
    }

    // Each is as long as a file may be, or nearly. The mistake comes last, on line 2.
    [Theory]
    [InlineData("'fields': {", "'f#':{'digits':[1]},", 30_000, "\n'F7': { 'digits': [1] } }", "The field 'F7' is listed twice")]
    [InlineData("'fields': { 'a': { 'digits': [1] },\n", "'f#':{'digits':[1]},", 30_000, "}", "'a' and 'f0' share a digit")]
    [InlineData("'fields': {\n'a': { 'digits': [", "1,", 400_000, "] } }", "'a' names a digit twice")]
    [InlineData("'barGraphs': {", "'b#':['LOW'],", 50_000, "}, 'fields': {\n'a': { 'digits': [2] } }", "digit '2'")]
    [InlineData("'barGraphs': {", "'b#':['LOW'],", 50_000, "\n'b7': ['LOW'] }", "'b7' is given twice")]
    [InlineData("'barGraphs': { 'b': [", "'LOW',", 150_000, "\n'HIGH'] }", "no element 'HIGH'")]
    [InlineData("'glyphs': { '7': 'A' }, 'digitGlyphs': {", "'d#':{},", 70_000, "'2': {\n'7': 'A' } }", "digit '2'")]
    public void A_mistake_in_a_vast_file_is_reported_at_its_line(string start, string repeated, int count, string end, string reason)
    {
        IEnumerable<string> items = Enumerable.Range(0, count).Select(i => repeated.Replace("#", FormattableString.Invariant($"{i}")));
        string path = _folder.Board($"{Ht1621}, {start}{string.Concat(items)}{end}");

        AssertRefused(() => BoardSource.Load(path), path, 2, reason);
    }

    [Theory]
    [InlineData("[]", "must be an object")]
    [InlineData("{}", "'version' is missing")]
    [InlineData("{ \"version\": 1 } {", "not valid JSON")]
    [InlineData("\"version\": 1 }", "not valid JSON")]
    public void Other_json_is_not_mistaken_for_a_pin_table(string text, string reason)
    {
        string path = _folder.Files.Write("board", text);

        AssertRefused(() => BoardSource.Load(path), path, 1, reason);
    }

    [Fact]
    public void A_mistake_in_the_table_is_reported_in_the_table()
    {
        string table = _folder.Files.Write("pins.csv", "PIN,COM0,COM1\n1,AM,Y\n2,Z,AM");

        AssertRefused(() => BoardFile.Read(_folder.Board(Ht1621)), table, 3, "'AM' is used twice");
    }
}
