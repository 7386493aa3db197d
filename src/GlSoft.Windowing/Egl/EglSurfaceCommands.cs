using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Windows, pixmaps and pbuffers (EGL 1.5, sections 3.5 and 3.6).</summary>
public static unsafe class EglSurfaceCommands
{
    public static nint CreateWindowSurface(nint display, nint config, nuint window, int* attributes) =>
        EglCall.Begin(display, out EglCall call) ? CreateNative(call, SurfaceKind.Window, config, &window, attributes) : 0;

    public static nint CreatePlatformWindowSurface(nint display, nint config, nuint* window, nint* attributes) =>
        EglCall.Begin(display, out EglCall call) ? CreateNative(call, SurfaceKind.Window, config, window, attributes) : 0;

    public static nint CreatePlatformWindowSurfaceEXT(nint display, nint config, nuint* window, int* attributes) =>
        EglCall.Begin(display, out EglCall call) ? CreateNative(call, SurfaceKind.Window, config, window, attributes) : 0;

    public static nint CreatePixmapSurface(nint display, nint config, nuint pixmap, int* attributes) =>
        EglCall.Begin(display, out EglCall call) ? CreateNative(call, SurfaceKind.Pixmap, config, &pixmap, attributes) : 0;

    public static nint CreatePlatformPixmapSurface(nint display, nint config, nuint* pixmap, nint* attributes) =>
        EglCall.Begin(display, out EglCall call) ? CreateNative(call, SurfaceKind.Pixmap, config, pixmap, attributes) : 0;

    public static nint CreatePlatformPixmapSurfaceEXT(nint display, nint config, nuint* pixmap, int* attributes) =>
        EglCall.Begin(display, out EglCall call) ? CreateNative(call, SurfaceKind.Pixmap, config, pixmap, attributes) : 0;

    public static nint CreatePbufferSurface(nint display, nint config, int* attributes)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Config(config) is not { } found
            || SurfaceAttributes.Read(call, SurfaceKind.Pbuffer, attributes) is not { } asked)
        {
            return 0;
        }
        if (Math.Max(asked.Width, asked.Height) > Surface.LargestSize && !asked.TakesLargest)
            return call.Fail<nint>(EGL_BAD_ALLOC, $"{asked.Width}x{asked.Height} is larger than EGL_MAX_PBUFFER_WIDTH or HEIGHT");
        (int width, int height) = (Math.Min(asked.Width, Surface.LargestSize), Math.Min(asked.Height, Surface.LargestSize));
        var presenter = new OffscreenPresenter(width, height, found.Format.Color);
        return Add(call, new EglSurface(SurfaceKind.Pbuffer, found, asked, presenter));
    }

    /// <summary>The only client buffers are OpenVG's, so the specification leaves nothing but errors.</summary>
    public static nint CreatePbufferFromClientBuffer(nint display, uint type, nint buffer, nint config, int* attributes)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Config(config) == null)
            return 0;
        return type == EGL_OPENVG_IMAGE
            ? call.Fail<nint>(EGL_BAD_ACCESS, "no OpenVG context is current")
            : call.Fail<nint>(EGL_BAD_PARAMETER, $"buftype {type:EGL} is not EGL_OPENVG_IMAGE");
    }

    /// <summary>Always an error without OpenGL ES (section 3.6).</summary>
    [Alias("eglReleaseTexImage")]
    public static bool BindTexImage(nint display, nint surface, int buffer) =>
        EglCall.Begin(display, out EglCall call)
        && call.Refuse(EGL_BAD_SURFACE, $"surface {surface:X} is not for OpenGL ES, so it cannot be a texture");

    public static bool DestroySurface(nint display, nint surface)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Surface(surface) == null)
            return false;
        call.Display.Surfaces.Remove(surface)?.Surface.Dispose();
        return EglCall.Succeed();
    }

    public static bool SurfaceAttrib(nint display, nint surface, int attribute, int value)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Surface(surface) is not { } found)
            return false;
        switch (attribute, value)
        {
            case (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED or EGL_BUFFER_DESTROYED):
                found.SwapBehavior = value;
                return EglCall.Succeed();
            case (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT):
            case (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) when found.Config.Format.Samples > 0:
                found.MultisampleResolve = value;
                return EglCall.Succeed();
            case (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX):
                return call.Refuse(EGL_BAD_MATCH, $"{value:EGL} needs a config with samples");
            case (EGL_MIPMAP_LEVEL, _):
                return call.Refuse(EGL_BAD_PARAMETER, $"surface {surface:X} is not for OpenGL ES, so it has no mipmaps");
            default:
                return call.Refuse(EGL_BAD_ATTRIBUTE, $"{attribute:EGL} cannot be set, or not to {value:EGL}");
        }
    }

    public static bool QuerySurface(nint display, nint surface, int attribute, int* value)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Surface(surface) is not { } found)
            return false;
        bool isOfPbuffers = attribute is EGL_LARGEST_PBUFFER or EGL_TEXTURE_FORMAT or EGL_TEXTURE_TARGET
            or EGL_MIPMAP_TEXTURE or EGL_MIPMAP_LEVEL;
        if (isOfPbuffers && found.Kind != SurfaceKind.Pbuffer)
            return EglCall.Succeed();
        if (attribute is EGL_WIDTH or EGL_HEIGHT)
            call.Display.Native?.Sync();
        int? answer = attribute switch
        {
            EGL_WIDTH => found.Surface.Presenter.Size(exact: true).Width,
            EGL_HEIGHT => found.Surface.Presenter.Size(exact: true).Height,
            EGL_CONFIG_ID => found.Config.Id,
            EGL_RENDER_BUFFER => found.Attributes.RenderBuffer,
            EGL_GL_COLORSPACE => found.Attributes.ColorSpace,
            EGL_LARGEST_PBUFFER => found.Attributes.TakesLargest ? EGL_TRUE : EGL_FALSE,
            EGL_SWAP_BEHAVIOR => found.SwapBehavior,
            EGL_MULTISAMPLE_RESOLVE => found.MultisampleResolve,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_sRGB,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_HORIZONTAL_RESOLUTION or EGL_VERTICAL_RESOLUTION or EGL_PIXEL_ASPECT_RATIO => EGL_UNKNOWN,
            EGL_TEXTURE_FORMAT or EGL_TEXTURE_TARGET => EGL_NO_TEXTURE,
            EGL_MIPMAP_TEXTURE or EGL_MIPMAP_LEVEL => 0,
            _ => null,
        };
        return call.Answer(attribute, answer, value);
    }

    private static nint CreateNative(EglCall call, SurfaceKind kind, nint config, nuint* native, AttributeList attributes)
    {
        int badNative = kind == SurfaceKind.Window ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP;
        if (call.Display.Server is not { } server || native == null)
            return call.Fail<nint>(badNative, "the platform has no native drawables, or none is given");
        if (call.Config(config) is not { } found || SurfaceAttributes.Read(call, kind, attributes) is not { } asked)
            return 0;
        if (found.Visual is not { } visual)
            return call.Fail<nint>(EGL_BAD_MATCH, $"config {config:X} is for pbuffers only");
        nuint id = *native;
        if (call.Display.Surfaces.Find(other => other.Native?.Id == id && !other.IsGone) != null)
            return call.Fail<nint>(EGL_BAD_ALLOC, $"drawable {id:X} already has a surface");

        call.Display.Native?.Sync();
        XPresenter? presenter = kind == SurfaceKind.Window
            ? XPresenter.OpenWindow(server, id, out bool isMismatch)
            : XPresenter.OpenPixmap(server, id, visual, out isMismatch);
        if (presenter == null && !isMismatch)
            return call.Fail<nint>(badNative, $"there is no X drawable {id:X}");
        if (presenter is { Visual.ShowsRgba: true } && presenter.Geometry.Screen == call.Display.Screen)
            return Add(call, new EglSurface(kind, found, asked, presenter));
        presenter?.Dispose();
        return call.Fail<nint>(EGL_BAD_MATCH, $"the pixels or the screen of drawable {id:X} do not suit config {config:X}");
    }

    private static nint Add(EglCall call, EglSurface surface) => EglCall.Succeed(surface.Handle = call.Display.Surfaces.Add(surface));
}
