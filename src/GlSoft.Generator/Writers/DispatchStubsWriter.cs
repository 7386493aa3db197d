using System.Text.RegularExpressions;

namespace GlSoft.Generator.Writers;

/// <summary>
/// Writes the stubs that libglvnd wants for the extension functions of GLX and EGL. A stub serves every vendor in the process:
/// it finds the one that its arguments belong to, and calls that vendor's function.
/// </summary>
internal static partial class DispatchStubsWriter
{
    /// <summary>Functions that take no object of a vendor's. libglvnd implements these itself.</summary>
    private static readonly string[] ImplementedByLibglvnd = ["eglGetPlatformDisplayEXT", "eglQueryDevicesEXT", "glXGetProcAddressARB"];

    [GeneratedRegex("(?:ARB|EXT|KHR|MESA|OML|NV|SGIX?)$")]
    private static partial Regex VendorSuffix { get; }

    public static void Write(WindowSystem system, IReadOnlyList<Export> exports, Output output)
    {
        var functions = exports.SelectMany(export => export.Names, (export, name) => (Name: name, Export: export))
            .Where(function => VendorSuffix.IsMatch(function.Name) && !ImplementedByLibglvnd.Contains(function.Name)).Index().ToList();
        output.Write($"src/GlSoft.Windowing/Generated/{system.Name}Stubs.cs", $$"""
            using System.Runtime.InteropServices;

            namespace GlSoft.Windowing.Glvnd;

            internal static unsafe class {{system.Name}}Stubs
            {
                // This does not compile once there are more stubs than VendorLink has room for.
                private const uint SpareRoom = VendorLink.MostStubs - {{functions.Count}};

                public static DispatchStub[] All { get; } =
                [
            {{functions.Lines(entry => Row(entry.Item.Name, entry.Item.Export)).Indent(2)}}
                ];

            {{functions.Where(entry => CoreFormOf(entry.Item.Name, entry.Item.Export) == null)
                .Paragraphs(entry => Stub(system, entry.Index, entry.Item.Name, entry.Item.Export)).Indent(1)}}
            }
            """);
    }

    /// <summary>
    /// Returns the GLX 1.4 function that an extension's name is an alias of, or null. Such a name gets no stub. It leads to libglvnd's own
    /// function, because libglvnd must keep track of which objects exist and which are current.
    /// </summary>
    private static string? CoreFormOf(string name, Export export) =>
        name.StartsWith("glX", StringComparison.Ordinal) && !VendorSuffix.IsMatch(export.Name) ? export.Name : null;

    private static string Row(string name, Export export) => CoreFormOf(name, export) is { } core
        ? $"new(\"{name}\", GlxVendor.FromLoader(\"{core}\")),"
        : $"new(\"{name}\", (nint)({export.PointerType})&{name}),";

    private static string Stub(WindowSystem system, int index, string name, Export export)
    {
        string vendor = system.Name + "Vendor";
        string call = $"function({export.Parameters.Commas(parameter => parameter.Name)})";
        if (KindMadeBy(name) is { } made)
            call = $"{vendor}.Register{made}(display, {call}, vendor)";
        string lastStatement = export.Result == "void"
            ? $"if (function != null)\n        {call};"
            : $"return function != null ? {call} : default;";
        return $$"""
            [UnmanagedCallersOnly]
            private static {{export.Result}} {{name}}({{export.Parameters.Commas(parameter => $"{parameter.Type} {parameter.Name}")}})
            {
                nint vendor = {{vendor}}.{{OwnerOf(system, export)}};
                var function = ({{export.PointerType}}){{vendor}}.Select(vendor, {{index}});
                {{lastStatement}}
            }
            """;
    }

    /// <summary>The kind of GLX object that a function makes, or null. libglvnd must be told which vendor owns each new object.</summary>
    private static string? KindMadeBy(string name) =>
        name.StartsWith("glXCreateContext", StringComparison.Ordinal) ? "Context"
        : name.StartsWith("glXCreate", StringComparison.Ordinal) ? "Drawable"
        : name.StartsWith("glXGetFBConfigFromVisual", StringComparison.Ordinal) ? "Config"
        : null;

    /// <summary>The call by which a stub finds its vendor, chosen by the names of the function's first parameters.</summary>
    private static string OwnerOf(WindowSystem system, Export export) =>
        (system.Name, export.Parameters.Select(parameter => parameter.Name).ToArray()) switch
        {
            ("Egl", ["display", ..]) => "OfDisplay(display)",
            ("Egl", ["device", ..]) => "OfDevice(device)",
            ("Glx", ["display", "screen", ..]) => "OfScreen(display, screen)",
            ("Glx", ["display", "config", ..]) => "OfConfig(display, config)",
            ("Glx", ["display", "drawable", ..]) => "OfDrawable(display, drawable)",
            ("Glx", ["display", "visual", ..]) => "OfVisual(display, visual)",
            ("Glx", not ["display", ..]) => "OfCurrentContext()",
            _ => throw new InvalidDataException($"the parameters of {export.Name} do not say which of libglvnd's vendors it is for"),
        };
}
