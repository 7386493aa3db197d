using System.Runtime.InteropServices;

namespace GlSoft.Windowing.Wgl;

/// <summary>How a WGL function fails: it leaves a code for GetLastError, and returns false or zero.</summary>
internal static class LastError
{
    public static bool Refuse(int code)
    {
        Marshal.SetLastSystemError(code);
        return false;
    }

    public static T? Refuse<T>(int code)
    {
        Refuse(code);
        return default;
    }
}
