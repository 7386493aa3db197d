using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>GetError (section 2.5), and the messages of ARB_debug_output and KHR_debug.</summary>
public static unsafe class DebugCommands
{
    public static GLenum GetError(Context gl)
    {
        gl.Programs.ReportStoppedLoops();
        if (gl.Device.TakeMemoryFailure())
            gl.Fail(GL_OUT_OF_MEMORY, "earlier drawing was dropped for lack of memory");
        return gl.Errors.Take();
    }

    public static void DebugMessageCallback(Context gl, void* callback, void* userParam)
    {
        gl.Errors.Output.Callback = callback;
        gl.Errors.Output.CallbackArgument = userParam;
    }

    public static void DebugMessageControl(Context gl, GLenum source, GLenum type, GLenum severity, int count, uint* ids, bool enabled)
    {
        if (!CheckChoice(gl, DebugFilter.Sources, source, "source") || !CheckChoice(gl, DebugFilter.Types, type, "type")
            || !CheckChoice(gl, DebugFilter.Severities, severity, "severity"))
        {
            return;
        }
        if (count > 0 && (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE))
        {
            gl.Fail(GL_INVALID_OPERATION, $"IDs need a source, a type and no severity, not {source}, {type} and {severity}");
        }
        else if (count == 0)
        {
            gl.Errors.Output.ChangeFilter().SetMatching(source, type, severity, enabled);
        }
        else
        {
            foreach (uint id in NameArguments.Check(gl, count, ids))
                gl.Errors.Output.ChangeFilter().SetId(source, type, id, enabled);
        }
    }

    public static void DebugMessageInsert(Context gl, GLenum source, GLenum type, uint id, GLenum severity, int length, byte* buf)
    {
        if (!gl.Errors.IsOutputEnabled)
            return;
        if (DebugFilter.Types.Find(type) < 0)
            gl.Fail(GL_INVALID_ENUM, $"{type} is not a type of debug messages");
        else if (DebugFilter.Severities.Find(severity) < 0)
            gl.Fail(GL_INVALID_ENUM, $"{severity} is not a severity of debug messages");
        else if (ReadMessage(gl, source, length, buf) is { } text)
            gl.Errors.Send(new DebugMessage(source, type, id, severity), text);
    }

    public static void PushDebugGroup(Context gl, GLenum source, uint id, int length, byte* message)
    {
        if (gl.Errors.Output.GroupDepth == DebugOutput.MaxGroupDepth)
        {
            gl.Fail(GL_STACK_OVERFLOW, $"the stack of debug groups is full at {DebugOutput.MaxGroupDepth}");
        }
        else if (ReadMessage(gl, source, length, message) is { } text)
        {
            var description = new DebugMessage(source, GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION);
            gl.Errors.Output.PushGroup(description, text);
            gl.Errors.Send(description, text);
        }
    }

    public static void PopDebugGroup(Context gl)
    {
        if (gl.Errors.Output.GroupDepth == 1)
        {
            gl.Fail(GL_STACK_UNDERFLOW, "no debug group has been pushed");
            return;
        }
        (DebugMessage description, byte[] text) = gl.Errors.Output.PopGroup();
        gl.Errors.Send(description with { Type = GL_DEBUG_TYPE_POP_GROUP }, text);
    }

    public static uint GetDebugMessageLog(
        Context gl, uint count, int bufSize, GLenum* sources, GLenum* types, uint* ids, GLenum* severities, int* lengths, byte* messageLog)
    {
        if (bufSize < 0 && messageLog != null)
        {
            gl.Fail(GL_INVALID_VALUE, $"bufSize {bufSize} is negative");
            return 0;
        }
        MessageLog log = gl.Errors.Output.Log;
        Span<byte> room = messageLog == null ? [] : new Span<byte>(messageLog, bufSize);
        int fetched = 0;
        for (; fetched < count && log.Count > 0; fetched++)
        {
            DebugMessage message = log.Oldest;
            ReadOnlySpan<byte> text = log.OldestText;
            if (messageLog != null)
            {
                if (!text.TryCopyTo(room))
                    break;
                room = room[text.Length..];
            }
            Store(sources, fetched, message.Source);
            Store(types, fetched, message.Type);
            Store(ids, fetched, message.Id);
            Store(severities, fetched, message.Severity);
            Store(lengths, fetched, text.Length);
            log.RemoveOldest();
        }
        return (uint)fetched;
    }

    private static bool CheckChoice(Context gl, ReadOnlySpan<GLenum> names, GLenum name, string kind) =>
        name == GL_DONT_CARE || names.Find(name) >= 0 || gl.Refuse(GL_INVALID_ENUM, $"{name} is not a {kind} of debug messages");

    private static byte[]? ReadMessage(Context gl, GLenum source, int length, byte* text)
    {
        if (source is GL_DEBUG_SOURCE_APPLICATION or GL_DEBUG_SOURCE_THIRD_PARTY)
            return TextArguments.Read(gl, length, text, DebugOutput.MaxMessageLength);
        gl.Fail(GL_INVALID_ENUM, $"source {source} is neither the application nor a third party");
        return null;
    }

    private static void Store<T>(T* array, int index, T value)
        where T : unmanaged
    {
        if (array != null)
            array[index] = value;
    }
}
