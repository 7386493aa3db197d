using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using static GlSoft.Windowing.Glvnd.GlvndAbi;

namespace GlSoft.Windowing.Glvnd;

/// <summary>
/// GLX behind libglvnd. No X server names this vendor, so it is there only when a variable has chosen it for every screen. Extension
/// functions therefore need no dispatching, and are handed out as they are, unless libglvnd must hear of what they do.
/// </summary>
internal static unsafe class GlxVendor
{
    private static EntryPoints entryPoints;
    private static __GLXapiExports* loader;
    private static nint vendor;

    public static void Attach(EntryPoints functions, __GLXapiExports* exports, nint self, __GLXapiImports* imports)
    {
        (entryPoints, vendor) = (functions, self);
        loader = exports;
        imports->isScreenSupported = &IsScreenSupported;
        imports->getProcAddress = &GetProcAddress;
        imports->getDispatchAddress = &GetDispatchAddress;
        imports->setDispatchIndex = &SetDispatchIndex;
    }

    [UnmanagedCallersOnly]
    private static int IsScreenSupported(nint display, int screen) => 1;

    [UnmanagedCallersOnly]
    private static void* GetProcAddress(byte* name) => (void*)entryPoints.Find(name);

    [UnmanagedCallersOnly]
    private static void* GetDispatchAddress(byte* text)
    {
        ReadOnlySpan<byte> name = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);
        return name.SequenceEqual("glXChooseFBConfigSGIX"u8) ? FromLoader("glXChooseFBConfig")
            : name.SequenceEqual("glXCreateContextWithConfigSGIX"u8) ? FromLoader("glXCreateNewContext")
            : name.SequenceEqual("glXMakeCurrentReadSGI"u8) ? FromLoader("glXMakeContextCurrent")
            : name.SequenceEqual("glXDestroyGLXPbufferSGIX"u8) ? FromLoader("glXDestroyPbuffer")
            : name.SequenceEqual("glXGetFBConfigFromVisualSGIX"u8) ? (delegate* unmanaged<nint, void*, nint>)&ConfigFromVisual
            : name.SequenceEqual("glXCreateGLXPixmapWithConfigSGIX"u8) ? (delegate* unmanaged<nint, nint, nuint, nuint>)&CreatePixmap
            : name.SequenceEqual("glXCreateGLXPbufferSGIX"u8) ? (delegate* unmanaged<nint, nint, uint, uint, int*, nuint>)&CreatePbuffer
            : name.StartsWith("glX"u8) ? (void*)entryPoints.Find(name)
            : null;
    }

    [UnmanagedCallersOnly]
    private static void SetDispatchIndex(byte* name, int index)
    {
    }

    /// <summary>libglvnd's own form of a function that the extension's is an older name of.</summary>
    private static void* FromLoader(string name) =>
        NativeLibrary.TryLoad("libGLX.so.0", out nint library) && NativeLibrary.TryGetExport(library, name, out nint found)
            ? (void*)found
            : null;

    [UnmanagedCallersOnly]
    private static nint ConfigFromVisual(nint display, void* visual)
    {
        nint config = ((delegate* unmanaged<nint, void*, nint>)entryPoints.Find("glXGetFBConfigFromVisualSGIX"u8))(display, visual);
        return config != 0 && loader->addVendorFBConfigMapping(display, config, vendor) == 0 ? config : 0;
    }

    [UnmanagedCallersOnly]
    private static nuint CreatePixmap(nint display, nint config, nuint pixmap) => Claim(
        display, ((delegate* unmanaged<nint, nint, nuint, nuint>)entryPoints.Find("glXCreateGLXPixmapWithConfigSGIX"u8))(
            display, config, pixmap));

    [UnmanagedCallersOnly]
    private static nuint CreatePbuffer(nint display, nint config, uint width, uint height, int* attributes)
    {
        var create = (delegate* unmanaged<nint, nint, uint, uint, int*, nuint>)entryPoints.Find("glXCreateGLXPbufferSGIX"u8);
        return Claim(display, create(display, config, width, height, attributes));
    }

    private static nuint Claim(nint display, nuint drawable) =>
        drawable != 0 && loader->addVendorDrawableMapping(display, drawable, vendor) == 0 ? drawable : 0;
}
