using GlSoft.Windowing.Configs;
using static GlSoft.Windowing.Configs.ConfigQuery;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Reads a program's list of attributes into a query. A list with an undefined attribute gives null.</summary>
internal static unsafe class GlxConfigChoice
{
    /// <summary>GLX 1.4's table 3.4, in the order of its sorting rules.</summary>
    private static readonly ConfigRule[] Rules =
    [
        new(GLX_CONFIG_CAVEAT, DontCare, Match.Exact, Prefer.Smaller),
        new(GLX_RED_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_GREEN_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_BLUE_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_ALPHA_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_BUFFER_SIZE, 0, Match.AtLeast, Prefer.Smaller),
        new(GLX_DOUBLEBUFFER, DontCare, Match.Exact, Prefer.Smaller),
        new(GLX_AUX_BUFFERS, 0, Match.AtLeast, Prefer.Smaller),
        new(GLX_SAMPLE_BUFFERS, 0, Match.AtLeast, Prefer.Smaller),
        new(GLX_SAMPLES, 0, Match.AtLeast, Prefer.Smaller),
        new(GLX_DEPTH_SIZE, 0, Match.AtLeast, Prefer.Larger),
        new(GLX_STENCIL_SIZE, 0, Match.AtLeast, Prefer.Smaller),
        new(GLX_ACCUM_RED_SIZE, 0, Match.AtLeast, Prefer.LargerIfWanted),
        new(GLX_ACCUM_GREEN_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_ACCUM_BLUE_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_ACCUM_ALPHA_SIZE, 0, Match.AtLeast, Prefer.LargerOnlyIfWanted),
        new(GLX_X_VISUAL_TYPE, DontCare, Match.Exact, Prefer.Smaller),
        new(GLX_FBCONFIG_ID, DontCare, Match.Exact),
        new(GLX_LEVEL, 0, Match.Exact),
        new(GLX_STEREO, 0, Match.Exact),
        new(GLX_RENDER_TYPE, GLX_RGBA_BIT, Match.Mask),
        new(GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, Match.Mask),
        new(GLX_X_RENDERABLE, DontCare, Match.Exact),
        new(GLX_TRANSPARENT_TYPE, GLX_NONE, Match.Exact),
        new(GLX_SWAP_METHOD_OML, DontCare, Match.Exact),
        new(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, DontCare, Match.Exact, Prefer.Smaller),
    ];

    /// <summary>The list of glXChooseFBConfig (section 3.3.3).</summary>
    public static List<GlxConfig>? ChooseConfigs(List<GlxConfig> configs, int* attributes)
    {
        var query = new ConfigQuery("GLX", Rules);
        for (; attributes != null && *attributes != 0; attributes += 2)
        {
            if (!query.TrySet(attributes[0], attributes[1]) && !IsIgnored(attributes[0]))
                return ErrorLog.Fail<List<GlxConfig>?>(null, $"{attributes[0]:GLX} is not an attribute of configs");
        }
        if (query[GLX_FBCONFIG_ID] != DontCare)
            return query.SelectById(configs, GLX_FBCONFIG_ID);
        if ((query[GLX_DRAWABLE_TYPE] & GLX_WINDOW_BIT) == 0)
            query.Ignore(GLX_X_VISUAL_TYPE);
        return query.Select(configs);
    }

    /// <summary>The list of glXChooseVisual, in which a Boolean has no value after it (section 3.4.1).</summary>
    public static GlxConfig? ChooseVisual(List<GlxConfig> configs, int* attributes)
    {
        var query = new ConfigQuery("GLX", Rules);
        query.TrySet(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT);
        query.TrySet(GLX_DOUBLEBUFFER, 0);
        while (attributes != null && *attributes != 0)
        {
            int name = *attributes++;
            bool isDefined = name switch
            {
                GLX_USE_GL => true,
                GLX_RGBA => query.TrySet(GLX_RENDER_TYPE, GLX_RGBA_BIT),
                GLX_DOUBLEBUFFER or GLX_STEREO => query.TrySet(name, 1),
                _ => query.TrySet(name, *attributes++) || IsIgnored(name),
            };
            if (!isDefined)
                return ErrorLog.Fail<GlxConfig?>(null, $"{name:GLX} is not an attribute of visuals");
        }
        query.Ignore(GLX_FBCONFIG_ID);
        return query.Select(configs.FindAll(config => config.Visual != null)) is [var best, ..] ? best : null;
    }

    /// <summary>No config is transparent. USE_GL and RGBA are undefined for configs, but programs pass them.</summary>
    private static bool IsIgnored(int attribute) => attribute is GLX_VISUAL_ID or GLX_USE_GL or GLX_RGBA
        or (>= GLX_MAX_PBUFFER_WIDTH and <= GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX)
        or (>= GLX_TRANSPARENT_INDEX_VALUE and <= GLX_TRANSPARENT_ALPHA_VALUE);
}
