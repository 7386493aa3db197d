using System.Xml.Linq;
using GlSoft.Conformance.Piglit;

namespace GlSoft.Conformance.Tests;

public sealed class PiglitListTests
{
    private static readonly Offer Offered = Offer.Parse("""
        OpenGL version string: 2.1 GlSoft
        OpenGL shading language version string: 1.20
            GL_ARB_sync, GL_EXT_bgra, GL_MAX_LIGHTS
        """);

    [Theory]
    [InlineData("gl", """<option name="command" value="['a', '', 'b c']"/>""", "bin/a '' 'b c' -auto")]
    [InlineData("gl_builtin", """<option name="command" value="['a', 'b']"/>""", "bin/a tests/b -auto")]
    [InlineData("glsl_parser", """<option name="command" value="['a', 'fail']"/>""", "bin/a fail")]
    [InlineData("asm_parser", """<option name="type_" value="'t'"/><option name="filename" value="'f'"/>""", "bin/asmparsertest t f")]
    [InlineData(
        "gl",
        """<option name="exclude_platforms" value="['glx']"/><option name="command" value="['a']"/><env name="v" value="0"/>""",
        "env v=0 PIGLIT_PLATFORM=x11_egl bin/a -auto")]
    public void Each_kind_of_test_has_its_command_line(string type, string options, string command) =>
        Assert.Equal(command, Parse(type, options).Command);

    [Theory]
    [InlineData(true, "shader_version", "1.2")]
    [InlineData(false, "shader_version", "1.3")]
    [InlineData(false, "api_version", "3.0")]
    [InlineData(true, "extensions", "{'GL_ARB_sync', 'GL_EXT_bgra'}")]
    [InlineData(false, "extensions", "{'GL_ARB_sync', 'GL_ARB_other'}")]
    public void A_test_applies_when_all_that_it_needs_is_offered(bool applies, string option, string value) => Assert.Equal(
        applies, Offered.Meets(Parse("shader", $"""<option name="command" value="['a']"/><option name="{option}" value="{value}"/>""")));

    [Fact]
    public void An_extension_that_the_list_was_not_derived_for_is_noticed() => Assert.Equal(
        ["GL_ARB_new"], TestList.NotCovered(Offered with { Extensions = new HashSet<string> { "GL_ARB_sync", "GL_ARB_new" } }));

    private static ProfileTest Parse(string type, string options) =>
        Profiles.Parse(XElement.Parse($"""<List><Test type="{type}" name="n">{options}</Test></List>""")).Single();
}
