using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Fragments;

/// <summary>Which colours are clamped to [0, 1]. Each choice is TRUE, FALSE or FIXED_ONLY (ARB_color_buffer_float).</summary>
public struct ColorClamps()
{
    public GLenum Vertex = GL_TRUE;
    public GLenum Fragment = GL_FIXED_ONLY;
    public GLenum Read = GL_FIXED_ONLY;

    /// <summary>The state that depends on the vertex and the fragment clamp. Shaders see the colours of fog and of environments.</summary>
    public const Dirty Dependents = Dirty.Fragments | Dirty.Textures;

    public static bool Applies(GLenum clamp, bool isFixedPoint) => clamp == GL_FIXED_ONLY ? isFixedPoint : clamp == GL_TRUE;
}

/// <summary>Clamping control (ARB_color_buffer_float, section 2.14.6).</summary>
public static class ColorClampCommands
{
    public static void ClampColor(Context gl, GLenum target, GLenum clamp)
    {
        ref ColorClamps clamps = ref gl.Fragments.Clamps;
        if (clamp is not (GL_TRUE or GL_FALSE or GL_FIXED_ONLY))
            gl.Fail(GL_INVALID_ENUM, $"clamp {clamp} is not TRUE, FALSE or FIXED_ONLY");
        else if (target == GL_CLAMP_VERTEX_COLOR)
            gl.Change(ref clamps.Vertex, clamp, ColorClamps.Dependents);
        else if (target == GL_CLAMP_FRAGMENT_COLOR)
            gl.Change(ref clamps.Fragment, clamp, ColorClamps.Dependents);
        else if (target == GL_CLAMP_READ_COLOR)
            clamps.Read = clamp;
        else
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a colour clamp");
    }
}
