using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Environments;

/// <summary>How one texture coordinate is generated while that is enabled (section 2.11.4).</summary>
internal struct CoordinateGeneration(Vector4 plane)
{
    public GLenum Mode = GL_EYE_LINEAR;
    public Vector4 ObjectPlane = plane, EyePlane = plane;

    public static Four<CoordinateGeneration> Initial()
    {
        Four<CoordinateGeneration> coordinates = default;
        coordinates[0] = new(Vector4.UnitX);
        coordinates[1] = new(Vector4.UnitY);
        coordinates[2] = coordinates[3] = new(Vector4.Zero);
        return coordinates;
    }

    /// <summary><see cref="TexGen.None"/> for a constant that is no mode.</summary>
    public static TexGen ToTexGen(GLenum mode) => mode switch
    {
        GL_OBJECT_LINEAR => TexGen.ObjectLinear,
        GL_EYE_LINEAR => TexGen.EyeLinear,
        GL_SPHERE_MAP => TexGen.SphereMap,
        GL_REFLECTION_MAP => TexGen.ReflectionMap,
        GL_NORMAL_MAP => TexGen.NormalMap,
        _ => TexGen.None,
    };
}
