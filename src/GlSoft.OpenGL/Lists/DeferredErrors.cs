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

    public static void Append(Context gl, GLenum error, ReadOnlySpan<byte> message)
    {
        Failure failure;
        fixed (byte* text = message)
            failure = new Failure(error, Keep.Elements(gl, text, message.Length), message.Length);
        *(Failure*)gl.Lists.Compiler.Append(&Replay, sizeof(Failure)) = failure;
    }

    public void Dispose() => lists.DefersErrors = before;

    private static void Replay(Context gl, void* arguments, byte* kept)
    {
        var failure = (Failure*)arguments;
        gl.Errors.Record(failure->Error, new ReadOnlySpan<byte>(failure->Message.In(kept), failure->Length));
    }

    private readonly record struct Failure(GLenum Error, Kept Message, int Length);
}
