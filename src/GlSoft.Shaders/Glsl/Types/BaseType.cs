namespace GlSoft.Shaders.Glsl.Types;

public enum BaseType : byte
{
    Void,
    Bool,
    Int,
    Float,
    Struct,
    Array,
    Sampler1D,
    Sampler2D,
    Sampler3D,
    SamplerCube,
    Sampler1DShadow,
    Sampler2DShadow,
    Sampler2DRect,
    Sampler2DRectShadow,
}

/// <summary>A scalar, vector, matrix or sampler type. A vector has one column, and a scalar or a sampler also one row.</summary>
public readonly record struct BasicType(BaseType Base, int Rows = 1, int Columns = 1)
{
    public bool IsSampler => Base >= BaseType.Sampler1D;

    public int Floats => Rows * Columns;
}
