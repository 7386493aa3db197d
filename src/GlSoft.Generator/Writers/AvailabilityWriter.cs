using GlSoft.Generator.Bindings;
using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>Writes which of the driver's functions, and which constants, each version and each extension brings to each API.</summary>
internal sealed class AvailabilityWriter(Registry registry, Offer offer, IReadOnlyList<Command> commands)
{
    /// <summary>For each name that is implemented, the export that it is a name of.</summary>
    private readonly Dictionary<string, string> exports = commands.SelectMany(command => command.Variants)
        .SelectMany(variant => variant.AllPrototypes, (variant, prototype) => (prototype.Name, Export: variant.Prototype.Name))
        .ToDictionary(entry => entry.Name, entry => entry.Export);

    /// <summary>Bits are left out: their values would pass for the small constants.</summary>
    private readonly HashSet<string> enums = [.. registry.Constants.Where(constant => constant.IsEnum).Select(constant => constant.Name)];

    public void Write(Output output)
    {
        output.Write("src/GlSoft.OpenGL/Generated/GlFunction.cs", $$"""
            namespace GlSoft.OpenGL;

            /// <summary>The driver's C functions. One stands for its aliases too.</summary>
            public enum GlFunction : ushort
            {
                None,
            {{exports.Values.Distinct().Order(StringComparer.Ordinal).Lines(name => $"    {name},")}}
            }
            """);
        output.Write("src/GlSoft.OpenGL/Generated/RegistryContents.cs", $$"""
            using GlSoft.OpenGL.Contexts;
            using static GlSoft.OpenGL.GlFunction;

            namespace GlSoft.OpenGL;

            internal static class RegistryContents
            {
                public static void AddTo(Availability set, ContextCapabilities context)
                {
            {{Versions().Concat(Extensions()).OfType<string>().Lines(statement => statement).Indent(2)}}
                }
            }
            """);
    }

    private IEnumerable<string?> Versions() =>
        from api in Enum.GetValues<Api>()
        from version in registry.Apis[api].Versions
        select Addition($"context.Is(Api.{api}, {version.Number.Major}, {version.Number.Minor})", version.Added);

    /// <summary>An extension may hold different things in different APIs. Those in which it holds the same share a statement.</summary>
    private IEnumerable<string?> Extensions() =>
        from extension in offer.Extensions
        where extension.IsRegistered
        from same in extension.Since.Keys.Where(api => registry.Apis[api].Extensions.ContainsKey(extension.Name)).Order()
            .GroupBy(api => Addition("", Contents(extension, api)))
        let apis = string.Join(" or ", same.Select(api => $"Api.{api}"))
        select Addition($"context.Has(Extension.{extension.Identifier}) && context.Api is {apis}", Contents(extension, same.First()));

    private Requirements Contents(TableExtension extension, Api api) => registry.Apis[api].Extensions[extension.Name];

    /// <summary>Null where there is nothing to add.</summary>
    private string? Addition(string condition, Requirements required)
    {
        string[] functions = [.. required.Commands.Where(exports.ContainsKey).Select(name => exports[name]).Distinct()];
        string[] constants = [.. required.Constants.Where(enums.Contains)];
        return functions.Length + constants.Length == 0 ? null : $"if ({condition})\n    set.Add({List(functions)}, {List(constants)});";
    }

    private static string List(string[] names) =>
        names.Length == 0 ? "[]" : $"[\n{names.Chunk(4).Lines(line => $"        {line.Commas(name => name)},")}\n    ]";
}
