using System.Xml.Linq;
using GlSoft.Driver.Tests.Linux.X11;

namespace GlSoft.Driver.Tests.Linux;

/// <summary>Programs link to commands of later versions, or look them up and never check for null, and must still run.</summary>
public sealed unsafe class UnofferedCommandTests() : DriverTest(1, 1)
{
    public static TheoryData<string> Lookups => ["glXGetProcAddress", "glXGetProcAddressARB", "eglGetProcAddress"];

    [Theory]
    [InlineData("glCreateShaderProgramv", true)]
    [InlineData("glGenProgramPipelinesEXT", true)]
    [InlineData("glXImportContextEXT", false)]
    public void One_is_a_symbol_that_returns_zero(string name, bool isOfOpenGL)
    {
        Assert.Equal(0, Library.Ask(name));
        Assert.Equal(0, ((delegate* unmanaged<nint>)Library.FindExport(name))());
        AssertError(isOfOpenGL ? GL_INVALID_OPERATION : GL_NO_ERROR);
    }

    [Theory]
    [MemberData(nameof(Lookups))]
    public void Every_registered_command_is_found_at_its_symbol(string lookup)
    {
        string[] names =
        [
            .. ((string[])["gl.xml", "glx.xml"])
                .SelectMany(file => XElement.Load("/usr/share/khronos-api/" + file).Descendants("proto"))
                .Select(prototype => prototype.Element("name")!.Value),
        ];
        Assert.Contains("glDispatchCompute", names);
        Assert.DoesNotContain(names, name => Find(lookup, name) == 0 || Find(lookup, name) != Library.FindExport(name));
    }

    [Theory]
    [MemberData(nameof(Lookups))]
    public void A_name_that_is_not_registered_is_harmless_if_it_starts_with_gl_and_null_otherwise(string lookup)
    {
        Assert.Equal(0, ((delegate* unmanaged<nint>)Find(lookup, "glSomethingNewVENDOR"))());
        AssertError(GL_INVALID_OPERATION);
        Assert.Equal(0, ((delegate* unmanaged<nint>)Find(lookup, "glXSomethingNewVENDOR"))());
        AssertError(GL_NO_ERROR);
        Assert.Equal(0, Find(lookup, "eglSomethingNewVENDOR"));
        Assert.Equal(0, Find(lookup, ""));
    }

    [Theory]
    [InlineData("glAccumxOES")]
    [InlineData("glDispatchCompute")]
    [InlineData("glWriteMaskEXT")]
    public void Its_error_names_it(string name)
    {
        gl.Enable(GL_DEBUG_OUTPUT);
        ((delegate* unmanaged<void>)Find("glXGetProcAddress", name))();
        AssertError(GL_INVALID_OPERATION);
        Assert.Equal(
            $"GL_INVALID_OPERATION in {name}: it belongs to no version or extension that is offered", ReasonTests.TakeMessage());
    }

    private static nint Find(string lookup, string name)
    {
        fixed (byte* text = XClient.Text(name))
            return ((delegate* unmanaged<byte*, nint>)Library.FindExport(lookup))(text);
    }
}
