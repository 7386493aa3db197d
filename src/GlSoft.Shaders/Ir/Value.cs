using System.Diagnostics;

namespace GlSoft.Shaders.Ir;

/// <summary>The type of a value. Each takes 32 bits in a lane, and storage holds those bits without knowing their type.</summary>
public enum ScalarType : byte
{
    Float,
    Int,
    Uint,

    /// <summary>A mask: all bits are set for true, and none for false.</summary>
    Bool,

    /// <summary>The type of an instruction that yields no scalar, such as a store.</summary>
    Void,
}

/// <summary>How often a value can change, which decides when it is computed.</summary>
public enum Variability : byte
{
    /// <summary>It is known while compiling.</summary>
    Constant,

    /// <summary>It depends on uniforms alone, and is computed once when they change.</summary>
    Uniform,

    /// <summary>Each lane has its own.</summary>
    Varying,
}

/// <summary>
/// One scalar of a shader in static single assignment form: a constant, or the result of an instruction. A constant carries its own
/// bits, so folding needs no <see cref="Graph"/>. The default value is the float zero.
/// </summary>
public readonly record struct Value
{
    internal const int AllBits = -1, SignBit = int.MinValue;

    private readonly int bitsOrIndex;

    internal Value(int bitsOrIndex, ScalarType type, Variability variability)
    {
        this.bitsOrIndex = bitsOrIndex;
        Type = type;
        Variability = variability;
    }

    public static Value True => Bool(true);

    public static Value False => Bool(false);

    public ScalarType Type { get; }

    public Variability Variability { get; }

    public bool IsConstant => Variability == Variability.Constant;

    public bool IsVarying => Variability == Variability.Varying;

    public bool IsInteger => Type is ScalarType.Int or ScalarType.Uint;

    /// <summary>The bits of a constant.</summary>
    public int Bits
    {
        get
        {
            Debug.Assert(IsConstant);
            return bitsOrIndex;
        }
    }

    /// <summary>The number that a float constant stands for.</summary>
    public float Number => BitConverter.Int32BitsToSingle(Bits);

    /// <summary>The position in its graph of the instruction that computes it.</summary>
    internal int Index
    {
        get
        {
            Debug.Assert(!IsConstant);
            return bitsOrIndex;
        }
    }

    public static implicit operator Value(float number) => Float(number);

    public static Value Float(float number) => FromBits(ScalarType.Float, BitConverter.SingleToInt32Bits(number));

    public static Value Int(int number) => FromBits(ScalarType.Int, number);

    public static Value Uint(uint number) => FromBits(ScalarType.Uint, (int)number);

    public static Value Bool(bool truth) => FromBits(ScalarType.Bool, truth ? AllBits : 0);

    public static Value Zero(ScalarType type) => FromBits(type, 0);

    public static Value FromBits(ScalarType type, int bits) => new(bits, type, Variability.Constant);

    /// <summary>Whether it is a constant with exactly these bits.</summary>
    public bool HasBits(int bits) => IsConstant && bitsOrIndex == bits;

    public bool Equals(Value other) => bitsOrIndex == other.bitsOrIndex && Type == other.Type && Variability == other.Variability;

    public override int GetHashCode() => bitsOrIndex + (int)Variability;

    public override string ToString() => Listings.GraphListing.NameOf(this);
}
