using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>Overlay and underlay planes, of which there are none.</summary>
internal static class WglLayerCommands
{
    public static bool DescribeLayerPlane(nint dc, int format, int layer, uint bytes, nint descriptor) =>
        LastError.Refuse(ERROR_INVALID_PARAMETER, $"there is no layer plane {layer}");

    public static int GetLayerPaletteEntries(nint dc, int layer, int first, int count, nint colors) =>
        LastError.Refuse<int>(ERROR_INVALID_PARAMETER, $"there is no layer plane {layer}");

    public static int SetLayerPaletteEntries(nint dc, int layer, int first, int count, nint colors) =>
        LastError.Refuse<int>(ERROR_INVALID_PARAMETER, $"there is no layer plane {layer}");

    public static bool RealizeLayerPalette(nint dc, int layer, bool realize) =>
        LastError.Refuse(ERROR_INVALID_PARAMETER, $"there is no layer plane {layer}");
}
