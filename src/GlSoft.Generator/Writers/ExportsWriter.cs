namespace GlSoft.Generator.Writers;

internal enum Platform
{
    Everywhere,
    Linux,
    Windows,
}

/// <summary>Writes the library's C entry points, a file for each topic, and the lookup of their names.</summary>
internal sealed class ExportsWriter(Output output)
{
    private const string Folder = "native-exports/Generated";

    private readonly List<(string Topic, Platform Platform)> topics = [];

    /// <summary>All that have been written.</summary>
    public List<(Export Export, Platform Platform)> Written { get; } = [];

    public void Write(string topic, Platform platform, IEnumerable<string> usings, IReadOnlyList<Export> exports)
    {
        topics.Add((topic, platform));
        Written.AddRange(exports.Select(export => (export, platform)));
        var sorted = usings.Append("using System.Runtime.InteropServices;").Append("using GlSoft.OpenGL;")
            .Append("using GlSoft.OpenGL.Dispatch;").Distinct().Order(StringComparer.Ordinal);
        output.Write($"{Folder}/{topic}Exports.cs", OnlyOn(platform, $$"""
            {{sorted.Lines(directive => directive)}}

            namespace GlSoft.Exports;

            internal static unsafe class {{topic}}Exports
            {
                private static ReadOnlySpan<byte> Names =>
            {{exports.Lines(export => $"\" {string.Join(' ', export.Names)} ;\"u8 +").Indent(2)}}
                    ""u8;

                public static nint Find(ReadOnlySpan<byte> paddedName) => NameList.IndexOf(Names, paddedName) switch
                {
            {{exports.Index().Lines(entry => $"{entry.Index} => (nint)({entry.Item.PointerType})&{entry.Item.Name},").Indent(2)}}
                    _ => 0,
                };

            {{exports.Paragraphs(Function).Indent(1)}}
            }
            """));

        // An alias costs only a symbol where the linker makes it.
        if (platform != Platform.Windows && exports.Any(export => export.Names.Count > 1))
        {
            output.Write($"{Folder}/{topic}Aliases.ld", $"/* {Output.Notice} */\n"
                + exports.SelectMany(export => export.Names.Skip(1).Select(alias => $"{alias} = {export.Name};")).Lines(line => line));
        }
    }

    public void WriteLookup() => output.Write($"{Folder}/Lookup.cs", $$"""
        namespace GlSoft.Exports;

        internal static partial class Lookup
        {
            private static nint FindPadded(ReadOnlySpan<byte> name)
            {
                nint found = 0;
        {{topics.Lines(entry => OnlyOn(entry.Platform, $"        if (found == 0) found = {entry.Topic}Exports.Find(name);"))}}
                return found;
            }
        }
        """);

    private static string OnlyOn(Platform platform, string code) =>
        platform == Platform.Everywhere ? code : $"#if {platform.ToString().ToUpperInvariant()}\n{code}\n#endif";

    private static string Function(Export export)
    {
        string parameters = export.Parameters.Commas(parameter => $"{parameter.Type} {parameter.Name}");
        string head = $"[UnmanagedCallersOnly(EntryPoint = \"{export.Name}\")]\nprivate static {export.Result} {export.Name}({parameters})";
        return export.Shortcut == null ? $"{head}\n{GuardedBody(export)}" : $$"""
            {{head}}
            {
                if (!({{export.Shortcut}}))
                    {{export.Name}}Guarded({{export.Parameters.Commas(parameter => parameter.Name)}});
            }

            [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
            private static void {{export.Name}}Guarded({{parameters}})
            {{GuardedBody(export)}}
            """;
    }

    private static string GuardedBody(Export export) => $$"""
        {
            if (!HostGuard.{{(export.Computes ? "TryEnter" : "TryEnterIfVerticesWait")}}(out uint floatMode))
                return{{(export.Result == "void" ? "" : " " + export.Failure)}};
            try
            {
        {{export.Body.Indent(2)}}
            }
            catch (Exception error)
            {
        {{(export.Recovery + (export.Result == "void" ? "" : $"\nreturn {export.Failure};")).Indent(2)}}
            }
            finally
            {
                HostGuard.Leave(floatMode);
            }
        }
        """;
}
