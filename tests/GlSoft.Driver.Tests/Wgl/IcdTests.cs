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
        Redirect("wglCreateContext", (nint)(delegate* unmanaged<nint, nint>)&LoaderCreateContext);
        Redirect("wglMakeCurrent", (nint)(delegate* unmanaged<nint, nint, int>)&LoaderMakeCurrent);
        nint dc = NewIcdWindow(), first = wglCreateContext(dc);
        Succeeds(wglMakeCurrent(dc, first));
        using GL driver = GL.GetApi(Extension);
        uint list = driver.GenLists(1);

        nint second = ((delegate* unmanaged<nint, nint, int*, nint>)Extension("wglCreateContextAttribsARB"))(dc, first, null);
        Assert.True(second > HandleOffset && second != first);
        nint pbuffer = ((delegate* unmanaged<nint, int, int, int, int*, nint>)Extension("wglCreatePbufferARB"))(dc, 1, 4, 4, null);
        nint pbufferDC = ((delegate* unmanaged<nint, nint>)Extension("wglGetPbufferDCARB"))(pbuffer);
        Succeeds(((delegate* unmanaged<nint, nint, nint, int>)Extension("wglMakeContextCurrentARB"))(dc, pbufferDC, second));
        Assert.Equal(pbufferDC, ((delegate* unmanaged<nint>)Extension("wglGetCurrentReadDCARB"))());
        Assert.True(driver.IsList(list));
        Succeeds(((delegate* unmanaged<uint, int>)Icd["DrvDeleteContext"])((uint)(second - HandleOffset)));
        Succeeds(((delegate* unmanaged<nint, int>)Extension("wglDestroyPbufferARB"))(pbuffer));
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
    private static nint LoaderCreateContext(nint dc) => (nint)((delegate* unmanaged<nint, uint>)Icd["DrvCreateContext"])(dc) + HandleOffset;

    [UnmanagedCallersOnly]
    private static int LoaderMakeCurrent(nint dc, nint context) =>
        context == 0 || SetContext(dc, (uint)(context - HandleOffset)) != null ? 1 : 0;

    private nint NewIcdWindow()
    {
        nint dc = GetDC(NewWindow());
        PIXELFORMATDESCRIPTOR format;
        Succeeds(((delegate* unmanaged<nint, int, uint, void*, int>)Icd["DrvDescribePixelFormat"])(
            dc, 1, (uint)sizeof(PIXELFORMATDESCRIPTOR), &format));
        Assert.Equal(Doubled, (int)format.dwFlags & Doubled);
        Succeeds(((delegate* unmanaged<nint, int, int>)Icd["DrvSetPixelFormat"])(dc, 1));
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
