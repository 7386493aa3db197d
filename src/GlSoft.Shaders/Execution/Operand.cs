namespace GlSoft.Shaders.Execution;

internal enum OperandKind : byte
{
    None,

    /// <summary>One of the invocation's arrays, with a value for each lane.</summary>
    Array,

    /// <summary>One word among the invocation's constants, which all lanes share.</summary>
    Constant,
}

/// <summary>Where a value is while a kernel runs. The default value is no operand.</summary>
internal readonly record struct Operand(OperandKind Kind, int Index)
{
    public bool IsArray => Kind == OperandKind.Array;

    public bool IsConstant => Kind == OperandKind.Constant;

    public static Operand Array(int index) => new(OperandKind.Array, index);

    public static Operand Constant(int index) => new(OperandKind.Constant, index);

    public override string ToString() => Kind switch
    {
        OperandKind.Array => $"a{Index}",
        OperandKind.Constant => $"c{Index}",
        _ => "",
    };
}
