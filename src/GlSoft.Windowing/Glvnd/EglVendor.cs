using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Egl;
using static GlSoft.Windowing.Glvnd.GlvndAbi;

namespace GlSoft.Windowing.Glvnd;

/// <summary>EGL behind libglvnd (glvnd/libeglabi.h), where other vendors may be loaded too.</summary>
internal static unsafe class EglVendor
{
    private static ref VendorLink Link => ref Inheritance.Kept.EglVendor;

    private static __EGLapiExports* Loader => (__EGLapiExports*)Link.Loader;

    public static void Attach(EntryPoints functions, __EGLapiExports* exports, nint vendor, __EGLapiImports* imports)
    {
        Link = new VendorLink { EntryPoints = functions, Loader = exports, Self = vendor };
        imports->getPlatformDisplay = &GetPlatformDisplay;
        imports->getSupportsAPI = &SupportsApi;
        imports->getVendorString = &GetVendorString;
        imports->getProcAddress = &GetProcAddress;
        imports->getDispatchAddress = &GetDispatchAddress;
        imports->setDispatchIndex = &SetDispatchIndex;
    }

    /// <summary>
    /// Finds the vendor that owns a display. Every dispatch stub must call threadInit first, which clears the thread's error.
    /// </summary>
    public static nint OfDisplay(nint display)
    {
        Loader->threadInit();
        return Link.OrSelf(Loader->getVendorFromDisplay((void*)display));
    }

    public static nint OfDevice(nint device)
    {
        Loader->threadInit();
        return Link.OrSelf(Loader->getVendorFromDevice((void*)device));
    }

    /// <summary>Gives a vendor's function for a stub, or null, and has eglGetError ask that vendor.</summary>
    public static void* Select(nint vendor, int stub)
    {
        void* function = Loader->fetchDispatchEntry(vendor, Link.DispatchIndices[stub]);
        if (function == null)
        {
            Loader->setEGLError(EglTokens.EGL_BAD_DISPLAY);
            return null;
        }
        return Loader->setLastVendor(vendor) != 0 ? function : null;
    }

    /// <summary>This calls the library's own exports, because they catch any exception before it can reach libglvnd.</summary>
    [UnmanagedCallersOnly]
    private static void* GetPlatformDisplay(uint platform, void* native, nint* attributes)
    {
        if (platform == EglTokens.EGL_NONE)
        {
            var getDisplay = (delegate* unmanaged<void*, void*>)Link.EntryPoints.Find("eglGetDisplay"u8);
            return getDisplay(native);
        }
        var getPlatformDisplay = (delegate* unmanaged<uint, void*, nint*, void*>)Link.EntryPoints.Find("eglGetPlatformDisplay"u8);
        return getPlatformDisplay(platform, native, attributes);
    }

    [UnmanagedCallersOnly]
    private static uint SupportsApi(uint api) => api == EglTokens.EGL_OPENGL_API ? 1u : 0;

    [UnmanagedCallersOnly]
    private static byte* GetVendorString(int name) => name == __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS
        ? CString.Of("EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless"u8)
        : null;

    [UnmanagedCallersOnly]
    private static void* GetProcAddress(byte* name) => (void*)Link.EntryPoints.Find(name);

    [UnmanagedCallersOnly]
    private static void* GetDispatchAddress(byte* name) => VendorLink.AddressOf(EglStubs.All, name);

    [UnmanagedCallersOnly]
    private static void SetDispatchIndex(byte* name, int index) => Link.SetDispatchIndex(EglStubs.All, name, index);
}
