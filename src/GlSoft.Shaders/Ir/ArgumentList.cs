namespace GlSoft.Shaders.Ir;

/// <summary>
/// The operands of an op that takes more than three, as a chain of <see cref="Op.Argument"/> instructions. Passes follow the chain as
/// they do any operand, and equal lists are shared like any other value.
/// </summary>
internal static class ArgumentList
{
    public static Value Empty => Value.Zero(ScalarType.Void);

    public static Value Add(Graph graph, Value list, int role, Value value) => graph.Emit(Op.Argument, value, list, immediate: role);

    /// <summary>The arguments in the order in which they were added.</summary>
    public static List<(int Role, Value Value)> Read(Graph graph, Value list)
    {
        List<(int Role, Value Value)> arguments = [];
        for (; list != Empty; list = graph[list].B)
            arguments.Add((graph[list].Immediate, graph[list].A));
        arguments.Reverse();
        return arguments;
    }
}
