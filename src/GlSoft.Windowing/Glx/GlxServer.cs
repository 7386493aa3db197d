using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Glx;

/// <summary>What a server with GLX would keep: the configs of its screens, and the drawables by their XIDs. Safe across threads.</summary>
internal sealed class GlxServer(XServer x)
{
    private readonly GlxScreen?[] screens = new GlxScreen?[x.Screens.Count];
    private readonly HandleTable<GlxDrawable> drawables = new();
    private readonly Lock guard = new();
    private int sweptDestructions;

    public XServer X => x;

    public HandleTable<GlxConfig> Configs { get; } = new();

    public GlxScreen? Screen(int number)
    {
        lock (guard)
            return x.Screen(number) is { } screen ? screens[number] ??= new GlxScreen(screen, Configs) : null;
    }

    /// <summary>A drawable that GLX has made or used, and whose window is not known to be gone.</summary>
    public GlxDrawable? Find(nuint id)
    {
        x.Windows.ReadEvents();
        if (Interlocked.Exchange(ref sweptDestructions, x.Windows.Destructions) != sweptDestructions)
            DestroyAll(drawable => drawable.IsGone);
        return drawables[(nint)id];
    }

    /// <summary>Starts to use an X window. One whose visual has no config sets <paramref name="isMismatch"/>.</summary>
    public GlxDrawable? OpenWindow(nuint id, out bool isMismatch)
    {
        lock (guard)
        {
            isMismatch = false;
            if (drawables[(nint)id] is { } known)
                return known.Native?.Id == id ? known : null;
            if (XPresenter.OpenWindow(x, id, out isMismatch) is not { } window)
                return null;
            if (Screen(window.Geometry.Screen.Number)!.ConfigOf(window.Visual) is { } config)
                return Add(new GlxDrawable(DrawableKind.BareWindow, (uint)id, config, window));
            isMismatch = true;
            window.Dispose();
            return null;
        }
    }

    public GlxDrawable Add(GlxDrawable drawable)
    {
        drawables.Add((nint)drawable.Id, drawable);
        return drawable;
    }

    /// <summary>Their buffers go when no context has them current.</summary>
    public void DestroyAll(Predicate<GlxDrawable> matches) => drawables.RemoveAll(matches).ForEach(drawable => drawable.Surface.Dispose());
}
