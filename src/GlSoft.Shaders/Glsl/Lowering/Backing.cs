using System.Diagnostics;
using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>What holds the scalars of one variable or value. They are numbered as <see cref="GlslType"/> lays them out.</summary>
internal abstract class Backing
{
    public abstract Scalar Read(int scalar);

    public virtual void Write(int scalar, Scalar value) => throw new UnreachableException();

    /// <summary>Where scalars have no addresses, each one that a lane might want is read, and each lane selects its own.</summary>
    public virtual Scalar Read(int scalar, DynamicOffset offset, Budget budget)
    {
        budget.Spend(offset.ChoiceCount);
        Scalar value = Read(scalar + offset.ChoiceAt(0));
        for (int number = 1; number < offset.ChoiceCount; number++)
        {
            int choice = offset.ChoiceAt(number);
            value = Scalar.Select(offset.Is(choice), Read(scalar + choice), value);
        }
        return value;
    }

    public virtual void Write(int scalar, DynamicOffset offset, Scalar value, Budget budget)
    {
        budget.Spend(offset.ChoiceCount);
        for (int number = 0; number < offset.ChoiceCount; number++)
        {
            int choice = offset.ChoiceAt(number);
            Write(scalar + choice, Scalar.Select(offset.Is(choice), value, Read(scalar + choice)));
        }
    }
}

/// <summary>What never changes. It needs no variables, so constants and samplers stay known even inside loops.</summary>
internal sealed class ReadOnlyBacking(Func<int, Scalar> read) : Backing
{
    public override Scalar Read(int scalar) => read(scalar);
}

/// <summary>A variable of the IR for each scalar.</summary>
/// <param name="declare">Makes the variable for a scalar when it is first touched.</param>
internal sealed class VariableBacking(ShaderBuilder builder, GlslType type, Func<int, ScalarVariable> declare) : Backing
{
    private readonly ScalarVariable?[] variables = new ScalarVariable?[type.Scalars];

    /// <summary>Variables of the innermost open scope.</summary>
    public static VariableBacking Local(ShaderBuilder builder, GlslType type, Scalar[]? initial = null)
    {
        ScalarVariable[] variables = Array.ConvertAll(initial ?? Scalar.Zeros(type), scalar => builder.Declare(scalar.Value));
        return new VariableBacking(builder, type, scalar => variables[scalar]);
    }

    public override Scalar Read(int scalar) => new(builder, builder.Get(VariableOf(scalar)));

    public override void Write(int scalar, Scalar value) => builder.Set(VariableOf(scalar), value.Value);

    private ScalarVariable VariableOf(int scalar) => variables[scalar] ??= declare(scalar);
}

/// <summary>A word of local memory for each scalar.</summary>
internal sealed class LocalMemoryBacking(ShaderBuilder builder, GlslType type) : Backing
{
    private readonly LocalArray array = builder.Allocate(type.Scalars);

    /// <summary>Starts a new life of the variable. Without an initial value it is zero.</summary>
    public void Initialize(Scalar[]? initial)
    {
        builder.Clear(array);
        for (int scalar = 0; scalar < initial?.Length; scalar++)
        {
            if (!initial[scalar].Value.HasBits(0))
                Write(scalar, initial[scalar]);
        }
    }

    public override Scalar Read(int scalar) => new(builder, builder.Load(array.Slice(scalar, 1), Value.Int(0), TypeAt(scalar)));

    public override void Write(int scalar, Scalar value) => builder.Store(array.Slice(scalar, 1), Value.Int(0), value.Value);

    public override Scalar Read(int scalar, DynamicOffset offset, Budget budget) =>
        new(builder, builder.Load(array.Slice(scalar, offset.Largest + 1), offset.Value.Value, TypeAt(scalar)));

    public override void Write(int scalar, DynamicOffset offset, Scalar value, Budget budget) =>
        builder.Store(array.Slice(scalar, offset.Largest + 1), offset.Value.Value, value.Value);

    private ScalarType TypeAt(int scalar) => Scalar.TypeOf(type.BaseAt(scalar));
}

/// <summary>A run of the program's uniform words.</summary>
/// <param name="samplers">Is told of each sampler that is read.</param>
/// <param name="noteReach">Is told the last scalar that each read may come to.</param>
internal sealed class UniformBacking(ShaderBuilder builder, GlslType type, int firstWord, Samplers samplers, Action<int>? noteReach = null)
    : Backing
{
    public override Scalar Read(int scalar)
    {
        noteReach?.Invoke(scalar);
        if (IsSampler(scalar))
            return samplers.Mention(type.BaseAt(scalar), firstWord + scalar);
        return FromWord(scalar, builder.Uniform(firstWord + scalar, WordTypeAt(scalar)));
    }

    public override Scalar Read(int scalar, DynamicOffset offset, Budget budget)
    {
        noteReach?.Invoke(scalar + offset.Largest);
        if (IsSampler(scalar))
            return base.Read(scalar, offset, budget);
        return FromWord(scalar, builder.IndexedUniform(firstWord + scalar, offset.Largest + 1, offset.Value.Value, WordTypeAt(scalar)));
    }

    private bool IsSampler(int scalar) => new BasicType(type.BaseAt(scalar)).IsSampler;

    /// <summary>A bool is stored as an int.</summary>
    private ScalarType WordTypeAt(int scalar) => type.BaseAt(scalar) == BaseType.Bool ? ScalarType.Int : Scalar.TypeOf(type.BaseAt(scalar));

    private Scalar FromWord(int scalar, Value word) => new Scalar(builder, word).ConvertTo(type.BaseAt(scalar));
}
