using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>A Display with shorthands for GLX. Closing it ends all that was made on it, and fails if an X error is left untaken.</summary>
public unsafe class GlxClient(string display) : IDisposable
{
    /// <summary>The attributes of a config with a back buffer and a depth buffer.</summary>
    public static readonly int[] Doubled = [GLX_DOUBLEBUFFER, 1, GLX_DEPTH_SIZE, 1];

    public XClient X { get; } = new(display);

    public nint Display => X.Display;

    public nint[] Choose(int[] attributes, int screen = 0)
    {
        int count = -1;
        fixed (int* list = (int[])[.. attributes, 0])
        {
            nint* found = glXChooseFBConfig(Display, screen, list, &count);
            nint[] configs = new Span<nint>(found, count).ToArray();
            Assert.Equal(count == 0, found == null);
            _ = XFree(found);
            return configs;
        }
    }

    public nint Config(params int[] attributes) => Choose(attributes)[0];

    public int Attribute(nint config, int name)
    {
        int value;
        Assert.Equal(0, glXGetFBConfigAttrib(Display, config, name, &value));
        return value;
    }

    public uint Query(nuint drawable, int name)
    {
        uint value = uint.MaxValue;
        glXQueryDrawable(Display, drawable, name, &value);
        return value;
    }

    public nint NewContext(nint config, nint shareWith = 0) => glXCreateNewContext(Display, config, RenderType(config), shareWith, 1);

    public int RenderType(nint config) => Attribute(config, GLX_RENDER_TYPE) switch
    {
        GLX_RGBA_BIT => GLX_RGBA_TYPE,
        _ => GLX_COLOR_INDEX_TYPE,
    };

    public nuint NewWindow(nint config, int width = 16, int height = 16) =>
        X.NewWindow((nuint)Attribute(config, GLX_VISUAL_ID), width, height);

    public nuint NewPbuffer(nint config, int width = 16, int height = 16, params int[] attributes)
    {
        fixed (int* list = (int[])[GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, .. attributes, 0])
            return glXCreatePbuffer(Display, config, list);
    }

    /// <summary>A new window, current with a new context.</summary>
    public nuint Open(int[] attributes, int width = 16, int height = 16)
    {
        nint config = Config(attributes);
        nuint window = NewWindow(config, width, height);
        MakeCurrent(window, NewContext(config));
        return window;
    }

    public void MakeCurrent(nuint drawable, nint context) => Assert.Equal(1, glXMakeCurrent(Display, drawable, context));

    /// <summary>Swaps, and returns when the server has the frame.</summary>
    public void Show(nuint window)
    {
        glXSwapBuffers(Display, window);
        glXWaitGL();
    }

    public void AssertError(int code) => Assert.Equal([code], X.TakeErrors());

    public void AssertGlxError(int code)
    {
        int first;
        Assert.Equal(1, glXQueryExtension(Display, &first, null));
        AssertError(first + code);
    }

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        using (X)
            Assert.Empty(X.TakeErrors());
    }
}

public abstract class GlxTest(TestServer server) : GlxClient(server.Display), IClassFixture<TestServer>
{
    protected string ServerName => server.Display;
}
