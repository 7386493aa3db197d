using System.Numerics;

namespace GlSoft.Driver.Tests.AssemblyPrograms;

/// <summary>ARB_fragment_program's sections 3.11.3 to 3.11.6, and ARB_fragment_program_shadow.</summary>
public sealed unsafe class FragmentProgramTests : AssemblyTest
{
    /// <summary>p is (-0.5, 0, 0.2, 2).</summary>
    [Theory]
    [InlineData("CMP r, p, 0.2, {0, 0.4, 0.6, 0.8}", 51, 102, 153, 204)]
    [InlineData("LRP r, p.b, {1, 0, 1, 0}, {0, 1, 1, 0}", 51, 204, 255, 0)]
    [InlineData("MOV_SAT r, p; MAD r, r, 0.5, 0.2", 51, 51, 76, 178)]
    [InlineData("COS r.r, p.r; SIN r.g, p.a; MUL r.b, p.a, 50; COS r.ba, r.b", 224, 232, 220, 220)]
    [InlineData("SCS r.xy, -p.x", 224, 122, 0, 0)]
    [InlineData("SWZ r, p, -r, 1, b, 0", 128, 255, 51, 0)]
    [InlineData("MOV r, fragment.color.secondary.bgrr", 153, 102, 51, 51)]
    [InlineData("MOV r, fragment.fogcoord", 102, 0, 0, 255)]
    [InlineData("MOV r, state.texenv[1].color", 0, 255, 0, 51)]
    [InlineData("MOV r, state.depth.range", 51, 204, 153, 255)]
    public void AnInstructionComputesItsColor(string statements, byte red, byte green, byte blue, byte alpha)
    {
        gl.TexCoord4f(-0.5f, 0, 0.2f, 2);
        gl.SecondaryColor3f(0.2f, 0.4f, 0.6f);
        gl.Fogi(GL_FOG_COORD_SRC, (int)GL_FOG_COORD);
        gl.FogCoordf(0.4f);
        gl.DepthRange(0.2, 0.8);
        gl.ActiveTexture(GL_TEXTURE1);
        gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, Native(0, 1, 0, 0.2f));
        Use(Fragment, $"TEMP r; ATTRIB p = fragment.texcoord; {statements}; MOV result.color, r;");
        Fill();
        AssertAll(new Rgba(red, green, blue, alpha), 1);
    }

    [Fact]
    public void ThePositionIsTheWindowPosition()
    {
        Use(Fragment, "MUL result.color, fragment.position, {0.1, 0.1, 1, 1};");
        gl.LoadMatrixf(Native(4f, 0, 0, 0, 0, 4, 0, 0, 0, 0, 1, 0, 0, 0, 2, 4));
        Fill();
        AssertPixel(1, 6, new Rgba(38, 166, 191, 64), 1);
    }

    [Fact]
    public void KillDropsAFragmentWithAnyNegativeComponent()
    {
        gl.Enable(GL_DEPTH_TEST);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        Use(Fragment, "TEMP t; SUB t, fragment.position.xxxy, {2.5, 0, 0, 6}; KIL t; KIL -0; MOV result.color, 1;");
        Fill();
        Assert.Equal(6 * 2, Pixels().Count(Rgba.White));
        Assert.Equal(1, Depth(1, 7));
    }

    [Theory]
    [InlineData("MOV result.depth, {0.9, 0.9, 0.25, 0.9};", 0.25f)]
    [InlineData("MOV result.depth.z, -3;", 0)]
    [InlineData("OUTPUT unused = result.depth;", 0.5f)]
    public void TheDepthIsTheThirdComponent(string statements, float depth)
    {
        gl.Enable(GL_DEPTH_TEST);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        Use(Fragment, statements);
        Fill();
        Assert.Equal(depth, Depth(3, 3), 1e-6f);
    }

    /// <summary>The density is 0.25, the range is from 1 to 6, and the eye distance is 2.</summary>
    [Theory]
    [InlineData("", 1)]
    [InlineData("OPTION ARB_fog_linear;", 0.8f)]
    [InlineData("OPTION ARB_fog_exp;", 0.606531f)]
    [InlineData("OPTION ARB_fog_exp2;", 0.778801f)]
    public void OnlyAnOptionFogsAndItFogsTheClampedColor(string option, float factor)
    {
        gl.Fogf(GL_FOG_DENSITY, 0.25f);
        gl.Fogf(GL_FOG_START, 1);
        gl.Fogf(GL_FOG_END, 6);
        gl.Fogfv(GL_FOG_COLOR, Native(0f, 0, 1, 0));
        if (option == "")
            gl.Enable(GL_FOG);
        gl.Translatef(0, 0, -2);
        gl.MatrixMode(GL_PROJECTION);
        gl.Ortho(-1, 1, -1, 1, 0, 10);
        Use(Fragment, $"{option} MOV result.color, {{3, 0, 0, 1}};");
        Fill();
        AssertAll(new Rgba((byte)((factor * 255) + 0.5f), 0, (byte)(((1 - factor) * 255) + 0.5f)), 1);
    }

    /// <summary>Only the texel that the coordinates name is green, and no target is enabled.</summary>
    [Theory]
    [InlineData("TEX", "1D", GL_TEXTURE_1D, "0.75, 9, 9, 9")]
    [InlineData("TEX", "2D", GL_TEXTURE_2D, "0.75, 0.75, 9, 9")]
    [InlineData("TXP", "2D", GL_TEXTURE_2D, "3, 3, 0, 4")]
    [InlineData("TXP", "3D", GL_TEXTURE_3D, "1.5, 1.5, 1.5, 2")]
    [InlineData("TEX", "RECT", GL_TEXTURE_RECTANGLE, "1.5, 1.5")]
    [InlineData("TEX", "CUBE", GL_TEXTURE_CUBE_MAP, "-1, -1, -2, 0")]
    public void EachTargetIsSampledOnAnyImageUnit(string opcode, string name, GLEnum target, string coordinates)
    {
        Use(Fragment, $"{opcode} result.color, {{{coordinates}}}, texture[15], {name};");
        Fill();
        AssertAll(Rgba.Black);

        gl.ActiveTexture(GL_TEXTURE15);
        gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST);
        gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, (int)GL_NEAREST);
        Rgba* end = Native<Rgba>([.. Enumerable.Repeat(Rgba.Red, 7), Rgba.Green]) + 8;
        if (target == GL_TEXTURE_1D)
            gl.TexImage1D(target, 0, GL_RGBA, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, end - 2);
        else if (target == GL_TEXTURE_3D)
            gl.TexImage3D(target, 0, GL_RGBA, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, end - 8);
        else if (target != GL_TEXTURE_CUBE_MAP)
            gl.TexImage2D(target, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, end - 4);
        for (uint face = 0; target == GL_TEXTURE_CUBE_MAP && face < 6; face++)
            gl.TexImage2D(
                GL_TEXTURE_CUBE_MAP_POSITIVE_X + (int)face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, end - (face == 5 ? 4 : 8));
        Fill();
        AssertAll(Rgba.Green);
    }

    [Theory]
    [InlineData("TEX", 0)]
    [InlineData("TXB", 2)]
    public void OnlyTxbAddsABias(string opcode, int level)
    {
        Rgba[] colors = [Rgba.Red, Rgba.Green, Rgba.Blue, Rgba.White];
        for (int i = 0; i < colors.Length; i++)
            gl.TexImage2D(GL_TEXTURE_2D, i, GL_RGBA, 8 >> i, 8 >> i, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                Native<Rgba>([.. Enumerable.Repeat(colors[i], 64)]));
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST_MIPMAP_NEAREST);
        Use(Fragment, $"TEMP t; MAD t, fragment.position, {{0.125, 0.125, 0, 0}}, {{0, 0, 0, 2}}; {opcode} result.color, t, texture, 2D;");
        Fill();
        AssertAll(colors[level]);
    }

    [Theory]
    [InlineData("SHADOW1D", GL_TEXTURE_1D, 0.3f, 255)]
    [InlineData("SHADOW1D", GL_TEXTURE_1D, 0.5f, 0)]
    [InlineData("SHADOW2D", GL_TEXTURE_2D, 0.3f, 255)]
    [InlineData("SHADOWRECT", GL_TEXTURE_RECTANGLE, 0.5f, 0)]
    [InlineData("2D", GL_TEXTURE_2D, 0.3f, 102)]
    public void OnlyAShadowTargetCompares(string name, GLEnum target, float reference, byte gray)
    {
        if (target == GL_TEXTURE_1D)
            gl.TexImage1D(target, 0, GL_DEPTH_COMPONENT, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, Native(0.4f));
        else
            gl.TexImage2D(target, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, Native(0.4f));
        gl.TexParameteri(target, GL_TEXTURE_COMPARE_MODE, (int)GL_COMPARE_R_TO_TEXTURE);
        SetLocal(Fragment, 0, new Vector4(0.5f, 0.5f, reference, 1) * 2);
        Use(Fragment,
            $"{(name == "2D" ? "" : "OPTION ARB_fragment_program_shadow;")} TXP result.color, program.local[0], texture, {name};");
        Fill();
        AssertAll(new Rgba(gray, gray, gray));
    }

    [Fact]
    public void ImagesAndBitmapsRunTheProgram()
    {
        Use(Fragment, "MAD result.color, fragment.color.gbra, {1, 1, 1, 0}, fragment.texcoord;");
        gl.Color3f(0, 0, 1);
        gl.TexCoord1f(1);
        gl.RasterPos2f(-1, -1);
        gl.Bitmap(1, 1, 0, 0, 1, 0, Native<byte>(0x80));
        gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Native(Rgba.Red));
        Assert.Equal([new(255, 255, 0), new(255, 0, 255), Rgba.Transparent], Pixels().Pixels[..3]);

        // Without a program, an image this large would be copied straight into the colour buffer.
        gl.RasterPos2f(-1, -1);
        gl.DrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, Native<Rgba>([.. Enumerable.Repeat(Rgba.Red, 64)]));
        AssertAll(new Rgba(255, 0, 255));
    }
}
