#if LINUX
using System.Runtime.InteropServices;
using GlSoft.OpenGL;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Exports;

/// <summary>Where unoffered.c sends the commands that exist only for the loader's sake.</summary>
internal static class Unoffered
{
    [UnmanagedCallersOnly(EntryPoint = "refuse_unoffered_command")]
    public static void Refuse()
    {
        try
        {
            Context.Current?.Command = "a command";
            Context.Current?.Fail(GLenum.GL_INVALID_OPERATION, "it belongs to no version or extension that is offered");
        }
        catch (Exception error)
        {
            Guards.Recover(error);
        }
    }
}
#endif
