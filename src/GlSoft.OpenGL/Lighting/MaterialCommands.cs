using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Lighting;

/// <summary>Materials (sections 2.14.2 and 2.14.3).</summary>
public static class MaterialCommands
{
    public static int MaterialValueCount(GLenum pname) => pname switch
    {
        GL_AMBIENT or GL_DIFFUSE or GL_AMBIENT_AND_DIFFUSE or GL_SPECULAR or GL_EMISSION => 4,
        GL_COLOR_INDEXES => 3,
        GL_SHININESS => 1,
        _ => 0,
    };

    public static void Material(Context gl, GLenum face, GLenum pname, Parameters values)
    {
        ulong attributes = Materials.AttributesOf(face, pname);
        if (attributes == 0 || (values.IsScalar && pname != GL_SHININESS))
        {
            gl.Fail(GL_INVALID_ENUM, $"face {face} and pname {pname} are not a material parameter that this command can set");
            return;
        }
        if (pname is GL_SHININESS or GL_COLOR_INDEXES)
        {
            SetNumbers(gl, attributes, pname, values);
            return;
        }
        Vector4 color = values.Color();
        for (ulong rest = attributes & ~gl.Lighting.Tracked; rest != 0; rest &= rest - 1)
            gl.Immediate.SetMaterial((VertexAttribute)BitOperations.TrailingZeroCount(rest), color);
    }

    public static void GetMaterial(Context gl, GLenum face, GLenum pname, Results results)
    {
        ulong attributes = Materials.AttributesOf(face, pname);
        if (!BitOperations.IsPow2(attributes))
        {
            gl.Fail(GL_INVALID_ENUM, $"face {face} and pname {pname} are not one material parameter");
            return;
        }
        gl.Lighting.SettleTrackedMaterials();
        Vector4 value = gl.Batch[(VertexAttribute)BitOperations.TrailingZeroCount(attributes)];
        switch (pname)
        {
            case GL_SHININESS: results.Put(value.X); break;
            case GL_COLOR_INDEXES: results.Put(value.Y, value.Z, value.W); break;
            default: results.PutColor(value); break;
        }
    }

    public static void ColorMaterial(Context gl, GLenum face, GLenum mode)
    {
        ref LightingAttributes lighting = ref gl.Lighting.Attributes;
        if (Materials.AttributesOf(face, mode) == 0 || MaterialValueCount(mode) != 4)
        {
            gl.Fail(GL_INVALID_ENUM, $"face {face} is not a side of a polygon, or mode {mode} is not one of its material's colours");
        }
        else if (lighting.TrackedFace != face || lighting.TrackedProperty != mode)
        {
            gl.Lighting.SettleTrackedMaterials();
            (lighting.TrackedFace, lighting.TrackedProperty) = (face, mode);
            gl.Dirty |= Dirty.Lighting;
        }
    }

    /// <summary>A side's shininess and its colour indices share an attribute.</summary>
    private static void SetNumbers(Context gl, ulong attributes, GLenum pname, Parameters values)
    {
        if (pname == GL_SHININESS && values.Float() is not (>= 0 and <= LightState.HighestExponent))
        {
            gl.Fail(GL_INVALID_VALUE, $"the shininess {values.Float()} is outside 0 to 128");
            return;
        }
        for (; attributes != 0; attributes &= attributes - 1)
        {
            var attribute = (VertexAttribute)BitOperations.TrailingZeroCount(attributes);
            Vector4 old = gl.Batch[attribute];
            gl.Immediate.SetMaterial(attribute, pname == GL_SHININESS
                ? old with { X = values.Float() }
                : new Vector4(old.X, values.Float(0), values.Float(1), values.Float(2)));
        }
    }
}
