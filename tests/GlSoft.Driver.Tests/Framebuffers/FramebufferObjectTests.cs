namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>Names, attachments, completeness and queries (ARB_framebuffer_object, sections 4.4 and 6.1.15).</summary>
public sealed unsafe class FramebufferObjectTests : FramebufferTest
{
    [Fact]
    public void An_object_is_made_by_binding_and_only_the_EXT_commands_take_a_name_of_the_programs_choice()
    {
        (uint framebuffer, uint renderbuffer) = (gl.GenFramebuffer(), gl.GenRenderbuffer());
        Assert.False(gl.IsFramebuffer(framebuffer) || gl.IsRenderbuffer(renderbuffer));
        AssertFails(GL_INVALID_OPERATION, () => gl.BindFramebuffer(GL_FRAMEBUFFER, 77), () => gl.BindRenderbuffer(GL_RENDERBUFFER, 77));
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        gl.BindFramebufferEXT(GL_DRAW_FRAMEBUFFER, 77);
        gl.BindRenderbufferEXT(GL_RENDERBUFFER, 78);
        Assert.True(gl.IsFramebuffer(framebuffer) && gl.IsFramebuffer(77) && gl.IsRenderbuffer(78));
        Assert.Equal((77, (int)framebuffer, 78), Bindings());
        gl.DeleteFramebuffers(3, Given(77u, 0u, 12345u));
        gl.DeleteRenderbuffers(1, Given(78u));
        Assert.Equal((0, (int)framebuffer, 0), Bindings());

        static (int, int, int) Bindings() =>
            (Integer(GL_DRAW_FRAMEBUFFER_BINDING), Integer(GL_READ_FRAMEBUFFER_BINDING), Integer(GL_RENDERBUFFER_BINDING));
    }

    [Fact]
    public void Each_rule_of_completeness_has_its_status()
    {
        Assert.Equal(GL_FRAMEBUFFER_COMPLETE, Status);
        BindNewFramebuffer();
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, Status);
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, 4);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, Status);
        gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, Status);
        gl.RenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, 4, 4);
        gl.DrawBuffer(GL_COLOR_ATTACHMENT1);
        gl.ReadBuffer(GL_COLOR_ATTACHMENT1);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER, Status);
        gl.DrawBuffer(GL_NONE);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER, Status);
        gl.ReadBuffer(GL_NONE);
        Assert.Equal(GL_FRAMEBUFFER_COMPLETE, Status);
        AttachTexture(GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, Status);
    }

    [Fact]
    public void A_depth_only_framebuffer_works_with_its_initial_draw_and_read_buffers()
    {
        BindNewFramebuffer();
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT);
        Assert.Equal(GL_FRAMEBUFFER_COMPLETE, Status);
        gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.Enable(GL_DEPTH_TEST);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(0.5f, Depth(0, 0), 1e-6);
        AssertFails(GL_INVALID_OPERATION, () => Pixel(0, 0));
    }

    [Fact]
    public void Nothing_draws_to_or_reads_from_an_incomplete_framebuffer()
    {
        BindNewFramebuffer(GL_DRAW_FRAMEBUFFER);
        Action blit = () => gl.BlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        Action copy = () => gl.CopyPixels(0, 0, 1, 1, GL_COLOR);
        AssertFails(GL_INVALID_FRAMEBUFFER_OPERATION,
            blit,
            copy,
            () => ClearTo(Rgba.Red),
            () => gl.Rectf(0, 0, 1, 1),
            () => gl.RasterPos2i(0, 0),
            () => gl.Bitmap(0, 0, 0, 0, 0, 0, null),
            () => Draw(1, Rgba.Red));
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        BindNewFramebuffer(GL_READ_FRAMEBUFFER);
        AssertFails(GL_INVALID_FRAMEBUFFER_OPERATION,
            blit,
            copy,
            () => Pixel(0, 0),
            () => gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 1, 1, 0),
            () => gl.CopyColorTable(GL_COLOR_TABLE, GL_RGB, 0, 0, 1),
            () => gl.CopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 0, 0, 1));
    }

    [Fact]
    public void Depth_and_stencil_rectangles_need_their_buffers()
    {
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        AssertFails(GL_INVALID_OPERATION,
            () => Depth(0, 0),
            () => Stencil(0, 0),
            () => gl.DrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, Given(0f)),
            () => gl.DrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, Given(0)));
        AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH24_STENCIL8);
        AssertFails(GL_INVALID_OPERATION, () => gl.CopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL),
            () => Read<uint>(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8));
    }

    [Fact]
    public void Deleting_detaches_only_from_the_bound_framebuffer_and_the_image_lives_on_in_another()
    {
        uint unbound = BindNewFramebuffer(), texture = AttachTexture(GL_RGBA8);
        uint depth = AttachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT);
        ClearTo(Rgba.Green);
        BindNewFramebuffer();
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
        gl.DeleteTexture(texture);
        gl.DeleteRenderbuffer(depth);
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, Status);
        gl.BindFramebuffer(GL_FRAMEBUFFER, unbound);
        AssertAll(Rgba.Green);
        Assert.Equal(24, Integer(GL_DEPTH_BITS));
    }

    [Theory]
    [InlineData(GL_RGB5, 5, 6, 5, 0, 0, 0)]
    [InlineData(GL_RGB10_A2, 10, 10, 10, 2, 0, 0)]
    [InlineData(GL_ALPHA8, 0, 0, 0, 8, 0, 0)]
    [InlineData(GL_DEPTH_COMPONENT32, 0, 0, 0, 0, 32, 0)]
    [InlineData(GL_DEPTH_STENCIL, 0, 0, 0, 0, 24, 8)]
    [InlineData(GL_STENCIL_INDEX1, 0, 0, 0, 0, 0, 8)]
    public void A_renderbuffer_reports_the_sizes_that_it_really_has(GLEnum format, params int[] sizes)
    {
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT3, format, 3, 5);
        GLEnum[] names = [GL_RENDERBUFFER_WIDTH, GL_RENDERBUFFER_HEIGHT, GL_RENDERBUFFER_INTERNAL_FORMAT, GL_RENDERBUFFER_SAMPLES];
        Assert.Equal([3, 5, (int)format, 0], names.Select(Parameter));
        Assert.Equal(sizes, Enumerable.Range(0, 6).Select(i => Parameter(GL_RENDERBUFFER_RED_SIZE + i)));
        Assert.Equal(sizes, Enumerable.Range(0, 6).Select(i => Attached(GL_COLOR_ATTACHMENT3, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE + i)));
    }

    [Fact]
    public void Bad_storage_is_refused_and_the_old_image_stays()
    {
        AssertFails(GL_INVALID_OPERATION, () => gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGB, 1, 1));
        BindNewFramebuffer();
        AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        AssertAll(Rgba.Transparent);
        ClearTo(Rgba.Green);
        int largest = Integer(GL_MAX_RENDERBUFFER_SIZE);
        AssertFails(GL_INVALID_ENUM,
            () => gl.RenderbufferStorage(GL_FRAMEBUFFER, GL_RGB, 1, 1),
            () => gl.RenderbufferStorage(GL_RENDERBUFFER, (GLEnum)3, 1, 1),
            () => gl.RenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4),
            () => Parameter(GL_TEXTURE_WIDTH));
        AssertFails(GL_INVALID_VALUE,
            () => gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGB, -1, 1),
            () => gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGB, 1, largest + 1),
            () => gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, Integer(GL_MAX_SAMPLES) + 1, GL_RGB, 1, 1));
        AssertFails(GL_OUT_OF_MEMORY, () => gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA16, largest, largest));
        AssertAll(Rgba.Green);
    }

    [Fact]
    public void Bad_attachments_are_refused()
    {
        (uint plane, uint volume, uint rectangle) =
            (BindNewTexture(GL_TEXTURE_2D), BindNewTexture(GL_TEXTURE_3D), BindNewTexture(GL_TEXTURE_RECTANGLE));
        AssertFails(GL_INVALID_OPERATION, () => gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, plane, 0));
        BindNewFramebuffer();
        AssertFails(GL_INVALID_ENUM,
            () => gl.FramebufferTexture2D(GL_RENDERBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, plane, 0),
            () => gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT8, GL_TEXTURE_2D, plane, 0),
            () => Assert.Equal(GL_NONE, gl.CheckFramebufferStatus(GL_TEXTURE_2D)));
        AssertFails(GL_INVALID_OPERATION,
            () => gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 99, 0),
            () => gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X, plane, 0),
            () => gl.FramebufferTexture1D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, plane, 0),
            () => gl.FramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, plane, 0, 0),
            () => gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, gl.GenRenderbuffer()),
            () => gl.DrawBuffer(GL_FRONT));
        AssertFails(GL_INVALID_VALUE,
            () => gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, plane, 15),
            () => gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_RECTANGLE, rectangle, 1),
            () => gl.FramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 2048),
            () => gl.FramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 0, -1));
        Assert.Equal(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, Status);
    }

    [Fact]
    public void What_can_be_asked_of_an_attachment_depends_on_its_type()
    {
        Assert.Equal((int)GL_FRAMEBUFFER_DEFAULT, Attached(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE));
        Assert.Equal((int)GL_NONE, Attached(GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE));
        Assert.Equal(24, Attached(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE));
        BindNewFramebuffer();
        Assert.Equal(0, Attached(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
        AssertFails(GL_INVALID_OPERATION, () => Attached(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE));

        uint cube = BindNewTexture(GL_TEXTURE_CUBE_MAP);
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 2);
        Assert.Equal(
            [(int)GL_TEXTURE, (int)cube, 2, (int)GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0],
            Enumerable.Range(0, 5).Select(i => Attached(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE + i)));

        uint both = AttachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
        Assert.Equal((int)both, Attached(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
        AssertFails(GL_INVALID_ENUM, () => Attached(GL_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL));
        AttachRenderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
        AssertFails(GL_INVALID_OPERATION, () => Attached(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
    }

    [Fact]
    public void A_context_that_shares_lists_sees_a_change_to_a_shared_framebuffer()
    {
        gl.BindFramebufferEXT(GL_FRAMEBUFFER, 5);
        uint renderbuffer = AttachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, 1);
        ClearTo(Rgba.Red);
        using (new DriverContext(1, 1, shareWith: Context))
        {
            gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
            gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
            Assert.True(gl.IsFramebuffer(5));
        }
        Context.MakeCurrent();
        ClearTo(Rgba.Green);
        AssertAll(Rgba.Green);
    }

    private static int Parameter(GLEnum name) => Returned<int>(1, value => gl.GetRenderbufferParameteriv(GL_RENDERBUFFER, name, value))[0];
}
