using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using ShaderBuilder = GlSoft.Shaders.Ir.ShaderBuilder;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>What one stage reads of the program's uniform floats: its uniforms, OpenGL's state, and tables of constants.</summary>
internal sealed class StageUniforms(ShaderBuilder builder, Samplers samplers, UniformLayout layout, Executable executable)
{
    /// <summary>
    /// With more elements than this, picking one of a constant array from memory is cheaper than comparing with each index.
    /// </summary>
    private const int FewestTableChoices = 8;

    private readonly Dictionary<Scalar[], Memory?> tables = [];
    private readonly HashSet<StateVector> stateRead = [];
    private int components, tableComponents;

    public List<StateBinding> State { get; } = [];

    /// <summary>The numbers of the active uniforms that the stage reads, but for the built-in ones.</summary>
    public List<int> Active { get; } = [];

    public Memory MemoryOf(Variable uniform)
    {
        if (uniform.IsBuiltIn)
        {
            StateUniform state = BuiltInState.Find(uniform.Name)!;
            return new FixedMemory(scalar => ReadState(uniform.Name, state, scalar));
        }
        uniform = layout.Shared(uniform);
        Count(uniform.SizedType.Scalars);
        UniformLayout.Placement placement = layout.Place(uniform);
        for (int i = 0; i < placement.ActiveCount; i++)
            Active.Add(placement.FirstActive + i);
        return new UniformMemory(builder, uniform.SizedType, placement.Offset, samplers, scalar => layout.Reach(placement, scalar));
    }

    /// <summary>The memory for a value that never changes.</summary>
    public Memory Fixed(GlslType type, Scalar[] value) => new ValueMemory(this, type, value);

    public Ir.Value Read(StateVector vector, int component)
    {
        int offset = layout.Place(vector);
        if (stateRead.Add(vector))
        {
            Count(4);
            State.Add(new StateBinding(vector, offset));
        }
        return builder.Uniform(offset + component);
    }

    private Scalar ReadState(string name, StateUniform state, int scalar)
    {
        (StateVector vector, int component) = state.Locate(scalar);
        layout.ListState(name, state.Type, scalar);
        return new Scalar(builder, Read(vector, component), isTruth: false);
    }

    private void Count(int more)
    {
        components += more;
        if (components > GlslLimits.UniformComponents)
            throw executable.Error($"uses more than {GlslLimits.UniformComponents} uniform components");
    }

    private Memory? TableOf(GlslType type, Scalar[] value)
    {
        if (tables.TryGetValue(value, out Memory? table))
            return table;
        if (tableComponents + value.Length > GlslLimits.UniformComponents || type.HasSampler
            || !Array.TrueForAll(value, each => each.IsConstant))
            return tables[value] = null;
        tableComponents += value.Length;
        return tables[value] = new UniformMemory(builder, type, layout.Append(value), samplers);
    }

    private sealed class ValueMemory(StageUniforms owner, GlslType type, Scalar[] value) : Memory
    {
        public override Scalar Read(int scalar) => value[scalar];

        public override Scalar Read(int scalar, Displacement displacement, Budget budget) =>
            displacement.Choices.Length > FewestTableChoices && owner.TableOf(type, value) is { } table
                ? table.Read(scalar, displacement, budget)
                : base.Read(scalar, displacement, budget);
    }
}
