using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Versions, strings and functions (GLX 1.4, sections 3.3.1, 3.3.2 and 3.3.12), and GLX_MESA_query_renderer.</summary>
public static unsafe class GlxInfoCommands
{
    private const uint NoPciId = uint.MaxValue;

    private static readonly byte* Vendor = CString.Keep(Identity.Vendor);
    private static readonly byte* Renderer = CString.Keep(Identity.Renderer);

    private static ReadOnlySpan<byte> Extensions =>
        "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_ARB_multisample "u8
        + "GLX_EXT_swap_control GLX_EXT_swap_control_tear GLX_EXT_visual_info GLX_EXT_visual_rating "u8
        + "GLX_MESA_copy_sub_buffer GLX_MESA_query_renderer GLX_MESA_swap_control GLX_OML_swap_method "u8
        + "GLX_SGI_make_current_read GLX_SGI_swap_control GLX_SGIX_fbconfig GLX_SGIX_pbuffer "u8
        + "GLX_ARB_framebuffer_sRGB GLX_EXT_framebuffer_sRGB "u8;

    public static bool QueryExtension(nint display, int* errorBase, int* eventBase)
    {
        if (GlxDisplay.Of(display) is not { } found)
            return false;
        Out.Set(errorBase, found.Codes.first_error);
        Out.Set(eventBase, found.Codes.first_event);
        return true;
    }

    public static bool QueryVersion(nint display, int* major, int* minor)
    {
        if (GlxDisplay.Of(display) == null)
            return false;
        Out.Set(major, 1);
        Out.Set(minor, 4);
        return true;
    }

    public static byte* QueryExtensionsString(nint display, int screen) => QueryServerString(display, screen, GLX_EXTENSIONS);

    /// <summary>The library does the server's part too.</summary>
    public static byte* QueryServerString(nint display, int screen, int name) =>
        HasScreen(display, screen) ? GetClientString(display, name) : null;

    public static byte* GetClientString(nint display, int name) => name switch
    {
        GLX_VENDOR => Vendor,
        GLX_VERSION => CString.Of("1.4"u8),
        GLX_EXTENSIONS => CString.Of(Extensions),
        _ => (byte*)ErrorLog.Fail<nint>(0, $"name {name} is no string of GLX"),
    };

    [Alias("glXGetProcAddressARB")]
    public static nint GetProcAddress(EntryPoints entryPoints, byte* name) => entryPoints.FindOrStub(name);

    public static bool QueryRendererIntegerMESA(nint display, int screen, int renderer, int attribute, uint* value) =>
        renderer == 0 && HasScreen(display, screen) && QueryRenderer(attribute, value);

    public static bool QueryCurrentRendererIntegerMESA(int attribute, uint* value) =>
        GlxContext.Current != null && QueryRenderer(attribute, value);

    public static byte* QueryRendererStringMESA(nint display, int screen, int renderer, int attribute) =>
        renderer == 0 && HasScreen(display, screen) ? RendererString(attribute) : null;

    public static byte* QueryCurrentRendererStringMESA(int attribute) => GlxContext.Current != null ? RendererString(attribute) : null;

    private static bool HasScreen(nint display, int screen) =>
        GlxDisplay.Of(display)?.X.Server.Screen(screen) != null || ErrorLog.Fail(false, $"the display has no screen {screen}");

    private static byte* RendererString(int attribute) => attribute switch
    {
        GLX_RENDERER_VENDOR_ID_MESA => Vendor,
        GLX_RENDERER_DEVICE_ID_MESA => Renderer,
        _ => (byte*)ErrorLog.Fail<nint>(0, $"{attribute:GLX} is no string of a renderer"),
    };

    private static uint[] HighestVersion(Api api) =>
        ContextCapabilities.OfferedFor(api)?.ReportedVersion is var (major, minor) ? [(uint)major, (uint)minor] : [0, 0];

    private static bool QueryRenderer(int attribute, uint* values)
    {
        uint[] answer = attribute switch
        {
            GLX_RENDERER_VENDOR_ID_MESA or GLX_RENDERER_DEVICE_ID_MESA => [NoPciId],
            GLX_RENDERER_VERSION_MESA => Array.ConvertAll(Identity.Release.Split('.'), part => (uint)AsciiText.Number(part)!),
            GLX_RENDERER_ACCELERATED_MESA => [0],
            GLX_RENDERER_VIDEO_MEMORY_MESA => [(uint)((Libc.sysconf(Libc._SC_PHYS_PAGES) * Environment.SystemPageSize) >> 20)],
            GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA => [1],
            GLX_RENDERER_PREFERRED_PROFILE_MESA => [GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB],
            GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA => HighestVersion(Api.Compatibility),
            GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA => HighestVersion(Api.Core),
            GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA => HighestVersion(Api.Es1),
            GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA => HighestVersion(Api.Es2),
            _ => [],
        };
        if (values != null)
            answer.CopyTo(new Span<uint>(values, answer.Length));
        return answer.Length > 0 || ErrorLog.Fail(false, $"{attribute:GLX} is no attribute of a renderer");
    }
}
