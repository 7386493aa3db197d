namespace GlSoft.Windowing;

internal static unsafe class Out
{
    /// <summary>Stores a result of a C function. Programs pass null for those that they do not want, whether or not they may.</summary>
    public static void Set<T>(T* result, T value)
        where T : unmanaged
    {
        if (result != null)
            *result = value;
    }
}
