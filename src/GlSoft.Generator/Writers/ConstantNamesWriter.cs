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
        // A version's name goes before an extension's, an older version's before a newer one's, and the desktop's before those of ES.
        ApiDefinition desktop = registry.Apis[Api.Compatibility];
        var ofVersions = desktop.Versions.SelectMany(version => version.Added.Constants).ToHashSet();
        Dictionary<string, int> ranks = Preferred.Concat(desktop.Everything.SelectMany(required => required.Constants)).Distinct().Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        var names = registry.Constants.Where(constant => constant.IsEnum)
            .Where(constant => constant.Value >= FirstAllocatedValue || ofVersions.Contains(constant.Name))
            .OrderBy(constant => ranks.GetValueOrDefault(constant.Name, int.MaxValue)).DistinctBy(constant => constant.Value);
        output.Write("src/GlSoft.OpenGL/Generated/ConstantTable.cs", $$"""
            namespace GlSoft.OpenGL;

            internal static class ConstantTable
            {
            {{Table("Lines", names.Select(constant => (constant.Name["GL_".Length..], constant.Value)))}}
            }
            """);
    }

    /// <summary>A property with the text that ConstantNames searches.</summary>
    public static string Table(string property, IEnumerable<(string Name, ulong Value)> names) => $""""
            public static ReadOnlySpan<byte> {property} => """
        {names.OrderBy(entry => entry.Value).Lines(entry => $"        {entry.Value:X} {entry.Name}")}

                """u8;
        """";
}
