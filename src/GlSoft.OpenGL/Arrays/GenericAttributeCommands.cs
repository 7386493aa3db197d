using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Arrays;

/// <summary>The arrays of generic vertex attributes, and their queries (OpenGL 2.1, sections 2.8 and 6.1.14).</summary>
public static unsafe class GenericAttributeCommands
{
    public static void VertexAttribPointer(Context gl, uint index, int size, GLenum type, bool normalized, int stride, void* pointer)
    {
        if (CheckIndex(gl, index))
            ArrayCommands.Describe(gl, SlotOf(index), size, type, stride, pointer, normalized: normalized);
    }

    public static void EnableVertexAttribArray(Context gl, uint index)
    {
        if (CheckIndex(gl, index))
            gl.Arrays.Bound.SetEnabled(SlotOf(index), true);
    }

    public static void DisableVertexAttribArray(Context gl, uint index)
    {
        if (CheckIndex(gl, index))
            gl.Arrays.Bound.SetEnabled(SlotOf(index), false);
    }

    public static void GetVertexAttrib(Context gl, uint index, GLenum pname, Results results)
    {
        if (!CheckIndex(gl, index))
            return;
        ref readonly ClientArray array = ref gl.Arrays.Bound[SlotOf(index)];
        switch (pname)
        {
            case GL_VERTEX_ATTRIB_ARRAY_ENABLED: results.Put(gl.Arrays.Bound.IsEnabled(SlotOf(index))); break;
            case GL_VERTEX_ATTRIB_ARRAY_SIZE: results.Put(array.Size); break;
            case GL_VERTEX_ATTRIB_ARRAY_STRIDE: results.Put(array.Stride); break;
            case GL_VERTEX_ATTRIB_ARRAY_TYPE: results.Put(array.Type); break;
            case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED: results.Put(array.Stream.Normalized); break;
            case GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING: results.Put(array.Buffer?.Name ?? 0); break;
            case GL_CURRENT_VERTEX_ATTRIB when index == 0 && gl.Capabilities.Api == Api.Compatibility:
                gl.Fail(GL_INVALID_OPERATION, "attribute 0 has no current value");
                break;
            case GL_CURRENT_VERTEX_ATTRIB: results.Put(gl.Batch[VertexAttribute.Generic0 + (int)index]); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of a vertex attribute"); break;
        }
    }

    public static void GetVertexAttribPointerv(Context gl, uint index, GLenum pname, void** result)
    {
        if (!CheckIndex(gl, index))
            return;
        if (pname != GL_VERTEX_ATTRIB_ARRAY_POINTER)
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not VERTEX_ATTRIB_ARRAY_POINTER");
        else if (result != null)
            *result = gl.Arrays.Bound[SlotOf(index)].Stream.Data;
    }

    internal static bool CheckIndex(Context gl, uint index) =>
        index < RendererLimits.GenericAttributes || gl.Refuse(GL_INVALID_VALUE, $"index {index} is not less than MAX_VERTEX_ATTRIBS");

    private static ArraySlot SlotOf(uint index) => ArraySlot.Generic0 + (int)index;
}
