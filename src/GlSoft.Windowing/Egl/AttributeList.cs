namespace GlSoft.Windowing.Egl;

/// <summary>Names and values up to EGL_NONE, as EGLint or, in the commands of EGL 1.5, as EGLAttrib. Null is an empty list.</summary>
internal unsafe struct AttributeList
{
    private int* narrow;
    private nint* wide;

    public static implicit operator AttributeList(int* list) => new() { narrow = list };

    public static implicit operator AttributeList(nint* list) => new() { wide = list };

    public bool TryNext(out int name, out int value)
    {
        name = narrow != null ? *narrow++ : wide != null ? (int)*wide++ : EglTokens.EGL_NONE;
        value = name == EglTokens.EGL_NONE ? 0 : narrow != null ? *narrow++ : int.CreateSaturating(*wide++);
        return name != EglTokens.EGL_NONE;
    }
}
