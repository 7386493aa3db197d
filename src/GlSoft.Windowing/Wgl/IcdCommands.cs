using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>What Microsoft's opengl32.dll calls in an installable client driver. A context is a 32-bit number here.</summary>
internal static unsafe class IcdCommands
{
    private static nint table;

    public static bool ValidateVersion(uint version) => true;

    public static void SetCallbackProcs(int count, nint* callbacks) =>
        IcdLoader.Attach(callbacks == null || count < 0 ? [] : new ReadOnlySpan<nint>(callbacks, count));

    public static int DescribePixelFormat(nint dc, int index, uint bytes, PIXELFORMATDESCRIPTOR* descriptor) =>
        WglPixelFormatCommands.DescribePixelFormat(dc, index, bytes, descriptor);

    /// <summary>The loader also passes on the format that we give a pbuffer's window, which need not be the pbuffer's own.</summary>
    public static bool SetPixelFormat(nint dc, int index) =>
        Pbuffer.LoaderFormatOf(dc)?.Index == index || WglPixelFormatCommands.SetPixelFormat(dc, index, null);

    public static uint CreateContext(nint dc) => CreateLayerContext(dc, 0);

    public static uint CreateLayerContext(nint dc, int layer) =>
        (uint)(IcdLoader.TakeIntroduced() is not 0 and var made ? made : WglContextCommands.CreateLayerContext(dc, layer));

    public static bool DeleteContext(uint context) => WglContextCommands.DeleteContext((nint)context);

    public static bool CopyContext(uint source, uint destination, uint mask) =>
        WglContextCommands.CopyContext((nint)source, (nint)destination, mask);

    public static bool ShareLists(uint first, uint second) => WglContextCommands.ShareLists((nint)first, (nint)second);

    /// <summary>Returns the table of functions. It never changes, so the callback for changing it is not needed.</summary>
    public static nint SetContext(EntryPoints entryPoints, nint dc, uint context, nint changeTable) =>
        context != 0 && WglContextCommands.MakeCurrent(dc, (nint)context) ? Table(entryPoints) : 0;

    public static bool ReleaseContext(uint context) =>
        WglContext.Current?.Handle == (nint)context
            ? WglContextCommands.MakeCurrent(0, 0)
            : LastError.Refuse(ERROR_INVALID_HANDLE, $"context {context:X} is not current");

    public static nint GetProcAddress(EntryPoints entryPoints, byte* name) => WglContextCommands.GetProcAddress(entryPoints, name);

    public static bool SwapBuffers(nint dc) => WglSwapCommands.SwapBuffers(dc);

    public static bool SwapLayerBuffers(nint dc, uint planes) => WglSwapCommands.SwapLayerBuffers(dc, planes);

    /// <summary>It follows a driver's request for the compositor to present, which this one never makes.</summary>
    public static bool PresentBuffers(nint dc, nint request) =>
        LastError.Refuse(ERROR_NOT_SUPPORTED, "the driver presents its buffers by itself");

    public static bool DescribeLayerPlane(nint dc, int format, int layer, uint bytes, nint descriptor) =>
        WglLayerCommands.DescribeLayerPlane(dc, format, layer, bytes, descriptor);

    public static int GetLayerPaletteEntries(nint dc, int layer, int first, int count, nint colors) =>
        WglLayerCommands.GetLayerPaletteEntries(dc, layer, first, count, colors);

    public static int SetLayerPaletteEntries(nint dc, int layer, int first, int count, nint colors) =>
        WglLayerCommands.SetLayerPaletteEntries(dc, layer, first, count, colors);

    public static bool RealizeLayerPalette(nint dc, int layer, bool realize) => WglLayerCommands.RealizeLayerPalette(dc, layer, realize);

    /// <summary>An int that counts the entries, padded to a pointer's size, and then the entries.</summary>
    private static nint Table(EntryPoints entryPoints)
    {
        if (table != 0)
            return table;
        var made = (nint*)NativeMemory.Alloc(DispatchOrder.Count + 1, (nuint)sizeof(nint));
        made[0] = DispatchOrder.Count;
        ReadOnlySpan<byte> names = DispatchOrder.Names;
        for (int entry = 1, end; (end = names.IndexOf((byte)' ')) >= 0; names = names[(end + 1)..])
            made[entry++] = entryPoints.Find(names[..end]);
        if (Interlocked.CompareExchange(ref table, (nint)made, 0) != 0)
            NativeMemory.Free(made);
        return table;
    }
}
