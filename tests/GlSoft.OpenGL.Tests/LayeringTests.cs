using System.Xml.Linq;

namespace GlSoft.OpenGL.Tests;

public sealed class LayeringTests
{
    /// <summary>From the bottom.</summary>
    private static readonly string[] Layers =
        ["GlSoft.Configuration", "GlSoft.Pixels", "GlSoft.Shaders", "GlSoft.Renderer", "GlSoft.OpenGL", "GlSoft.Windowing"];

    [Fact]
    public void Each_layer_refers_only_to_those_below_it()
    {
        Assert.Contains("GlSoft.Renderer", ReferencesOf("src/GlSoft.OpenGL"));
        foreach ((int height, string layer) in Layers.Index())
            Assert.Subset(Layers[..height].ToHashSet(), ReferencesOf($"src/{layer}"));
    }

    [Fact]
    public void The_tests_of_the_built_library_refer_to_none_of_its_code() =>
        Assert.Empty(ReferencesOf("tests/GlSoft.Driver.Tests").Intersect(Layers));

    private static HashSet<string> ReferencesOf(string folder) =>
    [
        .. XElement.Load($"{Repository.Root}/{folder}/{Path.GetFileName(folder)}.csproj").Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")!)),
    ];
}
