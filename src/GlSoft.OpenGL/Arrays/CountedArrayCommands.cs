using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Arrays;

/// <summary>EXT_vertex_array's pointer commands. They also count the elements that will not change, which is kept and not used.</summary>
public static unsafe class CountedArrayCommands
{
    public static void VertexPointerEXT(Context gl, int size, GLenum type, int stride, int count, void* pointer) =>
        ArrayCommands.Describe(gl, ArraySlot.Vertex, size, type, stride, pointer, count);

    public static void NormalPointerEXT(Context gl, GLenum type, int stride, int count, void* pointer) =>
        ArrayCommands.Describe(gl, ArraySlot.Normal, 3, type, stride, pointer, count);

    public static void ColorPointerEXT(Context gl, int size, GLenum type, int stride, int count, void* pointer) =>
        ArrayCommands.Describe(gl, ArraySlot.Color, size, type, stride, pointer, count);

    public static void IndexPointerEXT(Context gl, GLenum type, int stride, int count, void* pointer) =>
        ArrayCommands.Describe(gl, ArraySlot.Index, 1, type, stride, pointer, count);

    public static void TexCoordPointerEXT(Context gl, int size, GLenum type, int stride, int count, void* pointer) =>
        ArrayCommands.Describe(gl, gl.Arrays.TexCoordSlot, size, type, stride, pointer, count);

    public static void EdgeFlagPointerEXT(Context gl, int stride, int count, void* pointer) =>
        ArrayCommands.Describe(gl, ArraySlot.EdgeFlag, 1, GL_UNSIGNED_BYTE, stride, pointer, count);
}
