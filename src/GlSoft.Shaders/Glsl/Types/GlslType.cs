namespace GlSoft.Shaders.Glsl.Types;

/// <param name="Offset">How many of the structure's scalars come before it.</param>
internal sealed record Field(string Name, GlslType Type, int Offset);

/// <summary>
/// A type (GLSL 1.20, section 4.1). A value is a flat run of scalars: a matrix column by column, a structure field by field. Each
/// basic type and each declared structure is one object; arrays are not, so compare with <see cref="Is"/>.
/// </summary>
internal sealed class GlslType
{
    private readonly Dictionary<string, Field>? fieldsByName;
    private readonly int[] fieldOffsets = [];

    public GlslType(string name, BasicType basic)
    {
        Name = name;
        Basic = basic;
        Scalars = basic.Base == BaseType.Void ? 0 : basic.Floats;
        HasSampler = basic.IsSampler;
    }

    public GlslType(string name, Field[] fields)
        : this(name, new BasicType(BaseType.Struct))
    {
        Fields = fields;
        Scalars = fields[^1].Offset + fields[^1].Type.Scalars;
        fieldOffsets = Array.ConvertAll(fields, field => field.Offset);
        fieldsByName = [];
        foreach (Field field in fields)
        {
            fieldsByName[field.Name] = field;
            HasSampler |= field.Type.HasSampler;
            HasArray |= field.Type.HasArray;
            Depth = Math.Max(Depth, field.Type.Depth + 1);
        }
    }

    private GlslType(GlslType element, int length)
        : this(element.Name, new BasicType(BaseType.Array))
    {
        Element = element;
        Length = length;
        Scalars = element.Scalars * length;
        HasSampler = element.HasSampler;
        HasArray = true;
        Depth = element.Depth;
    }

    /// <summary>For an array, that of its elements.</summary>
    public string Name { get; }

    public BasicType Basic { get; }

    public BaseType Base => Basic.Base;

    public int Rows => Basic.Rows;

    public int Columns => Basic.Columns;

    public int Scalars { get; }

    public GlslType? Element { get; }

    /// <summary>Zero for an array whose size is not declared.</summary>
    public int Length { get; }

    public Field[] Fields { get; } = [];

    public bool HasSampler { get; }

    public bool HasArray { get; }

    /// <summary>How many structures lie within each other.</summary>
    public int Depth { get; }

    public bool IsArray => Element != null;

    public bool IsUnsized => IsArray && Length == 0;

    public bool IsNumeric => Base is BaseType.Int or BaseType.Float;

    /// <summary>Whether it is a scalar, a vector or a matrix.</summary>
    public bool IsPlain => IsNumeric || Base == BaseType.Bool;

    public bool IsScalar => IsPlain && Scalars == 1;

    public bool IsVector => Rows > 1 && Columns == 1;

    public bool IsMatrix => Columns > 1;

    /// <summary>What a subscript picks: an element, a column or a component.</summary>
    public GlslType Part => Element ?? BasicTypes.Of(Base, IsMatrix ? Rows : 1);

    public int PartCount => IsArray ? Length : IsMatrix ? Columns : Rows;

    public GlslType ArrayOf(int length) => new(this, length);

    public GlslType WithBase(BaseType other) => BasicTypes.Of(other, Rows, Columns);

    public Field? FindField(string name) => fieldsByName?.GetValueOrDefault(name);

    public bool Is(GlslType other) => this == other || (IsArray && Element == other.Element && Length == other.Length);

    /// <summary>Whether GLSL 1.20 converts it to the other type without being asked (section 4.1.10).</summary>
    public bool WidensTo(GlslType other) => Base == BaseType.Int && other == WithBase(BaseType.Float);

    /// <summary>The field that holds one of a structure's scalars.</summary>
    public Field FieldAt(int scalar)
    {
        int found = Array.BinarySearch(fieldOffsets, scalar);
        return Fields[found >= 0 ? found : ~found - 1];
    }

    /// <summary>The kind of one of a value's scalars.</summary>
    public BaseType BaseAt(int scalar)
    {
        if (Element != null)
            return Element.BaseAt(scalar % Element.Scalars);
        return Base == BaseType.Struct && FieldAt(scalar) is var field ? field.Type.BaseAt(scalar - field.Offset) : Base;
    }

    public override string ToString() => IsUnsized ? Name + "[]" : IsArray ? $"{Name}[{Length}]" : Name;
}
