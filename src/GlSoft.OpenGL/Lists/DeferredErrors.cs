using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Lists;

/// <summary>
/// While one of these lasts, errors go into the list being compiled. It is for the commands that must be checked before they can
/// be compiled: their errors too belong to the time when the list runs.
/// </summary>
internal readonly unsafe ref struct DeferredErrors
{
    private readonly ListState lists;
    private readonly bool before;

    public DeferredErrors(Context gl)
    {
        (lists, before) = (gl.Lists, gl.Lists.DefersErrors);
        lists.DefersErrors = true;
    }

    public static void Append(Context gl, GLenum error, string reason)
    {
        var failure = new Failure(error, KeepText(gl, gl.Command), KeepText(gl, reason));
        *(Failure*)gl.Lists.Compiler.Append(&Replay, sizeof(Failure)) = failure;
    }

    public void Dispose() => lists.DefersErrors = before;

    private static Kept KeepText(Context gl, string text)
    {
        fixed (char* terminated = text)
            return Keep.Elements(gl, terminated, text.Length + 1);
    }

    private static void Replay(Context gl, void* arguments, byte* kept)
    {
        var failure = (Failure*)arguments;
        gl.Command = new string((char*)failure->Command.In(kept));
        gl.Fail(failure->Error, new string((char*)failure->Reason.In(kept)));
    }

    private readonly record struct Failure(GLenum Error, Kept Command, Kept Reason);
}
