using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxError;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Windows, pixmaps and pbuffers (GLX 1.4, sections 3.3.4 to 3.3.6, 3.3.8 and 3.4.2).</summary>
public static unsafe class GlxDrawableCommands
{
    public static nuint CreateWindow(nint display, nint config, nuint window, int* attributes)
    {
        if (!GlxCall.Begin(display, X_GLXCreateWindow, out GlxCall call) || call.Config(config) is not { } found
            || call.Drawable(window, BadWindow) is not { } drawable)
        {
            return 0;
        }
        if (!drawable.IsWindow || drawable.Native!.Id != window)
            return call.Fail<nuint>(BadWindow, $"win {window:X} is not an X window", window);
        if (drawable.Kind == DrawableKind.Window)
            return call.Fail<nuint>(BadAlloc, $"window {window:X} already has a GLXWindow", window);

        // Visuals of one kind differ only in the config that we gave them.
        if (found.Screen != drawable.Native.Screen || found.Visual?.HasPixelsOf(drawable.Native.Visual!.Value) != true)
            return call.Fail<nuint>(BadMatch, $"the visual of window {window:X} is not that of config {config:X}", window);
        (drawable.Kind, drawable.Id, drawable.Creator) = (DrawableKind.Window, call.Server.X.NewId(), call.Display);
        (drawable.Config, drawable.Surface.Format) = (found, found.Format);
        return call.Server.Add(drawable).Id;
    }

    public static void DestroyWindow(nint display, nuint window)
    {
        if (!GlxCall.Begin(display, X_GLXDestroyWindow, out GlxCall call))
            return;

        // A GLXWindow ends with its X window, so the answer depends on news that may still be on its way.
        call.Display.X.Sync();
        call.Server.X.RoundTrip();
        Destroy(call, window, DrawableKind.Window, GlxBadWindow);
    }

    public static nuint CreatePixmap(nint display, nint config, nuint pixmap, int* attributes) =>
        GlxCall.Begin(display, X_GLXCreatePixmap, out GlxCall call) && call.Config(config) is { } found
            ? CreatePixmap(call, found, pixmap, needsVisualDepth: false)
            : 0;

    public static nuint CreateGLXPixmapWithConfigSGIX(nint display, nint config, nuint pixmap) =>
        CreatePixmap(display, config, pixmap, null);

    public static nuint CreateGLXPixmap(nint display, void* visual, nuint pixmap) =>
        GlxCall.Begin(display, X_GLXCreateGLXPixmap, out GlxCall call) && call.Config((Xlib.XVisualInfo*)visual) is { } found
            ? CreatePixmap(call, found, pixmap, needsVisualDepth: true)
            : 0;

    [Alias("glXDestroyGLXPixmap")]
    public static void DestroyPixmap(nint display, nuint pixmap)
    {
        if (GlxCall.Begin(display, X_GLXDestroyPixmap, out GlxCall call))
            Destroy(call, pixmap, DrawableKind.Pixmap, GlxBadPixmap);
    }

    public static nuint CreatePbuffer(nint display, nint config, int* attributes) =>
        CreateGLXPbufferSGIX(display, config, 0, 0, attributes);

    public static nuint CreateGLXPbufferSGIX(nint display, nint config, uint width, uint height, int* attributes)
    {
        if (!GlxCall.Begin(display, X_GLXCreatePbuffer, out GlxCall call) || call.Config(config) is not { } found)
            return 0;
        bool takesLargest = false, preserves = true;
        for (; attributes != null && *attributes != 0; attributes += 2)
        {
            width = *attributes == GLX_PBUFFER_WIDTH ? (uint)attributes[1] : width;
            height = *attributes == GLX_PBUFFER_HEIGHT ? (uint)attributes[1] : height;
            takesLargest = *attributes == GLX_LARGEST_PBUFFER ? attributes[1] != 0 : takesLargest;
            preserves = *attributes == GLX_PRESERVED_CONTENTS ? attributes[1] != 0 : preserves;
        }
        if (Math.Max(width, height) > Surface.LargestSize && !takesLargest)
            return call.Fail<nuint>(BadAlloc, $"{width}x{height} is larger than GLX_MAX_PBUFFER_WIDTH or HEIGHT");
        (width, height) = (Math.Min(width, Surface.LargestSize), Math.Min(height, Surface.LargestSize));
        var presenter = new OffscreenPresenter((int)width, (int)height, found.Format.Color);
        return call.Server.Add(new GlxDrawable(DrawableKind.Pbuffer, call.Server.X.NewId(), found, presenter)
        {
            Creator = call.Display,
            IsLargestPbuffer = takesLargest,
            PreservesContents = preserves,
        }).Id;
    }

    [Alias("glXDestroyGLXPbufferSGIX")]
    public static void DestroyPbuffer(nint display, nuint pbuffer)
    {
        if (GlxCall.Begin(display, X_GLXDestroyPbuffer, out GlxCall call))
            Destroy(call, pbuffer, DrawableKind.Pbuffer, GlxBadPbuffer);
    }

    [Alias("glXQueryGLXPbufferSGIX")]
    public static void QueryDrawable(nint display, nuint drawable, int attribute, uint* value)
    {
        if (!GlxCall.Begin(display, X_GLXGetDrawableAttributes, out GlxCall call) || call.Drawable(drawable) is not { } found)
            return;
        int? answer = attribute switch
        {
            GLX_WIDTH => found.Surface.Presenter.Size(exact: true).Width,
            GLX_HEIGHT => found.Surface.Presenter.Size(exact: true).Height,
            GLX_FBCONFIG_ID => found.Config.Id,
            GLX_SCREEN => found.Config.Screen.Number,
            GLX_PRESERVED_CONTENTS => found.PreservesContents ? 1 : 0,
            GLX_LARGEST_PBUFFER => found.IsLargestPbuffer ? 1 : 0,
            GLX_EVENT_MASK => (int)found.EventMask,
            GLX_SWAP_INTERVAL_EXT => found.Surface.Pacer.Interval,
            GLX_MAX_SWAP_INTERVAL_EXT => SwapPacer.LongestInterval,
            GLX_LATE_SWAPS_TEAR_EXT => found.Surface.Pacer.IsAdaptive ? 1 : 0,
            _ => null,
        };
        if (answer != null)
            Out.Set(value, (uint)answer.Value);
    }

    [Alias("glXSelectEventSGIX")]
    public static void SelectEvent(nint display, nuint drawable, nuint mask)
    {
        if (GlxCall.Begin(display, X_GLXChangeDrawableAttributes, out GlxCall call) && EventSource(call, drawable) is { } found)
            found.EventMask = mask;
    }

    [Alias("glXGetSelectedEventSGIX")]
    public static void GetSelectedEvent(nint display, nuint drawable, nuint* mask)
    {
        if (GlxCall.Begin(display, X_GLXGetDrawableAttributes, out GlxCall call) && EventSource(call, drawable) is { } found)
            Out.Set(mask, found.EventMask);
    }

    private static GlxDrawable? EventSource(GlxCall call, nuint id) => call.Drawable(id) switch
    {
        { Kind: DrawableKind.Pixmap } => call.Fail<GlxDrawable>(GlxBadDrawable, $"{id:X} is a pixmap, which has no events", id),
        var other => other,
    };

    private static nuint CreatePixmap(GlxCall call, GlxConfig config, nuint id, bool needsVisualDepth)
    {
        if (config.Visual is not { } visual)
            return call.Fail<nuint>(GlxBadFBConfig, $"the config with the ID {config[GLX_FBCONFIG_ID] ?? 0:X} is for pbuffers only");
        call.Display.X.Sync();
        XPresenter? pixmap = XPresenter.OpenPixmap(call.Server.X, id, visual, out bool isMismatch);
        if (pixmap == null && !isMismatch)
            return call.Fail<nuint>(BadPixmap, $"there is no X pixmap {id:X}", id);
        if (pixmap?.Geometry.Screen != config.Screen || (needsVisualDepth && pixmap.Geometry.Depth != visual.Depth))
        {
            pixmap?.Dispose();
            return call.Fail<nuint>(BadMatch, $"the depth or screen of pixmap {id:X} is not the config's", id);
        }
        var drawable = new GlxDrawable(DrawableKind.Pixmap, call.Server.X.NewId(), config, pixmap) { Creator = call.Display };
        drawable.Surface.InvalidateFront();
        return call.Server.Add(drawable).Id;
    }

    /// <summary>None is let through, as by other drivers.</summary>
    private static void Destroy(GlxCall call, nuint id, DrawableKind kind, GlxError otherwise)
    {
        if (id != 0 && call.Drawable(id, kind, otherwise) is { } found)
            call.Server.DestroyAll(drawable => drawable == found);
    }
}
