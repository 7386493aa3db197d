using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Arrays;

/// <summary>ARB_vertex_array_object.</summary>
public static unsafe class ArrayObjectCommands
{
    public static void GenVertexArrays(Context gl, int n, uint* arrays) => gl.Arrays.Names.Generate(NameArguments.Check(gl, n, arrays));

    public static bool IsVertexArray(Context gl, uint array) => gl.Arrays.Names.Find(array) != null;

    public static void BindVertexArray(Context gl, uint array)
    {
        VertexArrayObject? bound = array == 0 ? gl.Arrays.Default : gl.Arrays.Names.Find(array);
        if (bound == null)
        {
            if (!gl.Arrays.Names.IsInUse(array))
            {
                gl.Fail(GL_INVALID_OPERATION, $"array {array} is not a name from GenVertexArrays");
                return;
            }
            gl.Arrays.Names.Add(bound = new VertexArrayObject(array));
        }
        gl.Arrays.Bound = bound;
    }

    public static void DeleteVertexArrays(Context gl, int n, uint* arrays)
    {
        foreach (uint name in NameArguments.Check(gl, n, arrays))
        {
            if (name == gl.Arrays.Bound.Name)
                gl.Arrays.Bound = gl.Arrays.Default;
            gl.Arrays.Names.Delete(name);
        }
    }

    /// <summary>The core profile has no default vertex array object (OpenGL 3.3 core, section E.2.2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool CheckBound(Context gl) => gl.Capabilities.Api != Api.Core || gl.Arrays.Bound.Name != 0
        || gl.Refuse(GL_INVALID_OPERATION, "no vertex array object is bound, and the core profile has no default one");
}
