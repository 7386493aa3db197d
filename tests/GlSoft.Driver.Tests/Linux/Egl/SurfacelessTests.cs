using System.Runtime.InteropServices;
using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Egl;

/// <summary>EGL with no display server. The tests are one class, since a process has one such display.</summary>
public sealed unsafe class SurfacelessTests : EglClient
{
    [Fact]
    public void With_no_X_display_the_default_one_draws_and_loads_no_library_of_X() => OwnProcess.Run(DrawHeadless, ("DISPLAY", null));

    [Fact]
    public void Every_command_of_1_5_and_of_each_extension_exists()
    {
        string? Text(void* display, int name) => Marshal.PtrToStringUTF8((nint)eglQueryString(display, name));

        Assert.Equal(("1.5", "OpenGL"), (Text(Display, EGL_VERSION), Text(Display, EGL_CLIENT_APIS)));
        string[] promised = Khronos.EglCommands($"{Text(null, EGL_EXTENSIONS)} {Text(Display, EGL_EXTENSIONS)}");
        Assert.Contains("eglGetPlatformDisplayEXT", promised);
        Assert.DoesNotContain(promised, name => Library.FindExport(name) == 0 || Library.Ask(name) == 0);
        AssertFails(EGL_BAD_DISPLAY, eglQueryString(null, EGL_VENDOR));
        AssertFails(EGL_BAD_PARAMETER, eglQueryString(Display, EGL_WIDTH));
        AssertFails(EGL_BAD_PARAMETER, eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, null, null));
    }

    [Fact]
    public void The_one_device_is_every_displays_and_gives_a_display_that_draws()
    {
        void* device;
        nint ofDisplay;
        int count;
        AssertFails(EGL_BAD_PARAMETER, eglQueryDevicesEXT(0, &device, &count));
        AssertTrue(eglQueryDevicesEXT(5, &device, &count));
        AssertTrue(eglQueryDisplayAttribEXT(Display, EGL_DEVICE_EXT, &ofDisplay));
        Assert.Equal((1, (nint)device), (count, ofDisplay));
        Assert.Equal("", Marshal.PtrToStringUTF8((nint)eglQueryDeviceStringEXT(device, EGL_EXTENSIONS)));
        AssertFails(EGL_BAD_DEVICE_EXT, eglQueryDeviceStringEXT(Display, EGL_EXTENSIONS));
        AssertFails(EGL_BAD_ATTRIBUTE, eglQueryDeviceAttribEXT(device, EGL_WIDTH, &ofDisplay));
        AssertFails(EGL_BAD_PARAMETER, eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, null, null));
        DrawOn(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, null));
    }

    [Theory]
    [InlineData(EGL_GL_COLORSPACE_SRGB, true)]
    [InlineData(EGL_GL_COLORSPACE_LINEAR, false)]
    public void The_surfaces_colour_space_decides_whether_colours_are_encoded(int space, bool isSrgb)
    {
        Assert.Contains("EGL_KHR_gl_colorspace", Marshal.PtrToStringUTF8((nint)eglQueryString(Display, EGL_EXTENSIONS))!.Split(' '));
        Assert.Equal(space, Query(Use(NewPbuffer(EGL_GL_COLORSPACE, space)), EGL_GL_COLORSPACE));
        BufferProbes.AssertColorSpace(isSrgb);
    }

    [Theory]
    [InlineData(1, 24)]
    [InlineData(32, 32)]
    public void A_depth_buffer_has_32_bits_only_if_they_are_asked_for(int asked, int bits)
    {
        void* config = (void*)Choose(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_DEPTH_SIZE, asked, EGL_STENCIL_SIZE, 1)[0];
        int* size = stackalloc[] { EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE };
        void* surface = eglCreatePbufferSurface(Display, config, size);
        AssertTrue(eglMakeCurrent(Display, surface, surface, eglCreateContext(Display, config, null, null)));
        BufferProbes.AssertDepthWithStencil(bits);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(4, 4)]
    [InlineData(5, 8)]
    public void A_pbuffer_has_the_fewest_samples_that_are_enough(int asked, int samples)
    {
        void* config = (void*)Choose(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_SAMPLES, asked)[0];
        int* size = stackalloc[] { EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE };
        void* surface = eglCreatePbufferSurface(Display, config, size);
        AssertTrue(eglMakeCurrent(Display, surface, surface, eglCreateContext(Display, config, null, null)));
        Assert.Equal(samples, gl.GetInteger(GL_SAMPLES));
        BufferProbes.AssertSamples(samples);
    }

    [Fact]
    public void A_search_that_finds_nothing_logs_the_attribute() => Assert.Equal(
        """
        GlSoft: eglChooseConfig failed: no config has EGL_SURFACE_TYPE with the bits 0x0004 (the default)
        GlSoft: eglChooseConfig failed: no config has EGL_COLOR_BUFFER_TYPE = EGL_LUMINANCE_BUFFER, or EGL_SAMPLES >= 16

        """,
        OwnProcess.Run(SearchInVain, ("GLSOFT_DEBUG", "1")).Errors);

    [Fact]
    public void The_error_and_the_API_are_the_threads_own()
    {
        Assert.Equal(0u, eglBindAPI(EGL_OPENGL_ES_API));
        Assert.Equal((EGL_SUCCESS, (uint)EGL_NONE), OnAnotherThread(() => (eglGetError(), eglQueryAPI())));
        Assert.Equal((EGL_BAD_PARAMETER, EGL_SUCCESS), (eglGetError(), eglGetError()));
        Assert.Equal((0, EGL_BAD_MATCH), OnAnotherThread(() => ((nint)NewContext(), eglGetError())));
    }

    [Fact]
    public void Configs_come_smallest_first_and_no_more_are_written_than_there_is_room_for()
    {
        var sizes = Choose(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT).Select(config => (
            Attribute(config, EGL_BUFFER_SIZE), Attribute(config, EGL_SAMPLES),
            (Attribute(config, EGL_DEPTH_SIZE), Attribute(config, EGL_STENCIL_SIZE))));
        (int, int)[] multisampled = [(0, 0), (24, 0), (24, 8)], plain = [.. multisampled, (32, 0), (32, 8)];
        Assert.Equal(
            from color in (int[])[24, 32]
            from samples in (int[])[0, 2, 4, 8]
            from depthAndStencil in samples == 0 ? plain : multisampled
            select (color, samples, depthAndStencil),
            sizes);
        Assert.Empty(Choose(EGL_SURFACE_TYPE, EGL_WINDOW_BIT));
        Assert.Empty(Choose(EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT));

        using var room = new GuardedMemory(2 * sizeof(nint));
        int count;
        AssertTrue(eglGetConfigs(Display, (void**)room.Data, 2, &count));
        Assert.Equal(2, count);
        AssertFails(EGL_BAD_PARAMETER, eglGetConfigs(Display, null, 0, null));
        int* bad = stackalloc[] { EGL_RED_SIZE, -2, EGL_NONE };
        AssertFails(EGL_BAD_ATTRIBUTE, eglChooseConfig(Display, bad, null, 0, &count));
    }

    [Theory]
    [InlineData(EGL_BAD_PARAMETER, EGL_WIDTH, -1)]
    [InlineData(EGL_BAD_ALLOC, EGL_WIDTH, int.MaxValue)]
    [InlineData(EGL_BAD_ATTRIBUTE, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB)]
    [InlineData(EGL_BAD_ATTRIBUTE, EGL_RENDER_BUFFER, EGL_BACK_BUFFER)]
    [InlineData(EGL_BAD_MATCH, EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE)]
    public void A_pbuffer_that_cannot_be_made_gets_its_error(int error, int name, int value) => AssertFails(error, NewPbuffer(name, value));

    [Theory]
    [InlineData(EGL_BAD_MATCH, EGL_CONTEXT_MAJOR_VERSION, 4)]
    [InlineData(EGL_BAD_MATCH, EGL_CONTEXT_MINOR_VERSION, 6)]
    [InlineData(EGL_BAD_MATCH, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE)]
    [InlineData(EGL_BAD_MATCH, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE)]
    [InlineData(EGL_BAD_ATTRIBUTE, EGL_WIDTH, 1)]
    public void A_context_that_cannot_be_made_gets_its_error(int error, int name, int value) => AssertFails(error, NewContext(name, value));

    [Fact]
    public void A_pbuffer_is_drawn_to_and_tells_its_attributes()
    {
        void* pbuffer = Use(NewPbuffer());
        DrawCorner();
        AssertTrue(eglSwapBuffers(Display, pbuffer));
        AssertCorner(ReadPixels());
        Assert.Equal((16, EGL_BACK_BUFFER), (Query(pbuffer, EGL_HEIGHT), Query(pbuffer, EGL_RENDER_BUFFER)));
        AssertTrue(eglSurfaceAttrib(Display, pbuffer, EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED));
        Assert.Equal(EGL_BUFFER_PRESERVED, Query(pbuffer, EGL_SWAP_BEHAVIOR));
        void* largest = NewPbuffer(EGL_WIDTH, int.MaxValue, EGL_LARGEST_PBUFFER, EGL_TRUE);
        Assert.Equal(Attribute((nint)Config, EGL_MAX_PBUFFER_WIDTH), Query(largest, EGL_WIDTH));
        AssertFails(EGL_BAD_SURFACE, eglSwapBuffers(Display, largest));
        AssertFails(EGL_BAD_NATIVE_WINDOW, eglCreateWindowSurface(Display, Config, 1, null));
    }

    [Fact]
    public void A_context_with_no_config_and_no_surface_draws_to_a_framebuffer_object()
    {
        AssertTrue(eglMakeCurrent(Display, null, null, eglCreateContext(Display, null, null, null)));
        Assert.Equal(GL_FRAMEBUFFER_UNDEFINED, gl.CheckFramebufferStatus(GL_FRAMEBUFFER));
        DrawCorner();
        Assert.Equal(GL_INVALID_FRAMEBUFFER_OPERATION, gl.GetError());
        AssertFails(EGL_BAD_SURFACE, eglSwapInterval(Display, 0));

        gl.BindFramebuffer(GL_FRAMEBUFFER, gl.GenFramebuffer());
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, NewRenderbuffer());
        gl.Viewport(0, 0, 16, 16);
        DrawCorner();
        gl.Finish();
        AssertCorner(ReadPixels());
    }

    [Fact]
    public void What_another_thread_has_current_is_refused()
    {
        nint pbuffer = (nint)Use(NewPbuffer()), context = (nint)eglGetCurrentContext(), other = (nint)NewContext();
        Assert.Equal((0u, EGL_BAD_ACCESS), OnAnotherThread(() => (eglMakeCurrent(Display, null, null, (void*)context), eglGetError())));
        Assert.Equal(
            (0u, EGL_BAD_ACCESS),
            OnAnotherThread(() => (eglMakeCurrent(Display, (void*)pbuffer, (void*)pbuffer, (void*)other), eglGetError())));
        AssertFails(EGL_BAD_MATCH, eglMakeCurrent(Display, (void*)pbuffer, null, (void*)other));
        Assert.Equal((pbuffer, (nint)Display), ((nint)eglGetCurrentSurface(EGL_READ), (nint)eglGetCurrentDisplay()));
    }

    [Fact]
    public void Terminating_ends_every_handle_while_what_is_current_lives_until_it_is_released()
    {
        void* pbuffer = Use(NewPbuffer()), context = eglGetCurrentContext();
        AssertTrue(eglTerminate(Display));
        AssertFails(EGL_NOT_INITIALIZED, eglDestroySurface(Display, pbuffer));
        DrawCorner();
        AssertCorner(ReadPixels());
        AssertTrue(eglMakeCurrent(Display, null, null, null));
        AssertTrue(eglInitialize(Display, null, null));
        AssertFails(EGL_BAD_SURFACE, eglDestroySurface(Display, pbuffer));
        AssertFails(EGL_BAD_CONTEXT, eglDestroyContext(Display, context));
    }

    [Fact]
    public void A_fence_is_signaled_for_a_thread_that_waits_for_it()
    {
        AssertFails(EGL_BAD_MATCH, eglCreateSync(Display, EGL_SYNC_FENCE, null));
        Use(NewPbuffer(EGL_WIDTH, 1000, EGL_HEIGHT, 1000));
        DrawCorner();
        nint fence = (nint)eglCreateSync(Display, EGL_SYNC_FENCE, null), status;
        Assert.Equal(EGL_CONDITION_SATISFIED, OnAnotherThread(() => eglClientWaitSync(Display, (void*)fence, 0, nuint.MaxValue)));
        AssertTrue(eglGetSyncAttrib(Display, (void*)fence, EGL_SYNC_STATUS, &status));
        Assert.Equal(EGL_SIGNALED, status);
        AssertFails(EGL_BAD_PARAMETER, eglWaitSync(Display, (void*)fence, 1));
        AssertTrue(eglDestroySync(Display, (void*)fence));
        AssertFails(EGL_BAD_PARAMETER, eglDestroySync(Display, (void*)fence));
    }

    [Fact]
    public void An_image_is_made_once_from_a_specified_texture_or_renderbuffer()
    {
        Use(NewPbuffer());
        void* context = eglGetCurrentContext(), texture = (void*)7;
        gl.BindTexture(GL_TEXTURE_2D, 7);
        AssertFails(EGL_BAD_PARAMETER, eglCreateImage(Display, context, EGL_GL_TEXTURE_2D, texture, null));
        gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0);
        nint* secondLevel = stackalloc nint[] { EGL_GL_TEXTURE_LEVEL, 1, EGL_NONE };
        AssertFails(EGL_BAD_MATCH, eglCreateImage(Display, context, EGL_GL_TEXTURE_2D, texture, secondLevel));
        AssertFails(EGL_BAD_PARAMETER, eglCreateImage(Display, context, EGL_GL_TEXTURE_3D, texture, null));
        void* image = eglCreateImage(Display, context, EGL_GL_TEXTURE_2D, texture, null);
        AssertFails(EGL_BAD_ACCESS, eglCreateImage(Display, context, EGL_GL_TEXTURE_2D, texture, null));
        AssertTrue(eglDestroyImage(Display, image));
        AssertTrue(eglDestroyImage(Display, eglCreateImage(Display, context, EGL_GL_RENDERBUFFER, (void*)NewRenderbuffer(), null)));
    }

    private static uint NewRenderbuffer()
    {
        uint name = gl.GenRenderbuffer();
        gl.BindRenderbuffer(GL_RENDERBUFFER, name);
        gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16, 16);
        return name;
    }

    private static void SearchInVain()
    {
        using var client = new EglClient();
        Assert.Empty(client.Choose());
        Assert.Empty(client.Choose(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_SAMPLES, 16, EGL_COLOR_BUFFER_TYPE, EGL_LUMINANCE_BUFFER));
    }

    private static void DrawHeadless()
    {
        BindImports();
        DrawOn(eglGetDisplay(null));
        Assert.DoesNotMatch("libX11|libxcb", File.ReadAllText("/proc/self/maps"));
    }

    private static void DrawOn(void* display)
    {
        void* config;
        AssertTrue(eglInitialize(display, null, null));
        AssertTrue(eglBindAPI(EGL_OPENGL_API));
        int count;
        AssertTrue(eglGetConfigs(display, &config, 1, &count));
        int* size = stackalloc[] { EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE };
        void* pbuffer = eglCreatePbufferSurface(display, config, size);
        AssertTrue(eglMakeCurrent(display, pbuffer, pbuffer, eglCreateContext(display, config, null, null)));
        DrawCorner();
        AssertCorner(ReadPixels());
        AssertTrue(eglTerminate(display));
    }
}
