using System.Text;
using LcdDrive.Tool;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Cli.Run(args, Terminal.OfProcess());
