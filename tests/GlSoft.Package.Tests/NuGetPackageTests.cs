using System.Text.RegularExpressions;

namespace GlSoft.Package.Tests;

public sealed partial class NuGetPackageTests : Sandbox
{
    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example { get; }

    [Fact]
    public void A_new_project_restores_it_and_runs_the_manuals_example() => Assert.Equal(
        "Pixel { R = 0, G = 255, B = 0, A = 255 } Pixel { R = 0, G = 0, B = 0, A = 0 }\n",
        Run(Example.Match(File.ReadAllText($"{Repository.Root}/docs/usage.md")).Groups[1].Value));

    /// <summary>An asynchronous test may end on another thread than it began on. The picture would land in freed memory.</summary>
    [Fact]
    public void A_context_that_another_thread_disposes_of_keeps_its_memory_while_it_is_current() => Assert.Equal("True", Run("""
        using GlSoft.Headless;

        Abandon();
        Console.Write(GC.GetTotalMemory(forceFullCollection: true) >= 4 * 2048 * 2048);

        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
        static void Abandon()
        {
            var other = new Thread(new HeadlessContext(2048, 2048).Dispose);
            other.Start();
            other.Join();
        }
        """));

    private string Run(string program)
    {
        File.WriteAllText($"{Folder}/Program.cs", program);
        File.WriteAllText($"{Folder}/Example.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>restored</RestorePackagesPath>
                <RestoreAdditionalProjectSources>{Packages}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="GlSoft" Version="{typeof(Sandbox).Assembly.GetName().Version!.ToString(3)}" />
                <PackageReference Include="Silk.NET.OpenGL" Version="2.23.0" />
              </ItemGroup>
            </Project>
            """);
        return Shell("dotnet run").Succeeded().Output;
    }
}
