using GlSoft.Generator.Bindings;
using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Writers;

/// <summary>Writes what Silk.NET lacks for the tests: the compatibility profile, and every constant and command by its C name.</summary>
internal static class TestBindingsWriter
{
    private const string Folder = "tests/GlSoft.Driver.Tests/Generated";

    public static void WriteConstants(Registry registry, Output output) => output.Write($"{Folder}/Constants.cs", $$"""
        using Silk.NET.OpenGL;

        namespace GlSoft.Driver.Tests;

        internal static class Constants
        {
        {{registry.Constants.Lines(Constant).Indent(1)}}
        }
        """);

    public static void Write(string topic, IEnumerable<Command> commands, Output output)
    {
        var prototypes = commands.SelectMany(command => command.Variants).SelectMany(variant => variant.AllPrototypes);
        output.Write($"{Folder}/{topic}Bindings.cs", $$"""
            using Silk.NET.OpenGL;

            namespace GlSoft.Driver.Tests;

            internal static unsafe class {{topic}}Bindings
            {
            {{prototypes.Paragraphs(Methods).Indent(1)}}
            }
            """);
    }

    private static string Constant(Constant constant) => constant switch
    {
        { Value: > uint.MaxValue } => $"public const ulong {constant.Name} = 0x{constant.Value:X};",
        { IsBit: true } => $"public const uint {constant.Name} = 0x{constant.Value:X};",
        _ => $"public const GLEnum {constant.Name} = unchecked((GLEnum)0x{constant.Value:X4});",
    };

    /// <summary>C passes some enums as integers. Those get a second method, which saves the tests a cast.</summary>
    private static string Methods(Prototype prototype)
    {
        CParameter? enumAsInteger = prototype.Parameters.FirstOrDefault(
            p => p is { Type.Managed: "int", Name: "param" or "internalformat" });
        return Method(prototype, null) + (enumAsInteger == null ? "" : "\n\n" + Method(prototype, enumAsInteger));
    }

    private static string Method(Prototype prototype, CParameter? asEnum)
    {
        string types = string.Concat(prototype.Parameters.Select(parameter => Raw(parameter.Type) + ", ")) + Raw(prototype.Result);
        var declarations = prototype.Parameters.Select(p => $", {(p == asEnum ? "GLEnum" : Friendly(p.Type))} {p.Identifier}");
        string arguments = prototype.Parameters.Commas(p =>
            p == asEnum ? $"(int){p.Identifier}" : IsTruth(p.Type) ? $"(byte)({p.Identifier} ? 1 : 0)" : p.Identifier);
        string call = $"((delegate* unmanaged<{types}>)gl.Context.GetProcAddress(\"{prototype.Name}\"))({arguments})";
        return $"""
            public static {Friendly(prototype.Result)} {prototype.Name[2..]}(this GL gl{string.Concat(declarations)}) =>
                {call}{(IsTruth(prototype.Result) ? " != 0" : "")};
            """;
    }

    private static bool IsTruth(CType type) => type is { Name: "GLboolean", IsPointer: false };

    private static string Raw(CType type) => type.Managed.Replace("GLenum", "GLEnum");

    private static string Friendly(CType type) => IsTruth(type) ? "bool" : Raw(type);
}
