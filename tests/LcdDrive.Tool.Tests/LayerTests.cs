using System.Text.RegularExpressions;
using LcdDrive.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdDrive.Tool.Tests;

public class LayerTests
{
    private static readonly string Core = Path.Combine(Repository.Root, "src", "LcdDrive");

    [Fact]
    public void Each_folder_of_the_core_uses_only_those_above_it_in_the_manual()
    {
        string table = File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md")).Split("| Folder | Holds |")[1].Split("\n\n")[0];
        List<string> order = [.. Regex.Matches(table, @"^\| (\w+) \|", RegexOptions.Multiline).Select(row => row.Groups[1].Value)];
        SyntaxTree[] files =
        [
            .. from path in Directory.GetFiles(Core, "*.cs", SearchOption.AllDirectories)
               where FolderOf(path) is not ("bin" or "obj")
               select CSharpSyntaxTree.ParseText(File.ReadAllText(path), new CSharpParseOptions(preprocessorSymbols: ["NET"]), path),
        ];
        var compilation = CSharpCompilation.Create("Core", files);

        var upward = from file in files
                     let model = compilation.GetSemanticModel(file)
                     from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                     let used = (model.GetSymbolInfo(name).Symbol as INamedTypeSymbol)?.Locations.FirstOrDefault()?.SourceTree
                     where used is not null && order.IndexOf(FolderOf(used.FilePath)) > order.IndexOf(FolderOf(file.FilePath))
                     select $"{Path.GetRelativePath(Core, file.FilePath)} uses {name}";

        Assert.Equal(files.Select(file => FolderOf(file.FilePath)).Distinct().Order(), order.Order());
        Assert.True(!upward.Any(), string.Join("\n", upward.Distinct()));
    }

    [Fact]
    public void The_core_has_no_word_of_the_commands_flags()
    {
        var flags = from path in Directory.GetFiles(Core, "*.cs", SearchOption.AllDirectories)
                    where FolderOf(path) is not ("bin" or "obj")
                    from flag in Regex.Matches(File.ReadAllText(path), @"[ ('""]--[a-z][a-z-]+")
                    select $"{Path.GetRelativePath(Core, path)} has{flag}";
        Assert.Empty(flags);
    }

    private static string FolderOf(string path) => Path.GetRelativePath(Core, path).Split(Path.DirectorySeparatorChar)[0];
}
