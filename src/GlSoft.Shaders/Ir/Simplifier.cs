namespace GlSoft.Shaders.Ir;

/// <summary>
/// Folds constants and applies identities. No rule looks at how a value is used or numbered, so an expression rounds alike in
/// every shader that has it, which is what makes positions invariant.
/// </summary>
internal static class Simplifier
{
    /// <returns>Null where the instruction is as simple as it gets.</returns>
    public static Value? Simplify(Graph graph, in Instruction instruction)
    {
        if (instruction.Op is Op.DerivativeX or Op.DerivativeY && !instruction.A.IsVarying)
            return 0f;
        return Fold(instruction) ?? ApplyProperties(graph, instruction) ?? ApplyRules(graph, instruction);
    }

    private static Value? Fold(in Instruction instruction)
    {
        OpDefinition definition = instruction.Definition;
        if (definition.Evaluate == null || !instruction.A.IsConstant || !instruction.B.IsConstant || !instruction.C.IsConstant)
            return null;
        int bits = definition.Fold(instruction.A.Bits, instruction.B.Bits, instruction.C.Bits, instruction.Immediate);
        return Value.FromBits(instruction.Type, bits);
    }

    /// <summary>Applies the algebraic properties in the op's row.</summary>
    private static Value? ApplyProperties(Graph graph, in Instruction instruction)
    {
        OpDefinition definition = instruction.Definition;
        Value a = instruction.A, b = instruction.B;

        // With the constant second, each rule is needed only once.
        if (definition.Has(OpTraits.Commutative) && a.IsConstant && !b.IsConstant)
            return graph.Emit(instruction with { A = b, B = a });
        if (definition.Identity is int identity && b.HasBits(identity))
            return a;
        if (definition.Absorbing is int absorbing && b.HasBits(absorbing))
            return b;
        if (definition.Has(OpTraits.Idempotent) && a == b)
            return a;
        return null;
    }

    private static Value? ApplyRules(Graph graph, in Instruction instruction)
    {
        Value a = instruction.A, b = instruction.B, c = instruction.C;
        return instruction.Op switch
        {
            Op.Bitcast when a.Type == instruction.Type => a,
            Op.Bitcast when graph.OpOf(a) == Op.Bitcast => graph.Emit(instruction with { A = graph[a].A }),
            Op.Select => SimplifySelect(graph, a, b, c),
            Op.Gather when a.IsConstant => ReadKnownElement(graph, instruction),

            Op.Add => Fuse(graph, b, a) ?? Fuse(graph, a, b),
            Op.Divide when b.IsConstant && HasExactReciprocal(b) => graph.Emit(Op.Multiply, a, 1 / b.Number),
            Op.MultiplyAdd when b.HasBits(0) => c,
            Op.MultiplyAdd when b.HasBits(FloatBits.One) => graph.Emit(Op.Add, c, a),
            Op.MultiplyAdd when c.HasBits(0) => graph.Emit(Op.Multiply, a, b),
            Op.Floor when graph.OpOf(a) is Op.Floor or Op.IntToFloat => a,

            Op.IntegerMultiply when b.IsConstant && int.IsPow2(b.Bits) => graph.Emit(Op.ShiftLeftImmediate, a, immediate: int.Log2(b.Bits)),
            Op.IntegerEqual when a == b => Value.True,
            Op.ShiftLeft when b.IsConstant => graph.Emit(Op.ShiftLeftImmediate, a, immediate: b.Bits),
            Op.ShiftRightArithmetic when b.IsConstant => graph.Emit(Op.ShiftRightArithmeticImmediate, a, immediate: b.Bits),
            Op.ShiftRightLogical when b.IsConstant => graph.Emit(Op.ShiftRightLogicalImmediate, a, immediate: b.Bits),

            Op.Xor when graph.OpOf(a) == Op.Xor && graph[a].B == b => graph[a].A,
            Op.And when graph.IsNot(b) => graph.Emit(Op.AndNot, graph[b].A, a),
            Op.AndNot when a.HasBits(0) => b,
            Op.AndNot when a.HasBits(Value.AllBits) || a == b => Value.Zero(instruction.Type),
            Op.AndNot when graph.IsNot(a) => graph.Emit(Op.And, b, graph[a].A),
            _ => (Value?)null,
        };
    }

    /// <summary>True of a power of two, unless it or its reciprocal is denormal.</summary>
    private static bool HasExactReciprocal(Value divisor) =>
        (divisor.Bits & FloatBits.MantissaMask) == 0 && float.IsNormal(divisor.Number) && float.IsNormal(1 / divisor.Number);

    // Only sums are fused: fused differences would let fract() go below zero, and leave cross(a, a) short of it.
    // A product of uniforms is cheaper hoisted.
    private static Value? Fuse(Graph graph, Value product, Value addend)
    {
        if (graph.OpOf(product) != Op.Multiply || !product.IsVarying)
            return null;
        return graph.Emit(Op.MultiplyAdd, graph[product].A, graph[product].B, addend);
    }

    private static Value ReadKnownElement(Graph graph, in Instruction gather)
    {
        int offset = (int)Math.Min((uint)gather.A.Bits, (uint)gather.B.Bits);
        return graph.Emit(new Instruction(Op.Uniform, gather.Type, Immediate: gather.Immediate + offset));
    }

    private static Value? SimplifySelect(Graph graph, Value condition, Value ifTrue, Value ifFalse)
    {
        if (ifTrue == ifFalse)
            return ifTrue;
        if (condition.IsConstant)
            return condition == Value.True ? ifTrue : ifFalse;
        if (graph.IsNot(condition))
            return graph.Emit(Op.Select, graph[condition].A, ifFalse, ifTrue);
        if (ifTrue == Value.True && ifFalse == Value.False)
            return condition;
        return null;
    }
}
