using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Egl.EglClient;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Egl;

/// <summary>EGL's windows and pixmaps.</summary>
public sealed unsafe class X11PlatformTests : IClassFixture<TestServer>, IDisposable
{
    private readonly XClient x;
    private readonly EglClient egl;

    public X11PlatformTests(TestServer server)
    {
        x = new XClient(server.Display);
        egl = new EglClient(x.Display);
    }

    [Fact]
    public void A_window_shows_its_frames_and_follows_a_resize()
    {
        nuint window = x.NewWindow((nuint)egl.Attribute((nint)egl.Config, EGL_NATIVE_VISUAL_ID));
        void* surface = egl.Use(eglCreatePlatformWindowSurface(egl.Display, egl.Config, &window, null));
        foreach (int size in (int[])[16, 50, 8])
        {
            x.Resize(window, size, size);
            Assert.Equal(size, egl.Query(surface, EGL_WIDTH));
            gl.Viewport(0, 0, (uint)size, (uint)size);
            DrawCorner();
            AssertTrue(eglSwapBuffers(egl.Display, surface));
            AssertTrue(eglWaitClient());
            AssertCorner(x.Read(window, size, size));
        }
        AssertFails(EGL_BAD_ALLOC, eglCreateWindowSurface(egl.Display, egl.Config, window, null));

        x.Destroy(window);
        egl.Query(surface, EGL_WIDTH);
        AssertFails(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(egl.Display, surface));
        AssertFails(EGL_BAD_NATIVE_WINDOW, eglCreateWindowSurface(egl.Display, egl.Config, window, null));
    }

    [Fact]
    public void One_context_draws_to_whichever_buffer_each_surface_has()
    {
        nuint window = x.NewWindow(x.DefaultVisual);
        int* single = stackalloc[] { EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER, EGL_NONE };
        egl.Use(eglCreateWindowSurface(egl.Display, egl.Config, window, single));
        DrawCorner();
        gl.Flush();
        AssertCorner(x.Read(window));
        int buffer;
        AssertTrue(eglQueryContext(egl.Display, eglGetCurrentContext(), EGL_RENDER_BUFFER, &buffer));
        Assert.Equal(EGL_SINGLE_BUFFER, buffer);

        void* pbuffer = egl.NewPbuffer();
        AssertTrue(eglMakeCurrent(egl.Display, pbuffer, pbuffer, eglGetCurrentContext()));
        Assert.Equal((int)GL_BACK, Integer(GL_DRAW_BUFFER));
    }

    [Fact]
    public void X_and_OpenGL_take_turns_on_a_pixmap()
    {
        nuint pixmap = x.NewPixmap(24);
        void* config = (void*)egl.Choose(EGL_MATCH_NATIVE_PIXMAP, (int)pixmap)[0];
        egl.Use(eglCreatePixmapSurface(egl.Display, config, pixmap, null));
        Clear(Rgba.Green);
        AssertTrue(eglWaitClient());
        x.Fill(pixmap, 0x0000FF, 0, 0, 16, 16);
        AssertTrue(eglWaitNative(EGL_CORE_NATIVE_ENGINE));
        Rectangle(Rgba.Red, right: 0, top: 0);
        AssertTrue(eglWaitClient());
        AssertCorner(x.Read(pixmap));
        AssertFails(EGL_BAD_MATCH, eglCreatePixmapSurface(egl.Display, config, x.NewPixmap(1), null));
        AssertFails(EGL_BAD_NATIVE_PIXMAP, eglCreatePixmapSurface(egl.Display, config, x.NewWindow(x.DefaultVisual), null));
    }

    [Fact]
    public void A_surface_is_copied_to_a_pixmap_of_its_size()
    {
        void* pbuffer = egl.Use(egl.NewPbuffer());
        nuint pixmap = x.NewPixmap(24);
        DrawCorner();
        AssertTrue(eglCopyBuffers(egl.Display, pbuffer, pixmap));
        AssertCorner(x.Read(pixmap));
        AssertFails(EGL_BAD_MATCH, eglCopyBuffers(egl.Display, pbuffer, x.NewPixmap(24, 8, 8)));
    }

    [Fact]
    public void Configs_for_OpenGL_are_found_by_the_bits_of_OpenGL_ES_without_claiming_them()
    {
        nint[] configs = egl.Choose(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT);
        Assert.Equal(egl.Choose(EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT), configs);
        Assert.Equal(EGL_OPENGL_BIT, egl.Attribute(configs[0], EGL_RENDERABLE_TYPE));
    }

    [Fact]
    public void Each_screen_is_one_display_which_ends_when_its_Display_closes()
    {
        Assert.Equal((nint)egl.Display, (nint)eglGetDisplay((void*)x.Display));
        nint* screen = stackalloc nint[] { EGL_PLATFORM_X11_SCREEN_KHR, 1, EGL_NONE };
        void* second = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, (void*)x.Display, screen);
        Assert.NotEqual((nint)egl.Display, (nint)second);
        AssertTrue(eglInitialize(second, null, null));
        screen[1] = 2;
        AssertFails(EGL_BAD_ATTRIBUTE, eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, (void*)x.Display, screen));
        x.Dispose();
        AssertFails(EGL_NOT_INITIALIZED, eglQueryString(second, EGL_VENDOR));
    }

    [Fact]
    public void A_thread_has_one_context_whichever_API_made_it()
    {
        egl.Use(egl.NewPbuffer());
        XVisualInfo visual = x.Visual(x.DefaultVisual);
        Assert.Equal(1, glXMakeCurrent(x.Display, x.NewWindow(x.DefaultVisual), glXCreateContext(x.Display, &visual, 0, 1)));
        Assert.Equal(0, (nint)eglGetCurrentContext());
        egl.Use(egl.NewPbuffer());
        Assert.Equal(0, glXGetCurrentContext());
    }

    public void Dispose()
    {
        egl.Dispose();
        using (x)
            Assert.Empty(x.TakeErrors());
    }
}
