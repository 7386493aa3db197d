using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>
/// Runs a program once over the IR's values instead of numbers. There are no branches, so a register is just the values that it
/// last got, and swizzles, masks and moves leave no trace. What the specifications leave undefined at the start is zero.
/// </summary>
internal sealed class ProgramLowering
{
    private readonly ShaderBuilder b = new();
    private readonly ParsedProgram program;
    private readonly Operations operations;
    private readonly UniformLayout uniforms;
    private readonly Components[] temporaries, addresses;
    private readonly Value?[] results = new Value?[(int)Slot.Count * 4];
    private readonly List<SampledUnit> textures = [];

    public ProgramLowering(ParsedProgram program)
    {
        this.program = program;
        (operations, uniforms) = (new Operations(b), new UniformLayout(b, program));
        (temporaries, addresses) = (new Components[program.Temporaries], new Components[program.AddressRegisters]);
    }

    public AssembledProgram Compile(ProgramResources resources, KernelOptions options)
    {
        foreach (AssemblyInstruction instruction in program.Instructions)
            Execute(instruction);
        if (program.IsVertex)
            FinishPosition();
        if (program.Has(ProgramOptions.Fog))
            ApplyFog();
        for (int port = 0; port < results.Length; port++)
        {
            if (results[port] is { } value)
                b.Set(b.Output((Slot)(port / 4), port % 4), value);
        }
        return new AssembledProgram(
            KernelCompiler.Compile(b, options), resources, uniforms.Constants, uniforms.State, uniforms.Runs, [.. textures]);
    }

    private void Execute(AssemblyInstruction instruction)
    {
        SourceOperand[] sources = instruction.Sources;
        Components p = Load(sources[0]);
        Components q = sources.Length > 1 ? Load(sources[1]) : default;
        Components r = sources.Length > 2 ? Load(sources[2]) : default;
        if (instruction.Opcode == Opcode.Kil)
        {
            foreach (Value component in p)
                b.Discard(b.Less(component, Value.Float(0)));
            return;
        }
        Components result = instruction.Opcode.Samples() ? Sample(instruction, p) : operations.Apply(instruction.Opcode, p, q, r);
        for (int i = 0; i < 4; i++)
        {
            if ((instruction.Mask & (1 << i)) != 0)
                Store(instruction.Destination, i, instruction.Saturates ? b.Saturate(result[i]) : result[i]);
        }
    }

    private Components Load(in SourceOperand operand)
    {
        Components loaded = default;
        for (int i = 0; i < 4; i++)
        {
            int choice = operand.Swizzle.Choice(i);
            Value value = choice < Swizzle.Zero ? Load(operand, choice) : Value.Float(choice == Swizzle.One ? 1 : 0);
            loaded[i] = operand.Swizzle.IsNegated(i) ? b.Negate(value) : value;
        }
        return loaded;
    }

    private Value Load(in SourceOperand operand, int component) => operand.Register switch
    {
        (RegisterFile.Temporary, var index) => temporaries[index][component],
        (RegisterFile.Attribute, var slot) => Attribute((Slot)slot, component),
        (RegisterFile.Parameter, var index) => uniforms.Read(program.Parameters[index], component),
        (_, var array) => uniforms.ReadElement(array, b.Add(addresses[operand.AddressRegister][0], Value.Float(operand.Offset)), component),
    };

    /// <summary>Table X.2 fills the normal and the fog coordinate up with constants.</summary>
    private Value Attribute(Slot slot, int component) => (slot, component) switch
    {
        (Slot.Normal or Slot.Fog, 3) => Value.Float(1),
        (Slot.Fog, > 0) => Value.Float(0),
        (Slot.Position, _) when !program.IsVertex => FragmentPosition.Read(b, program.Conventions, component, uniforms.Read),
        _ => b.Input(slot == Slot.Generic0 ? Slot.Position : slot, component),
    };

    private void Store(Register register, int component, Value value)
    {
        var slot = (Slot)register.Index;
        if (register.File != RegisterFile.Result)
            (register.File == RegisterFile.Temporary ? temporaries : addresses)[register.Index][component] = value;
        else if (slot is not (Slot.Fog or Slot.PointSize or Slot.Depth))
            Result(slot, component) = value;
        else if (component == (slot == Slot.Depth ? 2 : 0))
            Result(slot, 0) = value;
    }

    private ref Value? Result(Slot slot, int component) => ref results[((int)slot * 4) + component];

    /// <summary>ARB_fragment_program, section 3.11.6.</summary>
    private Components Sample(AssemblyInstruction instruction, Components coordinates)
    {
        var unit = new SampledUnit(instruction.TextureUnit, program.Textures[instruction.TextureUnit]);
        int texture = textures.FindIndex(known => known == unit);
        if (texture < 0)
        {
            texture = textures.Count;
            textures.Add(unit);
        }
        for (int i = 0; instruction.Opcode == Opcode.Txp && i < 3; i++)
            coordinates[i] = b.Multiply(coordinates[i], b.Reciprocal(coordinates[3]));
        int count = unit.Target switch
        {
            SampledTarget.Texture1D or SampledTarget.Shadow1D => 1,
            SampledTarget.Texture3D or SampledTarget.Cube => 3,
            _ => 2,
        };
        bool isBiased = instruction.Opcode == Opcode.Txb;
        var access = new TextureAccess(new TextureMode((byte)texture, isBiased ? LevelChoice.Biased : LevelChoice.Implicit));
        access.With(TextureOperand.Coordinates, coordinates[..count]);
        if (unit.Target is SampledTarget.Shadow1D or SampledTarget.Shadow2D or SampledTarget.ShadowRectangle)
            access.With(TextureOperand.Reference, coordinates[2]);
        if (isBiased)
            access.With(TextureOperand.Level, coordinates[3]);
        Value[] texel = access.Emit(b);
        return Components.Of(texel[0], texel[1], texel[2], texel[3]);
    }

    /// <summary>
    /// Only a position-invariant program is clipped by the user's planes (sections 2.11 and 2.14.4.5.1). Any other gets the clip
    /// vertex (0, 0, 0, 0), which no plane cuts off.
    /// </summary>
    private void FinishPosition()
    {
        bool isInvariant = program.Has(ProgramOptions.PositionInvariant);
        for (byte row = 0; isInvariant && row < 4; row++)
            Result(Slot.Position, row) = TransformPosition(new StateVector(StateItem.ModelViewProjectionMatrix, Part: row));
        for (byte row = 0; row < 4; row++)
            Result(Slot.ClipVertex, row) =
                isInvariant ? TransformPosition(new StateVector(StateItem.ModelViewMatrix, Part: row)) : Value.Float(0);
    }

    private Value TransformPosition(StateVector row)
    {
        Components position = default, factors = default;
        for (int i = 0; i < 4; i++)
            (position[i], factors[i]) = (b.Input(Slot.Position, i), uniforms.Read(row, i));
        return operations.Dot(position, factors);
    }

    /// <summary>ARB_fragment_program, section 3.11.4.5.1. It applies whether or not FOG is enabled.</summary>
    private void ApplyFog()
    {
        StateVector parameters = new(StateItem.FogParameters), color = new(StateItem.FogColor);
        Value distance = b.Input(Slot.Fog, 0), thickness = b.Multiply(uniforms.Read(parameters, 0), distance);
        Value factor = b.Saturate(program.Has(ProgramOptions.FogLinear)
            ? b.Multiply(b.Subtract(uniforms.Read(parameters, 2), distance), uniforms.Read(parameters, 3))
            : b.Exp(b.Negate(program.Has(ProgramOptions.FogExp2) ? b.Multiply(thickness, thickness) : thickness)));
        for (Slot slot = 0; slot < Slot.Depth; slot++)
        {
            for (int channel = 0; channel < 3; channel++)
            {
                if (Result(slot, channel) is { } value)
                    Result(slot, channel) = operations.Mix(factor, b.Saturate(value), uniforms.Read(color, channel));
            }
        }
    }
}
