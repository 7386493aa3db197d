using System.Xml.Linq;

namespace GlSoft.Driver.Tests.Linux;

/// <summary>Holds what the library says it offers against Khronos's registry, without the generator's help.</summary>
public sealed class OfferTests() : DriverTest(1, 1)
{
    private static readonly XElement Registry = XElement.Load("/usr/share/khronos-api/gl.xml");

    [Fact]
    public void Every_command_of_the_version_and_of_each_extension_is_exported_and_can_be_looked_up()
    {
        var version = Version.Parse(gl.GetStringS(GL_VERSION).Split(' ')[0]);
        string[] extensions = gl.GetStringS(GL_EXTENSIONS).Split(' ');
        string[] promised =
        [
            .. Registry.Elements("feature")
                .Where(feature => IsForDesktop(feature) && Version.Parse((string)feature.Attribute("number")!) <= version)
                .Concat(Registry.Descendants("extension").Where(extension => extensions.Contains(NameOf(extension))))
                .Elements("require").Where(IsForDesktop).Elements("command").Select(NameOf),
        ];

        Assert.Contains("glBindTexture", promised);
        Assert.Contains("glActiveTextureARB", promised);
        Assert.DoesNotContain(promised, name => Library.FindExport(name) == 0 || Library.Ask(name) != Library.FindExport(name));
    }

    [Fact]
    public void The_extension_string_fits_the_buffers_of_old_programs_and_repeats_nothing()
    {
        string extensions = gl.GetStringS(GL_EXTENSIONS);
        Assert.InRange(extensions.Length, 1, 4095);
        Assert.Distinct(extensions.Split(' '));
    }

    private static bool IsForDesktop(XElement element) => (string?)element.Attribute("api") is null or "gl";

    private static string NameOf(XElement element) => (string)element.Attribute("name")!;
}
