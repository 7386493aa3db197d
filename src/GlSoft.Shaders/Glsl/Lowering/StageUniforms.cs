using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>What one stage reads of the program's uniform words: its uniforms, OpenGL's state, and tables of constants.</summary>
internal sealed class StageUniforms(ShaderBuilder builder, Samplers samplers, UniformLayout layout, JoinedStage joinedStage)
{
    /// <summary>Up to this many elements of a constant array, a select for each is cheaper than a gather from a table.</summary>
    private const int MostSelectedConstants = 8;

    private readonly Dictionary<Scalar[], Backing?> tables = [];
    private readonly HashSet<StateVector> stateRead = [];
    private int components, tableComponents;

    public List<StateBinding> State { get; } = [];

    /// <summary>The numbers of the active uniforms that the stage reads, but for the built-in ones.</summary>
    public List<int> Active { get; } = [];

    public Backing BackingOf(Variable uniform)
    {
        if (uniform.IsBuiltIn)
        {
            StateUniform state = BuiltInState.Find(uniform.Name)!;
            return new ReadOnlyBacking(scalar => ReadState(uniform.Name, state, scalar));
        }
        uniform = layout.Shared(uniform);
        CountComponents(uniform.SizedType.Scalars);
        UniformPlacement placement = layout.PlaceUniform(uniform);
        for (int i = 0; i < placement.ActiveCount; i++)
            Active.Add(placement.FirstActive + i);
        return new UniformBacking(builder, uniform.SizedType, placement.Offset, samplers, scalar => layout.RecordRead(placement, scalar));
    }

    /// <summary>The backing of a value that never changes. A constant array becomes a table if lanes index it.</summary>
    public Backing BackingOf(GlslType type, Scalar[] value) => new ValueBacking(this, type, value);

    public Value Read(StateVector vector, int component)
    {
        int offset = layout.PlaceState(vector);
        if (stateRead.Add(vector))
        {
            CountComponents(4);
            State.Add(new StateBinding(vector, offset));
        }
        return builder.Uniform(offset + component);
    }

    private Scalar ReadState(string name, StateUniform state, int scalar)
    {
        (StateVector vector, int component) = state.Locate(scalar);
        layout.RecordStateRead(name, state.Type, scalar);
        return new Scalar(builder, Read(vector, component));
    }

    private void CountComponents(int more)
    {
        components += more;
        if (components > GlslLimits.UniformComponents)
            throw joinedStage.Error($"uses more than {GlslLimits.UniformComponents} uniform components");
    }

    private Backing? TableOf(GlslType type, Scalar[] value)
    {
        if (tables.TryGetValue(value, out Backing? table))
            return table;
        bool hasRoom = tableComponents + value.Length <= GlslLimits.UniformComponents;
        if (hasRoom && !type.HasSampler && Array.TrueForAll(value, scalar => scalar.IsConstant))
        {
            tableComponents += value.Length;
            table = new UniformBacking(builder, type, layout.PlaceConstants(value), samplers);
        }
        tables.Add(value, table);
        return table;
    }

    private sealed class ValueBacking(StageUniforms owner, GlslType type, Scalar[] value) : Backing
    {
        public override Scalar Read(int scalar) => value[scalar];

        public override Scalar Read(int scalar, DynamicOffset offset, Budget budget) =>
            offset.ChoiceCount > MostSelectedConstants && owner.TableOf(type, value) is { } table
                ? table.Read(scalar, offset, budget)
                : base.Read(scalar, offset, budget);
    }
}
