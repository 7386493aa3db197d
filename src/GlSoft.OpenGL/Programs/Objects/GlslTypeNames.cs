using System.Diagnostics;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>The enum by which OpenGL names each type of attribute and uniform (OpenGL 2.1, section 2.15.3).</summary>
internal static class GlslTypeNames
{
    public static GLenum Of(BasicType type) => type switch
    {
        (BaseType.Float, Rows: 1, Columns: 1) => GL_FLOAT,
        (BaseType.Float, Rows: 2, Columns: 1) => GL_FLOAT_VEC2,
        (BaseType.Float, Rows: 3, Columns: 1) => GL_FLOAT_VEC3,
        (BaseType.Float, Rows: 4, Columns: 1) => GL_FLOAT_VEC4,
        (BaseType.Float, Rows: 2, Columns: 2) => GL_FLOAT_MAT2,
        (BaseType.Float, Rows: 3, Columns: 2) => GL_FLOAT_MAT2x3,
        (BaseType.Float, Rows: 4, Columns: 2) => GL_FLOAT_MAT2x4,
        (BaseType.Float, Rows: 2, Columns: 3) => GL_FLOAT_MAT3x2,
        (BaseType.Float, Rows: 3, Columns: 3) => GL_FLOAT_MAT3,
        (BaseType.Float, Rows: 4, Columns: 3) => GL_FLOAT_MAT3x4,
        (BaseType.Float, Rows: 2, Columns: 4) => GL_FLOAT_MAT4x2,
        (BaseType.Float, Rows: 3, Columns: 4) => GL_FLOAT_MAT4x3,
        (BaseType.Float, Rows: 4, Columns: 4) => GL_FLOAT_MAT4,
        (BaseType.Int, Rows: 1, Columns: 1) => GL_INT,
        (BaseType.Int, Rows: 2, Columns: 1) => GL_INT_VEC2,
        (BaseType.Int, Rows: 3, Columns: 1) => GL_INT_VEC3,
        (BaseType.Int, Rows: 4, Columns: 1) => GL_INT_VEC4,
        (BaseType.Bool, Rows: 1, Columns: 1) => GL_BOOL,
        (BaseType.Bool, Rows: 2, Columns: 1) => GL_BOOL_VEC2,
        (BaseType.Bool, Rows: 3, Columns: 1) => GL_BOOL_VEC3,
        (BaseType.Bool, Rows: 4, Columns: 1) => GL_BOOL_VEC4,
        { Base: BaseType.Sampler1D } => GL_SAMPLER_1D,
        { Base: BaseType.Sampler2D } => GL_SAMPLER_2D,
        { Base: BaseType.Sampler3D } => GL_SAMPLER_3D,
        { Base: BaseType.SamplerCube } => GL_SAMPLER_CUBE,
        { Base: BaseType.Sampler1DShadow } => GL_SAMPLER_1D_SHADOW,
        { Base: BaseType.Sampler2DShadow } => GL_SAMPLER_2D_SHADOW,
        { Base: BaseType.Sampler2DRect } => GL_SAMPLER_2D_RECT,
        { Base: BaseType.Sampler2DRectShadow } => GL_SAMPLER_2D_RECT_SHADOW,
        _ => throw new UnreachableException(),
    };
}
