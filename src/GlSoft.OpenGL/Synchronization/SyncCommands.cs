using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.Synchronization;

/// <summary>ARB_sync. A handle is the object's name, so one that a program makes up is never followed.</summary>
public static unsafe class SyncCommands
{
    public static nint FenceSync(Context gl, GLenum condition, uint flags)
    {
        if (condition != GL_SYNC_GPU_COMMANDS_COMPLETE)
        {
            gl.Fail(GL_INVALID_ENUM, $"condition {condition} is not SYNC_GPU_COMMANDS_COMPLETE");
            return 0;
        }
        if (flags != 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"flags {flags:X} is not zero");
            return 0;
        }
        uint name = 0;
        Names(gl).Generate(new Span<uint>(ref name));
        gl.Framebuffers.ShowFront(wait: false);
        Names(gl).Add(new SyncObject(name, new Fence(gl.Device)));
        return (nint)name;
    }

    public static bool IsSync(Context gl, nint sync) => Find(gl, sync) != null;

    public static void DeleteSync(Context gl, nint sync)
    {
        if (sync != 0 && Check(gl, sync) is { } found)
            Names(gl).Delete(found.Name);
    }

    /// <summary>FenceSync has flushed already, so the flag that asks for it changes nothing.</summary>
    public static GLenum ClientWaitSync(Context gl, nint sync, uint flags, ulong timeout)
    {
        if ((flags & ~GL_SYNC_FLUSH_COMMANDS_BIT) != 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"flags {flags:X} has an unknown bit");
            return GL_WAIT_FAILED;
        }
        return Check(gl, sync) switch
        {
            null => GL_WAIT_FAILED,
            { Fence.IsPassed: true } => GL_ALREADY_SIGNALED,
            var found => found.Fence.Wait(gl.Device, timeout) ? GL_CONDITION_SATISFIED : GL_TIMEOUT_EXPIRED,
        };
    }

    /// <summary>A device's queue cannot wait for another's, so the caller does. Its own fences it passes in order anyway.</summary>
    public static void WaitSync(Context gl, nint sync, uint flags, ulong timeout)
    {
        if (flags != 0 || timeout != GL_TIMEOUT_IGNORED)
            gl.Fail(GL_INVALID_VALUE, $"flags {flags:X} is not zero, or timeout {(long)timeout:X} is not TIMEOUT_IGNORED");
        else if (Check(gl, sync) is { Fence: var fence } && fence.Device != gl.Device)
            fence.Wait(gl.Device, timeout);
    }

    public static void GetSynciv(Context gl, nint sync, GLenum pname, int count, int* length, int* values)
    {
        if (Check(gl, sync) is not { } found)
            return;
        GLenum? value = pname switch
        {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_STATUS => found.Fence.IsPassed ? GL_SIGNALED : GL_UNSIGNALED,
            GL_SYNC_FLAGS => GL_NONE,
            _ => null,
        };
        if (value == null)
        {
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of sync objects");
        }
        else if (count < 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"the size of the buffer, {count}, is negative");
        }
        else
        {
            if (count > 0 && values != null)
                *values = (int)value;
            if (length != null)
                *length = Math.Min(count, 1);
        }
    }

    internal static SyncObject? Find(Context gl, nint sync) =>
        (nuint)sync <= uint.MaxValue ? (SyncObject?)gl.Shared.Find(ObjectKind.Sync, (uint)sync) : null;

    private static NameTable<SyncObject> Names(Context gl) => gl.Shared.Names<SyncObject>(ObjectKind.Sync);

    internal static SyncObject? Check(Context gl, nint sync)
    {
        SyncObject? found = Find(gl, sync);
        if (found == null)
            gl.Fail(GL_INVALID_VALUE, $"sync {sync:X} is not a sync object");
        return found;
    }
}
