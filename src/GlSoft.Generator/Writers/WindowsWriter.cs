namespace GlSoft.Generator.Writers;

/// <summary>Writes what only the Windows dlls need: their export lists, the jumps to the AVX2 twin, and the ICD's table order.</summary>
internal static class WindowsWriter
{
    private const string Folder = "native-exports/Generated";

    public static void Write(IReadOnlyList<(Export Export, Platform Platform)> all, Output output)
    {
        string[] table =
        [
            .. File.ReadLines("src/GlSoft.Generator/Windows/dispatch-order.txt").Where(line => !line.StartsWith('#'))
                .SelectMany(line => line.Split(' ')).Select(name => "gl" + name),
        ];
        output.Write("src/GlSoft.Windowing/Generated/DispatchOrder.cs", $$"""
            namespace GlSoft.Windowing.Wgl;

            internal static class DispatchOrder
            {
                public const int Count = {{table.Length}};

                /// <summary>Each name is followed by a space.</summary>
                public static System.ReadOnlySpan<byte> Names =>
            {{table.Chunk(6).Lines(names => $"        \"{string.Join(' ', names)} \"u8 +")}}
                    ""u8;
            }
            """);

        List<Export> gl =
            [.. all.Select(entry => entry.Export).Where(export => table.Contains(export.Name)).OrderBy(Name, StringComparer.Ordinal)];
        List<Export> others =
        [
            .. all.Where(entry => entry.Platform == Platform.Windows && entry.Export.Name[^3..] is not ("ARB" or "EXT" or "WIN"))
                .Select(entry => entry.Export).OrderBy(Name, StringComparer.Ordinal),
        ];
        List<Export> exports = [.. gl, .. others];
        output.Write($"{Folder}/avx2.def", $"; {Output.Notice}\nEXPORTS\n{exports.Lines(Name)}");
        string renamed = exports.Lines(export => $"{export.Name}=jump_{export.Name}");
        output.Write($"{Folder}/baseline.def", $"; {Output.Notice}\nEXPORTS\n{renamed}");
        string jumps = exports.Lines(export => Jump(others.Contains(export) ? "CHOOSE_AND_JUMP" : "JUMP", export));
        output.Write($"{Folder}/jumps.h", $"/* {Output.Notice} */\n{jumps}");
    }

    private static string Name(Export export) => export.Name;

    /// <summary>A use of one of handover.c's macros.</summary>
    private static string Jump(string macro, Export export)
    {
        string parameters = export.Parameters.Index().Commas(entry => $"{TypeInC(entry.Item.Type)} a{entry.Index}");
        string arguments = export.Parameters.Index().Commas(entry => $"a{entry.Index}");
        string result = export.Result == "void" ? "void, NOTHING" : $"{TypeInC(export.Result)}, return";
        return $"{macro}({result}, {export.Name}, ({(parameters == "" ? "void" : parameters)}), ({arguments}))";
    }

    /// <summary>An integer narrower than int takes as much room as one, and passes through unchanged as one.</summary>
    private static string TypeInC(string managed) => managed switch
    {
        "float" or "double" => managed,
        "long" or "ulong" => "long long",
        _ => managed is "nint" or "nuint" || managed.Contains('*') ? "void *" : "int",
    };
}
