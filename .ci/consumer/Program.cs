using LcdDrive;
using LcdDrive.Formats;
using LcdDrive.Gpio;

Board board = BoardFile.Read(args[0]);
var glass = new VirtualGlass(board);
var lcd = new ControllerDriver(board, glass);
lcd.Write("12:34");
lcd.Flush();
glass.RunControllerCycle();

var reading = new GlassReading(board.Glass);
glass.Read(reading);
Console.Write(GlassArt.Draw(reading));
Console.WriteLine($"read back {reading.ReadText()}; real pins would take an {typeof(Ht1621Bus).FullName}");
