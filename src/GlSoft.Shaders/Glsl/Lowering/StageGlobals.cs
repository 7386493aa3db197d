using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using ShaderBuilder = GlSoft.Shaders.Ir.ShaderBuilder;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Connects a stage's global variables to the kernel's inputs and outputs, each when it is first used.</summary>
internal sealed class StageGlobals(Lowerer lowerer, ProgramLayout layout)
{
    private readonly ShaderBuilder builder = lowerer.Builder;
    private readonly SharedGlobals globals = lowerer.Executable.Globals;

    /// <summary>By the shared variable, and by each shader's own.</summary>
    private readonly Dictionary<Variable, Memory> memories = [];

    public bool Uses(Variable global) => memories.ContainsKey(global);

    public Memory MemoryOf(Variable global)
    {
        if (memories.TryGetValue(global, out Memory? memory))
            return memory;
        Variable shared = globals.Find(global.Name)!;
        return memories[global] = shared == global ? Connect(shared) : MemoryOf(shared);
    }

    /// <summary>What happens before main.</summary>
    public void Initialize()
    {
        foreach (Variable global in globals.All)
        {
            if (global.Initializer is not (null or Constant))
                Lowerer.Whole(MemoryOf(global), global.Type).Write(lowerer.Expressions.Evaluate(global.Initializer), lowerer.Budget);

            // A path that leaves the depth unwritten gets the one that most programs expect.
            if (global is { Slot: Slot.Depth, IsAssigned: true })
                MemoryOf(global).Write(0, Input((Slot.Position, 2)));
        }
    }

    /// <summary>Writes the varyings that the fragment kernel reads.</summary>
    public void SendVaryings(ReadOnlySpan<Port> inputs)
    {
        foreach (Port port in inputs)
        {
            if (layout.Varyings.SourceOf(port) is ({ } output, int scalar))
                builder.Set(builder.Output(port.Slot, port.Component), MemoryOf(output).Read(scalar).In(builder));
        }
    }

    /// <summary>Each column or element has a slot of its own.</summary>
    private static (Slot Slot, int Component) PortOf(Slot first, GlslType type, int scalar)
    {
        (int vector, int component) = Math.DivRem(scalar, (type.Element ?? type).Rows);
        return (first + (byte)vector, component);
    }

    private Scalar Input((Slot Slot, int Component) port) => new(builder, builder.Input(port.Slot, port.Component), isTruth: false);

    private Scalar FragmentCoordinate(CoordinateConventions conventions, int component) =>
        new(builder, FragmentPosition.Read(builder, conventions, component, lowerer.Uniforms.Read), isTruth: false);

    private Memory Connect(Variable global)
    {
        GlslType type = global.SizedType;
        lowerer.Budget.Spend(type.Scalars);
        return global switch
        {
            { Storage: Storage.Uniform } => lowerer.Uniforms.MemoryOf(global),
            { Storage: Storage.Attribute } => new FixedMemory(i => Input(PortOf(layout.Attributes.SlotOf(global), type, i))),
            { Conventions: { } conventions } => new FixedMemory(i => FragmentCoordinate(conventions, i)),
            { Slot: Slot.FrontFacing } => new FixedMemory(_ => Scalar.NotEqual(Input((Slot.FrontFacing, 0)), 0)),
            { Slot: { } slot, IsReadOnly: true } => new FixedMemory(i => Input(PortOf(slot, type, i))),
            { Slot: { } slot, IsAssigned: true } => new VariableMemory(builder, type, i => Output(slot, type, i)),
            { Storage: Storage.Varying, IsReadOnly: true } => new FixedMemory(i => layout.Varyings.Place(global, i) is { } port ? Input(port) : 0),
            { IsAssigned: false, Initializer: Constant constant } => lowerer.Uniforms.Fixed(type, constant.Value),
            _ => new VariableMemory(
                builder, type, i => builder.DeclareGlobal((global.Initializer as Constant)?.Value[i].In(builder) ?? default)),
        };
    }

    private Ir.Variable Output(Slot first, GlslType type, int scalar)
    {
        (Slot slot, int component) = PortOf(first, type, scalar);
        return builder.Output(slot, component);
    }
}
