using GlSoft.Generator.Bindings;
using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>Writes what stands between a topic's exports and its commands: the guards for the API, lists and Begin/End.</summary>
internal static class GuardsWriter
{
    public static void Write(string topic, IReadOnlyList<Command> commands, Output output)
    {
        var recorded = commands.Where(command => command.IsListed).Select(command => new RecordingWriter(command, output.Problems))
            .Where(recording => recording.IsPossible).ToList();
        output.Write($"src/GlSoft.OpenGL/Generated/{topic}Dispatch.cs", $$"""
            using System.Numerics;
            using System.Runtime.CompilerServices;
            using GlSoft.OpenGL.Contexts;
            using GlSoft.OpenGL.Lists;

            namespace GlSoft.OpenGL.Dispatch;

            public static unsafe partial class Guarded
            {
            {{commands.Paragraphs(command => Guarded(command, recorded.Exists(recording => recording.Command == command))).Indent(1)}}
            }

            internal static unsafe partial class Record
            {
            {{recorded.Paragraphs(recording => recording.Write()).Indent(1)}}
            }
            """);
    }

    /// <summary>The statement that runs a command where Begin and End allow it.</summary>
    public static string Run(Command command, string arguments)
    {
        string call = $"{command.Method.FullName}({arguments})";
        string? guard = command.Has(Options.Inside) ? null : command.Has(Options.NoFlush) ? "Guards.Admit(gl)" : "Guards.AdmitAndFlush(gl)";
        if (command.Method.Result != "void")
            return guard == null ? $"return {call};" : $"return {guard} ? {call} : default;";
        return guard == null ? $"{call};" : $"if ({guard})\n    {call};";
    }

    private static string Guarded(Command command, bool hasGeneratedRecorder)
    {
        string arguments = command.Method.Parameters.Skip(1).Select(parameter => parameter.Name).Prepend("gl").Commas(name => name);
        string? recorder = command.Recorder?.FullName ?? (hasGeneratedRecorder ? $"Record.{command.Name}" : null);
        string unlessProxy = command.Has(Options.Proxy) ? $" && !Guards.IsProxy({command.Parameters[0].Name})" : "";
        string refusal = $$"""
            if ((gl.Gate & Gate.Restricted) != 0 && !({{string.Join(" && ", ApiChecks(command))}}))
                return{{(command.Method.Result == "void" ? "" : " default")}};
            """;

        // One test of the gate covers both guards, so the usual call pays nothing for the first.
        string guards = recorder == null ? refusal : $$"""
            if ((gl.Gate & (Gate.Restricted | Gate.Compiling)) != 0)
            {
            {{refusal.Indent(1)}}
                if ((gl.Gate & Gate.Compiling) != 0{{unlessProxy}})
                {
                    {{recorder}}({{arguments}});
                    if (!gl.Lists.AlsoExecutes)
                        return;
                }
            }
            """;
        return $$"""
            [MethodImpl(MethodImplOptions.NoInlining)]
            public static {{command.Method.Result}} {{command.Name}}({{command.Parameters.Declarations()}})
            {
            {{guards.Indent(1)}}
            {{Run(command, arguments).Indent(1)}}
            }
            """;
    }

    private static IEnumerable<string> ApiChecks(Command command)
    {
        yield return "ApiGuards.CheckFunction(gl)";
        foreach (MethodParameter parameter in command.Parameters)
        {
            CParameter origin = command.Variants[0].Call.Origins[parameter.Name];
            if (origin is { Group: "InternalFormat", Type.Name: "GLint" })
                yield return $"ApiGuards.CheckInternalFormat(gl, (GLenum){parameter.Name})";

            // Texture units count on from TEXTURE0 past the last that has a name.
            else if (parameter.Type == "GLenum" && origin.Group != "TextureUnit")
                yield return $"ApiGuards.CheckEnum(gl, {parameter.Name})";
        }
    }
}
