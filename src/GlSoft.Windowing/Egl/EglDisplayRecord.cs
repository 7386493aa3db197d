using System.Runtime.InteropServices;

namespace GlSoft.Windowing.Egl;

/// <summary>The arguments of eglGetPlatformDisplay. The same ones always give the same display (EGL 1.5, section 3.2).</summary>
/// <param name="Platform">The platform.</param>
/// <param name="Native">The program's own display, or zero.</param>
/// <param name="Screen">The screen that the program chose, if it chose one.</param>
internal readonly record struct EglDisplayKey(EglPlatform Platform, nint Native, int? Screen);

/// <summary>The part of an EGLDisplay that a forked child inherits. Records are never freed, and callers must hold a lock.</summary>
internal unsafe struct EglDisplayRecord
{
    /// <summary>
    /// This many handles after a display's own are reserved for its configs, so that a config has the same handle in a forked child.
    /// </summary>
    public const int MostConfigs = 4096;

    public EglDisplayKey Key;
    public nint Handle;
    public bool IsInitialized;
    private EglDisplayRecord* next;

    /// <summary>Returns null where no display has the handle.</summary>
    public static EglDisplayRecord* Find(nint handle)
    {
        EglDisplayRecord* record = Inheritance.Kept.EglDisplays;
        while (record != null && record->Handle != handle)
            record = record->next;
        return record;
    }

    public static EglDisplayRecord* FindOrAdd(EglDisplayKey key)
    {
        for (EglDisplayRecord* record = Inheritance.Kept.EglDisplays; record != null; record = record->next)
        {
            if (record->Key == key)
                return record;
        }
        var added = (EglDisplayRecord*)NativeMemory.Alloc((nuint)sizeof(EglDisplayRecord));
        *added = new EglDisplayRecord { Key = key, Handle = Handles.Reserve(1 + MostConfigs), next = Inheritance.Kept.EglDisplays };
        Inheritance.Kept.EglDisplays = added;
        return added;
    }
}
