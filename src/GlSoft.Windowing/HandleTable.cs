namespace GlSoft.Windowing;

/// <summary>
/// The objects behind a C API's opaque pointers. A handle is only ever looked up, and no two objects of any table ever get
/// the same one, so that a stale or stray pointer is an error and not a crash. Safe across threads.
/// </summary>
internal sealed class HandleTable<T>
    where T : class
{
    private readonly Dictionary<nint, T> objects = [];
    private readonly Lock guard = new();

    public T? this[nint handle]
    {
        get
        {
            lock (guard)
                return objects.GetValueOrDefault(handle);
        }
    }

    public nint Add(T value) => Add(Handles.Next(), value);

    /// <summary>Adds an object that the window system has named already.</summary>
    public nint Add(nint handle, T value)
    {
        lock (guard)
            objects[handle] = value;
        return handle;
    }

    public T? Remove(nint handle)
    {
        lock (guard)
            return objects.Remove(handle, out T? value) ? value : null;
    }

    public List<T> RemoveAll(Predicate<T> matches)
    {
        List<T> removed = [];
        lock (guard)
        {
            foreach ((nint handle, T value) in objects)
            {
                if (matches(value) && objects.Remove(handle))
                    removed.Add(value);
            }
        }
        return removed;
    }

    public T? Find(Predicate<T> matches)
    {
        lock (guard)
        {
            foreach (T value in objects.Values)
            {
                if (matches(value))
                    return value;
            }
            return null;
        }
    }
}

internal static class Handles
{
    /// <summary>Handles are this far apart, and so are aligned as programs expect of a pointer.</summary>
    public const int Spacing = 16;

    /// <summary>The lowest handle, which is kept for EGL's one device. Programs take smaller numbers for errors.</summary>
    public const nint EglDevice = 0x10000;

    public static nint Next() => Reserve(1);

    /// <summary>Returns the first of that many consecutive handles.</summary>
    public static nint Reserve(int count)
    {
        int given = Interlocked.Add(ref Inheritance.Kept.HandlesGiven, count);
        nint firstNumber = given - count + 1;
        return EglDevice + (firstNumber * Spacing);
    }
}
