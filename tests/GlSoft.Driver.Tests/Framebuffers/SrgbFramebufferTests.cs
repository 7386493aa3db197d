namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>ARB_framebuffer_sRGB and EXT_framebuffer_sRGB. A light of 0.2 has the sRGB code 124, and a light of 0.4 the code 170.</summary>
public sealed unsafe class SrgbFramebufferTests : FramebufferTest
{
    private static readonly Rgba Linear = new(51, 51, 51, 51), Encoded = new(124, 124, 124, 51);

    public SrgbFramebufferTests()
    {
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8);
        AttachRenderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8);
        gl.Color4f(0.2f, 0.2f, 0.2f, 0.2f);
    }

    [Theory]
    [InlineData("clear")]
    [InlineData("polygon")]
    [InlineData("image")]
    public void Colors_are_encoded_only_for_srgb_buffers_and_only_while_enabled(string way)
    {
        Write(way);
        Assert.Equal(Linear, ColorOf(GL_COLOR_ATTACHMENT0));
        gl.Enable(GL_FRAMEBUFFER_SRGB);
        Write(way);
        Assert.Equal(Encoded, ColorOf(GL_COLOR_ATTACHMENT0));
        gl.DrawBuffers(2, Given(GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0));
        ClearTo(Rgba.Black);
        Write(way);
        Assert.Equal((Encoded, Linear), (ColorOf(GL_COLOR_ATTACHMENT0), ColorOf(GL_COLOR_ATTACHMENT1)));
    }

    [Fact]
    public void Blending_adds_light()
    {
        gl.Enable(GL_FRAMEBUFFER_SRGB);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Rectf(-1, -1, 1, 1);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(new Rgba(170, 170, 170, 102), ColorOf(GL_COLOR_ATTACHMENT0));
    }

    [Fact]
    public void A_logic_operation_only_turns_blending_off()
    {
        ClearTo(Rgba.White);
        gl.Enable(GL_FRAMEBUFFER_SRGB);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Enable(GL_COLOR_LOGIC_OP);
        gl.LogicOp(GL_XOR);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(Encoded, ColorOf(GL_COLOR_ATTACHMENT0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Blits_convert_both_ways_while_enabled(bool isEnabled)
    {
        ClearTo(Encoded);
        if (isEnabled)
            gl.Enable(GL_FRAMEBUFFER_SRGB);
        Blit(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1);
        Assert.Equal(isEnabled ? Linear : Encoded, ColorOf(GL_COLOR_ATTACHMENT1));
        ClearTo(Linear);
        Blit(GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0);
        Assert.Equal(isEnabled ? Encoded : Linear, ColorOf(GL_COLOR_ATTACHMENT0));

        static void Blit(GLEnum from, GLEnum to)
        {
            gl.ReadBuffer(from);
            gl.DrawBuffer(to);
            gl.BlitFramebuffer(0, 0, 4, 4, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        }
    }

    [Fact]
    public void Queries_say_which_buffers_are_srgb()
    {
        Assert.Equal(GL_SRGB, (GLEnum)Attached(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING));
        Assert.Equal(GL_LINEAR, (GLEnum)Attached(GL_COLOR_ATTACHMENT1, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING));
        Assert.Equal(1, Integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT));
        gl.DrawBuffer(GL_COLOR_ATTACHMENT1);
        Assert.Equal(0, Integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT));
    }

    [Theory]
    [InlineData(GL_COLOR_BUFFER_BIT, false)]
    [InlineData(GL_ENABLE_BIT, false)]
    [InlineData(GL_DEPTH_BUFFER_BIT, true)]
    public void The_switch_is_in_two_attribute_groups(uint group, bool staysEnabled)
    {
        gl.PushAttrib(group);
        gl.Enable(GL_FRAMEBUFFER_SRGB);
        gl.PopAttrib();
        Assert.Equal(staysEnabled, gl.IsEnabled(GL_FRAMEBUFFER_SRGB));
    }

    private static Rgba ColorOf(GLEnum attachment)
    {
        gl.ReadBuffer(attachment);
        return Assert.Single(Colors(0, 0, 8, 8).Distinct());
    }

    private void Write(string way)
    {
        if (way == "clear")
            ClearTo(Linear);
        else if (way == "image")
            Draw(8, [.. Enumerable.Repeat(Linear, 64)]);
        else
            gl.Rectf(-1, -1, 1, 1);
    }
}
