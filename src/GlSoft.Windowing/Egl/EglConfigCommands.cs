using GlSoft.Windowing.Configs;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Configs.ConfigQuery;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Configs (EGL 1.5, section 3.4).</summary>
public static unsafe class EglConfigCommands
{
    /// <summary>Table 3.4, in the order of its sorting rules.</summary>
    private static readonly ConfigRule[] Rules =
    [
        new(EGL_CONFIG_CAVEAT, DontCare, Match.Exact, Prefer.Smaller),
        new(EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER, Match.Exact, Prefer.Smaller),
        new(EGL_RED_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(EGL_GREEN_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(EGL_BLUE_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(EGL_LUMINANCE_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(EGL_ALPHA_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(EGL_BUFFER_SIZE, 0, Match.AtLeast, Prefer.Smaller),
        new(EGL_SAMPLE_BUFFERS, 0, Match.AtLeast, Prefer.Smaller),
        new(EGL_SAMPLES, 0, Match.AtLeast, Prefer.Smaller),
        new(EGL_DEPTH_SIZE, 0, Match.AtLeast, Prefer.Smaller),
        new(EGL_STENCIL_SIZE, 0, Match.AtLeast, Prefer.Smaller),
        new(EGL_ALPHA_MASK_SIZE, 0, Match.AtLeast, Prefer.Smaller),
        new(EGL_NATIVE_VISUAL_TYPE, DontCare, Match.Exact),
        new(EGL_CONFIG_ID, DontCare, Match.Exact, Prefer.Smaller),
        new(EGL_BIND_TO_TEXTURE_RGB, DontCare, Match.Exact),
        new(EGL_BIND_TO_TEXTURE_RGBA, DontCare, Match.Exact),
        new(EGL_CONFORMANT, 0, Match.Mask),
        new(EGL_LEVEL, 0, Match.Exact),
        new(EGL_MAX_SWAP_INTERVAL, DontCare, Match.Exact),
        new(EGL_MIN_SWAP_INTERVAL, DontCare, Match.Exact),
        new(EGL_NATIVE_RENDERABLE, DontCare, Match.Exact),
        new(EGL_SURFACE_TYPE, EGL_WINDOW_BIT, Match.Mask),
        new(EGL_TRANSPARENT_TYPE, EGL_NONE, Match.Exact),
        new(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, Match.Mask),
        new(EGL_MATCH_NATIVE_PIXMAP, EGL_NONE, Match.Ignored),
        new(EGL_MAX_PBUFFER_WIDTH, 0, Match.Ignored),
        new(EGL_MAX_PBUFFER_HEIGHT, 0, Match.Ignored),
        new(EGL_MAX_PBUFFER_PIXELS, 0, Match.Ignored),
        new(EGL_NATIVE_VISUAL_ID, 0, Match.Ignored),
        new(EGL_TRANSPARENT_RED_VALUE, 0, Match.Ignored),
        new(EGL_TRANSPARENT_GREEN_VALUE, 0, Match.Ignored),
        new(EGL_TRANSPARENT_BLUE_VALUE, 0, Match.Ignored),
    ];

    public static bool GetConfigs(nint display, nint* configs, int size, int* count) =>
        EglCall.Begin(display, out EglCall call) && HandOut(call, call.Display.Configs.All, configs, size, count);

    public static bool ChooseConfig(nint display, int* attributes, nint* configs, int size, int* count)
    {
        if (!EglCall.Begin(display, out EglCall call))
            return false;
        var query = new ConfigQuery("EGL", Rules);
        for (AttributeList list = attributes; list.TryNext(out int name, out int value);)
        {
            if (!query.TrySet(name, value) || !IsInRange(name, value))
                return call.Refuse(EGL_BAD_ATTRIBUTE, $"{name:EGL} is not an attribute of configs, or {value} is out of its range");
        }

        // Other drivers' configs serve both APIs, so programs for OpenGL leave the default here, or even name OpenGL ES, as
        // XScreenSaver does. One that really wants OpenGL ES is refused by eglBindAPI and eglCreateContext.
        if (query[EGL_RENDERABLE_TYPE] != DontCare)
            query.TrySet(EGL_RENDERABLE_TYPE, query[EGL_RENDERABLE_TYPE] & ~(EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT));

        List<EglConfig> all = call.Display.Configs.All;
        if (query[EGL_CONFIG_ID] != DontCare)
            return HandOut(call, query.SelectById(all, EGL_CONFIG_ID), configs, size, count);
        if ((query[EGL_SURFACE_TYPE] & EGL_WINDOW_BIT) == 0 || call.Display.Server == null)
            query.Ignore(EGL_NATIVE_VISUAL_TYPE);
        if (query[EGL_MATCH_NATIVE_PIXMAP] != EGL_NONE)
        {
            if (DepthOfPixmap(call.Display, (uint)query[EGL_MATCH_NATIVE_PIXMAP]) is not { } depth)
                return call.Refuse(EGL_BAD_NATIVE_PIXMAP, $"there is no X pixmap {query[EGL_MATCH_NATIVE_PIXMAP]:X}");
            all = all.FindAll(config => config.Visual?.Depth == depth);
        }
        return HandOut(call, query.Select(all), configs, size, count);
    }

    public static bool GetConfigAttrib(nint display, nint config, int attribute, int* value)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Config(config) is not { } found)
            return false;
        return call.Answer(attribute, found[attribute], value);
    }

    private static bool IsInRange(int name, int value) => value == DontCare
        ? name is not (EGL_LEVEL or EGL_MATCH_NATIVE_PIXMAP)
        : name switch
        {
            EGL_CONFIG_CAVEAT => value is EGL_NONE or EGL_SLOW_CONFIG or EGL_NON_CONFORMANT_CONFIG,
            EGL_COLOR_BUFFER_TYPE => value is EGL_RGB_BUFFER or EGL_LUMINANCE_BUFFER,
            EGL_TRANSPARENT_TYPE => value is EGL_NONE or EGL_TRANSPARENT_RGB,
            EGL_BIND_TO_TEXTURE_RGB or EGL_BIND_TO_TEXTURE_RGBA or EGL_NATIVE_RENDERABLE => value is EGL_FALSE or EGL_TRUE,
            _ => value >= 0 || name == EGL_LEVEL,
        };

    private static int? DepthOfPixmap(EglDisplay display, uint pixmap)
    {
        display.Native?.Sync();
        XGeometry? found = display.Server?.Windows.Add(pixmap);
        if (found != null)
            display.Server!.Windows.Remove(found);
        return found is { Visual: null } ? found.Depth : null;
    }

    private static bool HandOut(EglCall call, List<EglConfig> chosen, nint* configs, int size, int* count)
    {
        if (count == null)
            return call.Refuse(EGL_BAD_PARAMETER, "num_config is null");
        *count = configs == null ? chosen.Count : Math.Clamp(size, 0, chosen.Count);
        for (int at = 0; configs != null && at < *count; at++)
            configs[at] = chosen[at].Handle;
        return EglCall.Succeed();
    }
}
