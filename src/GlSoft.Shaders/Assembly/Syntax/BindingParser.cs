using System.Numerics;
using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>
/// Parses bindings, which name the attributes, results and parameters outside the program, and records them in it. A binding may
/// stand in a naming statement or directly in an instruction (ARB_vertex_program, section 2.14.3).
/// </summary>
internal sealed class BindingParser(AssemblyCursor tokens, ParsedProgram program)
{
    private readonly StateParser state = new(tokens, program.Target);

    public bool IsAtAttribute => tokens.IsAt(AttributeKeyword);

    public bool IsAtResult => tokens.IsAt("result");

    public bool IsAtParameter => tokens.IsAtNumber || tokens.IsAt("{") || tokens.IsAt("state") || tokens.IsAt("program");

    private string AttributeKeyword => program.IsVertex ? "vertex" : "fragment";

    public Register ParseAttribute()
    {
        int position = tokens.Position;
        tokens.Expect(AttributeKeyword);
        tokens.Expect(".");
        Slot slot = ParseAttributeName();
        foreach (Slot bound in program.Attributes)
        {
            if (program.IsVertex && bound != slot && GenericAliasOf(bound) == GenericAliasOf(slot))
                throw new AssemblyException(position, "a generic attribute and the conventional one that it may alias are both bound");
        }
        if (!program.Attributes.Contains(slot))
            program.Attributes.Add(slot);
        return new Register(RegisterFile.Attribute, (int)slot);
    }

    public Register ParseResult()
    {
        int position = tokens.Position;
        tokens.Expect("result");
        tokens.Expect(".");
        Slot slot = program.IsVertex ? ParseVertexResultName() : ParseFragmentResultName();
        if (slot == Slot.Position && program.Has(ProgramOptions.PositionInvariant))
            throw new AssemblyException(position, "a position-invariant program has no result.position");
        return new Register(RegisterFile.Result, (int)slot);
    }

    /// <summary>Appends the vectors of one binding to the program's parameters, and returns the first of them.</summary>
    /// <param name="allowsSeveral">Whether it may bind a range or a whole matrix, as it may in an array.</param>
    public Register ParseParameters(bool allowsSeveral)
    {
        var first = new Register(RegisterFile.Parameter, program.Parameters.Count);
        if (tokens.Accept("state"))
            ParseStateParameters(allowsSeveral);
        else if (tokens.Accept("program"))
            ParseProgramParameters(allowsSeveral);
        else
            program.Parameters.Add(new Parameter(ParameterSource.Constant, Value: ParseConstant()));

        if (program.Parameters.Count > AssemblyLimits.Bindings)
            throw tokens.Error($"there are more than {AssemblyLimits.Bindings} parameter bindings, repeats included");
        return first;
    }

    /// <summary>The number of the generic attribute that an attribute is or may alias (ARB_vertex_program, table X.2.1).</summary>
    private static int GenericAliasOf(Slot attribute) => attribute switch
    {
        Slot.Position => 0,
        Slot.Normal => 2,
        Slot.Color => 3,
        Slot.SecondaryColor => 4,
        Slot.Fog => 5,
        < Slot.Generic0 => 8 + (attribute - Slot.TexCoord0),
        _ => attribute - Slot.Generic0,
    };

    private Slot ParseAttributeName()
    {
        if (tokens.Accept("position"))
            return Slot.Position;
        if (tokens.Accept("color"))
            return AcceptColorType() ? Slot.SecondaryColor : Slot.Color;
        if (tokens.Accept("fogcoord"))
            return Slot.Fog;
        if (tokens.Accept("texcoord"))
            return Slot.TexCoord0 + state.AcceptCoordinateSet();
        if (!program.IsVertex)
            throw tokens.Unexpected("one of position, color, fogcoord, texcoord");

        if (tokens.Accept("normal"))
            return Slot.Normal;
        if (tokens.Accept("attrib"))
            return Slot.Generic0 + (byte)tokens.ExpectIndex(GlslLimits.VertexAttribs, "a generic attribute");
        throw tokens.Unexpected("one of position, color, fogcoord, texcoord, normal, attrib");
    }

    private Slot ParseVertexResultName()
    {
        if (tokens.Accept("position"))
            return Slot.Position;
        if (tokens.Accept("color"))
            return ParseVertexResultColor();
        if (tokens.Accept("fogcoord"))
            return Slot.Fog;
        if (tokens.Accept("pointsize"))
            return Slot.PointSize;
        if (tokens.Accept("texcoord"))
            return Slot.TexCoord0 + state.AcceptCoordinateSet();
        throw tokens.Unexpected("one of position, color, fogcoord, pointsize, texcoord");
    }

    private Slot ParseVertexResultColor()
    {
        bool isBack = state.AcceptFace() == StateParser.BackFace;
        bool isSecondary = AcceptColorType();
        if (isBack)
            return isSecondary ? Slot.BackSecondaryColor : Slot.BackColor;
        return isSecondary ? Slot.SecondaryColor : Slot.Color;
    }

    private Slot ParseFragmentResultName()
    {
        if (tokens.Accept("depth"))
            return Slot.Depth;
        if (!tokens.Accept("color"))
            throw tokens.Unexpected("one of color, depth");
        if (program.Has(ProgramOptions.DrawBuffers))
            return Slot.Data0 + (byte)tokens.AcceptIndex(GlslLimits.DrawBuffers, "a draw buffer");
        if (tokens.IsAt("["))
            throw tokens.Error("result.color[n] needs OPTION ARB_draw_buffers");
        return Slot.Color;
    }

    /// <summary>Takes an optional <c>.primary</c> or <c>.secondary</c>, and returns whether it was the latter.</summary>
    private bool AcceptColorType() => !tokens.AcceptMember("primary") && tokens.AcceptMember("secondary");

    private void ParseStateParameters(bool allowsSeveral)
    {
        (StateVector first, int rows) = state.ParseState(allowsSeveral);
        for (int i = 0; i < rows; i++)
        {
            StateVector row = first with { Part = (byte)(first.Part + i) };
            program.Parameters.Add(new Parameter(ParameterSource.State, State: row));
        }
    }

    private void ParseProgramParameters(bool allowsSeveral)
    {
        ParameterSource source = tokens.ExpectOneMemberOf(("env", ParameterSource.Environment), ("local", ParameterSource.Local));
        int limit = source == ParameterSource.Local ? AssemblyLimits.LocalParameters : AssemblyLimits.EnvironmentParameters;
        (int first, int count) = tokens.ExpectRange(limit, "a parameter's number", allowsSeveral);
        for (int i = 0; i < count; i++)
            program.Parameters.Add(new Parameter(source, Number: first + i));
    }

    /// <summary>A lone number fills all four components. A list in braces is completed from (0, 0, 0, 1).</summary>
    private Vector4 ParseConstant()
    {
        if (!tokens.Accept("{"))
            return new Vector4(ParseSignedNumber());
        var value = new Vector4(ParseSignedNumber(), 0, 0, 1);
        for (int component = 1; component < 4 && tokens.Accept(","); component++)
            value[component] = ParseSignedNumber();
        tokens.Expect("}");
        return value;
    }

    private float ParseSignedNumber()
    {
        bool isNegative = tokens.AcceptSign();
        float magnitude = tokens.ExpectNumber();
        return isNegative ? -magnitude : magnitude;
    }
}
