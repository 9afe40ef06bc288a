using System.Reflection;
using System.Text.RegularExpressions;
using LcdDrive.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace LcdDrive.Tool.Tests;

/// <summary>The docs' programs compile, their command transcripts are true, and their links lead somewhere.</summary>
public partial class DocsTests
{
    public static TheoryData<string> Pages => ["README.md", .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    [Fact]
    public void The_readmes_first_program_needs_only_the_core_and_prints_what_the_readme_says()
    {
        Assembly program = Compile(Blocks("README.md", "csharp").First(), coreOnly: true);
        Assert.Equal(Blocks("README.md", "text").Last(), Output(program));
    }

    [Theory]
    [InlineData("docs/library.md", "0\n")]
    [InlineData("docs/boards.md", "0.707")]
    public void The_manuals_programs_print_what_their_comments_say(string page, string start) =>
        Assert.StartsWith(start, Output(Compile(Blocks(page, "csharp").First(), coreOnly: true)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Programs_compile_transcripts_are_true_and_links_exist(string page)
    {
        Assert.All(Blocks(page, "csharp"), source => Compile(source, coreOnly: false));
        foreach (string[] transcript in Blocks(page, "console").SelectMany(block => block.Split("$ lcddrive ").Skip(1)).Select(s => s.Split('\n', 2)))
        {
            Run run = Run.Line(transcript[0]);
            Assert.Equal(Trimmed(transcript[1]), Trimmed((run.Error + run.Out).Replace(Repository.Root + Path.DirectorySeparatorChar, "")));
        }

        string folder = Path.GetDirectoryName(Path.Combine(Repository.Root, page))!;
        Assert.All(Link().Matches(Read(page)), link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), link.Value));
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    private static string Trimmed(string text) => string.Join("\n", text.ReplaceLineEndings("\n").Split('\n').Select(line => line.TrimEnd())).Trim('\n');

    private static IEnumerable<string> Blocks(string page, string language) =>
        Block().Matches(Read(page)).Where(m => m.Groups[1].Value == language).Select(m => m.Groups[2].Value);

    private static Assembly Compile(string source, bool coreOnly)
    {
        const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";
        IEnumerable<string> assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !coreOnly || Path.GetFileName(path) == "LcdDrive.dll" || !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Example", [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(ImplicitUsings)], assemblies.Select(path => MetadataReference.CreateFromFile(path))).Emit(image);
        Assert.Empty(result.Diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error).Select(d => d.ToString()));
        return Assembly.Load(image.ToArray());
    }

    private static string Output(Assembly program)
    {
        TextWriter console = Console.Out;
        var culture = System.Globalization.CultureInfo.CurrentCulture;
        using var output = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        Console.SetOut(output);
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        try
        {
            program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
            return output.ToString().ReplaceLineEndings("\n");
        }
        finally
        {
            Console.SetOut(console);
            System.Globalization.CultureInfo.CurrentCulture = culture;
        }
    }

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)")]
    private static partial Regex Link();
}
