using System.Numerics;
using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>Reads the attributes, results and parameters that declarations and instructions bind, and notes them in the program.</summary>
internal sealed class BindingParser(Scanner scanner, ParsedProgram program)
{
    private readonly StateParser state = new(scanner, program.Target);

    public string AttributeKeyword => program.IsVertex ? "vertex" : "fragment";

    public bool IsAtParameter => scanner.IsNumber || scanner.Is("{") || scanner.Is("state") || scanner.Is("program");

    public Register Attribute()
    {
        int position = scanner.Position;
        scanner.Expect(AttributeKeyword);
        int choice = program.IsVertex
            ? scanner.ChooseMember("position", "color", "fogcoord", "texcoord", "normal", "attrib")
            : scanner.ChooseMember("position", "color", "fogcoord", "texcoord");
        Slot slot = choice switch
        {
            0 => Slot.Position,
            1 => Slot.Color + ColorType(),
            2 => Slot.Fog,
            3 => Slot.TexCoord0 + state.CoordinateSet(),
            4 => Slot.Normal,
            _ => Slot.Generic0 + (byte)scanner.TakeIndex(GlslLimits.VertexAttribs, "a generic attribute"),
        };
        program.Attributes |= 1UL << (int)slot;
        if (BindsAliases(program.Attributes))
            throw new AssemblyException(position, "a generic attribute and the conventional one that it may alias are both bound");
        return new Register(RegisterFile.Attribute, (int)slot);
    }

    public Register Result()
    {
        int position = scanner.Position;
        scanner.Expect("result");
        Slot slot = program.IsVertex ? VertexResult() : FragmentResult();
        if (slot == Slot.Position && program.Has(ProgramOptions.PositionInvariant))
            throw new AssemblyException(position, "a position-invariant program has no result.position");
        return new Register(RegisterFile.Result, (int)slot);
    }

    /// <summary>Appends the vectors of one item to the program's parameters, and returns the first.</summary>
    public Register Parameters(bool allowsRanges)
    {
        var first = new Register(RegisterFile.Parameter, program.Parameters.Count);
        if (scanner.Accept("state"))
        {
            (StateVector vector, int count) = state.Parse(allowsRanges);
            for (int i = 0; i < count; i++)
                program.Parameters.Add(new Parameter(ParameterSource.State, State: vector with { Part = (byte)(vector.Part + i) }));
        }
        else if (scanner.Accept("program"))
        {
            bool isLocal = scanner.ChooseMember("env", "local") == 1;
            int limit = isLocal ? AssemblyLimits.LocalParameters : AssemblyLimits.EnvironmentParameters;
            (int number, int count) = state.Range(limit, "a parameter's number", allowsRanges);
            for (int i = 0; i < count; i++)
                program.Parameters.Add(new Parameter(isLocal ? ParameterSource.Local : ParameterSource.Environment, number + i));
        }
        else
        {
            program.Parameters.Add(new Parameter(ParameterSource.Constant, Value: Constant()));
        }
        return program.Parameters.Count <= AssemblyLimits.Bindings
            ? first
            : throw scanner.Error($"there are more than {AssemblyLimits.Bindings} parameter bindings, repeats included");
    }

    /// <summary>
    /// Table X.2.1: the position is generic attribute 0, the normal to the fog coordinate 2 to 5, and the coordinate sets 8 on.
    /// </summary>
    private static bool BindsAliases(ulong slots)
    {
        ulong conventional = (slots & 1) | ((slots >> (int)Slot.Normal & 0xF) << 2) | ((slots >> (int)Slot.TexCoord0 & 0xFF) << 8);
        return (conventional & (slots >> (int)Slot.Generic0)) != 0;
    }

    private Slot VertexResult() => scanner.ChooseMember("position", "color", "fogcoord", "pointsize", "texcoord") switch
    {
        0 => Slot.Position,
        1 => (state.Face() == 0 ? Slot.Color : Slot.BackColor) + ColorType(),
        2 => Slot.Fog,
        3 => Slot.PointSize,
        _ => Slot.TexCoord0 + state.CoordinateSet(),
    };

    private Slot FragmentResult()
    {
        if (scanner.ChooseMember("color", "depth") == 1)
            return Slot.Depth;
        if (program.Has(ProgramOptions.DrawBuffers))
            return Slot.Data0 + (byte)scanner.TakeOptionalIndex(GlslLimits.DrawBuffers, "a draw buffer");
        return scanner.Is("[") ? throw scanner.Error("result.color[n] needs OPTION ARB_draw_buffers") : Slot.Color;
    }

    private byte ColorType() => (byte)Math.Max(scanner.AcceptMember("primary", "secondary"), 0);

    private Vector4 Constant()
    {
        if (!scanner.Accept("{"))
            return new Vector4(SignedNumber());
        Vector4 value = Vector4.UnitW;
        value.X = SignedNumber();
        for (int i = 1; i < 4 && scanner.Accept(","); i++)
            value[i] = SignedNumber();
        scanner.Expect("}");
        return value;
    }

    private float SignedNumber() => scanner.TakeSign() ? -scanner.TakeNumber() : scanner.TakeNumber();
}
