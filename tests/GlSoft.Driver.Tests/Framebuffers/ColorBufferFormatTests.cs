namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>What queries say of colour buffers of each kind, and what such buffers give back.</summary>
public sealed unsafe class ColorBufferFormatTests : FramebufferTest
{
    public ColorBufferFormatTests() => BindNewFramebuffer();

    [Theory]
    [InlineData(GL_R8, GL_UNSIGNED_NORMALIZED, new[] { 8, 0, 0, 0 }, new[] { 0, 0, 0, 0 })]
    [InlineData(GL_RG16_SNORM, GL_SIGNED_NORMALIZED, new[] { 16, 16, 0, 0 }, new[] { 1, 1, 0, 0 })]
    [InlineData(GL_RGB5, GL_UNSIGNED_NORMALIZED, new[] { 5, 6, 5, 0 }, new[] { 0, 0, 0, 0 })]
    [InlineData(GL_RGB10_A2, GL_UNSIGNED_NORMALIZED, new[] { 10, 10, 10, 2 }, new[] { 0, 0, 0, 0 })]
    [InlineData(GL_RGB16F, GL_FLOAT, new[] { 16, 16, 16, 0 }, new[] { 1, 1, 1, 0 })]
    [InlineData(GL_R11F_G11F_B10F, GL_FLOAT, new[] { 11, 11, 10, 0 }, new[] { 0, 0, 0, 0 })]
    [InlineData(GL_ALPHA32F_ARB, GL_FLOAT, new[] { 0, 0, 0, 32 }, new[] { 0, 0, 0, 1 })]
    [InlineData(GL_LUMINANCE8_SNORM, GL_SIGNED_NORMALIZED, new[] { 8, 0, 0, 0 }, new[] { 1, 1, 1, 0 })]
    [InlineData(GL_INTENSITY16F_ARB, GL_FLOAT, new[] { 16, 0, 0, 16 }, new[] { 1, 1, 1, 1 })]
    public void Queries_describe_the_buffer_and_name_a_layout_that_it_can_be_read_in(GLEnum format, GLEnum type, int[] bits, int[] signs)
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, format);
        Assert.Equal(type, (GLEnum)Attached(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE));
        Assert.Equal(bits, Enumerable.Range(0, 4).Select(i => Integer(GL_RED_BITS + i)));
        Assert.Equal(signs, Integers(GL_RGBA_SIGNED_COMPONENTS_EXT, 4));
        Read<uint>(0, 0, 1, 1, Enum(GL_IMPLEMENTATION_COLOR_READ_FORMAT), Enum(GL_IMPLEMENTATION_COLOR_READ_TYPE), 4);
        AssertError(GL_NO_ERROR);
    }

    /// <summary>A new renderbuffer holds zeros, also where an alpha is stored that it does not have.</summary>
    [Theory]
    [InlineData(GL_RG8)]
    [InlineData(GL_RGB4)]
    [InlineData(GL_RGB10)]
    [InlineData(GL_RGB8_SNORM)]
    [InlineData(GL_RGB32F)]
    public void A_missing_alpha_blends_as_one(GLEnum format)
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, format);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_DST_ALPHA, GL_ZERO);
        gl.Color4f(1, 1, 0, 0);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(new Rgba(255, 255, 0), Pixel(4, 4));
    }

    [Theory]
    [InlineData(GL_RGB8)]
    [InlineData(GL_RGB16)]
    [InlineData(GL_RGB8_SNORM)]
    public void A_logic_operation_leaves_a_textures_missing_alpha_at_one(GLEnum format)
    {
        AttachTexture(format);
        gl.Enable(GL_COLOR_LOGIC_OP);
        gl.LogicOp(GL_SET);
        gl.Rectf(-1, -1, 1, 1);
        gl.LogicOp(GL_INVERT);
        gl.Rectf(-1, -1, 1, 1);
        gl.Disable(GL_COLOR_LOGIC_OP);
        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
        gl.Enable(GL_TEXTURE_2D);
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(Rgba.Black);
    }

    [Fact]
    public void A_shared_exponent_can_be_stored_but_not_drawn_to()
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB9_E5);
        AssertError(GL_NO_ERROR);
        Assert.Equal(GL_FRAMEBUFFER_UNSUPPORTED, Status);
        AssertFails(GL_INVALID_FRAMEBUFFER_OPERATION, () => gl.Clear(GL_COLOR_BUFFER_BIT));
    }
}
