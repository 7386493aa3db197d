using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Egl;
using static GlSoft.Windowing.Glvnd.GlvndAbi;

namespace GlSoft.Windowing.Glvnd;

/// <summary>EGL behind libglvnd, as its only vendor: extension functions are handed out as they are, without dispatching.</summary>
internal static unsafe class EglVendor
{
    private static EntryPoints entryPoints;

    public static void Attach(EntryPoints functions, __EGLapiImports* imports)
    {
        entryPoints = functions;
        imports->getPlatformDisplay = &GetPlatformDisplay;
        imports->getSupportsAPI = &SupportsApi;
        imports->getVendorString = &GetVendorString;
        imports->getProcAddress = &GetProcAddress;
        imports->getDispatchAddress = &GetDispatchAddress;
        imports->setDispatchIndex = &SetDispatchIndex;
    }

    /// <summary>It goes through the exports, which keep exceptions from the caller.</summary>
    [UnmanagedCallersOnly]
    private static void* GetPlatformDisplay(uint platform, void* native, nint* attributes) => platform == EglTokens.EGL_NONE
        ? ((delegate* unmanaged<void*, void*>)entryPoints.Find("eglGetDisplay"u8))(native)
        : ((delegate* unmanaged<uint, void*, nint*, void*>)entryPoints.Find("eglGetPlatformDisplay"u8))(platform, native, attributes);

    [UnmanagedCallersOnly]
    private static uint SupportsApi(uint api) => api == EglTokens.EGL_OPENGL_API ? 1u : 0;

    [UnmanagedCallersOnly]
    private static byte* GetVendorString(int name) => name == __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS
        ? CString.Of("EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless"u8)
        : null;

    [UnmanagedCallersOnly]
    private static void* GetProcAddress(byte* name) => (void*)entryPoints.Find(name);

    [UnmanagedCallersOnly]
    private static void* GetDispatchAddress(byte* name) =>
        MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name).StartsWith("egl"u8) ? (void*)entryPoints.Find(name) : null;

    [UnmanagedCallersOnly]
    private static void SetDispatchIndex(byte* name, int index)
    {
    }
}
