using GlSoft.Driver.Tests.AssemblyPrograms;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>ARB_draw_buffers, ATI_draw_buffers and OpenGL 2.1's section 4.2.1.</summary>
public sealed unsafe class DrawBuffersTests : FramebufferTest
{
    private static readonly Rgba None = Rgba.Transparent;

    public DrawBuffersTests()
    {
        BindNewFramebuffer();
        for (int i = 0; i < 5; i++)
            AttachRenderbuffer(GL_COLOR_ATTACHMENT0 + i, i == 3 ? GL_RGBA16 : GL_RGBA8);
    }

    private static GLEnum[] Selected => [.. Enumerable.Range(0, Integer(GL_MAX_DRAW_BUFFERS)).Select(i => Enum(GL_DRAW_BUFFER0 + i))];

    [Fact]
    public void BuffersThatAreNotNamedBecomeNone()
    {
        AssertSelected(GL_COLOR_ATTACHMENT0);
        Select(GL_COLOR_ATTACHMENT4, GL_NONE, GL_NONE, GL_COLOR_ATTACHMENT1);
        AssertSelected(GL_COLOR_ATTACHMENT4, GL_NONE, GL_NONE, GL_COLOR_ATTACHMENT1);
        Assert.Equal(GL_COLOR_ATTACHMENT4, Enum(GL_DRAW_BUFFER));
        gl.DrawBuffer(GL_COLOR_ATTACHMENT2);
        AssertSelected(GL_COLOR_ATTACHMENT2);
        gl.DrawBuffersATI(0, null);
        AssertSelected();
        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertSelected(GL_FRONT);
    }

    [Fact]
    public void ABadListChangesNothing()
    {
        AssertFails(GL_INVALID_VALUE, () => gl.DrawBuffers(9, Given(GL_NONE)), () => gl.DrawBuffers(-1, null));
        AssertFails(GL_INVALID_ENUM, () => Select(GL_COLOR_ATTACHMENT1, GL_RGBA), () => Enum(GL_DRAW_BUFFER8));
        AssertFails(
            GL_INVALID_OPERATION,
            () => Select(GL_COLOR_ATTACHMENT1, GL_NONE, GL_COLOR_ATTACHMENT1),
            () => Select(GL_COLOR_ATTACHMENT8),
            () => Select(GL_FRONT_LEFT));
        AssertSelected(GL_COLOR_ATTACHMENT0);

        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
        AssertFails(GL_INVALID_OPERATION, () => Select(GL_FRONT), () => Select(GL_BACK_LEFT), () => Select(GL_COLOR_ATTACHMENT0));
        Select(GL_NONE, GL_FRONT_LEFT);
        ClearTo(Rgba.Blue);
        AssertAll(Rgba.Blue);
    }

    [Fact]
    public void EverySelectedBufferMustBeAttached()
    {
        Select(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT7);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER, Status);
    }

    [Theory]
    [InlineData("clear")]
    [InlineData("polygon")]
    [InlineData("program")]
    [InlineData("image")]
    [InlineData("blit")]
    public void OneColorGoesToEverySelectedBuffer(string way)
    {
        ClearTo(Rgba.Green);
        Select(GL_NONE, GL_COLOR_ATTACHMENT4, GL_COLOR_ATTACHMENT3, GL_COLOR_ATTACHMENT1);
        gl.Color3f(0, 1, 0);
        if (way == "program")
            AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, "MOV result.color, fragment.color;");
        if (way == "clear")
            ClearTo(Rgba.Green);
        else if (way == "image")
            Draw(8, [.. Enumerable.Repeat(Rgba.Green, 64)]);
        else if (way == "blit")
            gl.BlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        else
            gl.Rectf(-1, -1, 1, 1);
        Assert.Equal([Rgba.Green, Rgba.Green, None, Rgba.Green, Rgba.Green], Contents());
    }

    [Theory]
    [InlineData("ARB_draw_buffers")]
    [InlineData("ATI_draw_buffers")]
    public void TheOptionGivesEachBufferItsOwnColor(string option)
    {
        Select(GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT3, GL_COLOR_ATTACHMENT0);
        AssemblyTest.Use(GL_FRAGMENT_PROGRAM_ARB, $$"""
            OPTION {{option}};
            MOV result.color, {1, 0, 0, 1}; MOV result.color[1], 1; MOV result.color[2], {0, 1, 0, 1}; MOV result.color[3], {0, 0, 1, 1};
            """);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal([Rgba.Blue, None, Rgba.Red, Rgba.Green, None], Contents());
    }

    [Fact]
    public void ColorZeroDecidesTheAlphaTestAndEachBufferBlendsAlone()
    {
        ClearTo(Rgba.Red);
        Select(GL_NONE, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1);
        AssemblyTest.Use(
            GL_FRAGMENT_PROGRAM_ARB,
            "OPTION ARB_draw_buffers; MOV result.color[0], fragment.color; MOV result.color[1], {0, 0.2, 0, 0}; "
                + "MOV result.color[2], {0, 0, 0.2, 1};");
        gl.Enable(GL_ALPHA_TEST);
        gl.AlphaFunc(GL_GREATER, 0.5f);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Rectf(-1, -1, 1, 1);
        gl.Color4f(1, 1, 1, 0);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal([new(255, 51, 0), new(0, 0, 51), None, None, None], Contents());
    }

    [Fact]
    public void TheSelectionGoesIntoListsAndTheColorBufferGroup()
    {
        gl.NewList(1, GL_COMPILE);
        GLEnum* buffers = Given(GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2);
        gl.DrawBuffersARB(2, buffers);
        gl.EndList();
        buffers[1] = GL_NONE;
        Assert.Equal(GL_COLOR_ATTACHMENT0, Selected[0]);
        gl.CallList(1);
        gl.PushAttrib(GL_COLOR_BUFFER_BIT);
        gl.DrawBuffer(GL_NONE);
        gl.PopAttrib();
        AssertSelected(GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2);
    }

    /// <summary>The draw buffers that follow the given ones must be NONE.</summary>
    private static void AssertSelected(params GLEnum[] first) => Assert.Equal([.. first, .. new GLEnum[8 - first.Length]], Selected);

    private static Rgba[] Contents() => [.. Enumerable.Range(0, 5).Select(i =>
    {
        gl.ReadBuffer(GL_COLOR_ATTACHMENT0 + i);
        return Assert.Single(Colors(0, 0, 8, 8).Distinct());
    })];

    private void Select(params ReadOnlySpan<GLEnum> buffers) => gl.DrawBuffers(buffers.Length, Given(buffers));
}
