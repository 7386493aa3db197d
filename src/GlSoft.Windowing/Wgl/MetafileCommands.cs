using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>GDI calls these to play the OpenGL records of a metafile, in an unpublished format. Each says that it cannot.</summary>
internal static class MetafileCommands
{
    public static bool InitPlayback(nint dc, nint header, nint destination) => Decline();

    public static bool BeginGlsBlock(nint dc) => Decline();

    public static bool PlayGlsRecord(nint dc, uint bytes, nint record, nint bounds) => Decline();

    public static bool EndGlsBlock(nint dc) => Decline();

    public static bool EndPlayback(nint dc) => Decline();

    public static bool CloseMetaFile(nint dc) => Decline();

    private static bool Decline() => LastError.Refuse(ERROR_NOT_SUPPORTED, "metafiles are not supported");
}
