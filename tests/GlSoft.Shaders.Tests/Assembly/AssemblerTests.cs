using System.Text;
using GlSoft.Shaders.Assembly;

namespace GlSoft.Shaders.Tests.Assembly;

/// <summary>The grammars and the semantic restrictions of ARB_vertex_program and ARB_fragment_program.</summary>
public sealed class AssemblerTests
{
    private const string V = "!!ARBvp1.0 ", F = "!!ARBfp1.0 ";

    [Theory]
    [InlineData("!!ARBvp1.0END")]
    [InlineData(V + "# caf\u00e9\rTEMP $a_1;#\nEND # no newline")]
    [InlineData(V + "END\0 what follows is not read")]
    [InlineData(V + "TEMP texture, fragment, KIL, MOV_SAT, x, color, front; MOV x . x, color . x; END")]
    [InlineData(F + "TEMP vertex, ADDRESS, ARL, EXP, KIL_SAT; END")]
    [InlineData(V + "PARAM a[] = {1, -1., +.5, 1e2, 1.E-2, 1e999, {1}, {1, 2, 3, 4}}; END")]
    [InlineData(V + "TEMP r; RCP r, 2.x; RCP r, 2..y; RCP r, -2.5.z; RCP r, 1e1.w; RCP r, {1, 2}.y; END")]
    [InlineData(V + "PARAM a[9] = {program.env[0..3], state.matrix.texture[7].invtrans, program . local [ 2 .. 2 ]}; END")]
    [InlineData(V + "PARAM a[] = {1, 1}; PARAM b[] = {1, program.env[0], program.env[0]}; ADDRESS i; MOV result.color, a[i.x + 100]; END")]
    [InlineData(V + "MOV result.color.back.secondary.xw, vertex.color.secondary.x; MOV result.color.y, vertex.attrib[6]; END")]
    [InlineData(V + "OPTION ARB_position_invariant; ATTRIB a = vertex.attrib[0]; END")]
    [InlineData(F + "OPTION ARB_fog_exp; OPTION ARB_fog_exp; OPTION ARB_precision_hint_nicest; END")]
    [InlineData(F + "TEMP r; TXB_SAT r.ga, -r.abgr, texture, 1D; TXP r, r, texture[0], 1D; TEX r, r, texture[1], 3D; END")]
    public void TheseLoad(string text) => Assert.Equal(AssemblyError.None, Assemble(text).Error);

    /// <summary>The caret marks the error position, and is no part of the text.</summary>
    [Theory]
    [InlineData("^")]
    [InlineData("^ !!ARBvp1.0 END")]
    [InlineData("^!!ARBvp1.1 END")]
    [InlineData(V + "TEMP a; ^")]
    [InlineData(V + "TEMP a ^END")]
    [InlineData(V + "^; END")]
    [InlineData(V + "^\0 END")]
    [InlineData(V + "TEMP a; ^OPTION ARB_position_invariant; END")]
    [InlineData(V + "OPTION ^ARB_fog_exp; END")]
    [InlineData(F + "OPTION ^ARB_position_invariant; END")]
    [InlineData(F + "OPTION ^NV_fragment_program; END")]
    [InlineData(F + "OPTION ARB_fog_exp; OPTION ^ARB_fog_linear; END")]
    [InlineData(F + "OPTION ARB_precision_hint_nicest; OPTION ^ARB_precision_hint_fastest; END")]
    [InlineData(V + "TEMP a, ^a; END")]
    [InlineData(V + "TEMP ^vertex; END")]
    [InlineData(F + "TEMP ^LRP_SAT; END")]
    [InlineData(F + "TEMP ^2D; END")]
    [InlineData(F + "^ADDRESS a; END")]
    [InlineData(V + "ALIAS a = ^a; END")]
    [InlineData(V + "TEMP r; ^MOV_SAT r, r; END")]
    [InlineData(V + "TEMP r; ^CMP r, r, r, r; END")]
    [InlineData(F + "TEMP r; ^LOG r, r.x; END")]
    [InlineData(V + "TEMP r; ^mov r, r; END")]
    [InlineData(V + "TEMP r; ADD r, r^; END")]
    [InlineData(V + "TEMP r; MOV r.^yx, r; END")]
    [InlineData(V + "TEMP r; MOV r.^xx, r; END")]
    [InlineData(V + "TEMP r; MOV r, r.^rgba; END")]
    [InlineData(F + "TEMP r; MOV r.^rgw, r; END")]
    [InlineData(F + "TEMP r; MOV r, r.^xyba; END")]
    [InlineData(F + "TEMP r; MOV r, r.^xy; END")]
    [InlineData(F + "TEMP r; COS r, 3.14^; END")]
    [InlineData(V + "TEMP r; RCP r, r.^xxxx; END")]
    [InlineData(V + "TEMP r; MOV r, -^-1; END")]
    [InlineData(V + "TEMP r; SWZ r, ^-r, x, y, z, w; END")]
    [InlineData(V + "TEMP r; SWZ r, r, x, ^2, z, w; END")]
    [InlineData(F + "TEMP r; SWZ r, r, 1, r, ^z, 0; END")]
    [InlineData(V + "PARAM p = 1; MOV ^p, p; END")]
    [InlineData(V + "OUTPUT o = result.color; MOV o, ^o; END")]
    [InlineData(V + "ADDRESS a; MOV ^a.x, 1; END")]
    [InlineData(V + "ADDRESS a; ARL a.^y, 1 .x; END")]
    [InlineData(V + "PARAM p = {1, 2, 3, 4^, 5}; END")]
    [InlineData(V + "PARAM p = program.env[0^..1]; END")]
    [InlineData(V + "PARAM p = state.matrix.mvp^; END")]
    [InlineData(V + "PARAM p = program.env[^256]; END")]
    [InlineData(V + "PARAM p = program.local[^99999999999]; END")]
    [InlineData(V + "PARAM p[] = {program.env[3..^2]}; END")]
    [InlineData(V + "PARAM p[^3] = {state.matrix.mvp}; END")]
    [InlineData(V + "PARAM p[^0] = {1}; END")]
    [InlineData(V + "PARAM p[] = {1}; MOV result.color, p[^1]; END")]
    [InlineData(V + "PARAM p[] = {1}; MOV result.color, p^; END")]
    [InlineData(V + "PARAM p[] = {1}; TEMP t; MOV t, p[^t.x]; END")]
    [InlineData(V + "PARAM p[] = {program.env[0], program.env[0]}; ADDRESS a; MOV result.color, p[a.x]; END ^")]
    [InlineData(V + "PARAM p[] = {state.fog.color}; PARAM q[] = {state.fog.color}; ADDRESS a; ADD result.color, p[a.x], q[a.x]; END^")]
    [InlineData(V + "PARAM p = state.light[^8].half; END")]
    [InlineData(V + "PARAM p = state.^depth.range; END")]
    [InlineData(F + "PARAM p = state.^clip[0].plane; END")]
    [InlineData(V + "PARAM p = state.matrix.^palette[0].row[0]; END")]
    [InlineData(V + "ATTRIB a = vertex.^weight; END")]
    [InlineData(F + "ATTRIB a = fragment.^normal; END")]
    [InlineData(F + "ATTRIB a = fragment.texcoord[^8]; END")]
    [InlineData(V + "ATTRIB a = vertex.attrib[5]; ATTRIB b = ^vertex.fogcoord; END")]
    [InlineData(V + "ATTRIB a = vertex.texcoord[7]; ATTRIB b = ^vertex.attrib[15]; END")]
    [InlineData(V + "ADD result.color, vertex.position, ^vertex.attrib[0]; END")]
    [InlineData(V + "OPTION ARB_position_invariant; OUTPUT o = ^result.position; END")]
    [InlineData(F + "MOV result.color^[0], 1; END")]
    [InlineData(F + "OPTION ARB_draw_buffers; MOV result.color[^8], 1; END")]
    [InlineData(F + "TEX result.color, 1, texture[^16], 2D; END")]
    [InlineData(F + "TEX result.color, 1, texture, ^SHADOW2D; END")]
    [InlineData(F + "OPTION ARB_fragment_program_shadow; TEX result.color, 1, texture, 2D; TEX result.color, 1, texture, ^SHADOW2D; END")]
    public void TheseFailAtTheCaret(string marked)
    {
        (AssembledProgram? program, AssemblyError error) = Assemble(marked.Replace("^", ""));
        Assert.Null(program);
        Assert.Equal(marked.IndexOf('^'), error.Position);
        Assert.StartsWith($"line 1, column {error.Position + 1}: ", error.Message);
    }

    [Fact]
    public void EqualBindingsCountOnceButForTheConstantsOfRelativelyAddressedArrays()
    {
        ProgramResources used = Assemble(V + """
            PARAM relative[] = {7, {7, 7, 7, 7}, {1, 2}}; PARAM plain[] = {7, {1, 2, -0, 1}, 8, 8};
            PARAM a = state.material.ambient; PARAM b = state.material.front.ambient; ATTRIB c = vertex.color;
            ADDRESS i, j; TEMP t; ALIAS u = t;
            MAD t, relative[i.x], vertex.color.primary, vertex.normal; MOV t, 8; END
            """).Program!.Resources;
        Assert.Equal(
            new ProgramResources(Instructions: 2, Temporaries: 1, Parameters: 5, Attributes: 2, AddressRegisters: 2, 0, 0, 0), used);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("TEX a, t, texture, 2D; TEX b, t, texture, 2D; ADD a, a, b;", 1)]
    [InlineData("MOV a.x, t; TEX b, a.y, texture, 2D;", 2)]
    [InlineData("MOV a, b; TEX b, t, texture, 2D;", 2)]
    [InlineData("TEX a, t, texture, 2D; TEX b, a, texture, 2D; TEX c, a, texture, 2D; KIL c;", 3)]
    public void IndirectionsAreTheNodesOfTheChain(string statements, int count) =>
        Assert.Equal(count,
            Assemble($"{F} ATTRIB t = fragment.texcoord; TEMP a, b, c; {statements} END").Program!.Resources.TextureIndirections);

    /// <summary>LOG and LIT are the instructions that cost the back end most. A # is numbered.</summary>
    [Theory]
    [InlineData(V + "TEMP r; MOV r, vertex.color; MOV result.color, r;", "LOG r, r.y;", AssemblyLimits.Instructions - 2)]
    [InlineData(V + "OPTION ARB_position_invariant; TEMP r;", "MOV r, r;", AssemblyLimits.Instructions - 4)]
    [InlineData(F + "TEMP r; MOV r, fragment.color;", "LIT_SAT r, -r.zyxz;", AssemblyLimits.Instructions - 1)]
    [InlineData(F + "OPTION ARB_fog_exp;", "KIL 1;", AssemblyLimits.Instructions - 3)]
    [InlineData(F, "TEMP t#;", AssemblyLimits.Temporaries)]
    [InlineData(F + "OPTION ARB_fog_linear;", "TEMP t#;", AssemblyLimits.Temporaries - 1)]
    [InlineData(V, "ADDRESS a#;", AssemblyLimits.AddressRegisters)]
    [InlineData(V, "PARAM p# = #;", AssemblyLimits.Parameters)]
    [InlineData(V, "PARAM p#[] = {program.local[0..4095]};", AssemblyLimits.Bindings / 4096)]
    [InlineData(V + "TEMP t;", "ALIAS a# = t;", AssemblyLimits.Names - 1)]
    public void AProgramAtALimitLoadsAndOnePastItDoesNot(string start, string statement, int count)
    {
        string Repeated(int times) => $"{start}{string.Concat(Enumerable.Range(0, times).Select(i => statement.Replace("#", $"{i}")))} END";
        Assert.Equal(AssemblyError.None, Assemble(Repeated(count)).Error);
        Assert.Matches("there are (more than )?[0-9]+ ", Assemble(Repeated(count + 1)).Error.Message);
    }

    [Fact]
    public void OnlyParametersThatAreReadBecomeUniforms()
    {
        AssembledProgram program = Assemble(V + "PARAM p[] = {program.local[0..999]}; MAD result.color, p[500], p[501], 3; END").Program!;
        Assert.Equal([new ParameterRun(ParameterSource.Local, First: 500, Count: 2, Offset: 0)], program.Parameters);
        Assert.Equal(8, program.Constants.Length);
    }

    [Theory]
    [InlineData(V + "PARAM p[] = {state.matrix.mvp.row[0..1], -1.5e2}; ADDRESS a; "
        + "ARL a.x, vertex.attrib[1].x; SWZ result.color.xy, p[a.x-1], 0, -x, 1, w; END")]
    [InlineData(F + "OPTION ARB_fog_exp; TEMP t; TXP_SAT t.rg, -fragment.texcoord[1].wzyx, texture[2], 2D; "
        + "KIL t; POW result.depth, t.x, {1, 2}.y; END")]
    public void DamagedTextLoadsOrGetsAPositionWithinIt(string sound)
    {
        Assert.Equal(AssemblyError.None, Assemble(sound).Error);
        var random = new Random(7);
        for (int round = 0; round < 3000; round++)
        {
            int at = random.Next(V.Length, sound.Length), from = random.Next(sound.Length);
            string inserted =
                round % 4 == 0 ? $"{(char)random.Next(256)}" : sound.Substring(from, Math.Min(random.Next(6), sound.Length - from));
            string text = sound[..at] + inserted + (round % 5 == 0 ? "" : sound[Math.Min(at + random.Next(4), sound.Length)..]);
            (AssembledProgram? program, AssemblyError error) = Assemble(text);
            Assert.InRange(error.Position, program == null ? V.Length : -1, program == null ? text.Length : -1);
            Assert.True(Ascii.IsValid(error.Message) && !error.Message.Contains('\0'), error.Message);
        }
    }

    /// <summary>The kernel is released at once.</summary>
    private static (AssembledProgram? Program, AssemblyError Error) Assemble(string text)
    {
        ProgramTarget target = text.StartsWith(F, StringComparison.Ordinal) ? ProgramTarget.Fragment : ProgramTarget.Vertex;
        var options = new KernelOptions(AllowJit: true);
        AssembledProgram? program = Assembler.Assemble(target, Encoding.Latin1.GetBytes(text), options, out AssemblyError error);
        program?.Kernel.Block.Release();
        return (program, error);
    }
}
