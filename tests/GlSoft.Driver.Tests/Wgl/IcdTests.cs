using System.Runtime.InteropServices;
using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>
/// Plays Microsoft's opengl32.dll, which Wine has no counterpart of, to a copy of the dll as an installable client driver.
/// </summary>
public sealed unsafe class IcdTests : WglTest
{
    /// <summary>The loader's handles differ from the driver's, as the real one's do.</summary>
    private const int HandleOffset = 0x10000000;

    private static readonly Lazy<DllCopy> Loaded = new(Load);

    /// <summary>The loader's own record of the format of each window and each context.</summary>
    private static readonly Dictionary<nint, int> WindowFormats = [], ContextFormats = [];

    private static DllCopy Icd => Loaded.Value;

    [Fact]
    public void The_loader_draws_through_the_dispatch_table()
    {
        nint dc = NewIcdWindow();
        uint context = ((delegate* unmanaged<nint, int, uint>)Icd["DrvCreateLayerContext"])(dc, 0);
        nint* table = SetContext(dc, context);
        Assert.Equal(336, *(int*)table++);
        Assert.Distinct(new Span<nint>(table, 336).ToArray().Append(0));

        // These places are the ones in Mesa's gldrv.h and ReactOS's glfuncs.h.
        (string, int)[] places = [("Vertex3f", 136), ("Viewport", 305), ("VertexPointer", 321), ("TexSubImage2D", 333)];
        foreach ((string name, int place) in places)
            Assert.Equal(Extension("gl" + name), table[place]);

        ((delegate* unmanaged<float, float, float, float, void>)table[206])(0, 0, 1, 1); // ClearColor
        ((delegate* unmanaged<uint, void>)table[203])(GL_COLOR_BUFFER_BIT); // Clear
        ((delegate* unmanaged<double, double, double, void>)table[11])(1, 0, 0); // Color3d
        ((delegate* unmanaged<float, float, float, float, void>)table[88])(-1, 0, 0, 1); // Rectf
        Succeeds(((delegate* unmanaged<nint, int>)Icd["DrvSwapBuffers"])(dc));
        ((delegate* unmanaged<void>)table[216])(); // Finish
        AssertFlag(dc);
        Succeeds(((delegate* unmanaged<uint, int>)Icd["DrvReleaseContext"])(context));
        Succeeds(((delegate* unmanaged<uint, int>)Icd["DrvDeleteContext"])(context));
        Assert.True(SetContext(dc, context) == null);
    }

    [Fact]
    public void Extensions_take_and_give_the_loaders_handles()
    {
        PlayTheLoader();
        nint dc = NewIcdWindow(), first = wglCreateContext(dc);
        Succeeds(wglMakeCurrent(dc, first));
        using GL driver = GL.GetApi(Extension);
        uint list = driver.GenLists(1);

        nint second = ((delegate* unmanaged<nint, nint, int*, nint>)Extension("wglCreateContextAttribsARB"))(dc, first, null);
        Assert.True(second > HandleOffset && second != first);
        (nint pbuffer, nint pbufferDC) = NewPbuffer(dc, format: 1);
        Succeeds(MakeContextCurrent(dc, pbufferDC, second));
        Assert.Equal(pbufferDC, ((delegate* unmanaged<nint>)Extension("wglGetCurrentReadDCARB"))());
        Assert.True(driver.IsList(list));
        Succeeds(((delegate* unmanaged<uint, int>)Icd["DrvDeleteContext"])((uint)(second - HandleOffset)));
        Succeeds(DestroyPbuffer(pbuffer));
    }

    [Fact]
    public void A_windows_context_draws_to_a_pbuffer_of_another_format()
    {
        PlayTheLoader();
        nint dc = NewIcdWindow(format: 1), context = NewIcdContext(dc);
        (nint pbuffer, nint pbufferDC) = NewPbuffer(dc, format: 2);
        Succeeds(wglMakeCurrent(pbufferDC, context));
        ClearDriversBuffer();
        Succeeds(wglMakeCurrent(pbufferDC, NewIcdContext(pbufferDC)));
        AssertDriversBufferIsCleared();
        Succeeds(DestroyPbuffer(pbuffer));
    }

    [Fact]
    public void The_extension_binds_a_context_of_any_format_to_a_pbuffer()
    {
        PlayTheLoader();
        nint dc = NewIcdWindow(format: 1), context = NewIcdContext(dc), other = NewIcdContext(NewIcdWindow(format: 3));
        (nint pbuffer, nint pbufferDC) = NewPbuffer(dc, format: 2);
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => MakeContextCurrent(dc, dc, other));
        Succeeds(MakeContextCurrent(pbufferDC, pbufferDC, other));
        ClearDriversBuffer();
        Succeeds(MakeContextCurrent(pbufferDC, pbufferDC, context));
        AssertDriversBufferIsCleared();
        Succeeds(DestroyPbuffer(pbuffer));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pbuffer_is_destroyed_by_another_thread_than_its_maker(bool makerHasEnded)
    {
        PlayTheLoader();
        nint dc = NewIcdWindow(), pbuffer = 0, pbufferDC = 0;
        if (makerHasEnded)
            OnNewThread(() => (pbuffer, pbufferDC) = NewPbuffer(dc, format: 1));
        else
            (pbuffer, pbufferDC) = NewPbuffer(dc, format: 1);
        nint window = WindowFromDC(pbufferDC);
        Succeeds(wglMakeCurrent(pbufferDC, NewIcdContext(dc)));
        ClearDriversBuffer();
        AssertDriversBufferIsCleared();

        Succeeds(IsWindow(window));
        int isDestroyed = 0;
        OnNewThread(() => isDestroyed = DestroyPbuffer(pbuffer));
        Assert.Equal((1, 0), (isDestroyed, IsWindow(window)));
    }

    private static void OnNewThread(Action action)
    {
        var thread = new Thread(action.Invoke);
        thread.Start();
        thread.Join();
    }

    private static (nint Handle, nint DC) NewPbuffer(nint dc, int format)
    {
        nint pbuffer = ((delegate* unmanaged<nint, int, int, int, int*, nint>)Extension("wglCreatePbufferARB"))(dc, format, 4, 4, null);
        return (pbuffer, ((delegate* unmanaged<nint, nint>)Extension("wglGetPbufferDCARB"))(pbuffer));
    }

    private static int DestroyPbuffer(nint pbuffer) => ((delegate* unmanaged<nint, int>)Extension("wglDestroyPbufferARB"))(pbuffer);

    private static int MakeContextCurrent(nint drawDC, nint readDC, nint context) =>
        ((delegate* unmanaged<nint, nint, nint, int>)Extension("wglMakeContextCurrentARB"))(drawDC, readDC, context);

    private static void ClearDriversBuffer()
    {
        using GL driver = GL.GetApi(Extension);
        driver.DrawBuffer(GL_FRONT);
        driver.ClearColor(0, 1, 0, 1);
        driver.Clear(GL_COLOR_BUFFER_BIT);
    }

    private static void AssertDriversBufferIsCleared()
    {
        using GL driver = GL.GetApi(Extension);
        Rgba pixel;
        driver.ReadBuffer(GL_FRONT);
        driver.ReadPixels(3, 3, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
        Assert.Equal(Rgba.Green, pixel);
    }

    private static DllCopy Load()
    {
        var icd = new DllCopy("glsoft-icd.dll");
        Succeeds(((delegate* unmanaged<uint, int>)icd["DrvValidateVersion"])(1));
        nint* callbacks = stackalloc nint[] { 0, 0, (nint)(delegate* unmanaged<nint, uint>)&ToDriversHandle };
        ((delegate* unmanaged<int, nint*, void>)icd["DrvSetCallbackProcs"])(3, callbacks);
        return icd;
    }

    private static nint Extension(string name) => ((delegate* unmanaged<byte*, nint>)Icd["DrvGetProcAddress"])(Text(name));

    private static nint* SetContext(nint dc, uint context) =>
        ((delegate* unmanaged<nint, uint, nint, nint*>)Icd["DrvSetContext"])(dc, context, 0);

    [UnmanagedCallersOnly]
    private static uint ToDriversHandle(nint context) => (uint)(context - HandleOffset);

    [UnmanagedCallersOnly]
    private static int LoaderSetPixelFormat(nint dc, int format, nint descriptor)
    {
        nint window = WindowFromDC(dc);
        bool isSet = window != 0 && ((delegate* unmanaged<nint, int, int>)Icd["DrvSetPixelFormat"])(dc, format) != 0;
        return isSet && WindowFormats.TryAdd(window, format) ? 1 : 0;
    }

    [UnmanagedCallersOnly]
    private static nint LoaderCreateContext(nint dc)
    {
        if (!WindowFormats.TryGetValue(WindowFromDC(dc), out int format))
            return 0;
        nint context = (nint)((delegate* unmanaged<nint, uint>)Icd["DrvCreateContext"])(dc) + HandleOffset;
        ContextFormats[context] = format;
        return context;
    }

    /// <summary>Microsoft's documentation of wglMakeCurrent requires a DC with the context's pixel format.</summary>
    [UnmanagedCallersOnly]
    private static int LoaderMakeCurrent(nint dc, nint context)
    {
        if (context == 0)
            return 1;
        if (WindowFormats.GetValueOrDefault(WindowFromDC(dc)) == ContextFormats[context])
            return SetContext(dc, (uint)(context - HandleOffset)) != null ? 1 : 0;
        Marshal.SetLastSystemError(ERROR_INVALID_PIXEL_FORMAT);
        return 0;
    }

    private void PlayTheLoader()
    {
        WindowFormats.Clear();
        Redirect("wglSetPixelFormat", (nint)(delegate* unmanaged<nint, int, nint, int>)&LoaderSetPixelFormat);
        Redirect("wglCreateContext", (nint)(delegate* unmanaged<nint, nint>)&LoaderCreateContext);
        Redirect("wglMakeCurrent", (nint)(delegate* unmanaged<nint, nint, int>)&LoaderMakeCurrent);
    }

    private nint NewIcdContext(nint dc)
    {
        nint context = wglCreateContext(dc);
        Succeeds(context);
        Later(() => _ = ((delegate* unmanaged<uint, int>)Icd["DrvDeleteContext"])((uint)(context - HandleOffset)));
        return context;
    }

    private nint NewIcdWindow(int format = 1)
    {
        nint dc = GetDC(NewWindow());
        PIXELFORMATDESCRIPTOR first;
        Succeeds(((delegate* unmanaged<nint, int, uint, void*, int>)Icd["DrvDescribePixelFormat"])(
            dc, 1, (uint)sizeof(PIXELFORMATDESCRIPTOR), &first));
        Assert.Equal(Doubled, (int)first.dwFlags & Doubled);
        Succeeds(((delegate* unmanaged<nint, int, int>)Icd["DrvSetPixelFormat"])(dc, format));
        WindowFormats[WindowFromDC(dc)] = format;
        return dc;
    }

    /// <summary>The driver calls back into the process's opengl32.dll, so for this test an export of that jumps here.</summary>
    private void Redirect(string export, nint to)
    {
        byte[] jump = [.. Environment.Is64BitProcess ? (byte[])[0x48, 0xB8] : [0xB8], .. new Span<byte>(&to, sizeof(nint)), 0xFF, 0xE0];
        var code = (byte*)Library.FindExport(export);
        uint protection;
        Succeeds(VirtualProtect(code, (nuint)jump.Length, PAGE_EXECUTE_READWRITE, &protection));
        byte[] original = new Span<byte>(code, jump.Length).ToArray();
        jump.CopyTo(new Span<byte>(code, jump.Length));
        Later(() => original.CopyTo(new Span<byte>(code, original.Length)));
    }
}
