namespace GlSoft.Shaders.Glsl.Types;

/// <summary>A member of a structure.</summary>
/// <param name="Offset">How many of the structure's scalars come before it.</param>
internal sealed record Field(string Name, GlslType Type, int Offset);

/// <summary>
/// A type (GLSL 1.20, section 4.1). A value of any type is a flat run of scalars: a matrix column by column, an array element by
/// element, a structure field by field. Each basic type and each declared structure is a single object, but equal array types can be
/// different objects, so compare types with <see cref="Is"/>.
/// </summary>
internal sealed class GlslType
{
    /// <summary>The <see cref="Length"/> of an array whose size is not declared.</summary>
    public const int Unsized = 0;

    private readonly Dictionary<string, Field>? fieldsByName;
    private readonly int[] fieldOffsets = [];

    /// <summary>Makes a basic type.</summary>
    public GlslType(string name, BasicType basic)
    {
        Name = name;
        Basic = basic;
        Scalars = basic.Base == BaseType.Void ? 0 : basic.Rows * basic.Columns;
        HasSampler = basic.IsSampler;
    }

    /// <summary>Makes a structure.</summary>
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
            StructureDepth = Math.Max(StructureDepth, field.Type.StructureDepth + 1);
        }
    }

    /// <summary>Makes an array.</summary>
    private GlslType(GlslType element, int length)
        : this(element.Name, new BasicType(BaseType.Array))
    {
        Element = element;
        Length = length;
        Scalars = element.Scalars * length;
        HasSampler = element.HasSampler;
        HasArray = true;
        StructureDepth = element.StructureDepth;
    }

    /// <summary>An array has the name of its elements' type. <see cref="ToString"/> adds the brackets.</summary>
    public string Name { get; }

    public BasicType Basic { get; }

    public BaseType Base => Basic.Base;

    public int Rows => Basic.Rows;

    public int Columns => Basic.Columns;

    /// <summary>How many scalars a value has. A sampler counts as one.</summary>
    public int Scalars { get; }

    /// <summary>The type of an array's elements, or null if this is not an array.</summary>
    public GlslType? Element { get; }

    public int Length { get; }

    public Field[] Fields { get; } = [];

    /// <summary>Whether it is a sampler, or holds one at any depth.</summary>
    public bool HasSampler { get; }

    /// <summary>Whether it is an array, or holds one at any depth.</summary>
    public bool HasArray { get; }

    /// <summary>How many structures lie within each other in it.</summary>
    public int StructureDepth { get; }

    public bool IsArray => Element != null;

    public bool IsUnsized => IsArray && Length == Unsized;

    /// <summary>Whether it is a scalar, vector or matrix of ints or floats.</summary>
    public bool IsNumeric => Base is BaseType.Int or BaseType.Float;

    public bool IsScalarVectorOrMatrix => IsNumeric || Base == BaseType.Bool;

    public bool IsScalar => IsScalarVectorOrMatrix && Scalars == 1;

    public bool IsVector => Rows > 1 && Columns == 1;

    public bool IsMatrix => Columns > 1;

    /// <summary>The type of what a subscript selects: an array's element, a matrix's column or a vector's component.</summary>
    public GlslType Part => Element ?? BasicTypes.Of(Base, IsMatrix ? Rows : 1);

    /// <summary>How many parts a subscript can select from.</summary>
    public int PartCount => this switch
    {
        { IsArray: true } => Length,
        { IsMatrix: true } => Columns,
        _ => Rows,
    };

    public GlslType ArrayOf(int length) => new(this, length);

    /// <summary>Returns the scalar, vector or matrix type that has this shape and another base type.</summary>
    public GlslType WithBase(BaseType other) => BasicTypes.Of(other, Rows, Columns);

    public Field? FindField(string name) => fieldsByName?.GetValueOrDefault(name);

    public bool Is(GlslType other) => this == other || (IsArray && Element == other.Element && Length == other.Length);

    /// <summary>Returns the field that holds one of a structure's scalars.</summary>
    public Field FieldAt(int scalar)
    {
        int found = Array.BinarySearch(fieldOffsets, scalar);
        if (found >= 0)
            return Fields[found];

        // A search that fails gives the complement of the index of the next larger offset.
        int nextField = ~found;
        return Fields[nextField - 1];
    }

    /// <summary>Returns the base type of one of a value's scalars.</summary>
    public BaseType BaseAt(int scalar)
    {
        if (Element != null)
            return Element.BaseAt(scalar % Element.Scalars);
        if (Base != BaseType.Struct)
            return Base;
        Field field = FieldAt(scalar);
        return field.Type.BaseAt(scalar - field.Offset);
    }

    public override string ToString() => this switch
    {
        { IsUnsized: true } => $"{Name}[]",
        { IsArray: true } => $"{Name}[{Length}]",
        _ => Name,
    };
}
