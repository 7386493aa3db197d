namespace GlSoft.Shaders.Glsl.Types;

/// <summary>The types that have a keyword.</summary>
internal static class BasicTypes
{
    private static readonly Dictionary<string, GlslType> ByName = [];
    private static readonly GlslType[] ByShape = new GlslType[((int)BaseType.Sampler2DRectShadow + 1) * 16];

    public static readonly GlslType Void = Add("void", BaseType.Void);
    public static readonly GlslType Bool = AddWithVectors("bool", "bvec", BaseType.Bool);
    public static readonly GlslType Int = AddWithVectors("int", "ivec", BaseType.Int);
    public static readonly GlslType Float = AddWithVectors("float", "vec", BaseType.Float);

    static BasicTypes()
    {
        for (int columns = 2; columns <= 4; columns++)
        {
            for (int rows = 2; rows <= 4; rows++)
            {
                string name = $"mat{columns}x{rows}";
                ByName[name] = Add(rows == columns ? name[..4] : name, BaseType.Float, rows, columns);
            }
        }
        ReadOnlySpan<string> samplers = ["1D", "2D", "3D", "Cube", "1DShadow", "2DShadow", "2DRect", "2DRectShadow"];
        for (int i = 0; i < samplers.Length; i++)
            Add("sampler" + samplers[i], BaseType.Sampler1D + (byte)i);
    }

    public static GlslType Of(BaseType kind, int rows = 1, int columns = 1) => ByShape[IndexOf(kind, rows, columns)];

    public static GlslType Vector(int size) => Of(BaseType.Float, size);

    public static GlslType? Find(string keyword) => ByName.GetValueOrDefault(keyword);

    private static int IndexOf(BaseType kind, int rows, int columns) => ((int)kind * 16) + ((columns - 1) * 4) + rows - 1;

    private static GlslType Add(string name, BaseType kind, int rows = 1, int columns = 1) =>
        ByName[name] = ByShape[IndexOf(kind, rows, columns)] = new GlslType(name, new BasicType(kind, rows, columns));

    private static GlslType AddWithVectors(string scalar, string vector, BaseType kind)
    {
        for (int size = 2; size <= 4; size++)
            Add($"{vector}{size}", kind, size);
        return Add(scalar, kind);
    }
}
