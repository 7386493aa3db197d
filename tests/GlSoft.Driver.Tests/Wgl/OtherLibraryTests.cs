using System.Runtime.InteropServices;
using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>Libraries that others wrote, on our dll.</summary>
public sealed unsafe class OtherLibraryTests : WglTest
{
    [Fact]
    public void GLU_builds_mipmaps_and_draws_a_sphere()
    {
        nint dc = Use(NewWindowDC());
        Rgba[] image = [.. Enumerable.Repeat(Rgba.Green, 8 * 8)];
        fixed (Rgba* texels = image)
            Assert.Equal(0, gluBuild2DMipmaps((uint)GL_TEXTURE_2D, 4, 8, 8, (uint)GL_RGBA, (uint)GL_UNSIGNED_BYTE, texels));
        Rgba smallest = default;
        gl.GetTexImage(GL_TEXTURE_2D, 3, GL_RGBA, GL_UNSIGNED_BYTE, &smallest);
        Assert.Equal(Rgba.Green, smallest);
        gl.Enable(GL_TEXTURE_2D);
        Clear(Rgba.Black);
        nint quadric = gluNewQuadric();
        gluSphere(quadric, 1, 64, 64);
        gluDeleteQuadric(quadric);
        Assert.Equal(Math.PI * Size * Size / 4, Read().Pixels.Count(pixel => pixel.Distance(Rgba.Green) <= 2), 32.0);
        Show(dc);
        Assert.InRange(Seen(dc, Size / 2, Size / 2).Distance(Rgba.Green), 0, 2);
    }

    [Fact]
    public void SDL2_makes_a_context_and_shows_its_frames()
    {
        const uint Video = 0x20, OpenGLAndBorderless = 0x12;
        nint sdl = NativeLibrary.Load(Path.Combine(AppContext.BaseDirectory, "SDL2.dll"));
        nint Find(string name) => NativeLibrary.GetExport(sdl, "SDL_" + name);

        Assert.Equal(0, ((delegate* unmanaged[Cdecl]<uint, int>)Find("Init"))(Video));
        var createWindow = (delegate* unmanaged[Cdecl]<byte*, int, int, int, int, uint, nint>)Find("CreateWindow");
        nint window = createWindow(Text("GlSoft"), 0, 0, Size, Size, OpenGLAndBorderless);
        nint context = ((delegate* unmanaged[Cdecl]<nint, nint>)Find("GL_CreateContext"))(window);
        Assert.True(context != 0, Marshal.PtrToStringUTF8(((delegate* unmanaged[Cdecl]<nint>)Find("GetError"))()));
        Assert.Equal(context, wglGetCurrentContext());
        Assert.Equal(0, ((delegate* unmanaged[Cdecl]<int, int>)Find("GL_SetSwapInterval"))(1));
        PumpMessages();
        DrawFlag();
        ((delegate* unmanaged[Cdecl]<nint, void>)Find("GL_SwapWindow"))(window);
        gl.Finish();
        AssertFlag(wglGetCurrentDC());
        ((delegate* unmanaged[Cdecl]<nint, void>)Find("GL_DeleteContext"))(context);
        ((delegate* unmanaged[Cdecl]<void>)Find("Quit"))();
    }
}
