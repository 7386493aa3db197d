namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>Drawing to and reading from attached images (ARB_framebuffer_object, section 4.4.6).</summary>
public sealed unsafe class RenderToImageTests : FramebufferTest
{
    public RenderToImageTests() => BindNewFramebuffer();

    [Theory]
    [InlineData(GL_RGBA8, 10, 20, 30, 40)]
    [InlineData(GL_RGB8, 10, 20, 30, 255)]
    [InlineData(GL_RGB16, 10, 20, 30, 255)]
    [InlineData(GL_SRGB8_ALPHA8, 10, 20, 30, 40)]
    [InlineData(GL_ALPHA8, 0, 0, 0, 40)]
    [InlineData(GL_LUMINANCE8, 10, 0, 0, 255)]
    [InlineData(GL_LUMINANCE16_ALPHA16, 10, 0, 0, 40)]
    [InlineData(GL_INTENSITY8, 10, 0, 0, 255)]
    public void A_buffer_keeps_the_components_of_its_format(GLEnum format, byte red, byte green, byte blue, byte alpha)
    {
        AttachTexture(format);
        gl.Color4ub(10, 20, 30, 40);
        gl.Rectf(-1, -1, 1, 1);
        Draw(1, new Rgba(10, 20, 30, 40));
        AssertAll(new(red, green, blue, alpha));
    }

    [Fact]
    public void A_deep_buffer_keeps_sixteen_bits()
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA16);
        gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT, Given<ushort>(1, 258, 40001, 65534));
        Assert.Equal([1, 258, 40001, 65534], Read<ushort>(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, 4));
    }

    [Fact]
    public void A_draw_samples_what_was_drawn_to_its_texture_before_it_and_not_after()
    {
        AttachTexture(GL_RGBA8);
        uint framebuffer = (uint)Integer(GL_FRAMEBUFFER_BINDING);
        foreach ((int half, Rgba color) in new[] { Rgba.Red, Rgba.Green }.Index())
        {
            gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            ClearTo(color);
            gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
            gl.Enable(GL_TEXTURE_2D);
            gl.Rectf(half - 1, -1, half, 1);
            gl.Disable(GL_TEXTURE_2D);
        }
        Assert.Equal([Rgba.Red, Rgba.Green], Colors(3, 0, 2, 1));
    }

    [Fact]
    public void Uploads_and_draws_to_an_attached_texture_keep_their_order()
    {
        AttachTexture(GL_RGBA8, 3, 1);
        ClearTo(Rgba.Red);
        gl.TexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.Green, Rgba.Green));
        Scissor(2, 0, 1, 1);
        ClearTo(Rgba.Blue);
        Assert.Equal([Rgba.Red, Rgba.Green, Rgba.Blue], Texels(GL_TEXTURE_2D, 0, 3));

        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        ClearTo(Rgba.White);
        Assert.Equal([default, default, Rgba.White, default], Texels(GL_TEXTURE_2D, 0, 4));
    }

    [Fact]
    public void Only_the_attached_layer_is_drawn_and_mipmaps_are_generated_from_it()
    {
        uint volume = BindNewTexture(GL_TEXTURE_3D);
        gl.TexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        gl.FramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 0, 2);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, Status);
        gl.FramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 1);
        ClearTo(new(200, 100, 50, 20));
        gl.GenerateMipmap(GL_TEXTURE_3D);
        AssertPixel(0, 0, new(200, 100, 50, 20));
        Assert.Equal([default, new(200, 100, 50, 20)], Texels(GL_TEXTURE_3D, 0, 2));
        Assert.Equal([new(100, 50, 25, 10)], Texels(GL_TEXTURE_3D, 1, 1));
    }

    [Fact]
    public void A_cube_face_that_was_drawn_to_keeps_its_level_of_detail_up_to_its_corners()
    {
        uint cube = BindNewTexture(GL_TEXTURE_CUBE_MAP);
        gl.TexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        for (int i = 0; i < 6 * 3; i++)
            gl.TexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + (i % 6), i / 6, GL_RGB8, 4 >> (i / 6), 4 >> (i / 6), 0, GL_RGB, GL_FLOAT, null);
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, cube, 0);
        ClearTo(Rgba.Green);

        // At an odd position, the blocks of four pixels at the corners reach into other faces.
        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
        gl.Viewport(1, 1, 4, 4);
        gl.Enable(GL_TEXTURE_CUBE_MAP);
        gl.TexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        gl.TexParameterf(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_LOD_BIAS, 0.45f);
        gl.Begin(GL_QUADS);
        foreach ((int x, int y) in new[] { (-1, -1), (1, -1), (1, 1), (-1, 1) })
        {
            gl.TexCoord3f(0.99f * x, 0.99f * y, -1);
            gl.Vertex2i(x, y);
        }
        gl.End();
        Assert.Equal(16, Pixels().Count(Rgba.Green));
    }

    [Fact]
    public void The_draw_and_read_buffers_belong_to_the_object_whose_images_may_differ_in_size()
    {
        AttachTexture(GL_RGBA8, 2, 1);
        AttachRenderbuffer(GL_COLOR_ATTACHMENT7, GL_RGB8, 1, 4);
        ClearTo(Rgba.Red);
        gl.DrawBuffer(GL_COLOR_ATTACHMENT7);
        ClearTo(Rgba.Green);
        AssertPixel(0, 0, Rgba.Red);
        gl.ReadBuffer(GL_COLOR_ATTACHMENT7);
        AssertPixel(0, 0, Rgba.Green);
        gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
        Assert.Equal((GL_FRONT, GL_FRONT), (Enum(GL_DRAW_BUFFER), Enum(GL_READ_BUFFER)));
    }

    [Theory]
    [InlineData(GL_DEPTH_COMPONENT24)]
    [InlineData(GL_DEPTH_COMPONENT32)]
    public void Separate_depth_and_stencil_images_act_as_one(GLEnum depthFormat)
    {
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, depthFormat);
        AttachRenderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
        uint[] words = [0xFFFFFF01, 0xFFFFFF02, 0x00001201];
        gl.DrawPixels(3, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Given<uint>(words));
        Assert.Equal(words, Read<uint>(0, 0, 3, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8));
        gl.Enable(GL_DEPTH_TEST);
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilFunc(GL_EQUAL, 1, 0xFFu);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal([Rgba.White, default, default], Colors(0, 0, 3, 1));
    }

    private static Rgba[] Texels(GLEnum target, int level, int count) =>
        Returned<Rgba>(count, texels => gl.GetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texels));
}
