using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.Windowing;

/// <summary>Says why a window system's command failed, where the settings ask for a log.</summary>
public static class ErrorLog
{
    /// <summary>The command that the calling thread is in. Each export sets it.</summary>
    [field: ThreadStatic]
    public static string? Command { get; set; }

    /// <summary>It allocates nothing, as the reason may be a lack of memory.</summary>
    internal static void Write(in Explanation reason)
    {
        if (!Log.IsOn)
            return;
        var message = new MessageWriter(stackalloc byte[MessageWriter.ErrorLength]);
        message.Write(Command);
        message.Write(" failed: "u8);
        message.Write(reason.Text);
        Log.Write(message.Written);
    }

    /// <summary>For a command whose result is all that tells the program of the failure.</summary>
    internal static T Fail<T>(T result, in Explanation reason)
    {
        Write(reason);
        return result;
    }
}
