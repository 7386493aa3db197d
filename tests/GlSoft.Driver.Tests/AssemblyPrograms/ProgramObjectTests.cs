using System.Numerics;
using System.Text;

namespace GlSoft.Driver.Tests.AssemblyPrograms;

/// <summary>ARB_vertex_program's sections 2.14.1, 2.14.6, 5.4 and 6.1, and EXT_gpu_program_parameters.</summary>
public sealed unsafe class ProgramObjectTests : AssemblyTest
{
    private const string Red = "MOV result.color, {1, 0, 0, 1};", Green = "MOV result.color, {0, 1, 0, 1};";

    [Theory]
    [InlineData(Vertex)]
    [InlineData(Fragment)]
    public void TheInitialStateIsThatOfTheTables(GLEnum target)
    {
        Assert.False(gl.IsEnabled(target));
        Assert.Equal((-1, ""), (Integer(GL_PROGRAM_ERROR_POSITION_ARB), ErrorString));
        Assert.Equal((int)GL_PROGRAM_FORMAT_ASCII_ARB, Property(target, GL_PROGRAM_FORMAT_ARB));
        Assert.All(
            [GL_PROGRAM_BINDING_ARB, GL_PROGRAM_LENGTH_ARB, GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB, GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB],
            (GLEnum name) => Assert.Equal(0, Property(target, name)));
        Assert.Equal((Vector4.Zero, Vector4.Zero), (Local(target, 4095), Environment(target, 255)));
    }

    [Fact]
    public void ANameIsAnObjectFromItsFirstBindingUntilItsDeletion()
    {
        uint name;
        gl.GenProgramsARB(1, &name);
        Assert.False(gl.IsProgramARB(name));
        gl.BindProgramARB(Fragment, name);
        Assert.True(gl.IsProgramARB(name));
        gl.BindProgramARB(Vertex, name);
        AssertError(GL_INVALID_OPERATION);
        Assert.Equal((0, (int)name), (Property(Vertex, GL_PROGRAM_BINDING_ARB), Property(Fragment, GL_PROGRAM_BINDING_ARB)));

        gl.DeleteProgramsARB(3, Native(0u, name, 12345u));
        Assert.False(gl.IsProgramARB(name));
        Assert.Equal(0, Property(Fragment, GL_PROGRAM_BINDING_ARB));
    }

    [Fact]
    public void AFailedLoadSaysWhereAndKeepsTheOldProgram()
    {
        const string Good = "!!ARBfp1.0 MOV result.color, {0, 1, 0, 1}; END", Bad = "!!ARBfp1.0\r\nTEMP a;\r\n  MOV a, b;\r\nEND";
        Load(Fragment, Good);
        Load(Fragment, Bad);
        AssertError(GL_INVALID_OPERATION);
        Assert.Equal(Bad.IndexOf("b;", StringComparison.Ordinal), Integer(GL_PROGRAM_ERROR_POSITION_ARB));
        Assert.Equal("line 3, column 10: expected a declared name, but found 'b'", ErrorString);

        byte* text = Native<byte>(new byte[Property(Fragment, GL_PROGRAM_LENGTH_ARB)]);
        gl.GetProgramStringARB(Fragment, GL_PROGRAM_STRING_ARB, text);
        Assert.Equal(Good, Encoding.ASCII.GetString(text, Good.Length));
        gl.Enable(Fragment);
        Fill();
        AssertAll(Rgba.Green);

        Load(Fragment, Good);
        Assert.Equal((-1, ""), (Integer(GL_PROGRAM_ERROR_POSITION_ARB), ErrorString));
    }

    [Fact]
    public void BadArgumentsGetTheirErrors()
    {
        float* one = Native(1f, 1, 1, 1);
        AssertEach(
            GL_INVALID_ENUM,
            () => gl.BindProgramARB(GL_TEXTURE_2D, 1),
            () => gl.ProgramStringARB(Vertex, GL_RGBA, 4, one),
            () => gl.ProgramEnvParameter4fvARB(GL_NONE, 0, one),
            () => gl.GetProgramStringARB(Vertex, GL_PROGRAM_LENGTH_ARB, one),
            () => Property(Vertex, GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB),
            () => gl.MatrixMode(GL_MATRIX8_ARB));
        AssertEach(
            GL_INVALID_VALUE,
            () => gl.GenProgramsARB(-1, null),
            () => gl.ProgramStringARB(Vertex, GL_PROGRAM_FORMAT_ASCII_ARB, -1, one),
            () => gl.ProgramEnvParameter4fvARB(Vertex, 256, one),
            () => gl.GetProgramLocalParameterfvARB(Vertex, 4096, one),
            () => gl.ProgramEnvParameters4fvEXT(Vertex, 255, 2, one),
            () => gl.ProgramLocalParameters4fvEXT(Vertex, uint.MaxValue, 1, one),
            () => gl.ProgramLocalParameters4fvEXT(Vertex, 0, -1, one));
        AssertEach(
            GL_INVALID_OPERATION,
            () => gl.ProgramStringARB(Vertex, GL_PROGRAM_FORMAT_ASCII_ARB, int.MaxValue, one),
            () => gl.ProgramStringARB(Vertex, GL_PROGRAM_FORMAT_ASCII_ARB, 100, null));
        Assert.Equal(Vector4.Zero, Environment(Vertex, 255));
    }

    [Theory]
    [InlineData(Vertex)]
    [InlineData(Fragment)]
    public void DrawingWithAnEnabledEmptyProgramIsAnError(GLEnum target)
    {
        gl.Enable(target);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        AssertError(GL_NO_ERROR);
        AssertEach(GL_INVALID_OPERATION, Fill, () => gl.RasterPos2f(0, 0), () => gl.DrawArrays(GL_POINTS, 0, 1));
        AssertAll(Rgba.Transparent);
    }

    [Fact]
    public void LocalParametersBelongToAProgramAndEnvironmentOnesToATarget()
    {
        SetLocal(Vertex, 3, new(1, 2, 3, 4));
        gl.ProgramEnvParameters4fvEXT(Vertex, 254, 2, Native(1f, 1, 1, 1, 5, 6, 7, 8));
        Use(Vertex, "");
        Assert.Equal(new(1, 2, 3, 4), Local(Vertex, 3));
        gl.BindProgramARB(Vertex, 7);
        Assert.Equal((Vector4.Zero, new(5, 6, 7, 8), Vector4.Zero),
            (Local(Vertex, 3), Environment(Vertex, 255), Environment(Fragment, 255)));
    }

    [Fact]
    public void EachChangeAffectsOnlyLaterPrimitives()
    {
        UsePixelCoordinates();
        gl.BindProgramARB(Fragment, 1);
        Use(Fragment, "ADD result.color, program.local[1], program.env[2];");
        Action[] changes =
        [
            () => SetLocal(Fragment, 1, new(1, 0, 0, 1)),
            () => SetEnvironment(Fragment, 2, new(0, 0, 1, 0)),
            () => Use(Fragment, Green),
            () => gl.Disable(Fragment),
            () => gl.Enable(Fragment),
        ];
        foreach ((int x, Action change) in changes.Index())
        {
            change();
            gl.Rectf(x, 0, x + 1, 1);
        }
        gl.DeleteProgramsARB(1, Native(1u));
        Assert.Equal([Rgba.Red, new(255, 0, 255), Rgba.Green, Rgba.White, Rgba.Green], Pixels().Pixels[..5]);
    }

    [Fact]
    public void AListKeepsBindingsTextsAndParameters()
    {
        gl.NewList(1, GL_COMPILE);
        gl.BindProgramARB(Fragment, 5);
        Use(Fragment, "MAD result.color, program.local[1], program.local[2], program.env[0];");
        gl.ProgramLocalParameters4fvEXT(Fragment, 1, 2, Native(1f, 1, 0, 1, 0, 1, 1, 1));
        gl.ProgramEnvParameter4dARB(Fragment, 0, 0, 0, 1, 0);
        gl.ProgramEnvParameters4fvEXT(Fragment, 255, 2, Native(0f));
        Fill();
        gl.EndList();
        AssertError(GL_NO_ERROR);
        Assert.False(gl.IsProgramARB(5));

        gl.CallList(1);
        AssertError(GL_INVALID_VALUE);
        AssertAll(new Rgba(0, 255, 255));
    }

    [Fact]
    public void TheEnablesAreInTheEnableGroup()
    {
        gl.Enable(Vertex);
        gl.PushAttrib(GL_ENABLE_BIT);
        gl.Disable(Vertex);
        gl.Enable(Fragment);
        gl.PopAttrib();
        Assert.Equal((true, false), (gl.IsEnabled(Vertex), gl.IsEnabled(Fragment)));
    }

    [Fact]
    public void ASharedProgramIsReloadedForAllAndOutlivesItsName()
    {
        gl.BindProgramARB(Fragment, 1);
        Use(Fragment, Red);
        Fill();
        using (new DriverContext(8, 8, Context))
        {
            gl.BindProgramARB(Fragment, 1);
            Use(Fragment, Green);
            gl.DeleteProgramsARB(1, Native(1u));
        }
        Context.MakeCurrent();
        Fill();
        AssertAll(Rgba.Green);

        gl.BindProgramARB(Fragment, 1);
        Assert.Equal(0, Property(Fragment, GL_PROGRAM_LENGTH_ARB));
    }

    [Fact]
    public void BindingAgainBringsAnotherContextsLocalParameters()
    {
        gl.BindProgramARB(Fragment, 1);
        Use(Fragment, "MOV result.color, program.local[0];");
        using var other = new DriverContext(8, 8, Context);
        gl.BindProgramARB(Fragment, 1);
        gl.Enable(Fragment);
        Fill();
        gl.Finish();
        var setter = new Thread(() =>
        {
            Context.MakeCurrent();
            SetLocal(Fragment, 0, Vector4.One);
            DriverContext.ReleaseCurrent();
        });
        setter.Start();
        setter.Join();
        gl.BindProgramARB(Fragment, 1);
        Fill();
        AssertAll(Rgba.White);
    }

    [Theory]
    [InlineData(GL_PROGRAM_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB, 7, 4096)]
    [InlineData(GL_PROGRAM_NATIVE_TEMPORARIES_ARB, GL_MAX_PROGRAM_TEMPORARIES_ARB, 5, 1024)]
    [InlineData(GL_PROGRAM_PARAMETERS_ARB, GL_MAX_PROGRAM_PARAMETERS_ARB, 6, 4096)]
    [InlineData(GL_PROGRAM_ATTRIBS_ARB, GL_MAX_PROGRAM_ATTRIBS_ARB, 1, 16)]
    [InlineData(GL_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB, 4, 4096)]
    [InlineData(GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, 3, 4096)]
    [InlineData(GL_PROGRAM_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB, 2, 4096)]
    public void EachResourceHasItsQueries(GLEnum count, GLEnum limit, int used, int most)
    {
        Use(Fragment, """
            TEMP a, b, c, d, e; PARAM p[] = {program.env[0..5]};
            TEX a, fragment.texcoord, texture, 2D; TEX b, a, texture, 2D; KIL a;
            MOV c, a; MOV c, a; MOV c, a; MOV c, a;
            """);
        Assert.Equal((used, most, 1),
            (Property(Fragment, count), Property(Fragment, limit), Property(Fragment, GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB)));
    }

    [Fact]
    public void AProgramMatrixHasAStackOfItsOwn()
    {
        gl.MatrixMode(GL_MATRIX7_ARB);
        gl.PushMatrix();
        gl.Translatef(1, 2, 3);
        Assert.Equal((2, 2f, 2f), (Integer(GL_CURRENT_MATRIX_STACK_DEPTH_ARB), Floats(GL_CURRENT_MATRIX_ARB, 16)[13],
            Floats(GL_TRANSPOSE_CURRENT_MATRIX_ARB, 16)[7]));
        Assert.Equal(new(0, 1, 0, 2), Evaluate("MOV r, state.matrix.program[7].row[1]"));
        gl.PopMatrix();
        Assert.Equal(new(0, 1, 0, 0), TexCoordResult());
        gl.PopMatrix();
        AssertError(GL_STACK_UNDERFLOW);
    }

    private static void AssertEach(GLEnum error, params Action[] calls) => Assert.All(calls, call =>
    {
        call();
        AssertError(error);
    });

    private static Vector4 Local(GLEnum target, uint index)
    {
        Vector4 value = Vector4.NaN;
        gl.GetProgramLocalParameterfvARB(target, index, (float*)&value);
        return value;
    }

    private static Vector4 Environment(GLEnum target, uint index)
    {
        double* value = stackalloc double[4];
        gl.GetProgramEnvParameterdvARB(target, index, value);
        return new Vector4((float)value[0], (float)value[1], (float)value[2], (float)value[3]);
    }
}
