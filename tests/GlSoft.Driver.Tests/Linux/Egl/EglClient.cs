using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Egl;

/// <summary>An initialized EGLDisplay with shorthands. Disposing terminates it, and releases the thread.</summary>
public unsafe class EglClient : IDisposable
{
    /// <summary>With no native display, on the surfaceless platform.</summary>
    public EglClient(nint native = 0)
    {
        BindImports();
        Display = eglGetPlatformDisplay(native == 0 ? (uint)EGL_PLATFORM_SURFACELESS_MESA : EGL_PLATFORM_X11_KHR, (void*)native, null);
        AssertTrue(eglInitialize(Display, null, null));
        AssertTrue(eglBindAPI(EGL_OPENGL_API));
    }

    public void* Display { get; }

    /// <summary>A config with every buffer.</summary>
    public void* Config => (void*)Choose(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 1, EGL_STENCIL_SIZE, 1)[0];

    public static void AssertTrue(uint result) => Assert.Equal((1u, EGL_SUCCESS), (result, eglGetError()));

    public static void AssertFails(int error, uint result) => Assert.Equal((0u, error), (result, eglGetError()));

    public static void AssertFails(int error, void* result) => Assert.Equal((0, error), ((nint)result, eglGetError()));

    public nint[] Choose(params int[] attributes)
    {
        nint[] configs = new nint[100];
        int count;
        fixed (int* list = (int[])[.. attributes, EGL_NONE])
        fixed (nint* found = configs)
            AssertTrue(eglChooseConfig(Display, list, (void**)found, configs.Length, &count));
        return configs[..count];
    }

    public int Attribute(nint config, int name)
    {
        int value;
        AssertTrue(eglGetConfigAttrib(Display, (void*)config, name, &value));
        return value;
    }

    public int Query(void* surface, int name)
    {
        int value = -99;
        AssertTrue(eglQuerySurface(Display, surface, name, &value));
        return value;
    }

    public void* NewPbuffer(params int[] attributes)
    {
        fixed (int* list = (int[])[EGL_WIDTH, 16, EGL_HEIGHT, 16, .. attributes, EGL_NONE])
            return eglCreatePbufferSurface(Display, Config, list);
    }

    public void* NewContext(params int[] attributes)
    {
        fixed (int* list = (int[])[.. attributes, EGL_NONE])
            return eglCreateContext(Display, Config, null, list);
    }

    /// <summary>Makes a new context current with the surface, and returns the surface.</summary>
    public void* Use(void* surface)
    {
        AssertTrue(eglMakeCurrent(Display, surface, surface, NewContext()));
        return surface;
    }

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        AssertTrue(eglTerminate(Display));
        AssertTrue(eglReleaseThread());
    }
}
