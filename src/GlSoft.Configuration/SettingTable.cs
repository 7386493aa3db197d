namespace GlSoft.Configuration;

/// <summary>
/// Every setting. The launcher's flags and the manual's table come from here; <see cref="Settings"/> has the values.
/// </summary>
public static class SettingTable
{
    public const int MostThreads = 64;

    public static readonly Setting Threads = new(
        "threads", SettingKind.Number, "one for each processor", "How many threads draw.", MostThreads);

    public static readonly Setting Debug = new(
        "debug", SettingKind.Switch, "0", "Print each error, with its command and its reason, to the standard error stream.");

    public static readonly Setting Log = new(
        "log", SettingKind.Path, "none", "Append a line to this file when the driver starts, and then each error.");

    public static readonly Setting Overlay = new(
        "overlay", SettingKind.Switch, "0", "Show the frame rate, and where the time goes, in the window's corner.");

    public static readonly Setting Capture = new(
        "capture", SettingKind.Frames, "none", "Save these frames as glsoft-frame-N.png. The first swap ends frame 1.");

    public static readonly Setting CaptureFolder = new(
        "capture_folder", SettingKind.Path, "the current folder", "The existing folder that captured frames go to.");

    public static readonly Setting Vsync = new(
        "vsync", SettingKind.Switch, "1", "Keep the swap interval that a program asks for. With 0, or vblank_mode=0, swaps run free.");

    public static readonly Setting Jit = new(
        "jit", SettingKind.Switch, "1", "Compile shaders to machine code. With 0 they are interpreted.");

    public static readonly Setting DumpShaders = new(
        "dump_shaders", SettingKind.Switch, "0", "Print the IR and the machine code of each shader stage to the standard error stream.");

    public static readonly Setting Version = new(
        "gl_version", SettingKind.Version, "the true one", "The OpenGL version to report. It adds no features.");

    public static readonly Setting ExtensionYear = new(
        "extension_year", SettingKind.Year, "any", "List only the extensions of this year and earlier.");

    public static readonly Setting ExtensionLength = new(
        "extension_length", SettingKind.Number, "any", "Drop the newest extensions until their string fits this many bytes.", most: 9999);

    public static readonly Setting HideExtensions = new(
        "hide_extensions", SettingKind.Names, "none", "Leave these extensions out of the list. Their commands still work.");

    public static readonly Setting ClampToEdge = new(
        "clamp_to_edge", SettingKind.Switch, "0", "Sample GL_CLAMP as GL_CLAMP_TO_EDGE, for old games that show seams.");

    public static readonly Setting Samples = new(
        "samples", SettingKind.Number, "1", "Give samples, rounded up to 2, 4 or 8, to a window that asked for none.", most: 8);

    public static readonly Setting LenientGlsl = new(
        "lenient_glsl", SettingKind.Switch, "0", "Accept, with warnings, the invalid shaders that vendors' compilers commonly accept.");

    public static readonly Setting[] All =
    [
        Threads, Debug, Log, Overlay, Capture, CaptureFolder, Vsync, Jit, DumpShaders, Version,
        ExtensionYear, ExtensionLength, HideExtensions, ClampToEdge, Samples, LenientGlsl,
    ];
}
