using System.Numerics;

namespace GlSoft.Driver.Tests.AssemblyPrograms;

/// <summary>ARB_vertex_program's sections 2.14.3 to 2.14.5.</summary>
public sealed unsafe class VertexProgramTests : AssemblyTest
{
    private const string Invariant = "OPTION ARB_position_invariant; MOV result.color, vertex.color;";

    /// <summary>p is (-1.5, 2, 0.25, 3) and q is (4, -2, 0.25, 0.5).</summary>
    [Theory]
    [InlineData("ABS r, p", 1.5f, 2, 0.25f, 3)]
    [InlineData("ADD r, p, -q", -5.5f, 4, 0, 2.5f)]
    [InlineData("SUB r, p.wzyx, q.x", -1, -3.75f, -2, -5.5f)]
    [InlineData("MUL r.yw, p, q", 0, -4, 0, 1.5f)]
    [InlineData("MAD r, p, q, 1", -5, -3, 1.0625f, 2.5f)]
    [InlineData("DP3 r.xy, p, q", -9.9375f, -9.9375f, 0, 0)]
    [InlineData("DP4 r.z, p, q", 0, 0, -8.4375f, 0)]
    [InlineData("DPH r.w, p, q", 0, 0, 0, -9.4375f)]
    [InlineData("DST r, p, q", 1, -4, 0.25f, 0.5f)]
    [InlineData("XPD r.xyz, p, q", 1, 1.375f, -5, 0)]
    [InlineData("MIN r, p, q", -1.5f, -2, 0.25f, 0.5f)]
    [InlineData("MAX r, p, q", 4, 2, 0.25f, 3)]
    [InlineData("SGE r, p, q", 0, 1, 1, 1)]
    [InlineData("SLT r, p, q", 1, 0, 0, 0)]
    [InlineData("FLR r, p", -2, 2, 0, 3)]
    [InlineData("FRC r, -p", 0.5f, 0, 0.75f, 0)]
    [InlineData("MUL r, p.x, 1e-20; FRC r, r; SLT r, r, 1", 1, 1, 1, 1)]
    [InlineData("RCP r, q.y", -0.5f, -0.5f, -0.5f, -0.5f)]
    [InlineData("RSQ r.x, -q.x", 0.5f, 0, 0, 0)]
    [InlineData("EX2 r.x, p.x; LG2 r.y, p.w; POW r.z, p.w, p.x", 0.353553f, 1.584963f, 0.19245f, 0)]
    [InlineData("EXP r, p.x", 0.25f, 0.5f, 0.353553f, 1)]
    [InlineData("LOG r, -p.w", 1, 1.5f, 1.584963f, 1)]
    [InlineData("MUL r, q.x, 255.99998; LOG r, r.x", 9, 2, 10, 1)]
    [InlineData("LIT r, p.yzzw", 1, 2, 0.015625f, 1)]
    [InlineData("LIT r, p", 1, 0, 0, 1)]
    [InlineData("MUL r, q, {1, 1, 1, 0}; LIT r, r", 1, 4, 1, 1)]
    [InlineData("MAD r, p.y, {0, 0, 0, 500}, {1, 1.01, 0, 0}; LIT r, r", 1, 1, 3.573846f, 1)]
    [InlineData("SWZ r, p, -1, 0, -w, +x", -1, 0, -3, -1.5f)]
    [InlineData("MOV r, p; MOV r, r.yxwz", 2, -1.5f, 3, 0.25f)]
    [InlineData("MOV r, {7, -.5e1}", 7, -5, 0, 1)]
    public void AnInstructionComputesTheSameFromAnyKindOfOperand(string statements, float x, float y, float z, float w)
    {
        Vector4 p = new(-1.5f, 2, 0.25f, 3), q = new(4, -2, 0.25f, 0.5f);
        SetLocal(Vertex, 9, p);
        SetEnvironment(Vertex, 0, q);
        gl.VertexAttrib4fv(1, (float*)&p);
        gl.MultiTexCoord4fv(GL_TEXTURE3, (float*)&q);
        string[] declarations =
        [
            "PARAM p = {-1.5, 2, 0.25, 3}; PARAM q = {4, -2, 0.25, 0.5};",
            "PARAM p = program.local[9]; PARAM q = program.env[0];",
            "ATTRIB p = vertex.attrib[1]; ATTRIB other = vertex.texcoord[3]; ALIAS q = other;",
        ];
        Assert.All(declarations, operands => AssertNear(new(x, y, z, w), Evaluate(operands + statements), 3e-4f));
    }

    [Theory]
    [InlineData("vertex.normal", 1, 2, 3, 1)]
    [InlineData("vertex.color.primary.wzyx", 7, 6, 5, 4)]
    [InlineData("vertex.color.secondary.xyzz", 8, 9, 10, 10)]
    [InlineData("vertex.fogcoord", 11, 0, 0, 1)]
    [InlineData("vertex.texcoord[7]", 12, 13, 0, 1)]
    [InlineData("vertex.attrib[0]", 0, 0, 0, 1)]
    [InlineData("state.material.back.shininess", 14, 0, 0, 1)]
    [InlineData("state.material.diffuse", 0.8f, 0.8f, 0.8f, 1)]
    [InlineData("state.light[1].attenuation", 1, 15, 0, 0)]
    [InlineData("state.light[1].spot.direction", 0, 0, -1, -1)]
    [InlineData("state.light[1].half", 0, 0, 1, 1)]
    [InlineData("state.lightmodel.ambient", 0.2f, 0.2f, 0.2f, 1)]
    [InlineData("state.lightmodel.back.scenecolor", 0.04f, 0.04f, 0.04f, 1)]
    [InlineData("state.lightprod[0].front.diffuse", 0.8f, 0.8f, 0.8f, 1)]
    [InlineData("state.texgen[2].object.t", 0, 1, 0, 0)]
    [InlineData("state.fog.params", 1, 0, 16, 0.0625f)]
    [InlineData("state.clip[5].plane", 17, 18, 19, 20)]
    [InlineData("state.point.attenuation", 1, 0, 0, 1)]
    [InlineData("state.matrix.mvp.row[0]", 2, 0, 0, 6)]
    [InlineData("state.matrix.modelview.inverse.row[0]", 1, 0, 0, -3)]
    [InlineData("state.matrix.modelview[0].transpose.row[3]", 3, 0, 0, 1)]
    [InlineData("state.matrix.mvp.invtrans.row[3]", -3, 0, 0, 1)]
    [InlineData("state.matrix.projection.row[0].xxyw", 2, 2, 0, 0)]
    public void ABindingReadsItsState(string binding, float x, float y, float z, float w)
    {
        gl.Normal3f(1, 2, 3);
        gl.Color4f(4, 5, 6, 7);
        gl.SecondaryColor3f(8, 9, 10);
        gl.FogCoordf(11);
        gl.MultiTexCoord2f(GL_TEXTURE7, 12, 13);
        gl.Materialf(GL_BACK, GL_SHININESS, 14);
        gl.Lightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, 15);
        gl.Fogf(GL_FOG_END, 16);
        gl.ClipPlane(GL_CLIP_PLANE5, Native(17.0, 18, 19, 20));
        gl.Translatef(3, 0, 0);
        gl.MatrixMode(GL_PROJECTION);
        gl.Scalef(2, 1, 1);
        AssertNear(new(x, y, z, w), Evaluate($"MOV r, {binding}"), 1e-5f);
    }

    [Fact]
    public void EachVertexHasItsOwnAddressAndNoneLeavesTheArray()
    {
        gl.ProgramLocalParameters4fvEXT(Vertex, 100, 2, Native(20f, 0, 0, 0, 30, 0, 0, 0));
        gl.Fogf(GL_FOG_DENSITY, 40);
        Use(Vertex, """
            PARAM before = program.env[0]; PARAM table[] = {10, program.local[100..101], state.fog.params, -50}; ADDRESS other, a;
            ARL a.x, vertex.texcoord.x; ARL other.x, 0 .x;
            ADD result.texcoord, table[a.x - 2], before; MOV result.position, vertex.position;
            """);
        float[] addresses = [2, 3.9f, 4, 5, 6, 2.5f, 7, 1.9f, 1e30f, -1e30f, float.NaN];
        FedVertex[] points = VerticesOf(() => Array.ForEach(addresses, address =>
        {
            gl.TexCoord1f(address);
            Draw(GL_POINTS, Vector3.Zero);
        }));
        Assert.Equal([10, 20, 30, 40, -50, 10, -50, 10, -50, 10, 10], points.Select(point => point.TexCoord.X));
    }

    [Theory]
    [InlineData(Invariant)]
    [InlineData("""
        PARAM m[] = {state.matrix.mvp}; ATTRIB p = vertex.position; OUTPUT o = result.position;
        DP4 o.x, m[0], p; DP4 o.y, m[1], p; DP4 o.z, m[2], p; DP4 o.w, m[3], p;
        """)]
    public void PositionsCanBeThoseOfFixedFunctionBitForBit(string statements)
    {
        gl.MatrixMode(GL_PROJECTION);
        gl.Frustum(-1.1, 1.3, -0.9, 1.7, 1.3, 77);
        gl.MatrixMode(GL_MODELVIEW);
        gl.Translatef(0.1f, 0.2f, -7);
        gl.Rotatef(37, 1, 2, 3);
        var random = new Random(1);
        Vector3[] points =
            [.. Enumerable.Range(0, 200).Select(_ => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()))];
        Vector4[] Positions() => [.. VerticesOf(() => Draw(GL_POINTS, points)).Select(vertex => vertex.Position)];

        Vector4[] expected = Positions();
        Use(Vertex, statements);
        Assert.Equal(points.Length, expected.Length);
        Assert.Equal(expected, Positions());
    }

    [Theory]
    [InlineData(Invariant, 32)]
    [InlineData("MOV result.position, vertex.position; MOV result.color, vertex.color;", 64)]
    public void UserPlanesClipOnlyPositionInvariantPrograms(string statements, int drawn)
    {
        gl.ClipPlane(GL_CLIP_PLANE0, Native(1.0, 0, 0, 0));
        gl.Enable(GL_CLIP_PLANE0);
        gl.Rotatef(180, 0, 0, 1);
        Use(Vertex, statements);
        Fill();
        Assert.Equal(drawn, Pixels().Count(Rgba.White));
        AssertPixel(7, 0, Rgba.White);
    }

    [Fact]
    public void BackColorsAndThePointSizeCountOnlyWhenEnabled()
    {
        Use(Vertex, """
            MOV result.position, vertex.position; MOV result.pointsize, {4, 1, 1, 1};
            MOV result.color.front, {2, -1, 0, 1}; MOV result.color.back.primary, {0, 1, 0, 1};
            """);
        gl.FrontFace(GL_CW);
        Fill();
        AssertAll(Rgba.Red);
        gl.Enable(GL_VERTEX_PROGRAM_TWO_SIDE);
        Fill();
        Draw(GL_POINTS, Vector3.Zero);
        Assert.Equal((1, 63), (Pixels().Count(Rgba.Red), Pixels().Count(Rgba.Green)));
        gl.Enable(GL_VERTEX_PROGRAM_POINT_SIZE);
        Draw(GL_POINTS, Vector3.Zero);
        Assert.Equal(16, Pixels().Count(Rgba.Red));
    }

    [Fact]
    public void FixedFunctionSumsAndFogsTheResults()
    {
        Use(Vertex, """
            OPTION ARB_position_invariant;
            MOV result.color, {1, 0, 0, 1}; MOV result.color.secondary, {0, 1, 0, 0}; MOV result.fogcoord, {0.2, 9, 9, 9};
            """);
        gl.Enable(GL_LIGHTING);
        Fill();
        AssertAll(Rgba.Red);
        gl.Enable(GL_COLOR_SUM);
        gl.Enable(GL_FOG);
        gl.Fogi(GL_FOG_MODE, (int)GL_LINEAR);
        Fill();
        AssertAll(new Rgba(204, 204, 0), 1);
    }

    [Fact]
    public void TheRasterPositionRunsTheProgram()
    {
        Use(Vertex, "MUL result.position, vertex.position, {-1, 1, 1, 1}; MOV result.color, 0.5; MOV result.fogcoord, 3;");
        gl.RasterPos2f(0.5f, 0.5f);
        Assert.Equal((new(2, 6, 0.5f, 1), new(0.5f), 3f),
            (Vector(GL_CURRENT_RASTER_POSITION), Vector(GL_CURRENT_RASTER_COLOR), Float(GL_CURRENT_RASTER_DISTANCE)));
    }
}
