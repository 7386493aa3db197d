using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

/// <summary>
/// A window that is never shown, and its DC. Windows destroys a window with the thread that made it, and lets no other thread
/// destroy it or release its DC. So all of these belong to one thread of the driver's, and any thread may ask for them.
/// </summary>
internal sealed unsafe class HiddenWindow
{
    private const int StackBytes = 256 << 10;
    private const uint Infinite = uint.MaxValue;

    /// <summary>
    /// A caller inside a DllMain holds the loader's lock, which the owning thread may need for a window's hooks. It must not wait for
    /// ever, and the window is destroyed once it has returned.
    /// </summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private static readonly Queue<Request> Requests = new();
    private static readonly Lock Guard = new();
    private static nint requestArrived;
    private static bool hasThread;

    private nint window;

    private HiddenWindow()
    {
    }

    public nint DC { get; private set; }

    /// <summary>Returns null if the system has no room for it.</summary>
    /// <exception cref="OutOfMemoryException">The owning thread could not start.</exception>
    public static HiddenWindow? Create()
    {
        var made = new HiddenWindow();
        if (RunOnOwningThread(made.Open) && made.DC != 0)
            return made;
        made.Destroy();
        return null;
    }

    public void Destroy() => RunOnOwningThread(Close);

    /// <summary>SendMessage would be simpler, but while it waits it runs the caller's window procedures for other senders.</summary>
    private static bool RunOnOwningThread(Action action)
    {
        var request = new Request(action, new ManualResetEventSlim());
        lock (Guard)
        {
            if (!hasThread)
                StartThread();
            Requests.Enqueue(request);
        }
        _ = SetEvent(requestArrived);
        return request.Done.Wait(LongestWait);
    }

    private static void StartThread()
    {
        if (requestArrived == 0)
            requestArrived = CreateEventW(0, 0, 0, null);
        if (requestArrived == 0)
            throw new InsufficientMemoryException();
        new Thread(Serve, StackBytes) { IsBackground = true, Name = "GlSoft windows" }.UnsafeStart();
        hasThread = true;
    }

    private static void Serve()
    {
        void* wakeUp = (void*)requestArrived;
        while (true)
        {
            _ = MsgWaitForMultipleObjects(1, &wakeUp, 0, Infinite, QS_ALLINPUT);

            // Every top-level window gets broadcasts, and their senders wait for an answer.
            for (MSG message; PeekMessageW(&message, 0, 0, 0, PM_REMOVE) != 0;)
                _ = DispatchMessageW(&message);
            while (TakeRequest() is { } request)
            {
                request.Action();
                request.Done.Set();
            }
        }
    }

    private static Request? TakeRequest()
    {
        lock (Guard)
            return Requests.TryDequeue(out Request? request) ? request : null;
    }

    private void Open()
    {
        window = CreateWindowExA(0, CString.Of("STATIC"u8), null, unchecked((uint)WS_POPUP), 0, 0, 1, 1, 0, 0, 0, null);
        if (window != 0)
            DC = GetDC(window);
    }

    private void Close()
    {
        if (window == 0)
            return;
        _ = ReleaseDC(window, DC);
        _ = DestroyWindow(window);
    }

    private sealed record Request(Action Action, ManualResetEventSlim Done);
}
