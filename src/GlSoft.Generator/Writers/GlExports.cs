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
        List<string> body =
        [
            $"if (Context.Current is not {{ }} gl)\n    {leave}",
            $"gl.Command = \"{variant.Prototype.Name}\";",
            $"gl.Function = GlFunction.{variant.Prototype.Name};",
        ];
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
            Shortcut = command.Has(Options.Shortcut) ? ShortcutOf(command, variant.Call) : null,

            // Narrowing a double is arithmetic too.
            Computes = !command.Has(Options.NoMath) || variant.Prototype.Parameters.Any(parameter => parameter.Type.Element == "double"),
        };
    }

    private static string? ShortcutOf(Command command, Adaptation call)
    {
        if (call.ExactComponents == null)
            return null;
        const string Shortcuts = "GlSoft.OpenGL.Vertices.VertexShortcuts";
        List<string> conditions = [$"{Shortcuts}.Batch is {{ }} batch"];
        conditions.AddRange(call.Dereferenced.Select(pointer => $"{pointer} != null"));
        if (!call.HasFloatComponents)
            conditions.Add($"Exact.TryNarrow({call.ExactComponents}, out Vector4 exact)");
        IEnumerable<string> arguments = call.HasFloatComponents ? call.Arguments : call.Arguments.SkipLast(1).Append("exact");
        conditions.Add($"{Shortcuts}.{command.Name}(batch, {arguments.Commas(argument => argument)})");
        return string.Join(" && ", conditions);
    }
}
