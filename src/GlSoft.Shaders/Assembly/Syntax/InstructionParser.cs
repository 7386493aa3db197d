using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>Parses an instruction (ARB_vertex_program, section 2.14.4; ARB_fragment_program, section 3.11.4).</summary>
internal sealed class InstructionParser(AssemblyCursor tokens, ParsedProgram program, OperandParser operands)
{
    public AssemblyInstruction ParseInstruction()
    {
        InstructionSyntax syntax = Opcodes.Find(tokens.Token, program.Target, out bool saturates)
            ?? throw tokens.Unexpected("an instruction, a declaration or END");
        tokens.Advance();
        Opcode opcode = syntax.Opcode;
        if (opcode == Opcode.Kil)
            return new AssemblyInstruction(opcode, saturates, Destination: default, [operands.ParseVectorSource()], TextureUnit: 0);

        DestinationOperand destination = opcode == Opcode.Arl ? operands.ParseAddressDestination() : operands.ParseDestination();
        var sources = new SourceOperand[syntax.SourceCount];
        for (int i = 0; i < sources.Length; i++)
        {
            tokens.Expect(",");
            sources[i] = syntax switch
            {
                { Opcode: Opcode.Swz } => operands.ParseSourceWithExtendedSwizzle(),
                { TakesScalars: true } => operands.ParseScalarSource(),
                _ => operands.ParseVectorSource(),
            };
        }
        int textureUnit = opcode.SamplesTexture() ? ParseTextureUnitAndTarget() : 0;
        return new AssemblyInstruction(opcode, saturates, destination, sources, textureUnit);
    }

    /// <summary>Returns the unit. A program may sample each unit with one target only, so the target is recorded for the unit.</summary>
    private int ParseTextureUnitAndTarget()
    {
        tokens.Expect(",");
        tokens.Expect("texture");
        int unit = tokens.AcceptIndex(GlslLimits.TextureImageUnits, "a texture image unit");
        tokens.Expect(",");

        int position = tokens.Position;
        SampledTarget target = tokens.ExpectOneOf(
            ("1D", SampledTarget.Texture1D),
            ("2D", SampledTarget.Texture2D),
            ("3D", SampledTarget.Texture3D),
            ("CUBE", SampledTarget.Cube),
            ("RECT", SampledTarget.Rectangle),
            ("SHADOW1D", SampledTarget.Shadow1D),
            ("SHADOW2D", SampledTarget.Shadow2D),
            ("SHADOWRECT", SampledTarget.ShadowRectangle));
        bool isShadow = target is SampledTarget.Shadow1D or SampledTarget.Shadow2D or SampledTarget.ShadowRectangle;
        if (isShadow && !program.Has(ProgramOptions.Shadow))
            throw new AssemblyException(position, "a shadow target needs OPTION ARB_fragment_program_shadow");

        SampledTarget earlier = program.TextureTargets[unit];
        if (earlier != SampledTarget.None && earlier != target)
            throw new AssemblyException(position, $"texture[{unit}] is already sampled with another target");
        program.TextureTargets[unit] = target;
        return unit;
    }
}
