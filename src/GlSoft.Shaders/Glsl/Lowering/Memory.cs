using System.Diagnostics;
using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>The scalars of one variable or value, by their numbers.</summary>
internal abstract class Memory
{
    public abstract Scalar Read(int scalar);

    public virtual void Write(int scalar, Scalar value) => throw new UnreachableException();

    /// <summary>Lanes have no addresses of their own, so each of the possible scalars is read, and each lane keeps one.</summary>
    public virtual Scalar Read(int scalar, Displacement displacement, Budget budget)
    {
        budget.Spend(displacement.Choices.Length);
        Scalar value = Read(scalar + displacement.Choices[0]);
        foreach (int choice in displacement.Choices.AsSpan(1))
            value = Scalar.Select(displacement.Is(choice), Read(scalar + choice), value);
        return value;
    }

    public void Write(int scalar, Displacement displacement, Scalar value, Budget budget)
    {
        budget.Spend(displacement.Choices.Length);
        foreach (int choice in displacement.Choices)
            Write(scalar + choice, Scalar.Select(displacement.Is(choice), value, Read(scalar + choice)));
    }
}

/// <summary>What never changes. It needs no variables, so constants and samplers stay known even inside loops.</summary>
internal sealed class FixedMemory(Func<int, Scalar> read) : Memory
{
    public override Scalar Read(int scalar) => read(scalar);
}

/// <param name="declare">Makes the variable for a scalar when it is first touched.</param>
internal sealed class VariableMemory(ShaderBuilder builder, GlslType type, Func<int, Variable> declare) : Memory
{
    private readonly Variable?[] variables = new Variable?[type.Scalars];

    /// <summary>A variable of the innermost open scope.</summary>
    public static VariableMemory Local(ShaderBuilder builder, GlslType type, Scalar[]? initial = null)
    {
        var variables = new Variable[type.Scalars];
        for (int i = 0; i < variables.Length; i++)
            variables[i] = builder.Declare(initial?[i].In(builder) ?? default);
        return new VariableMemory(builder, type, i => variables[i]);
    }

    public override Scalar Read(int scalar) => new(builder, builder.Get(At(scalar)), type.BaseAt(scalar) == BaseType.Bool);

    public override void Write(int scalar, Scalar value) => builder.Set(At(scalar), value.In(builder));

    private Variable At(int scalar) => variables[scalar] ??= declare(scalar);
}

/// <summary>A run of the program's uniform floats.</summary>
/// <param name="samplers">Gets each sampler that is read. A sampler's value is the offset of its float.</param>
/// <param name="reach">Gets the last scalar that each read may come to.</param>
internal sealed class UniformMemory(ShaderBuilder builder, GlslType type, int offset, Samplers samplers, Action<int>? reach = null) : Memory
{
    public override Scalar Read(int scalar)
    {
        reach?.Invoke(scalar);
        return IsSampler(scalar) ? samplers.Mention(type.BaseAt(scalar), offset + scalar) : Typed(scalar, builder.Uniform(offset + scalar));
    }

    public override Scalar Read(int scalar, Displacement displacement, Budget budget)
    {
        reach?.Invoke(scalar + displacement.Farthest);
        return IsSampler(scalar)
            ? base.Read(scalar, displacement, budget)
            : Typed(scalar, builder.Uniform(offset + scalar, stride: 1, displacement.Farthest + 1, displacement.Distance.In(builder)));
    }

    private bool IsSampler(int scalar) => new BasicType(type.BaseAt(scalar)).IsSampler;

    private Scalar Typed(int scalar, Value value)
    {
        var number = new Scalar(builder, value, isTruth: false);
        return type.BaseAt(scalar) == BaseType.Bool ? Scalar.NotEqual(number, 0) : number;
    }
}
