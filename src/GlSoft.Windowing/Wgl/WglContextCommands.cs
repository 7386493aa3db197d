using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Contexts;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>Contexts, with WGL_ARB_create_context and WGL_ARB_make_current_read.</summary>
internal static unsafe class WglContextCommands
{
    public static nint CreateContext(nint dc) =>
        WglDrawable.Find(dc) is { } drawable ? WglContext.Create(dc, drawable, shareWith: null, new ContextRequest()) : 0;

    public static nint CreateLayerContext(nint dc, int layer) =>
        layer == 0 ? CreateContext(dc) : LastError.Refuse<nint>(ERROR_INVALID_PARAMETER, $"there is no layer plane {layer}");

    public static nint CreateContextAttribsARB(nint dc, nint shareWith, int* attributes)
    {
        if (WglDrawable.Find(dc, ERROR_DC_NOT_FOUND) is not { } drawable)
            return 0;
        WglContext? other = shareWith == 0 ? null : WglContext.Find(IcdLoader.OurHandle(shareWith));
        var request = new ContextRequest { ColorIndexed = drawable.Format.Buffers.ColorIndexed };
        if (shareWith != 0 && other == null)
            return LastError.Refuse<nint>(ERROR_INVALID_OPERATION, $"context {shareWith:X} cannot be shared with");
        if (!TryRead(attributes, ref request))
            return 0;
        if (!request.NamesOneProfile)
            return LastError.Refuse<nint>(ERROR_INVALID_PROFILE_ARB, $"the mask {request.Profiles:X} does not name one offered profile");
        if (!request.IsDefined || !request.IsOffered)
            return LastError.Refuse<nint>(
                ERROR_INVALID_VERSION_ARB, $"{request} is not offered: the highest version is {request.Nearest.ReportedVersion}");
        return IcdLoader.Introduce(dc, WglContext.Create(dc, drawable, other, request));
    }

    public static bool DeleteContext(nint context) => WglContext.Find(context)?.Delete() ?? false;

    public static bool MakeCurrent(nint dc, nint context) => Bind(dc, dc, context, ERROR_INVALID_HANDLE);

    public static bool MakeContextCurrentARB(nint drawDC, nint readDC, nint context)
    {
        nint ours = IcdLoader.OurHandle(context);
        if (IcdLoader.IsPresent && !IcdLoader.MakeCurrent(DCForLoader(drawDC, ours), context))
            return false;
        return Bind(drawDC, readDC, ours, ERROR_DC_NOT_FOUND);
    }

    public static nint GetCurrentContext() => WglContext.Current?.Handle ?? 0;

    public static nint GetCurrentDC() => WglContext.Current?.DrawDC ?? 0;

    public static nint GetCurrentReadDCARB() => WglContext.Current?.ReadDC ?? 0;

    /// <summary>
    /// The second must have no objects yet. Programs also pass the two the other way round, so the first may be the empty one.
    /// </summary>
    public static bool ShareLists(nint first, nint second)
    {
        static bool TryJoin(WglContext joiner, WglContext group) =>
            (!joiner.IsInUse || joiner == WglContext.Current) && joiner.Gl.TryShareWith(group.Gl);

        return WglContext.Find(first) is { } one && WglContext.Find(second) is { } other
            && (TryJoin(other, one) || TryJoin(one, other)
                || LastError.Refuse(ERROR_INVALID_OPERATION, $"neither of the contexts {first:X} and {second:X} can give up its objects"));
    }

    public static bool CopyContext(nint source, nint destination, uint mask)
    {
        if (WglContext.Find(source) is not { } from || WglContext.Find(destination) is not { } to)
            return false;
        if (to.IsInUse || (from.IsInUse && from != WglContext.Current))
            return LastError.Refuse(ERROR_BUSY, $"context {source:X} or {destination:X} is current to a thread");
        if (from.Gl.Format != to.Gl.Format)
            return LastError.Refuse(
                ERROR_INVALID_PIXEL_FORMAT, $"the contexts {source:X} and {destination:X} differ in their pixel formats");
        to.CopyAttributes(from, mask);
        return true;
    }

    /// <summary>It needs no context, and knows the exported functions too: Qt asks for both.</summary>
    public static nint GetProcAddress(EntryPoints entryPoints, byte* name) =>
        entryPoints.Find(name) is not 0 and var found ? found : RefuseName(name);

    /// <summary>It is for the functions of a layer below the driver, and there is none.</summary>
    public static nint GetDefaultProcAddress(byte* name) =>
        name == null ? LastError.Refuse<nint>(ERROR_INVALID_PARAMETER, "the name is null") : RefuseName(name);

    public static byte* GetExtensionsStringEXT() => CString.Of(
        "WGL_EXT_extensions_string WGL_EXT_swap_control WGL_ARB_extensions_string WGL_ARB_pixel_format WGL_ARB_make_current_read "u8 +
        "WGL_ARB_pbuffer WGL_ARB_create_context WGL_ARB_framebuffer_sRGB WGL_EXT_framebuffer_sRGB "u8 +
        "WGL_ARB_pixel_format_float WGL_EXT_pixel_format_packed_float WGL_ARB_multisample "u8);

    public static byte* GetExtensionsStringARB(nint dc) =>
        WglDrawable.IsDC(dc) ? GetExtensionsStringEXT() : (byte*)LastError.Refuse<nint>(ERROR_DC_NOT_FOUND, $"{dc:X} is not a DC");

    private static nint RefuseName(byte* name) => LastError.Refuse<nint>(ERROR_PROC_NOT_FOUND, $"there is no function {name}");

    /// <summary>A failure leaves the thread without a context, as Microsoft's documentation says.</summary>
    private static bool Bind(nint drawDC, nint readDC, nint context, int notDC)
    {
        if (context != 0 && WglContext.Find(context) is { } found && found.MakeCurrent(drawDC, readDC, notDC))
            return true;
        RenderContext.ReleaseCurrent();
        return context == 0;
    }

    /// <summary>The loader accepts only a DC of the context's own format, and a pbuffer can provide one for any format.</summary>
    private static nint DCForLoader(nint dc, nint context) =>
        context != 0 && Pbuffer.OfDC(dc) is { } pbuffer && WglContext.Find(context) is { } found ? pbuffer.DCFor(found.LoaderFormat) : dc;

    private static bool TryRead(int* attributes, ref ContextRequest request)
    {
        for (; attributes != null && *attributes != 0; attributes += 2)
        {
            bool isMainPlane = (attributes[0], attributes[1]) == (WGL_CONTEXT_LAYER_PLANE_ARB, 0);
            if (!isMainPlane && !request.TrySet(attributes[0], attributes[1]))
                return LastError.Refuse(ERROR_INVALID_PARAMETER, $"a context cannot have {attributes[0]:WGL} = {attributes[1]:X}");
        }
        return true;
    }
}
