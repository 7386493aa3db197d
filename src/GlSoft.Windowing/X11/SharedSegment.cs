using System.Runtime.InteropServices;
using static GlSoft.Windowing.X11.Libc;
using static GlSoft.Windowing.X11.Xcb;

namespace GlSoft.Windowing.X11;

/// <summary>
/// Memory that the server reads in place, by MIT-SHM 1.2. It is passed as a file descriptor, which works across users and
/// containers, and leaves nothing behind when the process dies.
/// </summary>
internal sealed unsafe class SharedSegment(XServer server, uint id, byte* memory, nuint length) : IDisposable
{
    public uint Id => id;

    /// <summary>Zeros at first.</summary>
    public byte* Memory => memory;

    public static bool IsSupported(XServer server)
    {
        nint connection = server.Connection;
        int domain = 0;
        uint size = sizeof(int);
        if (getsockopt(xcb_get_file_descriptor(connection), SOL_SOCKET, SO_DOMAIN, &domain, &size) != 0 || domain != AF_UNIX)
            return false;
        return server.FindExtension("MIT-SHM"u8) != null
            && NativeLibrary.TryLoad("libxcb-shm.so.0", out _)
            && XReply.Take(xcb_shm_query_version_reply(connection, xcb_shm_query_version(connection), null))
                is { major_version: > 1 } or { minor_version: >= 2 };
    }

    /// <summary>Null where the system or the server refuses.</summary>
    public static SharedSegment? Create(XServer server, nuint length)
    {
        int file = server.SharesMemory ? memfd_create(CString.Of("glsoft"u8), MFD_CLOEXEC) : -1;
        if (file < 0)
            return null;
        void* memory = ftruncate(file, (nint)length) == 0
            ? mmap(null, length, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
            : (void*)(nint)MAP_FAILED;
        if (memory == (void*)(nint)MAP_FAILED)
        {
            _ = close(file);
            return null;
        }

        // XCB closes the file once it has sent it.
        uint id = server.NewId();
        xcb_void_cookie_t attached = xcb_shm_attach_fd_checked(server.Connection, id, file, read_only: 1);
        if (XReply.Take(xcb_request_check(server.Connection, attached)) == null)
            return new SharedSegment(server, id, (byte*)memory, length);
        server.SharesMemory = false;
        _ = munmap(memory, length);
        return null;
    }

    public void Dispose()
    {
        xcb_shm_detach(server.Connection, id);
        _ = xcb_flush(server.Connection);
        _ = munmap(memory, length);
    }
}
