namespace GlSoft.Configuration;

/// <summary>This process's value of each setting in <see cref="SettingTable"/>. They are read once.</summary>
public static class Settings
{
    private static readonly SettingValues Values = SettingValues.OfProcess();

    public static int Threads { get; } =
        Values.Number(SettingTable.Threads) ?? Math.Min(Processors.Count, SettingTable.MostThreads);

    public static bool Debug { get; } = Values.Switch(SettingTable.Debug);

    public static string? LogFile { get; } = Values[SettingTable.Log];

    public static bool Overlay { get; } = Values.Switch(SettingTable.Overlay);

    public static FrameSet? Capture { get; } = Values[SettingTable.Capture] is { } frames ? FrameSet.Parse(frames) : null;

    public static string CaptureFolder { get; } = Values[SettingTable.CaptureFolder] ?? ".";

    public static bool PacesSwaps { get; } = Values.Switch(SettingTable.Vsync) && Environment.GetEnvironmentVariable("vblank_mode") != "0";

    public static bool Jit { get; } = Values.Switch(SettingTable.Jit);

    public static bool DumpsShaders { get; } = Values.Switch(SettingTable.DumpShaders);

    public static (int Major, int Minor)? Version { get; } = Values[SettingTable.Version] is { } text
        ? (text[0] - '0', text[2] - '0')
        : null;

    public static int? ExtensionYear { get; } = Values.Number(SettingTable.ExtensionYear);

    public static int? ExtensionLength { get; } = Values.Number(SettingTable.ExtensionLength);

    public static ExtensionNames HiddenExtensions { get; } = new(Values[SettingTable.HideExtensions] ?? "");

    /// <summary>Zero where the user has not asked for multisampling.</summary>
    public static int Samples { get; } = Values.Number(SettingTable.Samples) is > 1 and int samples ? samples : 0;

    public static bool ClampToEdge { get; } = Values.Switch(SettingTable.ClampToEdge);

    public static bool LenientGlsl { get; } = Values.Switch(SettingTable.LenientGlsl);

    public static List<string> Complaints => Values.Complaints;
}
