using System.Globalization;
using System.Text;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Listings;

/// <summary>Writes IR as text, an instruction to a line, such as <c>%7 = Float MultiplyAdd %3, 0.5, %6</c>.</summary>
internal static class GraphListing
{
    /// <summary>Lists the instructions that are needed. The bodies of loops are indented.</summary>
    public static void Write(StringBuilder text, Graph graph, bool[] needed)
    {
        const int IndentWidth = 2, DeepestIndent = 16;
        int depth = 1;
        for (int index = 0; index < graph.Count; index++)
        {
            if (!needed[index])
                continue;
            if (graph[index].Op == Op.LoopEnd)
                depth--;
            text.Append(' ', IndentWidth * Math.Min(depth, DeepestIndent)).Append(Describe(graph, index)).Append('\n');
            if (graph[index].Op == Op.LoopStart)
                depth++;
        }
    }

    public static string Describe(Graph graph, int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        List<string> parts = [];
        if (DescribeImmediate(instruction) is { } immediate)
            parts.Add(immediate);
        for (int position = 0; position < instruction.Definition.OperandCount; position++)
        {
            if (instruction[position] != ArgumentList.Empty)
                parts.Add(NameOf(instruction[position]));
        }
        string type = instruction.Type == ScalarType.Void ? "" : $"{instruction.Type} ";
        return $"%{index} = {type}{instruction.Op} {string.Join(", ", parts)}".TrimEnd();
    }

    public static string NameOf(Value value) => value switch
    {
        { IsConstant: false } => $"%{value.Index}",
        { Type: ScalarType.Float } when float.IsNaN(value.Number) => $"0x{value.Bits:X8}",
        { Type: ScalarType.Float } => value.Number.ToString(float.IsInteger(value.Number) ? "F1" : "R", CultureInfo.InvariantCulture),
        { Type: ScalarType.Uint } => $"{(uint)value.Bits}u",
        { Type: ScalarType.Bool } => value == Value.True ? "true" : "false",
        _ => $"{value.Bits}",
    };

    /// <summary>Gives a name such as <c>Color.x</c> or <c>Generic0+2.w</c>.</summary>
    public static string NameOf(Slot slot, int component)
    {
        Slot named = slot;
        while (!Enum.IsDefined(named))
            named--;
        string distance = slot == named ? "" : $"+{slot - named}";
        return $"{named}{distance}.{"xyzw"[component]}";
    }

    public static string NameOf(TextureMode mode) => $"texture {mode.Texture} {mode.Operation} {mode.Level}";

    private static string? DescribeImmediate(in Instruction instruction)
    {
        int immediate = instruction.Immediate;
        return instruction.Op switch
        {
            Op.Input or Op.Output => NameOf(PortNumber.SlotOf(immediate), PortNumber.ComponentOf(immediate)),
            Op.Uniform or Op.Gather => $"word {immediate}",
            Op.Load or Op.Store or Op.Clear => $"words {immediate} to {immediate + instruction.Extent - 1}",
            Op.Texture => NameOf(TextureMode.Unpack(immediate)),
            Op.Argument or Op.Channel => $"#{immediate}",
            Op.ShiftLeftImmediate or Op.ShiftRightArithmeticImmediate or Op.ShiftRightLogicalImmediate => $"by {immediate}",
            _ => null,
        };
    }
}
