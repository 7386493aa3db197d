using GlSoft.Shaders.Glsl.Lowering;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>
/// What an operator, a constructor or a built-in function computes from the scalars of each operand. A <see cref="Scalar"/> folds
/// constants, so the same code evaluates a constant expression and emits instructions. A computation must not change its operands.
/// </summary>
internal delegate Scalar[] Computation(Scalar[][] operands);

/// <summary>Makes a <see cref="Computation"/> out of a function of scalars or of whole values.</summary>
internal static class Computations
{
    /// <summary>Applies a function to each component.</summary>
    public static Computation Componentwise(Func<Scalar, Scalar> compute) =>
        operands => Map(operands[0].Length, i => compute(operands[0][i]));

    /// <summary>Applies a function to each pair of components. A scalar operand goes with every component of the other.</summary>
    public static Computation Componentwise(Func<Scalar, Scalar, Scalar> compute) =>
        operands => Map(MostComponents(operands), i => compute(Component(operands[0], i), Component(operands[1], i)));

    public static Computation Componentwise(Func<Scalar, Scalar, Scalar, Scalar> compute) => operands =>
        Map(MostComponents(operands), i => compute(Component(operands[0], i), Component(operands[1], i), Component(operands[2], i)));

    /// <summary>Applies a function to whole vectors or matrices.</summary>
    public static Computation OnWhole(Func<Scalar[], Scalar[]> compute) => operands => compute(operands[0]);

    public static Computation OnWhole(Func<Scalar[], Scalar[], Scalar[]> compute) => operands => compute(operands[0], operands[1]);

    public static Computation OnWhole(Func<Scalar[], Scalar[], Scalar[], Scalar[]> compute) =>
        operands => compute(operands[0], operands[1], operands[2]);

    /// <summary>Applies a function that makes one scalar of whole values.</summary>
    public static Computation Reduction(Func<Scalar[], Scalar> compute) => operands => [compute(operands[0])];

    public static Computation Reduction(Func<Scalar[], Scalar[], Scalar> compute) => operands => [compute(operands[0], operands[1])];

    /// <summary>Builds a value from a function that gives each of its components.</summary>
    public static Scalar[] Map(int count, Func<int, Scalar> component)
    {
        var result = new Scalar[count];
        for (int i = 0; i < count; i++)
            result[i] = component(i);
        return result;
    }

    private static Scalar Component(Scalar[] operand, int index) => operand.Length == 1 ? operand[0] : operand[index];

    private static int MostComponents(Scalar[][] operands)
    {
        int most = 0;
        foreach (Scalar[] operand in operands)
            most = Math.Max(most, operand.Length);
        return most;
    }
}
