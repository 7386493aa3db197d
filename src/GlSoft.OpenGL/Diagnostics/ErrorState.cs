using System.Runtime.CompilerServices;
using System.Text;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Lists;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>The error flag (section 2.5), and the ways in which an error's reason gets to the programmer.</summary>
public sealed class ErrorState(Context gl) : IStateTopic
{
    /// <summary>The reason of the error that is being raised.</summary>
    internal ReasonPieces Pieces;

    private GLenum first;
    private bool isOutputEnabled = gl.IsDebug;

    /// <summary>It exists before messages are enabled, since reporting an error must need no memory. Most programs never make it.</summary>
    private DebugOutput? output = gl.IsDebug ? new DebugOutput() : null;

    /// <summary>Messages are always synchronous, so this is only kept.</summary>
    private bool isSynchronous;

    public bool IsOutputEnabled => isOutputEnabled;

    public DebugOutput Output => output ??= new DebugOutput();

    /// <summary>Whether the reason of an error would go anywhere.</summary>
    public bool IsHeard => isOutputEnabled || Log.IsOn;

    /// <summary>Records an error at once, even while the errors of commands go into a display list.</summary>
    public void Record(GLenum error, string reason)
    {
        Pieces[0] = new ReasonPiece { Text = reason };
        Raise(error, pieceCount: 1, isDeferred: false);
    }

    /// <summary>Records an error whose message has been written already. A message's ID is the error's code.</summary>
    public void Record(GLenum error, ReadOnlySpan<byte> message)
    {
        SetFlag(error);
        if (Log.IsOn)
            Log.Write(message);
        Span<byte> terminated = stackalloc byte[message.Length + 1];
        message.CopyTo(terminated);
        terminated[^1] = 0;
        Send(new DebugMessage(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, (uint)error, GL_DEBUG_SEVERITY_HIGH), terminated);
    }

    /// <summary>Passes on why a shader did not compile or link, which is no error of OpenGL's, as far as a message has room.</summary>
    public void ReportCompilerLog(string log)
    {
        if (!IsHeard)
            return;
        string text = gl.Command + " failed: " + log.TrimEnd('\n');
        text = text[..Math.Min(text.Length, DebugOutput.MaxMessageLength - 1)];
        if (Log.IsOn)
            Log.Write(text);
        byte[] terminated = Encoding.Latin1.GetBytes(text + "\0");
        Send(new DebugMessage(GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DEBUG_TYPE_ERROR, 0, GL_DEBUG_SEVERITY_HIGH), terminated);
    }

    /// <summary>Tells of something that is no error of OpenGL's, but has left the picture undefined.</summary>
    public void ReportUndefinedResult(string text)
    {
        if (Log.IsOn)
            Log.Write(text);
        if (isOutputEnabled)
        {
            var message = new DebugMessage(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR, 0, GL_DEBUG_SEVERITY_HIGH);
            Send(message, Encoding.Latin1.GetBytes(text + "\0"));
        }
    }

    public GLenum Take()
    {
        (GLenum taken, first) = (first, GL_NO_ERROR);
        return taken;
    }

    public void Send(in DebugMessage message, ReadOnlySpan<byte> text)
    {
        if (isOutputEnabled)
            Output.Deliver(message, text);
    }

    public Capability FindCapability(GLenum name)
    {
        if (name != GL_DEBUG_OUTPUT)
            return name == GL_DEBUG_OUTPUT_SYNCHRONOUS ? new(ref isSynchronous) : default;
        output ??= new DebugOutput();
        return new(ref isOutputEnabled);
    }

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_DEBUG_LOGGED_MESSAGES: results.Put(Output.Log.Count); break;
            case GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH: results.Put(Output.Log.OldestText.Length); break;
            case GL_DEBUG_GROUP_STACK_DEPTH: results.Put(Output.GroupDepth); break;
            case GL_MAX_DEBUG_MESSAGE_LENGTH: results.Put(DebugOutput.MaxMessageLength); break;
            case GL_MAX_DEBUG_LOGGED_MESSAGES: results.Put(MessageLog.Capacity); break;
            case GL_MAX_DEBUG_GROUP_STACK_DEPTH: results.Put(DebugOutput.MaxGroupDepth); break;
            case GL_MAX_LABEL_LENGTH: results.Put(LabelCommands.MaxLabelLength); break;
            default: return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal void Raise(GLenum error, string reason)
    {
        Pieces[0] = new ReasonPiece { Text = reason };
        Raise(error, pieceCount: 1);
    }

    /// <summary>Raises an error of the running command, whose reason is in <see cref="Pieces"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal void Raise(GLenum error, int pieceCount) => Raise(error, pieceCount, gl.Lists.DefersErrors);

    private void Raise(GLenum error, int pieceCount, bool isDeferred)
    {
        if (isDeferred || IsHeard)
            RaiseWithMessage(error, pieceCount, isDeferred);
        else
            SetFlag(error);
    }

    private void RaiseWithMessage(GLenum error, int pieceCount, bool isDeferred)
    {
        var message = new MessageWriter(stackalloc byte[MessageWriter.ErrorLength]);
        message.Write(error);
        message.Write(" in "u8);
        message.Write(gl.Command);
        message.Write(": "u8);
        message.Write(Pieces[..pieceCount]);
        if (isDeferred)
            DeferredErrors.Append(gl, error, message.Written);
        else
            Record(error, message.Written);
    }

    private void SetFlag(GLenum error)
    {
        if (first == GL_NO_ERROR)
            first = error;
    }
}
