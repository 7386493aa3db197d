using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Configs and visuals (GLX 1.4, sections 3.3.3 and 3.4.1). None of these raises an X error.</summary>
public static unsafe class GlxConfigCommands
{
    public static nint* GetFBConfigs(nint display, int screen, int* count) => HandOut(ScreenOf(display, screen)?.Configs, count);

    [Alias("glXChooseFBConfigSGIX")]
    public static nint* ChooseFBConfig(nint display, int screen, int* attributes, int* count) =>
        HandOut(ScreenOf(display, screen) is { } found ? GlxConfigChoice.ChooseConfigs(found.Configs, attributes) : null, count);

    [Alias("glXGetFBConfigAttribSGIX")]
    [OnFailure(GlxTokens.GLX_NO_EXTENSION)]
    public static int GetFBConfigAttrib(nint display, nint config, int attribute, int* value)
    {
        if (GlxDisplay.Of(display) is not { } found)
            return GLX_NO_EXTENSION;
        return found.Server.Configs[config] is { } known
            ? Answer(known, attribute, value)
            : ErrorLog.Fail(GLX_BAD_VISUAL, $"config {config:X} is not a GLXFBConfig of this server");
    }

    [Alias("glXGetVisualFromFBConfigSGIX")]
    public static void* GetVisualFromFBConfig(nint display, nint config) => GlxDisplay.Of(display)?.Server.Configs[config] is { } known
        ? ScreenOf(display, known.Screen.Number)!.HandOutVisual(display, known)
        : null;

    public static nint GetFBConfigFromVisualSGIX(nint display, void* visual)
    {
        var info = (Xlib.XVisualInfo*)visual;
        return info == null ? 0 : ScreenOf(display, info->screen)?.ConfigOf(info)?.Handle ?? 0;
    }

    public static void* ChooseVisual(nint display, int screen, int* attributes) =>
        ScreenOf(display, screen) is { } found && GlxConfigChoice.ChooseVisual(found.Configs, attributes) is { } config
            ? found.HandOutVisual(display, config)
            : null;

    [OnFailure(GlxTokens.GLX_NO_EXTENSION)]
    public static int GetConfig(nint display, void* visual, int attribute, int* value)
    {
        var info = (Xlib.XVisualInfo*)visual;
        if (GlxDisplay.Of(display) is not { } found)
            return GLX_NO_EXTENSION;
        if (info == null)
            return ErrorLog.Fail(GLX_BAD_VALUE, "the visual is null");
        if (found.Server.Screen(info->screen) is not { } screen)
            return ErrorLog.Fail(GLX_BAD_SCREEN, $"the display has no screen {info->screen}");
        if (screen.ConfigOf(info) is { } config)
            return Answer(config, attribute, value);
        if (attribute != GLX_USE_GL)
            return ErrorLog.Fail(GLX_BAD_VISUAL, $"visual {info->visualid:X} does not support OpenGL");
        Out.Set(value, 0);
        return Xlib.Success;
    }

    private static GlxScreen? ScreenOf(nint display, int screen) =>
        GlxDisplay.Of(display)?.Server.Screen(screen) ?? ErrorLog.Fail<GlxScreen?>(null, $"the display has no screen {screen}");

    private static int Answer(GlxConfig config, int attribute, int* value)
    {
        if (config[attribute] is not { } answer)
            return ErrorLog.Fail(GLX_BAD_ATTRIBUTE, $"a config has no attribute {attribute:GLX}");
        Out.Set(value, answer);
        return Xlib.Success;
    }

    /// <summary>An array for the program to free with XFree, or null for none.</summary>
    private static nint* HandOut(List<GlxConfig>? configs, int* count)
    {
        Out.Set(count, 0);
        if (configs is null or [])
            return null;
        nint* handles = (nint*)NativeMemory.Alloc((nuint)configs.Count, (nuint)sizeof(nint));
        for (int at = 0; at < configs.Count; at++)
            handles[at] = configs[at].Handle;
        Out.Set(count, configs.Count);
        return handles;
    }
}
