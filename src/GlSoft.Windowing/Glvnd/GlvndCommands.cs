using GlSoft.OpenGL.Dispatch;
using static GlSoft.Windowing.Glvnd.GlvndAbi;

namespace GlSoft.Windowing.Glvnd;

/// <summary>The two functions by which libglvnd takes on a vendor. Each is exported with two underscores before its name.</summary>
internal static unsafe class GlvndCommands
{
    public static bool glx_Main(EntryPoints entryPoints, uint version, __GLXapiExports* loader, nint vendor, __GLXapiImports* ours)
    {
        if (version >> 16 != GLX_VENDOR_ABI_MAJOR_VERSION)
            return false;
        GlxVendor.Attach(entryPoints, loader, vendor, ours);
        return true;
    }

    public static bool egl_Main(EntryPoints entryPoints, uint version, __EGLapiExports* loader, nint vendor, __EGLapiImports* ours)
    {
        if (version >> 16 != EGL_VENDOR_ABI_MAJOR_VERSION)
            return false;
        EglVendor.Attach(entryPoints, loader, vendor, ours);
        return true;
    }
}
