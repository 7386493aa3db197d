namespace GlSoft.Windowing.Wgl;

/// <summary>
/// How a WGL function fails: it notes a code for GetLastError, and returns false or zero. The export sets the code as its last step,
/// so that nothing can overwrite it. Where no code was noted, the export restores the host's own.
/// </summary>
internal static class LastError
{
    [ThreadStatic]
    private static int noted;

    public static bool Refuse(int code, in Explanation reason)
    {
        ErrorLog.Write(reason);
        noted = code;
        return false;
    }

    public static T? Refuse<T>(int code, in Explanation reason)
    {
        Refuse(code, reason);
        return default;
    }

    /// <summary>Returns the code that this call has noted, or 0, and forgets it.</summary>
    public static int Take()
    {
        int code = noted;
        noted = 0;
        return code;
    }
}
