using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glvnd.GlvndAbi;

namespace GlSoft.Windowing.Glvnd;

/// <summary>
/// GLX behind libglvnd (glvnd/libglxabi.h). No X server names this vendor, so libglvnd loads it only when an environment
/// variable has chosen it, for every screen or for some.
/// </summary>
internal static unsafe class GlxVendor
{
    private static ref VendorLink Link => ref Inheritance.Kept.GlxVendor;

    private static __GLXapiExports* Loader => (__GLXapiExports*)Link.Loader;

    public static void Attach(EntryPoints functions, __GLXapiExports* exports, nint vendor, __GLXapiImports* imports)
    {
        Link = new VendorLink { EntryPoints = functions, Loader = exports, Self = vendor };
        imports->isScreenSupported = &IsScreenSupported;
        imports->getProcAddress = &GetProcAddress;
        imports->getDispatchAddress = &GetDispatchAddress;
        imports->setDispatchIndex = &SetDispatchIndex;
        imports->notifyError = &NotifyError;
    }

    public static nint OfScreen(nint display, int screen) => Link.OrSelf(display != 0 ? Loader->getDynDispatch(display, screen) : 0);

    public static nint OfVisual(nint display, void* visual) =>
        visual != null ? OfScreen(display, ((Xlib.XVisualInfo*)visual)->screen) : Link.Self;

    public static nint OfConfig(nint display, nint config) => Link.OrSelf(Loader->vendorFromFBConfig(display, config));

    public static nint OfDrawable(nint display, nuint drawable) =>
        Link.OrSelf(display != 0 && drawable != 0 ? Loader->vendorFromDrawable(display, drawable) : 0);

    public static nint OfCurrentContext() => Link.OrSelf(Loader->getCurrentDynDispatch());

    /// <summary>Gives a vendor's function for a stub, or null.</summary>
    public static void* Select(nint vendor, int stub) => Loader->fetchDispatchEntry(vendor, Link.DispatchIndices[stub]);

    /// <summary>Tells libglvnd which vendor owns a new context. Returns the context, or zero where libglvnd fails to record it.</summary>
    public static nint RegisterContext(nint display, nint context, nint vendor) =>
        context != 0 && Loader->addVendorContextMapping(display, context, vendor) == 0 ? context : 0;

    public static nint RegisterConfig(nint display, nint config, nint vendor) =>
        config != 0 && Loader->addVendorFBConfigMapping(display, config, vendor) == 0 ? config : 0;

    public static nuint RegisterDrawable(nint display, nuint drawable, nint vendor) =>
        drawable != 0 && Loader->addVendorDrawableMapping(display, drawable, vendor) == 0 ? drawable : 0;

    /// <summary>Returns the address of a function that libglvnd itself exports, or zero.</summary>
    public static nint FromLoader(string name) =>
        NativeLibrary.TryLoad("libGLX.so.0", out nint library) && NativeLibrary.TryGetExport(library, name, out nint found) ? found : 0;

    [UnmanagedCallersOnly]
    private static int IsScreenSupported(nint display, int screen) => 1;

    /// <summary>Logs an error that libglvnd has found by itself, and lets it raise the error.</summary>
    [UnmanagedCallersOnly]
    private static int NotifyError(nint display, byte error, nuint resource, byte opcode, int isOfCoreProtocol)
    {
        ErrorLog.Command = "A GLX command";
        string protocol = isOfCoreProtocol != 0 ? "X" : "GLX";
        ErrorLog.Write($"libglvnd refused request {opcode} for the object {resource:X}, with {protocol} error {error}");
        return 1;
    }

    [UnmanagedCallersOnly]
    private static void* GetProcAddress(byte* name) => (void*)Link.EntryPoints.Find(name);

    [UnmanagedCallersOnly]
    private static void* GetDispatchAddress(byte* name) => VendorLink.AddressOf(GlxStubs.All, name);

    [UnmanagedCallersOnly]
    private static void SetDispatchIndex(byte* name, int index) => Link.SetDispatchIndex(GlxStubs.All, name, index);
}
