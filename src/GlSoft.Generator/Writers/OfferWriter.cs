using GlSoft.Generator.Bindings;
using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>Writes the offered versions, and the table of extensions.</summary>
internal static class OfferWriter
{
    public static void Write(Offer offer, Output output) => output.Write("src/GlSoft.OpenGL/Generated/Offered.cs", $$"""
        using GlSoft.OpenGL.Contexts;

        namespace GlSoft.OpenGL;

        public enum Extension : ushort
        {
        {{offer.Extensions.Lines(extension => $"    {extension.Identifier},")}}
        }

        internal static class Offered
        {
            /// <summary>Oldest first, with the first version that has it in each API.</summary>
            public static readonly ExtensionRow[] Extensions =
            [
        {{offer.Extensions.Lines(Row).Indent(2)}}
            ];

            /// <summary>The highest version of an API, or null where none is offered.</summary>
            public static ApiVersion? VersionOf(Api api) => api switch
            {
        {{offer.Versions.OrderBy(entry => entry.Key).Lines(entry => $"        Api.{entry.Key} => {Literal(entry.Value)},")}}
                _ => null,
            };
        }
        """);

    public static string Literal(Version version) => $"new({version.Major}, {version.Minor})";

    private static string Row(TableExtension extension) =>
        $"new(Extension.{extension.Identifier}, \"{extension.Name}\", {extension.Year}, "
        + extension.Since.OrderBy(entry => entry.Key).Commas(entry => $"{entry.Key}: {Literal(entry.Value)}") + "),";
}
