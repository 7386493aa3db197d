using GlSoft.Windowing.Contexts;

namespace GlSoft.Windowing.Glx;

internal sealed class GlxContext : RenderContext
{
    private static readonly HandleTable<GlxContext> All = new();

    private readonly GlxDisplay creator;

    public GlxContext(GlxDisplay display, GlxConfig config, GlxContext? shareWith, in ContextRequest request)
        : base(config.Format, shareWith, request)
    {
        (creator, Display, Config) = (display, display, config);
        Handle = All.Add(this);
    }

    public static new GlxContext? Current => RenderContext.Current as GlxContext;

    public nint Handle { get; }

    public GlxConfig Config { get; }

    /// <summary>The Display that it was last made current on.</summary>
    public GlxDisplay Display { get; set; }

    /// <summary>While it is current, its drawables and the XIDs that the program named them by.</summary>
    public (nuint Id, GlxDrawable? Drawable) Draw { get; set; }

    public (nuint Id, GlxDrawable? Drawable) Read { get; set; }

    /// <summary>A destroyed context is still known to the thread that has it current.</summary>
    public static GlxContext? Find(nint handle) =>
        All[handle] is { } context && (!context.IsDestroyed || context == Current) ? context : null;

    public static void DestroyAllOf(GlxDisplay display) => All.RemoveAll(context => context.creator == display).ForEach(c => c.Destroy());

    public override void AwaitProgram() => Display.X.Sync();

    protected override void OnDisposed() => All.Remove(Handle);
}
