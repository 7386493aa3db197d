namespace GlSoft.Driver.Tests.Exports;

public sealed class DebugSettingTests
{
    [Fact]
    public void GLSOFT_DEBUG_prints_the_error_the_command_and_the_reason()
    {
        Child child = OwnProcess.Run(MakeAnError, ("GLSOFT_DEBUG", "1"));
        Assert.Equal("GlSoft: GL_INVALID_VALUE in glNewList: a list cannot be named 0\n", child.Errors);
        Assert.Empty(child.Output);
    }

    [Fact]
    public void Without_it_nothing_is_printed()
    {
        Child child = OwnProcess.Run(MakeAnError, ("GLSOFT_DEBUG", null));
        Assert.Empty(child.Output + child.Errors);
    }

    private static void MakeAnError()
    {
        using var context = new DriverContext(1, 1);
        Library.Bindings.NewList(0, GL_COMPILE);
        Assert.Equal(GL_INVALID_VALUE, Library.Bindings.GetError());
    }
}
