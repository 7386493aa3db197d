namespace GlSoft.OpenGL.Contexts;

public static unsafe class NameArguments
{
    /// <summary>The array of a Gen or Delete command. It is empty after an error, or where the pointer is null.</summary>
    public static Span<uint> Check(Context gl, int n, uint* names)
    {
        if (n < 0)
            gl.Fail(GL_INVALID_VALUE, $"n {n} is negative");
        return n < 0 || names == null ? [] : new Span<uint>(names, n);
    }
}
