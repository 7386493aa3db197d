namespace GlSoft.Shaders.Glsl.Types;

/// <summary>The types that have a keyword. There is one object for each, so they can be compared by reference.</summary>
internal static class BasicTypes
{
    /// <summary>The most rows or columns that a type can have.</summary>
    private const int LargestSize = 4;
    private const int BaseTypeCount = (int)BaseType.Sampler2DRectShadow + 1;

    private static readonly Dictionary<string, GlslType> ByName = [];
    private static readonly GlslType[] ByShape = new GlslType[BaseTypeCount * LargestSize * LargestSize];

    public static readonly GlslType Void = Add("void", BaseType.Void);
    public static readonly GlslType Bool = Add("bool", BaseType.Bool);
    public static readonly GlslType Int = Add("int", BaseType.Int);
    public static readonly GlslType Float = Add("float", BaseType.Float);

    static BasicTypes()
    {
        for (int rows = 2; rows <= LargestSize; rows++)
        {
            Add($"bvec{rows}", BaseType.Bool, rows);
            Add($"ivec{rows}", BaseType.Int, rows);
            Add($"vec{rows}", BaseType.Float, rows);
            for (int columns = 2; columns <= LargestSize; columns++)
                AddMatrix(rows, columns);
        }
        Add("sampler1D", BaseType.Sampler1D);
        Add("sampler2D", BaseType.Sampler2D);
        Add("sampler3D", BaseType.Sampler3D);
        Add("samplerCube", BaseType.SamplerCube);
        Add("sampler1DShadow", BaseType.Sampler1DShadow);
        Add("sampler2DShadow", BaseType.Sampler2DShadow);
        Add("sampler2DRect", BaseType.Sampler2DRect);
        Add("sampler2DRectShadow", BaseType.Sampler2DRectShadow);
    }

    public static GlslType Of(BaseType baseType, int rows = 1, int columns = 1) => ByShape[IndexOf(baseType, rows, columns)];

    /// <summary>Returns a vector of floats, or <c>float</c> itself for the size 1.</summary>
    public static GlslType Vector(int size) => Of(BaseType.Float, size);

    public static GlslType? Find(string keyword) => ByName.GetValueOrDefault(keyword);

    private static int IndexOf(BaseType baseType, int rows, int columns)
    {
        int shape = ((columns - 1) * LargestSize) + (rows - 1);
        return ((int)baseType * LargestSize * LargestSize) + shape;
    }

    private static GlslType Add(string name, BaseType baseType, int rows = 1, int columns = 1)
    {
        var type = new GlslType(name, new BasicType(baseType, rows, columns));
        ByName[name] = type;
        ByShape[IndexOf(baseType, rows, columns)] = type;
        return type;
    }

    /// <summary>A square matrix has two names, such as <c>mat3</c> and <c>mat3x3</c>. Messages use the short one.</summary>
    private static void AddMatrix(int rows, int columns)
    {
        string longName = $"mat{columns}x{rows}";
        string name = rows == columns ? $"mat{rows}" : longName;
        ByName[longName] = Add(name, BaseType.Float, rows, columns);
    }
}
