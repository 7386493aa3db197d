using GlSoft.Renderer;
using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Egl;

internal enum EglPlatform
{
    X11,

    /// <summary>With no native display, or with the device.</summary>
    Surfaceless,

    /// <summary>The default display, which is X11's where that can be opened.</summary>
    Either,
}

/// <summary>An EGLDisplay and all that was made on it. Its handle lasts for the life of the process (section 3.2).</summary>
internal sealed unsafe class EglDisplay
{
    private static readonly HandleTable<EglDisplay> All = new();
    private static readonly Lock Guard = new();

    private readonly EglDisplayRecord* record;
    private readonly EglDisplayKey key;
    private EglConfigs? configs;

    private EglDisplay(EglDisplayRecord* record)
    {
        this.record = record;
        key = record->Key;
    }

    public nint Handle => record->Handle;

    public bool IsInitialized
    {
        get;
        private set => field = record->IsInitialized = value;
    }

    /// <summary>The program's Display, where it gave one.</summary>
    public XDisplay? Native { get; private set; }

    /// <summary>Null on the surfaceless platform.</summary>
    public XServer? Server { get; private set; }

    public XScreen? Screen { get; private set; }

    public EglConfigs Configs => configs!;

    public HandleTable<EglContext> Contexts { get; } = new();

    public HandleTable<EglSurface> Surfaces { get; } = new();

    public HandleTable<Fence> Syncs { get; } = new();

    public HandleTable<EglImage> Images { get; } = new();

    public static EglDisplay? Find(nint handle)
    {
        if (All[handle] is { } known)
            return known;
        lock (Guard)
        {
            EglDisplayRecord* inherited = EglDisplayRecord.Find(handle);
            return inherited == null ? null : Of(inherited);
        }
    }

    /// <summary>The same arguments always give the same display.</summary>
    public static EglDisplay Of(EglPlatform platform, nint native, int? screen)
    {
        lock (Guard)
            return Of(EglDisplayRecord.FindOrAdd(new EglDisplayKey(platform, native, screen)));
    }

    public bool TryInitialize()
    {
        lock (Guard)
        {
            if (IsInitialized)
                return true;
            if (key.Platform != EglPlatform.Surfaceless && !TryConnect() && key.Platform == EglPlatform.X11)
                return false;
            configs = new EglConfigs(Screen, Handle);
            return IsInitialized = true;
        }
    }

    /// <summary>Every handle becomes invalid at once; what is current lives on until it is released.</summary>
    public void Terminate()
    {
        lock (Guard)
        {
            IsInitialized = false;
            Contexts.RemoveAll(_ => true).ForEach(context => context.Destroy());
            Surfaces.RemoveAll(_ => true).ForEach(surface => surface.Surface.Dispose());
            Syncs.RemoveAll(_ => true);
            Images.RemoveAll(_ => true);
            Disconnect();
        }
    }

    /// <summary>A forked child initializes its parent's displays again, without their contexts and surfaces.</summary>
    private static EglDisplay Of(EglDisplayRecord* record)
    {
        if (All[record->Handle] is { } known)
            return known;
        var display = new EglDisplay(record);
        if (record->IsInitialized)
            display.TryInitialize();
        All.Add(record->Handle, display);
        return display;
    }

    private bool TryConnect()
    {
        try
        {
            Native = XDisplay.Of(key.Native);
            Native?.Closing += Terminate;
            Server = key.Native != 0 ? Native?.Server.Retain()
                : Environment.GetEnvironmentVariable("DISPLAY") is { Length: > 0 } ? XServer.Connect(null) : null;
            Screen = Server?.Screen(key.Screen ?? (Native != null ? Xlib.XDefaultScreen(Native.Handle) : Server.DefaultScreen));
        }
        catch (DllNotFoundException)
        {
            // A machine without X's libraries has no such display.
        }
        if (Screen == null)
            Disconnect();
        return Screen != null;
    }

    private void Disconnect()
    {
        Native?.Closing -= Terminate;
        Server?.Release();
        (Native, Server, Screen) = (null, null, null);
    }
}
