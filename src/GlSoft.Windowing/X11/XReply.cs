using System.Runtime.InteropServices;

namespace GlSoft.Windowing.X11;

internal static unsafe class XReply
{
    /// <summary>Frees a reply of XCB and returns its fixed part. Null where the request failed.</summary>
    public static T? Take<T>(T* reply)
        where T : unmanaged
    {
        T? copy = reply == null ? null : *reply;
        NativeMemory.Free(reply);
        return copy;
    }
}
