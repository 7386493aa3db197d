using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Writers;

/// <summary>Writes the registry's constants.</summary>
internal static class ConstantsWriter
{
    public static void Write(Registry registry, Output output)
    {
        var isEnum = registry.Constants.ToLookup(constant => constant.IsEnum);
        output.Write("src/GlSoft.OpenGL/Generated/GLenum.cs", $$"""
            namespace GlSoft.OpenGL;

            public enum GLenum : uint
            {
            {{isEnum[true].Lines(constant => $"    {constant.Name} = 0x{constant.Value:X4},")}}
            }

            public static class GLbitfield
            {
            {{isEnum[false].Lines(constant => $"    public const {TypeOf(constant)} {constant.Name} = 0x{constant.Value:X8};")}}
            }
            """);
    }

    private static string TypeOf(Constant constant) => constant.Value <= uint.MaxValue ? "uint" : "ulong";
}
