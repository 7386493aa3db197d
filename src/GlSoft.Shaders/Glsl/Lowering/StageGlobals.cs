using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Connects a stage's global variables to the kernel's inputs and outputs, each when it is first used.</summary>
internal sealed class StageGlobals(Lowerer lowerer, ProgramLayout layout)
{
    private readonly ShaderBuilder builder = lowerer.Builder;
    private readonly SharedGlobals globals = lowerer.JoinedStage.Globals;

    /// <summary>The keys are both the variables that the stage's shaders share, and each shader's own declarations of them.</summary>
    private readonly Dictionary<Variable, Backing> backings = [];

    public bool Uses(Variable global) => backings.ContainsKey(global);

    public Backing BackingOf(Variable global)
    {
        if (backings.TryGetValue(global, out Backing? backing))
            return backing;
        Variable shared = globals.Find(global.Name)!;
        backing = shared == global ? Connect(shared) : BackingOf(shared);
        backings.Add(global, backing);
        return backing;
    }

    /// <summary>Lowers what happens before main.</summary>
    public void Initialize()
    {
        // Memory must be set up on every path, and before an initializer can read it.
        foreach (Variable global in globals.All)
        {
            if (lowerer.IndexedVariables.IsInMemory(global))
                backings.Add(global, lowerer.IndexedVariables.Initialize(global, (global.Initializer as Constant)?.Value));
        }
        foreach (Variable global in globals.All)
        {
            if (global.Initializer is not (null or Constant))
                Place.Whole(BackingOf(global), global.Type).Write(lowerer.Expressions.Evaluate(global.Initializer), lowerer.Budget);

            // A path that leaves the depth unwritten gets the one that most programs expect.
            if (global is { Slot: Slot.Depth, IsAssigned: true })
                BackingOf(global).Write(0, Input((Slot.Position, 2)));
        }
    }

    /// <summary>Writes the varyings that the fragment kernel reads.</summary>
    public void SendVaryings(ReadOnlySpan<Port> inputs)
    {
        foreach (Port port in inputs)
        {
            if (layout.Varyings.SourceOf(port) is ({ } output, int scalar))
                builder.Set(builder.Output(port.Slot, port.Component), BackingOf(output).Read(scalar).Value);
        }
    }

    /// <summary>Each column or element has a slot of its own.</summary>
    private static (Slot Slot, int Component) PortOf(Slot first, GlslType type, int scalar)
    {
        (int vector, int component) = Math.DivRem(scalar, (type.Element ?? type).Rows);
        return (first + (byte)vector, component);
    }

    private Scalar Input((Slot Slot, int Component) port) => new(builder, builder.Input(port.Slot, port.Component));

    private Scalar FragmentCoordinate(CoordinateConventions conventions, int component) =>
        new(builder, FragmentPosition.Read(builder, conventions, component, lowerer.Uniforms.Read));

    /// <summary>A varying that the vertex stage does not write is zero.</summary>
    private Scalar ReadVarying(Variable varying, int scalar)
    {
        if (layout.Varyings.Place(varying, scalar) is not { } port)
            return 0f;
        return varying.IsCentroid ? new Scalar(builder, builder.CentroidInput(port.Slot, port.Component)) : Input(port);
    }

    private Backing Connect(Variable global)
    {
        GlslType type = global.SizedType;
        lowerer.Budget.Spend(type.Scalars);
        return global switch
        {
            { Storage: Storage.Uniform } => lowerer.Uniforms.BackingOf(global),
            { Storage: Storage.Attribute } => new ReadOnlyBacking(i => Input(PortOf(layout.Attributes.SlotOf(global), type, i))),
            { Conventions: { } conventions } => new ReadOnlyBacking(i => FragmentCoordinate(conventions, i)),
            { Slot: Slot.FrontFacing } => new ReadOnlyBacking(_ => Scalar.NotEqual(Input((Slot.FrontFacing, 0)), 0)),
            { Slot: { } slot, IsReadOnly: true } => new ReadOnlyBacking(i => Input(PortOf(slot, type, i))),
            { Slot: { } slot, IsAssigned: true } => new VariableBacking(builder, type, i => Output(slot, type, i)),
            { Storage: Storage.Varying, IsReadOnly: true } => new ReadOnlyBacking(i => ReadVarying(global, i)),
            { IsAssigned: false, Initializer: Constant constant } => lowerer.Uniforms.BackingOf(type, constant.Value),
            _ => lowerer.IndexedVariables.Watch(global, new VariableBacking(builder, type, i => DeclareGlobal(global, type, i))),
        };
    }

    private ScalarVariable DeclareGlobal(Variable global, GlslType type, int scalar)
    {
        Scalar initial = global.Initializer is Constant constant ? constant.Value[scalar] : Scalar.Zero(type.BaseAt(scalar));
        return builder.DeclareGlobal(initial.Value);
    }

    private ScalarVariable Output(Slot first, GlslType type, int scalar)
    {
        (Slot slot, int component) = PortOf(first, type, scalar);
        return builder.Output(slot, component);
    }
}
