using System.Text.RegularExpressions;
using GlSoft.Generator.Bindings;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Writers;

/// <summary>Writes how one command is put into a display list, with copies of what its pointers cover, and how it is replayed.</summary>
internal sealed partial class RecordingWriter
{
    private readonly List<Field> fields = [];
    private bool unpacks;

    public RecordingWriter(Command command, List<string> problems)
    {
        Command = command;
        foreach (MethodParameter parameter in command.Parameters)
        {
            if (!parameter.IsPointer && parameter.Type != "Parameters")
                fields.Add(new Field(parameter.Name, parameter.Type, parameter.Name, $"call->{parameter.Name}"));
            else if (ExtentOf(parameter) is { } extent)
                fields.Add(Copy(parameter, extent));
            else if (command.Recorder == null)
                problems.Add($"{command.Topic}.txt: say how much of {command.Name}'s {parameter.Name} a list copies, or mark it immediate");
        }
    }

    public Command Command { get; }

    public bool IsPossible => fields.Count == Command.Parameters.Count;

    [GeneratedRegex(@"^(image|volume|bitmap|unpacked)\((.*)\)$")]
    private static partial Regex PixelExtent { get; }

    [GeneratedRegex(@"(?<![.\w])\w+(?=\()")]
    private static partial Regex CalledName { get; }

    public string Write()
    {
        string name = Command.Name;
        string replay = GuardsWriter.Run(Command, fields.Select(field => field.Replayed).Prepend("gl").Commas(argument => argument));
        if (unpacks)
            replay = "using var unpacking = PixelRectangles.CapturedPixels.BeginReplay(gl);\n" + replay;
        return $$"""
            private struct {{name}}Call { {{string.Concat(fields.Select(field => $"public {field.Type} {field.Name}; "))}}}

            [MethodImpl(MethodImplOptions.NoInlining)]
            public static void {{name}}({{Command.Parameters.Declarations()}})
            {
                var call = new {{name}}Call { {{fields.Commas(field => $"{field.Name} = {field.Recorded}")}} };
                *({{name}}Call*)gl.Lists.Compiler.Append(&Replay{{name}}, sizeof({{name}}Call)) = call;
            }

            private static void Replay{{name}}(Context gl, void* step, byte* kept)
            {
                var call = ({{name}}Call*)step;
                gl.Command = "gl{{name}}";
            {{replay.Indent(1)}}
            }
            """;
    }

    private string? ExtentOf(MethodParameter parameter)
    {
        if (Command.Extents.TryGetValue(parameter.Name, out string? extent))
            return CalledName.Replace(extent, called => Qualified(called.Value));
        return Command.Variants[0].Call.FixedLengths.TryGetValue(parameter.Name, out int length) ? $"{length}" : null;
    }

    private string Qualified(string called) =>
        Command.Method.HasSibling(called) ? $"{Command.Method.Namespace}.{Command.Method.Class}.{called}" : called;

    private Field Copy(MethodParameter parameter, string extent)
    {
        string name = parameter.Name, how = "Elements";
        if (PixelExtent.Match(extent) is { Success: true, Groups: var groups })
        {
            (how, extent) = (char.ToUpperInvariant(groups[1].Value[0]) + groups[1].Value[1..], groups[2].Value);
            unpacks = true;
        }
        string recorded = $"Keep.{how}(gl, {name}, {extent})";
        return parameter.IsPointer
            ? new Field(name, "Kept", recorded, $"({parameter.Type})call->{name}.In(kept)")
            : new Field(name, "KeptParameters", recorded, $"call->{name}.In(kept)");
    }

    /// <summary>An argument as a list stores it, with the expressions that store it and that give it back.</summary>
    private sealed record Field(string Name, string Type, string Recorded, string Replayed);
}
