using GlSoft.Generator.Bindings;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>The exports of OpenGL's own commands. Without a context they do nothing, and answer zero.</summary>
internal static class GlExports
{
    public static readonly string[] Usings = ["using System.Numerics;", "using GlSoft.OpenGL.Contexts;"];

    public static IEnumerable<Export> Of(Command command) => command.Variants.Select(variant => Of(command, variant));

    private static Export Of(Command command, Variant variant)
    {
        string result = variant.Prototype.Result.Managed, leave = result == "void" ? "return;" : "return default;";
        string call = $"Guarded.{command.Name}({variant.Call.Arguments.Prepend("gl").Commas(argument => argument)})";
        List<string> body = [$"if (Context.Current is not {{ }} gl)\n    {leave}", $"gl.Command = \"{variant.Prototype.Name}\";"];
        body.AddRange(variant.Call.Dereferenced.Select(pointer => $"if (Guards.RefuseNull(gl, {pointer}))\n    {leave}"));
        body.AddRange(variant.Call.Locals);
        body.Add(result == "void" ? $"{call};" : $"return ({result})({call}{(command.Method.Result == "bool" ? " ? 1 : 0" : "")});");
        return new Export(
            [.. variant.AllPrototypes.Select(prototype => prototype.Name)],
            result,
            [.. variant.Prototype.Parameters.Select(parameter => (parameter.Type.Managed, parameter.Identifier))],
            body.Lines(statement => statement),
            "Guards.Recover(error);")
        {
            IsPerVertex = command.Has(Options.Inside) && !command.Name.StartsWith("CallList", StringComparison.Ordinal),
        };
    }
}
