using GlSoft.Shaders.Glsl.Lowering;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>
/// What an operator, a constructor or a built-in function does, given the scalars of each operand. Scalars fold, so the same code
/// evaluates a constant expression and emits instructions. It leaves its operands unchanged.
/// </summary>
internal delegate Scalar[] Computation(Scalar[][] operands);

/// <summary>Makes computations that work component by component. A lone scalar goes with every component of the other operands.</summary>
internal static class Computations
{
    public static Computation Each(Func<Scalar, Scalar> compute) => operands => Map(operands[0].Length, i => compute(operands[0][i]));

    public static Computation Each(Func<Scalar, Scalar, Scalar> compute) =>
        operands => Map(Widest(operands), i => compute(At(operands[0], i), At(operands[1], i)));

    public static Computation Each(Func<Scalar, Scalar, Scalar, Scalar> compute) =>
        operands => Map(Widest(operands), i => compute(At(operands[0], i), At(operands[1], i), At(operands[2], i)));

    public static Scalar[] Map(int count, Func<int, Scalar> component)
    {
        var result = new Scalar[count];
        for (int i = 0; i < count; i++)
            result[i] = component(i);
        return result;
    }

    public static Scalar All(Scalar[] truths) => Equal(truths, Map(truths.Length, _ => Scalar.Of(true)));

    public static Scalar Any(Scalar[] truths)
    {
        Scalar any = Scalar.Of(false);
        foreach (Scalar truth in truths)
            any |= truth;
        return any;
    }

    public static Scalar Equal(Scalar[] left, Scalar[] right)
    {
        Scalar all = Scalar.Of(true);
        for (int i = 0; i < left.Length; i++)
            all &= Scalar.Equal(left[i], right[i]);
        return all;
    }

    private static Scalar At(Scalar[] operand, int component) => operand[operand.Length == 1 ? 0 : component];

    private static int Widest(Scalar[][] operands) => Math.Max(operands[0].Length, operands[^1].Length);
}
