using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Textures.Environments;

/// <summary>Generating texture coordinates (sections 2.11.4 and 6.1.3).</summary>
public static class TexGenCommands
{
    public static int TexGenValueCount(GLenum pname) => pname is GL_OBJECT_PLANE or GL_EYE_PLANE ? 4 : pname == GL_TEXTURE_GEN_MODE ? 1 : 0;

    public static void TexGen(Context gl, GLenum coord, GLenum pname, Parameters values)
    {
        if (!CheckCoordinate(gl, coord))
            return;
        TextureUnit unit = gl.Textures.Active;
        ref CoordinateGeneration generation = ref unit.Generation[(int)(coord - GL_S)];
        switch (pname)
        {
            case GL_TEXTURE_GEN_MODE when Generates(values.Enum(), coord): generation.Mode = values.Enum(); break;
            case GL_TEXTURE_GEN_MODE: gl.Fail(GL_INVALID_ENUM, $"{values.Enum()} is not a mode that generates {coord}"); return;
            case GL_OBJECT_PLANE when !values.IsScalar: generation.ObjectPlane = values.Vector(); break;
            case GL_EYE_PLANE when !values.IsScalar: generation.EyePlane = gl.Matrices.ModelView.TransformPlane(values.Vector()); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a generation parameter that this command can set"); return;
        }
        unit.GenerationChanged = true;
        gl.Dirty |= Dirty.Textures;
    }

    public static void GetTexGen(Context gl, GLenum coord, GLenum pname, Results results)
    {
        if (!CheckCoordinate(gl, coord))
            return;
        ref readonly CoordinateGeneration generation = ref gl.Textures.Active.Generation[(int)(coord - GL_S)];
        switch (pname)
        {
            case GL_TEXTURE_GEN_MODE: results.Put(generation.Mode); break;
            case GL_OBJECT_PLANE: results.Put(generation.ObjectPlane); break;
            case GL_EYE_PLANE: results.Put(generation.EyePlane); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a generation parameter"); break;
        }
    }

    private static bool CheckCoordinate(Context gl, GLenum coord) =>
        gl.Textures.CheckHasCoordinates() && (coord is >= GL_S and <= GL_Q
        || gl.Refuse(GL_INVALID_ENUM, $"coord {coord} is not S, T, R or Q"));

    private static bool Generates(GLenum mode, GLenum coord) => mode switch
    {
        GL_OBJECT_LINEAR or GL_EYE_LINEAR => true,
        GL_REFLECTION_MAP or GL_NORMAL_MAP => coord != GL_Q,
        GL_SPHERE_MAP => coord is GL_S or GL_T,
        _ => false,
    };
}
