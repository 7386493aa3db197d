using System.Runtime.InteropServices;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>
/// The system's opengl32.dll, where it has loaded this one as an installable client driver. It then hands out the programs' context
/// handles and keeps track of which is current, but extensions are called past it, so they must keep it informed.
/// </summary>
internal static unsafe class IcdLoader
{
    private static delegate* unmanaged<nint, uint> toOurHandle;

    [ThreadStatic]
    private static nint introduced;

    public static bool IsPresent => toOurHandle != null;

    /// <summary>The loader's callbacks set and get a thread's value, then translate a handle.</summary>
    public static void Attach(ReadOnlySpan<nint> callbacks) =>
        toOurHandle = callbacks.Length > 2 ? (delegate* unmanaged<nint, uint>)callbacks[2] : null;

    public static nint OurHandle(nint programs) => IsPresent && programs != 0 ? (nint)toOurHandle(programs) : programs;

    /// <summary>Has the loader make a handle for a context of ours. It asks for a new context, and is given that one.</summary>
    public static nint Introduce(nint dc, nint context)
    {
        if (!IsPresent)
            return context;
        introduced = context;
        var create = (delegate* unmanaged<nint, nint>)Export("wglCreateContext"u8);
        nint programs = create == null ? 0 : create(dc);
        if (programs == 0)
            PassOnError();
        if (TakeIntroduced() != 0)
            WglContext.Find(context)?.Delete();
        return programs;
    }

    /// <summary>The context that this thread is introducing, or 0.</summary>
    public static nint TakeIntroduced()
    {
        (nint taken, introduced) = (introduced, 0);
        return taken;
    }

    public static bool MakeCurrent(nint dc, nint programs)
    {
        var makeCurrent = (delegate* unmanaged<nint, nint, int>)Export("wglMakeCurrent"u8);
        return (makeCurrent != null && makeCurrent(dc, programs) != 0) || PassOnError();
    }

    public static void SetPixelFormat(nint dc, PixelFormat format)
    {
        PIXELFORMATDESCRIPTOR descriptor = format.Describe();
        _ = Win32.SetPixelFormat(dc, format.Index, &descriptor);
    }

    private static bool PassOnError()
    {
        int code = Marshal.GetLastSystemError();
        return LastError.Refuse(code, $"the system's opengl32.dll refused with error {code:X}");
    }

    private static nint Export(ReadOnlySpan<byte> name) => GetProcAddress(GetModuleHandleA(CString.Of("opengl32.dll"u8)), CString.Of(name));
}
