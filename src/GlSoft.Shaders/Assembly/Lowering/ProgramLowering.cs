using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>Turns a parsed program into IR, by running its instructions once over IR values instead of numbers.</summary>
internal sealed class ProgramLowering
{
    private const int ColorChannels = 3;

    private readonly ShaderBuilder ir = new();
    private readonly ParsedProgram program;
    private readonly ArithmeticInstructions arithmetic;
    private readonly ParameterLayout parameters;
    private readonly RegisterValues registers;
    private readonly List<SampledUnit> textures = [];

    public ProgramLowering(ParsedProgram program)
    {
        this.program = program;
        arithmetic = new ArithmeticInstructions(ir);
        parameters = new ParameterLayout(ir, program);
        registers = new RegisterValues(ir, program, parameters);
    }

    public AssembledProgram Compile(ProgramResources resources, KernelOptions options)
    {
        foreach (AssemblyInstruction instruction in program.Instructions)
            Lower(instruction);
        if (program.IsVertex)
            FinishPosition();
        if (program.Has(ProgramOptions.AnyFog))
            ApplyFog();
        registers.EmitResults();

        Kernel kernel = KernelCompiler.Compile(ir, options);
        return new AssembledProgram(kernel, resources, parameters.Constants, parameters.State, parameters.Runs, [.. textures]);
    }

    private void Lower(AssemblyInstruction instruction)
    {
        // All the operands are read before anything is written, because the destination may be one of them.
        SourceOperand[] sources = instruction.Sources;
        Value4 a = registers.Read(sources[0]);
        Value4 b = sources.Length > 1 ? registers.Read(sources[1]) : default;
        Value4 c = sources.Length > 2 ? registers.Read(sources[2]) : default;
        if (instruction.Opcode == Opcode.Kil)
        {
            DiscardIfAnyNegative(a);
            return;
        }

        Value4 result = instruction.Opcode.SamplesTexture() ? Sample(instruction, a) : arithmetic.Compute(instruction.Opcode, a, b, c);
        for (int component = 0; component < Value4.Count; component++)
        {
            if (!instruction.Destination.Writes(component))
                continue;
            Value value = instruction.Saturates ? ir.Saturate(result[component]) : result[component];
            registers.Write(instruction.Destination.Register, component, value);
        }
    }

    private void DiscardIfAnyNegative(Value4 operand)
    {
        for (int component = 0; component < Value4.Count; component++)
            ir.Discard(ir.Less(operand[component], Value.Float(0)));
    }

    /// <summary>TXP divides the coordinates by w, and TXB takes w as a bias (ARB_fragment_program, section 3.11.6).</summary>
    private Value4 Sample(AssemblyInstruction instruction, Value4 operand)
    {
        if (instruction.Opcode == Opcode.Txp)
        {
            Value scale = ir.Reciprocal(operand.W);
            operand = new Value4(ir.Multiply(operand.X, scale), ir.Multiply(operand.Y, scale), ir.Multiply(operand.Z, scale), operand.W);
        }

        SampledTarget target = program.TextureTargets[instruction.TextureUnit];
        Value[] coordinates = target switch
        {
            SampledTarget.Texture1D or SampledTarget.Shadow1D => [operand.X],
            SampledTarget.Texture3D or SampledTarget.Cube => [operand.X, operand.Y, operand.Z],
            _ => [operand.X, operand.Y],
        };
        int texture = KernelTextureOf(new SampledUnit(instruction.TextureUnit, target));
        bool isBiased = instruction.Opcode == Opcode.Txb;
        var access = new TextureAccess(new TextureMode((byte)texture, isBiased ? LevelChoice.Biased : LevelChoice.Implicit));
        access.With(TextureOperand.Coordinates, coordinates);
        if (target is SampledTarget.Shadow1D or SampledTarget.Shadow2D or SampledTarget.ShadowRectangle)
            access.With(TextureOperand.Reference, operand.Z);
        if (isBiased)
            access.With(TextureOperand.Level, operand.W);
        Value[] texel = access.Emit(ir);
        return Value4.From(component => texel[component]);
    }

    /// <summary>The kernel numbers its textures in the order of their first use.</summary>
    private int KernelTextureOf(SampledUnit unit)
    {
        int known = textures.FindIndex(texture => texture.Unit == unit.Unit);
        if (known >= 0)
            return known;
        textures.Add(unit);
        return textures.Count - 1;
    }

    /// <summary>
    /// Only a position-invariant program is clipped by the user's planes (ARB_vertex_program, sections 2.11 and 2.14.4.5.1). Any other
    /// gets the clip vertex (0, 0, 0, 0), which no plane cuts off.
    /// </summary>
    private void FinishPosition()
    {
        if (program.Has(ProgramOptions.PositionInvariant))
        {
            TransformPosition(StateItem.ModelViewProjectionMatrix, Slot.Position);
            TransformPosition(StateItem.ModelViewMatrix, Slot.ClipVertex);
            return;
        }
        for (int component = 0; component < Value4.Count; component++)
            registers.Result(Slot.ClipVertex, component) = Value.Float(0);
    }

    private void TransformPosition(StateItem matrix, Slot result)
    {
        var position = Value4.From(component => ir.Input(Slot.Position, component));
        for (byte row = 0; row < Value4.Count; row++)
            registers.Result(result, row) = arithmetic.Dot4(position, ReadState(new StateVector(matrix, Part: row)));
    }

    /// <summary>A fog option applies whether or not FOG is enabled (ARB_fragment_program, section 3.11.4.5.1).</summary>
    private void ApplyFog()
    {
        Value factor = ir.Saturate(FogFactor());
        Value4 fogColor = ReadState(new StateVector(StateItem.FogColor));
        FogResult(Slot.Color, factor, fogColor);
        for (Slot drawBuffer = Slot.Data0; drawBuffer < Slot.Depth; drawBuffer++)
            FogResult(drawBuffer, factor, fogColor);
    }

    private Value FogFactor()
    {
        (Value density, _, Value end, Value inverseRange) = ReadState(new StateVector(StateItem.FogParameters));
        Value distance = ir.Input(Slot.Fog, 0);
        if (program.Has(ProgramOptions.FogLinear))
            return ir.Multiply(ir.Subtract(end, distance), inverseRange);

        Value exponent = ir.Multiply(density, distance);
        if (program.Has(ProgramOptions.FogExp2))
            exponent = ir.Multiply(exponent, exponent);
        return ir.Exp(ir.Negate(exponent));
    }

    private void FogResult(Slot color, Value factor, Value4 fogColor)
    {
        for (int channel = 0; channel < ColorChannels; channel++)
        {
            if (registers.Result(color, channel) is { } value)
                registers.Result(color, channel) = arithmetic.Interpolate(factor, ir.Saturate(value), fogColor[channel]);
        }
    }

    private Value4 ReadState(StateVector vector) => Value4.From(component => parameters.Read(vector, component));
}
