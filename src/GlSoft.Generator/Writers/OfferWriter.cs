using GlSoft.Generator.Bindings;

namespace GlSoft.Generator.Writers;

/// <summary>Writes the version and the extension string.</summary>
internal static class OfferWriter
{
    public static void Write(Offer offer, Output output) => output.Write("src/GlSoft.OpenGL/Generated/Offered.cs", $$"""
        namespace GlSoft.OpenGL;

        public static class Offered
        {
            public static (int Major, int Minor) Version => ({{offer.Version.Major}}, {{offer.Version.Minor}});

            /// <summary>Oldest first, each followed by a space.</summary>
            public const string Extensions =
        {{offer.Extensions.Lines(extension => $"        \"{extension.Name} \" +")}}
                "";

            /// <summary>Of each of those, in their order.</summary>
            public static ReadOnlySpan<short> ExtensionYears =>
            [
        {{offer.Extensions.GroupBy(extension => extension.Year).Lines(year => $"        {year.Commas(_ => $"{year.Key}")},")}}
            ];
        }
        """);
}
