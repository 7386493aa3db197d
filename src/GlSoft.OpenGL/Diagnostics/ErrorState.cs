using System.Text;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>The error flag (section 2.5), and the ways in which an error's reason gets to the programmer.</summary>
public sealed class ErrorState(Context gl) : IStateTopic
{
    private GLenum first;
    private bool isOutputEnabled = gl.IsDebug;

    /// <summary>Messages are always synchronous, so this is only kept.</summary>
    private bool isSynchronous;

    public bool IsOutputEnabled => isOutputEnabled;

    /// <summary>Made on first use, which for most programs is never.</summary>
    public DebugOutput Output => field ??= new DebugOutput();

    /// <summary>A message's ID is the error's code.</summary>
    public void Record(GLenum error, string reason)
    {
        if (first == GL_NO_ERROR)
            first = error;
        if (!Log.IsOn && !isOutputEnabled)
            return;
        try
        {
            string text = NameOf(error) + " in " + gl.Command + ": " + reason;
            if (Log.IsOn)
                Log.Write(text);
            byte[] terminated = Encoding.UTF8.GetBytes(text + "\0");
            Send(new DebugMessage(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, (uint)error, GL_DEBUG_SEVERITY_HIGH, terminated));
        }
        catch (OutOfMemoryException)
        {
            // This may be the report of that very error, on the way back to C. The flag is enough.
        }
    }

    /// <summary>Passes on why a shader did not compile or link, which is no error of OpenGL's, as far as a message has room.</summary>
    public void ReportCompilerLog(string log)
    {
        if (!Log.IsOn && !isOutputEnabled)
            return;
        string text = gl.Command + " failed: " + log.TrimEnd('\n');
        text = text[..Math.Min(text.Length, DebugOutput.MaxMessageLength - 1)];
        if (Log.IsOn)
            Log.Write(text);
        byte[] terminated = Encoding.Latin1.GetBytes(text + "\0");
        Send(new DebugMessage(GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DEBUG_TYPE_ERROR, 0, GL_DEBUG_SEVERITY_HIGH, terminated));
    }

    public GLenum Take()
    {
        (GLenum taken, first) = (first, GL_NO_ERROR);
        return taken;
    }

    public void Send(in DebugMessage message)
    {
        if (isOutputEnabled)
            Output.Deliver(message);
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_DEBUG_OUTPUT => new(ref isOutputEnabled),
        GL_DEBUG_OUTPUT_SYNCHRONOUS => new(ref isSynchronous),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_DEBUG_LOGGED_MESSAGES: results.Put(Output.Log.Count); break;
            case GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH: results.Put(Output.Log.Count > 0 ? Output.Log[0].Text.Length : 0); break;
            case GL_DEBUG_GROUP_STACK_DEPTH: results.Put(Output.GroupDepth); break;
            case GL_MAX_DEBUG_MESSAGE_LENGTH: results.Put(DebugOutput.MaxMessageLength); break;
            case GL_MAX_DEBUG_LOGGED_MESSAGES: results.Put(DebugOutput.MaxLoggedMessages); break;
            case GL_MAX_DEBUG_GROUP_STACK_DEPTH: results.Put(DebugOutput.MaxGroupDepth); break;
            case GL_MAX_LABEL_LENGTH: results.Put(LabelCommands.MaxLabelLength); break;
            case GL_CONTEXT_FLAGS: results.Put(gl.IsDebug ? GL_CONTEXT_FLAG_DEBUG_BIT : 0); break;
            default: return false;
        }
        return true;
    }

    private static string NameOf(GLenum error) => error switch
    {
        GL_INVALID_ENUM => nameof(GL_INVALID_ENUM),
        GL_INVALID_VALUE => nameof(GL_INVALID_VALUE),
        GL_STACK_OVERFLOW => nameof(GL_STACK_OVERFLOW),
        GL_STACK_UNDERFLOW => nameof(GL_STACK_UNDERFLOW),
        GL_OUT_OF_MEMORY => nameof(GL_OUT_OF_MEMORY),
        GL_INVALID_FRAMEBUFFER_OPERATION => nameof(GL_INVALID_FRAMEBUFFER_OPERATION),
        GL_TABLE_TOO_LARGE => nameof(GL_TABLE_TOO_LARGE),
        _ => nameof(GL_INVALID_OPERATION),
    };
}
