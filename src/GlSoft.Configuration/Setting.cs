namespace GlSoft.Configuration;

public enum SettingKind
{
    Switch,
    Number,
    Year,
    Version,
    Path,
    Frames,
    Names,
}

/// <summary>Something that a user can set: by a variable, in glsoft.ini, or with a flag of the launcher.</summary>
/// <param name="key">Its name in glsoft.ini, from which the others follow.</param>
/// <param name="kind">What its values look like.</param>
/// <param name="fallback">Its default, in words.</param>
/// <param name="description">One or two sentences for the manual and the launcher's help.</param>
/// <param name="most">The largest value of a number. The smallest is 1.</param>
public sealed class Setting(string key, SettingKind kind, string fallback, string description, int most = 0)
{
    /// <summary>The year of OpenGL 1.0.</summary>
    public const int FirstYear = 1992;

    public string Key => key;

    public SettingKind Kind => kind;

    public string Default => fallback;

    public string Description => description;

    public string Variable => "GLSOFT_" + AsciiText.ToUpper(key);

    public string Flag => "--" + key.Replace('_', '-');

    /// <summary>The values that it takes, in words.</summary>
    public string Expected => kind switch
    {
        SettingKind.Switch => "1 or 0 (or on, off, yes, no, true, false)",
        SettingKind.Number => "a number from 1 to " + AsciiText.Digits(most),
        SettingKind.Year => "a year, such as 1998 or 98",
        SettingKind.Version => "a version, such as 2.1",
        SettingKind.Frames => "frame numbers, such as 1,60,100-120",
        SettingKind.Names => "names, separated by commas or spaces",
        _ => "a path",
    };

    public static bool? ParseSwitch(string text) => AsciiText.ToUpper(text) switch
    {
        "1" or "ON" or "YES" or "TRUE" => true,
        "0" or "OFF" or "NO" or "FALSE" => false,
        _ => null,
    };

    /// <summary>Two digits stand for a year from <see cref="FirstYear"/> on.</summary>
    public static int? ParseYear(string? text) => AsciiText.Number(text) switch
    {
        { } digits when text!.Length == 2 => digits + (1900 + digits >= FirstYear ? 1900 : 2000),
        >= 1 and <= 9999 and var year => year,
        _ => null,
    };

    public bool Accepts(string text) => kind switch
    {
        SettingKind.Switch => ParseSwitch(text) != null,
        SettingKind.Number => AsciiText.Number(text) is >= 1 and var number && number <= most,
        SettingKind.Year => ParseYear(text) != null,
        SettingKind.Version => text is [>= '1' and <= '9', '.', >= '0' and <= '9'],
        SettingKind.Frames => FrameSet.Parse(text) != null,
        _ => text.Length > 0,
    };
}
