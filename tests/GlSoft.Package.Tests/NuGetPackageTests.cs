using System.Text.RegularExpressions;

namespace GlSoft.Package.Tests;

public sealed partial class NuGetPackageTests : Sandbox
{
    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example { get; }

    [Fact]
    public void A_new_project_restores_it_and_runs_the_manuals_example()
    {
        File.WriteAllText($"{Folder}/Program.cs", Example.Match(File.ReadAllText($"{Repository.Root}/docs/usage.md")).Groups[1].Value);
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
        Assert.Equal(
            "Pixel { R = 0, G = 255, B = 0, A = 255 } Pixel { R = 0, G = 0, B = 0, A = 0 }\n", Shell("dotnet run").Succeeded().Output);
    }
}
