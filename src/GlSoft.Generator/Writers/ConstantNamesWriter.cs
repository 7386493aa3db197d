using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Writers;

/// <summary>Writes one name for each value that a constant has, for the reasons of errors.</summary>
internal static class ConstantNamesWriter
{
    /// <summary>Below this, extensions number tokens of their own. Such a name would only mislead.</summary>
    private const int FirstAllocatedValue = 0x100;

    /// <summary>The names to use where a value has several meanings.</summary>
    private static readonly string[] Preferred = ["GL_NONE", "GL_ONE"];

    public static void Write(Registry registry, Output output)
    {
        // A version's name goes before an extension's, and an older version's before a newer one's.
        Dictionary<string, int> ranks = Preferred.Concat(registry.VersionConstants).Distinct().Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        var names = registry.Constants.Where(constant => !constant.IsBit && constant.Value <= uint.MaxValue)
            .Where(constant => constant.Value >= FirstAllocatedValue || ranks.ContainsKey(constant.Name))
            .GroupBy(constant => constant.Value).OrderBy(same => same.Key)
            .Select(same => same.MinBy(constant => ranks.GetValueOrDefault(constant.Name, int.MaxValue))!);
        output.Write("src/GlSoft.OpenGL/Generated/ConstantTable.cs", $$""""
            namespace GlSoft.OpenGL;

            internal static class ConstantTable
            {
                /// <summary>A line for each value, in rising order: the value in hexadecimal, a space, and its name without GL_.</summary>
                public static ReadOnlySpan<byte> Lines => """
            {{names.Lines(constant => $"        {constant.Value:X} {constant.Name["GL_".Length..]}")}}

                    """u8;
            }
            """");
    }
}
