using System.Diagnostics;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Listings;

namespace GlSoft.Shaders.Passes;

/// <summary>Checks that a graph is well formed. A fault is the compiler's and never a shader's, so only debug builds look.</summary>
internal sealed class GraphValidator
{
    private const int NoLoop = -1;

    private readonly Graph graph;
    private readonly List<int> openLoops = [];

    /// <summary>For each instruction, the start of the innermost loop in which its value changes from iteration to iteration.</summary>
    private readonly int[] changesIn;
    private readonly bool[] isOpenLoop;

    private GraphValidator(Graph graph)
    {
        this.graph = graph;
        changesIn = new int[graph.Count];
        isOpenLoop = new bool[graph.Count];
    }

    private int InnermostLoop => openLoops.Count > 0 ? openLoops[^1] : NoLoop;

    [Conditional("DEBUG")]
    public static void Check(Graph graph, string afterPass)
    {
        if (FindFault(graph) is { } fault)
            throw new InvalidOperationException($"The IR is not valid after {afterPass}: {fault}");
    }

    public static string? FindFault(Graph graph)
    {
        var validator = new GraphValidator(graph);
        for (int index = 0; index < graph.Count; index++)
        {
            if ((validator.CheckOperands(index) ?? CheckTypes(graph[index]) ?? validator.CheckPlace(index)) is { } fault)
                return $"'{GraphListing.Describe(graph, index)}' {fault}";
        }
        return validator.openLoops.Count > 0 ? "a loop has no end" : null;
    }

    private static string? CheckTypes(in Instruction instruction)
    {
        OpDefinition definition = instruction.Definition;
        ScalarType? shared = null;
        for (int position = 0; position < definition.OperandCount; position++)
        {
            if (!Fits(instruction[position].Type, definition.Operands[position], ref shared))
                return $"has an operand {position + 1} of the wrong type";
        }
        if (!Fits(instruction.Type, definition.Result, ref shared))
            return "has a result of the wrong type";

        // Only comparisons, and ops on their results, are sure to give all bits or none.
        bool readsRawBits = instruction.Op is Op.Bitcast or Op.Uniform or Op.Gather or Op.Input or Op.Channel;
        return readsRawBits && instruction.Type == ScalarType.Bool ? "takes raw bits for a bool" : null;
    }

    /// <param name="shared">The type that the earlier generic positions have.</param>
    private static bool Fits(ScalarType type, TypeRule rule, ref ScalarType? shared) => rule switch
    {
        TypeRule.Float => type == ScalarType.Float,
        TypeRule.Int => type == ScalarType.Int,
        TypeRule.Bool => type == ScalarType.Bool,
        TypeRule.NoScalar => type == ScalarType.Void,
        TypeRule.Integer => type is ScalarType.Int or ScalarType.Uint && type == (shared ??= type),
        TypeRule.Same => type != ScalarType.Void && type == (shared ??= type),
        _ => type != ScalarType.Void,
    };

    private string? CheckOperands(int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        changesIn[index] = NoLoop;
        for (int position = 0; position < 3; position++)
        {
            Value operand = instruction[position];
            if (position >= instruction.Definition.OperandCount && operand != default)
                return "has too many operands";
            if (operand.IsConstant)
                continue;
            if (operand.Index >= index || operand != graph.ValueOf(operand.Index))
                return $"uses {operand}, which is not defined before it";
            int loop = changesIn[operand.Index];
            if (loop != NoLoop && !isOpenLoop[loop] && instruction.Op != Op.LoopResult)
                return $"uses {operand} outside its loop";

            // An inner loop starts after the loops round it.
            changesIn[index] = Math.Max(changesIn[index], loop);
        }
        return null;
    }

    /// <summary>Checks the ops that have rules of their own, and follows the nesting of loops.</summary>
    private string? CheckPlace(int index)
    {
        ref readonly Instruction instruction = ref graph[index];
        switch (instruction.Op)
        {
            case Op.Gather when !instruction.B.IsConstant || instruction.B.Bits < 0:
                return "has no constant bound";
            case Op.Load or Op.Store or Op.Clear:
                changesIn[index] = InnermostLoop;
                bool isInside = instruction.Extent > 0 && (uint)instruction.Immediate + instruction.Extent <= graph.LocalWords;
                return isInside ? null : "reaches outside local memory";
            case Op.LoopStart:
                openLoops.Add(index);
                isOpenLoop[index] = true;
                changesIn[index] = index;
                return null;
            case Op.Phi:
                return graph.OpOf(instruction.B) == Op.LoopStart ? null : "belongs to no loop";
            case Op.Carry or Op.LoopEnd when !IsPhi(instruction.A) || LoopOfPhi(instruction.A) != InnermostLoop:
                return "is not for a phi of the innermost loop";
            case Op.Carry when IsPhi(instruction.B) && instruction.B != instruction.A && LoopOfPhi(instruction.B) == InnermostLoop:
                return "carries one phi straight to another";
            case Op.LoopEnd:
                isOpenLoop[InnermostLoop] = false;
                openLoops.RemoveAt(openLoops.Count - 1);
                return null;
            case Op.LoopResult:
                changesIn[index] = InnermostLoop;
                return IsPhi(instruction.A) && !isOpenLoop[LoopOfPhi(instruction.A)] ? null : "is not for a phi of an ended loop";
            default:
                return null;
        }
    }

    private bool IsPhi(Value value) => graph.OpOf(value) == Op.Phi;

    private int LoopOfPhi(Value phi) => graph[phi].B.Index;
}
