namespace GlSoft.Driver.Tests.Linux;

/// <summary>Programs link to commands of later versions, and must still load.</summary>
public sealed unsafe class UnofferedCommandTests() : DriverTest(1, 1)
{
    [Theory]
    [InlineData("glCreateShaderProgramv", true)]
    [InlineData("glGenProgramPipelinesEXT", true)]
    [InlineData("glXImportContextEXT", false)]
    public void One_is_a_symbol_that_returns_zero_and_cannot_be_looked_up(string name, bool isOfOpenGL)
    {
        Assert.Equal(0, Library.Ask(name));
        Assert.Equal(0, ((delegate* unmanaged<nint>)Library.FindExport(name))());
        AssertError(isOfOpenGL ? GL_INVALID_OPERATION : GL_NO_ERROR);
    }
}
