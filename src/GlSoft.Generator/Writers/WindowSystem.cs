using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>A window system, whose exports are its commands' own signatures.</summary>
/// <param name="Name">What the names of its command classes start with, in GlSoft.Windowing.</param>
/// <param name="Prefix">What its C names start with.</param>
/// <param name="Bool">The C# type with the layout of its truth values.</param>
/// <param name="Platform">Where it exists.</param>
internal sealed record WindowSystem(string Name, string Prefix, string Bool, Platform Platform)
{
    public static readonly WindowSystem[] All =
    [
        new("OSMesa", "OSMesa", "byte", Platform.Everywhere),
        new("Glx", "glX", "int", Platform.Linux),
        new("Egl", "egl", "uint", Platform.Linux),
        new("Glvnd", "__", "int", Platform.Linux),
        new("Wgl", "wgl", "int", Platform.Windows),
        new("Icd", "Drv", "int", Platform.Windows),
        new("Metafile", "Glmf", "int", Platform.Windows),
        new("Microsoft", "gl", "int", Platform.Windows),
    ];

    public Export Export(CommandMethod method)
    {
        string result = TypeInC(method.Result);
        string call = $"{method.FullName}({method.Parameters.Commas(Argument)})";
        string failure = method.ArgumentsOf("OnFailure").Select(value => $"unchecked(({result})({value}))").SingleOrDefault("default");
        return new Export(
            [Prefix + method.Name, .. method.ArgumentsOf("Alias").Select(literal => literal.Trim('"'))],
            result,
            [.. method.Parameters.Where(parameter => parameter.Type != "EntryPoints").Select(p => (TypeInC(p.Type), p.Name))],
            $"GlSoft.Windowing.ErrorLog.Command = \"{Prefix}{method.Name}\";\n" + method.Result switch
            {
                "void" => $"{call};",
                "bool" => $"return ({result})({call} ? 1 : 0);",
                _ => $"return {call};",
            },
            $"Guards.Report(\"{Prefix}{method.Name}\", error);")
        {
            Failure = failure,
        };
    }

    private static string Argument(MethodParameter parameter) => parameter.Type switch
    {
        "EntryPoints" => "new EntryPoints(&Lookup.Find)",
        "bool" => $"{parameter.Name} != 0",
        _ => parameter.Name,
    };

    private string TypeInC(string type) => type == "bool" ? Bool : type;
}
