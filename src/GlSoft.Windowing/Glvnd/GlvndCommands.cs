using GlSoft.OpenGL.Dispatch;
using static GlSoft.Windowing.Glvnd.GlvndAbi;

namespace GlSoft.Windowing.Glvnd;

/// <summary>The two functions by which libglvnd takes on a vendor. Each is exported with two underscores before its name.</summary>
internal static unsafe class GlvndCommands
{
    public static bool glx_Main(EntryPoints entryPoints, uint version, __GLXapiExports* loader, nint vendor, __GLXapiImports* ours)
    {
        if (MajorOf(version) != GLX_VENDOR_ABI_MAJOR_VERSION)
            return false;
        GlxVendor.Attach(entryPoints, loader, vendor, ours);
        return true;
    }

    public static bool egl_Main(EntryPoints entryPoints, uint version, __EGLapiExports* loader, nint vendor, __EGLapiImports* ours)
    {
        if (MajorOf(version) != EGL_VENDOR_ABI_MAJOR_VERSION)
            return false;
        EglVendor.Attach(entryPoints, loader, vendor, ours);
        return true;
    }

    /// <summary>libglvnd packs the major version of its ABI into the high 16 bits, and the minor version into the low ones.</summary>
    private static uint MajorOf(uint version) => version >> 16;
}
