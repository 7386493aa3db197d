namespace GlSoft.Shaders.Ir;

/// <summary>
/// Folds constants and applies identities. No rule looks at how a value is used or numbered, so an expression rounds alike in
/// every shader that has it, which is what makes positions invariant.
/// </summary>
internal static class Simplifier
{
    private const int AllBits = -1, One = 0x3F800000, Mantissa = (1 << Arithmetic.MantissaBits) - 1;

    /// <returns>Null where the instruction is as simple as it gets.</returns>
    public static Value? Simplify(Graph graph, Instruction instruction)
    {
        var (op, a, b, c, _) = instruction;
        if (op.IsArithmetic() && graph.IsConstant(a, out float x) && graph.IsConstant(b, out float y) && graph.IsConstant(c, out float z))
            return graph.Constant(Arithmetic.Apply(op, x, y, z));

        // With the constant second, each rule is needed once.
        int? first = BitsOf(graph, a), second = BitsOf(graph, b);
        if (op is Op.Add or Op.Multiply or Op.MultiplyAdd or Op.And or Op.Or or Op.Xor && first != null && second == null)
            return graph.Emit(op, b, a, c);

        Value zero = default;
        return op switch
        {
            Op.Add or Op.Subtract or Op.Or or Op.Xor when second == 0 => a,
            Op.Add => Fuse(graph, b, a) ?? Fuse(graph, a, b),
            Op.Multiply or Op.And when second == 0 => zero,
            Op.Multiply or Op.Divide when second == One => a,
            Op.Divide when second is int bits && HasExactReciprocal(bits) =>
                graph.Emit(Op.Multiply, a, graph.Constant(1 / BitConverter.Int32BitsToSingle(bits))),
            Op.MultiplyAdd when second == 0 => c,
            Op.MultiplyAdd when second == One => graph.Emit(Op.Add, c, a),
            Op.MultiplyAdd when c == zero => graph.Emit(Op.Multiply, a, b),
            Op.Min or Op.Max or Op.And or Op.Or when a == b => a,
            Op.Floor when graph[a].Op is Op.Floor or Op.IntegerToFloat => a,
            Op.And when second == AllBits => a,
            Op.Or when second == AllBits => b,
            Op.Xor when graph[a].Op == Op.Xor && graph[a].B == b => graph[a].A,
            Op.AndNot when first == 0 => b,
            Op.AndNot when first == AllBits || second == 0 || a == b => zero,
            Op.And when IsNot(graph, b) => graph.Emit(Op.AndNot, graph[b].A, a),
            Op.AndNot when IsNot(graph, a) => graph.Emit(Op.And, b, graph[a].A),
            Op.Select => SimplifySelect(graph, a, b, c),
            Op.DerivativeX or Op.DerivativeY when !graph.Varies(a) => zero,
            Op.Gather when first is int offset => graph.Emit(
                new Instruction(Op.Uniform, Immediate: instruction.Immediate + (int)Math.Min((uint)offset, (uint)graph[b].Immediate))),
            _ => null,
        };
    }

    private static int? BitsOf(Graph graph, Value value) => graph[value].Op == Op.Constant ? graph[value].Immediate : null;

    private static bool IsNot(Graph graph, Value value) => graph[value].Op == Op.Xor && BitsOf(graph, graph[value].B) == AllBits;

    private static bool HasExactReciprocal(int bits) => (bits & Mantissa) == 0 && (byte)(bits >> Arithmetic.MantissaBits) is > 0 and < 254;

    // Only sums are fused: fused differences would let fract() go below zero, and leave cross(a, a) short of it.
    // A product of uniforms is cheaper hoisted.
    private static Value? Fuse(Graph graph, Value product, Value addend) => graph[product].Op == Op.Multiply && graph.Varies(product)
        ? graph.Emit(Op.MultiplyAdd, graph[product].A, graph[product].B, addend)
        : null;

    private static Value? SimplifySelect(Graph graph, Value mask, Value whereSet, Value whereClear)
    {
        if (whereSet == whereClear)
            return whereSet;
        if (BitsOf(graph, mask) is int bits)
            return bits == 0 ? whereClear : whereSet;
        if (IsNot(graph, mask))
            return graph.Emit(Op.Select, graph[mask].A, whereClear, whereSet);
        return BitsOf(graph, whereSet) == AllBits && whereClear == default ? mask : null;
    }
}
