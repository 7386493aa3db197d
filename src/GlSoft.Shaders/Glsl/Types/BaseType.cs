namespace GlSoft.Shaders.Glsl.Types;

/// <summary>What a type is made of, whatever its number of rows and columns. The samplers come last.</summary>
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

/// <summary>A scalar, vector, matrix or sampler type. A vector has one column, and a scalar or a sampler also has one row.</summary>
public readonly record struct BasicType(BaseType Base, int Rows = 1, int Columns = 1)
{
    public bool IsSampler => Base >= BaseType.Sampler1D;

    public bool IsShadowSampler => Base is BaseType.Sampler1DShadow or BaseType.Sampler2DShadow or BaseType.Sampler2DRectShadow;

    public int Components => Rows * Columns;
}
