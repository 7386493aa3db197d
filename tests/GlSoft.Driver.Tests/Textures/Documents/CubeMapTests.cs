using System.Numerics;

namespace GlSoft.Driver.Tests.Textures.Documents;

/// <summary>EXT_texture_cube_map. Each name begins with the part of the document that it tests.</summary>
public sealed unsafe class CubeMapTests : TextureTest
{
    private const GLEnum Cube = GL_TEXTURE_CUBE_MAP_EXT, Proxy = GL_PROXY_TEXTURE_CUBE_MAP_EXT;

    private static uint[] FaceColors => [Red, Cyan, Green, Magenta, Blue, Yellow];

    [Fact]
    public void NameStrings_EXT_and_ARB_are_offered() => AssertOffers("GL_EXT_texture_cube_map", "GL_ARB_texture_cube_map");

    [Theory]
    [InlineData(GL_NORMAL_MAP_EXT)]
    [InlineData(GL_REFLECTION_MAP_EXT)]
    public void NewTokens_The_modes_are_accepted_by_all_six_TexGen_commands_for_s_t_and_r(GLEnum mode)
    {
        Action<GLEnum>[] commands =
        [
            coord => gl.TexGend(coord, GL_TEXTURE_GEN_MODE, (int)mode),
            coord => gl.TexGenf(coord, GL_TEXTURE_GEN_MODE, (int)mode),
            coord => gl.TexGeni(coord, GL_TEXTURE_GEN_MODE, (int)mode),
            coord => { double value = (int)mode; gl.TexGendv(coord, GL_TEXTURE_GEN_MODE, &value); },
            coord => { float value = (int)mode; gl.TexGenfv(coord, GL_TEXTURE_GEN_MODE, &value); },
            coord => { int value = (int)mode; gl.TexGeniv(coord, GL_TEXTURE_GEN_MODE, &value); },
        ];
        foreach (var (command, coord) in commands.SelectMany(command => new[] { GL_S, GL_T, GL_R }.Select(c => (command, c))))
        {
            gl.TexGeni(coord, GL_TEXTURE_GEN_MODE, (int)GL_OBJECT_LINEAR);
            command(coord);
            Assert.Equal(mode, ModeOf(coord));
        }
    }

    [Fact]
    public void NewTokens_The_enable_and_the_binding_are_answered_by_every_Get_command()
    {
        gl.Enable(Cube);
        AssertGets(Cube, 1);
        AssertGets(GL_TEXTURE_BINDING_CUBE_MAP_EXT, (int)BindNew(Cube));
        gl.Disable(Cube);
        AssertGets(Cube, 0);
    }

    [Fact]
    public void NewTokens_The_proxy_is_accepted_by_GetTexParameteriv() => Assert.Equal(GL_LINEAR, Parameter(Proxy, GL_TEXTURE_MAG_FILTER));

    [Fact]
    public void Section2_10_4_REFLECTION_MAP_generates_the_eye_space_reflection_vector()
    {
        var normal = Vector3.Normalize(new Vector3(0.3f, -0.2f, 0.9f));
        var toVertex = Vector3.Normalize(new Vector3(0.2f, 0.4f, -0.5f));
        Generate(GL_REFLECTION_MAP_EXT, GL_S, GL_T, GL_R);
        gl.Translatef(0.2f, 0.4f, -0.5f);
        gl.Normal3f(normal.X, normal.Y, normal.Z);
        Vector3 reflected = toVertex - (2 * normal * Vector3.Dot(normal, toVertex));
        AssertNear([reflected.X, reflected.Y, reflected.Z], GeneratedAtOrigin(), 1e-3f);
    }

    [Theory]
    [InlineData(false, 0.5f)]
    [InlineData(true, 1f)]
    public void Section2_10_4_NORMAL_MAP_generates_the_final_eye_space_normal(bool normalizes, float length)
    {
        Generate(GL_NORMAL_MAP_EXT, GL_S, GL_T, GL_R);
        gl.Rotatef(90, 0, 0, 1);
        gl.Scalef(2, 2, 2);
        if (normalizes)
            gl.Enable(GL_NORMALIZE);
        gl.Normal3f(0.6f, 0, 0.8f);
        AssertNear([0, 0.6f * length, 0.8f * length], GeneratedAtOrigin(), 1e-3f);
    }

    [Fact]
    public void Issues_Some_coordinates_may_use_the_new_modes_and_others_not()
    {
        Generate(GL_NORMAL_MAP_EXT, GL_T);
        gl.Normal3f(0, 0.6f, 0.8f);
        gl.TexCoord3f(0.1f, 0.2f, 0.3f);
        AssertNear([0.1f, 0.6f, 0.3f], GeneratedAtOrigin(), 1e-3f);
    }

    [Fact]
    public void Overview_Generated_vectors_pass_through_the_texture_matrix_and_select_the_face()
    {
        ColorFaces();
        Generate(GL_NORMAL_MAP_EXT, GL_S, GL_T, GL_R);
        gl.Normal3f(1, 0, 0);
        Assert.Equal(FaceColors[0], Sample());
        gl.MatrixMode(GL_TEXTURE);
        gl.Rotatef(90, 0, 0, 1);
        Assert.Equal(FaceColors[2], Sample());
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Section3_6_5_The_two_dimensional_convolution_applies_to_the_images_of_faces(GLEnum face)
    {
        float* weights = stackalloc float[] { 0.5f, 0, 0, 0.5f };
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 2, 2, GL_LUMINANCE, GL_FLOAT, weights);
        gl.Enable(GL_CONVOLUTION_2D);
        Specify(face, 2, 2, [Black | 100, Blue, Blue, Black | 200]);
        Assert.Equal([Black | 150], Texels(face));
    }

    [Fact]
    public void Section3_8_1_Each_face_target_names_a_distinct_image_of_one_texture()
    {
        ColorFaces();
        Assert.Equal(FaceColors, Faces.Select(face => Texels(face)[0]));
        Assert.Equal(0, SizeOf(GL_TEXTURE_2D).Width);
        BindNew(Cube);
        Assert.All(Faces, face => Assert.Equal(0, SizeOf(face).Width));
    }

    [Fact]
    public void Section3_8_1_Images_need_a_face_target_and_the_whole_needs_the_cube_map_target()
    {
        GLEnum face = Faces[0];
        Fill(Cube, Red);
        Fails(GL_INVALID_ENUM, () => Specify(Cube, 1, 1));
        Fails(GL_INVALID_ENUM, () => Update(Cube, 0, 0, 1, 1, [Red]));
        Fails(GL_INVALID_ENUM, () => gl.CopyTexImage2D(Cube, 0, GL_RGBA, 0, 0, 1, 1, 0));
        Fails(GL_INVALID_ENUM, () => gl.CopyTexSubImage2D(Cube, 0, 0, 0, 0, 0, 1, 1));
        Fails(GL_INVALID_ENUM, () => gl.GetTexImage(Cube, 0, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.Enable(face));
        Fails(GL_INVALID_ENUM, () => gl.BindTexture(face, 1));
        Fails(GL_INVALID_ENUM, () => Set(face, GL_TEXTURE_MIN_FILTER, GL_LINEAR));
        Fails(GL_INVALID_ENUM, () => Parameter(face, GL_TEXTURE_MIN_FILTER));
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Section3_8_1_Without_cube_completeness_it_is_as_if_texturing_were_disabled(GLEnum face)
    {
        Fill(GL_TEXTURE_2D, Blue);
        gl.Enable(GL_TEXTURE_2D);
        Use(Cube);
        Action[] faults =
        [
            () => Specify(face, 0, 0),
            () => Specify(face, 2, 2),
            () => Specify(face, 4, 4, format: GL_RGB8),
            () => Specify(face, 4, 4, border: 1),
            () => Specify(face, 6, 6, border: 1),
        ];
        foreach (Action fault in faults)
        {
            Fill(Cube, Red, side: 4);
            Assert.Equal(Red, Sample());
            fault();
            Assert.Equal(Untextured, Sample());
        }
    }

    [Fact]
    public void Section3_8_1_Each_level_may_be_as_large_as_the_maximum_halved_plus_the_border()
    {
        int most = gl.GetInteger(GL_MAX_CUBE_MAP_TEXTURE_SIZE_EXT);
        for (int level = 0; most >> level > 0; level++)
        {
            Specify(Proxy, (most >> level) + 2, (most >> level) + 2, level: level, border: 1);
            Assert.Equal((most >> level) + 2, SizeOf(Proxy, level).Width);
        }
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Section3_8_2_The_copy_and_sub_image_commands_accept_the_faces(GLEnum face)
    {
        uint[] screen = DrawDistinctPixels();
        gl.CopyTexImage2D(face, 0, GL_RGBA8, 1, 0, 2, 2, 0);
        gl.CopyTexSubImage2D(face, 0, 1, 0, 7, 0, 1, 1);
        Update(face, 0, 1, 1, 1, [Green]);
        Assert.Equal([screen[1], screen[7], Green, screen[Side + 2]], Texels(face));
    }

    [Fact]
    public void Section3_8_2_One_and_three_dimensional_commands_do_not_accept_the_faces()
    {
        Fill(Cube, Red);
        Fails(GL_INVALID_ENUM, () => gl.TexSubImage1D(Faces[0], 0, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.TexSubImage3D(Faces[0], 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.CopyTexSubImage1D(Faces[0], 0, 0, 0, 0, 1));
        Fails(GL_INVALID_ENUM, () => gl.CopyTexSubImage3D(Faces[0], 0, 0, 0, 0, 0, 0, 1, 1));
    }

    [Fact]
    public void Section3_8_3_Parameters_apply_to_all_six_faces()
    {
        foreach (GLEnum face in Faces)
            Specify(face, 2, 2, [Black, Black | 200, Black | 200, Black]);
        Use(Cube, GL_LINEAR);
        Assert.Equal(GL_LINEAR, Parameter(Cube, GL_TEXTURE_MIN_FILTER));
        Assert.All(Enumerable.Range(0, 6), face => AssertNear(Black | 100, SampleFace(face, 0, 0)));
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Section3_8_5_A_mipmap_filter_needs_mipmap_cube_completeness(GLEnum face)
    {
        gl.Enable(Cube);
        Fill(Cube, Red, side: 2);
        Fill(Cube, Green, level: 1);
        Assert.Equal(Red, Sample());
        Specify(face, 2, 2, level: 1);
        Assert.Equal(Untextured, Sample());
        Set(Cube, GL_TEXTURE_MAX_LEVEL, 0f);
        Assert.Equal(Red, Sample());
    }

    [Fact]
    public void Section3_8_5_An_incomplete_texture_of_another_target_does_not_matter_to_a_cube_map()
    {
        Fill(GL_TEXTURE_2D, Blue, side: 2);
        gl.Enable(GL_TEXTURE_2D);
        Assert.Equal(Untextured, Sample());
        ColorFaces();
        Assert.Equal(FaceColors[0], Sample());
    }

    [Theory]
    [InlineData(1f, 1)]
    [InlineData(2f, 0)]
    [InlineData(0.5f, 2)]
    public void Issues_The_level_of_detail_comes_from_s_and_t_on_the_face(float distance, int level)
    {
        for (int i = 0; i < 6; i++)
            Fill(Cube, FaceColors[i], side: 32 >> i, level: i);
        Set(Cube, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        gl.Enable(Cube);
        Cover((x, y) => gl.TexCoord3f((2 * x) - 1, (2 * y) - 1, distance));
        Assert.Equal(FaceColors[level], Screen()[(8 * Side) + 8]);
    }

    [Fact]
    public void Issues_The_level_of_detail_holds_at_the_edges_of_a_face_that_is_drawn_small()
    {
        for (int i = 0; i < 3; i++)
            Fill(Cube, FaceColors[i], side: 6 >> i, level: i);
        Set(Cube, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        gl.Enable(Cube);
        gl.Viewport(1, 1, 3, 3);
        Cover((x, y) => gl.TexCoord3f((2 * x) - 1, (2 * y) - 1, 1.01f));
        Assert.Equal(9, Screen().Count(color => color == FaceColors[1]));
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Issues_The_level_of_detail_holds_at_the_corners_of_every_face(GLEnum face)
    {
        for (int i = 0; i < 3; i++)
            Fill(Cube, FaceColors[i], side: 4 >> i, level: i);
        Set(Cube, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        gl.Enable(Cube);

        // Each of the four pixels shares its quad with three that lie beyond the face.
        gl.Viewport(1, 1, 2, 2);
        (int axis, int isNegative) = Math.DivRem(face - GL_TEXTURE_CUBE_MAP_POSITIVE_X, 2);
        Cover((x, y) =>
        {
            float[] direction = [1 - (2 * isNegative), (2 * x) - 1, (2 * y) - 1];
            gl.TexCoord3f(direction[(3 - axis) % 3], direction[(4 - axis) % 3], direction[(5 - axis) % 3]);
        });
        Assert.Equal(4, Screen().Count(color => color == FaceColors[1]));
    }

    [Fact]
    public void Section3_8_7_One_proxy_stands_for_all_six_faces_and_changes_no_texture()
    {
        Specify(Proxy, 32, 32, level: 2, format: GL_ALPHA8);
        Assert.Equal(((32, 32, 1), 8), (SizeOf(Proxy, 2), LevelValue(Proxy, GL_TEXTURE_ALPHA_SIZE, 2)));
        Assert.Equal((0, 0), (SizeOf(Faces[0], 2).Width, SizeOf(GL_PROXY_TEXTURE_2D, 2).Width));
        Assert.All(Faces, face => Succeeds(() => Specify(face, 32, 32, level: 2, format: GL_ALPHA8)));
    }

    [Theory]
    [InlineData(32768, 32768)]
    [InlineData(4, 2)]
    public void Section3_8_7_Where_the_proxy_is_not_supported_no_face_is(int width, int height)
    {
        Specify(Proxy, 2, 2);
        Succeeds(() => Specify(Proxy, width, height));
        Assert.Equal((0, 0, 0), SizeOf(Proxy));
        Assert.All(Faces, face => Fails(GL_INVALID_VALUE, () => Specify(face, width, height)));
    }

    [Fact]
    public void Section3_8_7_The_proxy_cannot_be_used_as_a_texture_or_read()
    {
        Specify(Proxy, 1, 1);
        Fails(GL_INVALID_ENUM, () => gl.BindTexture(Proxy, 1));
        Fails(GL_INVALID_ENUM, () => gl.Enable(Proxy));
        Fails(GL_INVALID_ENUM, () => Update(Proxy, 0, 0, 1, 1, [Red]));
        Fails(GL_INVALID_ENUM, () => Texels(Proxy));
    }

    [Fact]
    public void Section3_8_8_An_object_remains_a_cube_map_until_it_is_deleted()
    {
        uint name = BindNew(Cube), plane = BindNew(GL_TEXTURE_2D);
        Fails(GL_INVALID_OPERATION, () => gl.BindTexture(GL_TEXTURE_2D, name));
        Fails(GL_INVALID_OPERATION, () => gl.BindTexture(Cube, plane));
        gl.DeleteTexture(name);
        Succeeds(() => gl.BindTexture(GL_TEXTURE_2D, name));
    }

    [Fact]
    public void Section3_8_8_Objects_are_bound_again_and_deleting_one_binds_the_default()
    {
        gl.Enable(Cube);
        Fill(Cube, Green);
        uint name = BindNew(Cube);
        Fill(Cube, Red);
        gl.BindTexture(Cube, 0);
        Assert.Equal(Green, Sample());
        gl.BindTexture(Cube, name);
        Assert.Equal(Red, Sample());
        gl.DeleteTexture(name);
        Assert.Equal((Green, 0), (Sample(), gl.GetInteger(GL_TEXTURE_BINDING_CUBE_MAP_EXT)));
    }

    [Fact]
    public void Section3_8_10_The_cube_map_precedes_3D_which_precedes_2D_which_precedes_1D()
    {
        (GLEnum Target, uint Color)[] order = [(Cube, Red), (GL_TEXTURE_3D, Green), (GL_TEXTURE_2D, Blue), (GL_TEXTURE_1D, Yellow)];
        foreach ((GLEnum target, uint color) in order)
        {
            Fill(target, color);
            gl.Enable(target);
        }
        foreach ((GLEnum target, uint color) in order)
        {
            Assert.Equal(color, Sample());
            gl.Disable(target);
        }
        Assert.Equal(Untextured, Sample());
    }

    [Fact]
    public void Section3_8_10_The_table_gives_the_face_and_s_and_t()
    {
        for (int face = 0; face < 6; face++)
            Specify(Faces[face], 4, 4, Distinct(16, 16 * face));
        Use(Cube);
        for (int n = 0; n < 6 * 16; n++)
            Assert.Equal(Black | (uint)n, SampleFace(n / 16, ((n % 4) - 1.5f) / 2, ((n / 4 % 4) - 1.5f) / 2, length: 1 + (n % 3)));
    }

    [Theory]
    [InlineData(3f)]
    [InlineData(0.01f)]
    public void Section3_8_10_q_does_not_affect_the_direction(float q)
    {
        ColorFaces();
        Assert.Equal(FaceColors[3], Sample(0.2f, -0.9f, 0.5f, q));
    }

    [Fact]
    public void Section3_8_10_A_tie_is_settled_by_the_vector_alone()
    {
        ColorFaces();
        (int, int, int, int[])[] ties = [(1, 1, 0, [0, 2]), (0, -1, 1, [3, 4]), (-1, 1, -1, [1, 2, 5])];
        foreach ((int x, int y, int z, int[] tied) in ties)
        {
            Assert.Contains(Sample(x, y, z), tied.Select(face => FaceColors[face]));
            Assert.Single(Screen().Distinct());
        }
    }

    [Theory]
    [InlineData(0f)]
    [InlineData(1e-42f)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void Section3_8_10_A_degenerate_vector_does_not_interrupt_the_GL(float value)
    {
        Fill(Cube, Red, side: 2);
        Use(Cube, GL_LINEAR);
        Succeeds(() => Sample(value, value, value));
        Assert.Equal(Red, Sample());
    }

    [Fact]
    public void Issues_Every_unit_can_use_a_cube_map()
    {
        for (int unit = 0; unit < gl.GetInteger(GL_MAX_TEXTURE_UNITS); unit++)
        {
            gl.ActiveTexture(GL_TEXTURE0 + unit);
            BindNew(Cube);
            ColorFaces();
            gl.MultiTexCoord3f(GL_TEXTURE0 + unit, 0, 1, 0);
            Assert.Equal(FaceColors[2], Sample(0, 1, 0));
            gl.Disable(Cube);
        }
    }

    [Theory]
    [InlineData(GL_CLAMP, 1, 150u)]
    [InlineData(GL_CLAMP, 0, 100u)]
    [InlineData(GL_CLAMP_TO_EDGE, 1, 200u)]
    [InlineData(GL_REPEAT, 0, 120u)]
    public void Issues_Faces_have_borders_and_every_wrap_mode(GLEnum wrap, int border, uint red)
    {
        uint[] row = border == 1 ? [0, 40, 200, 100] : [40, 200];
        foreach (GLEnum face in Faces)
            Specify(face, row.Length, row.Length, [.. Enumerable.Repeat(row, row.Length).SelectMany(texels => texels)], border: border);
        Use(Cube, GL_LINEAR);
        SetWrap(Cube, wrap);
        AssertNear(red, SampleFace(4, 0.9999f, 0));
    }

    [Fact]
    public void Section5_4_TexImage2D_of_the_proxy_is_executed_at_once_and_that_of_a_face_is_compiled()
    {
        uint list = Compile(() =>
        {
            Specify(Proxy, 8, 8);
            Specify(Faces[1], 1, 1, [Red]);
        });
        Assert.Equal((8, 0), (SizeOf(Proxy).Width, SizeOf(Faces[1]).Width));
        Specify(Proxy, 2, 2);
        gl.CallList(list);
        Assert.Equal((2, Red), (SizeOf(Proxy).Width, Texels(Faces[1])[0]));
    }

    [Fact]
    public void Section6_1_3_GetTexLevelParameter_takes_a_face_and_not_the_cube_map()
    {
        for (int face = 0; face < 6; face++)
            Specify(Faces[face], 1 << face, 1 << face);
        for (int face = 0; face < 6; face++)
        {
            gl.GetTexLevelParameter(Faces[face], 0, GL_TEXTURE_HEIGHT, out float height);
            Assert.Equal((1 << face, 1 << face), (SizeOf(Faces[face]).Width, (int)height));
        }
        Fails(GL_INVALID_ENUM, () => LevelValue(Cube, GL_TEXTURE_WIDTH));
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Section6_1_4_GetTexImage_returns_a_level_of_the_face(GLEnum face)
    {
        Fill(Cube, Red, side: 2, level: 1);
        Specify(face, 2, 2, Distinct(4), level: 1);
        Assert.Equal(Distinct(4), Texels(face, 1));
    }

    [Theory]
    [InlineData(GL_NORMAL_MAP_EXT)]
    [InlineData(GL_REFLECTION_MAP_EXT)]
    public void Errors_TexGen_of_Q_with_a_new_mode_is_INVALID_ENUM(GLEnum mode)
    {
        Fails(GL_INVALID_ENUM, () => gl.TexGeni(GL_Q, GL_TEXTURE_GEN_MODE, (int)mode));
        Assert.Equal(GL_EYE_LINEAR, ModeOf(GL_Q));
    }

    [Theory]
    [MemberData(nameof(FaceTargets))]
    public void Errors_A_face_that_is_not_square_is_INVALID_VALUE(GLEnum face)
    {
        Fill(Cube, Red);
        Fails(GL_INVALID_VALUE, () => Specify(face, 4, 2));
        Fails(GL_INVALID_VALUE, () => gl.CopyTexImage2D(face, 0, GL_RGBA, 0, 0, 2, 4, 0));
        Assert.Equal([Red], Texels(face));
    }

    [Fact]
    public void NewState_Initial_values()
    {
        Assert.Equal((false, 0), (gl.IsEnabled(Cube), gl.GetInteger(GL_TEXTURE_BINDING_CUBE_MAP_EXT)));
        Assert.All(Faces, face => Assert.Equal((0, 0, 0), SizeOf(face)));
        Assert.All(new[] { GL_S, GL_T, GL_R, GL_Q }, coord => Assert.Equal(GL_EYE_LINEAR, ModeOf(coord)));
    }

    [Fact]
    public void NewState_The_enable_the_binding_and_the_modes_belong_to_TEXTURE_BIT()
    {
        gl.PushAttrib(GL_TEXTURE_BIT);
        gl.Enable(Cube);
        BindNew(Cube);
        Generate(GL_NORMAL_MAP_EXT, GL_R);
        gl.PopAttrib();
        NewState_Initial_values();
    }

    [Fact]
    public void NewImplementationDependentState_The_maximum_size_is_answered_by_every_Get_command() =>
        AssertGets(GL_MAX_CUBE_MAP_TEXTURE_SIZE_EXT, 16384);

    private static void ColorFaces()
    {
        foreach ((GLEnum face, uint color) in Faces.Zip(FaceColors))
            Specify(face, 1, 1, [color]);
        gl.Enable(Cube);
    }

    /// <summary>Samples along the vector that the table of section 3.8.10 takes to a face and to sc/|ma| and tc/|ma|.</summary>
    private static uint SampleFace(int face, float sc, float tc, float length = 1)
    {
        Vector3[] vectors = [new(1, -tc, -sc), new(-1, -tc, sc), new(sc, 1, tc), new(sc, -1, -tc), new(sc, -tc, 1), new(-sc, -tc, -1)];
        Vector3 vector = vectors[face] * length;
        return Sample(vector.X, vector.Y, vector.Z);
    }

    private static void Generate(GLEnum mode, params GLEnum[] coords)
    {
        foreach (GLEnum coord in coords)
        {
            gl.TexGeni(coord, GL_TEXTURE_GEN_MODE, (int)mode);
            gl.Enable(GL_TEXTURE_GEN_S + (coord - GL_S));
        }
    }

    private static GLEnum ModeOf(GLEnum coord)
    {
        int mode;
        gl.GetTexGeniv(coord, GL_TEXTURE_GEN_MODE, &mode);
        return (GLEnum)mode;
    }

    /// <summary>The s, t and r of a point at the object-space origin, as feedback reports them.</summary>
    private static float[] GeneratedAtOrigin()
    {
        ColorFaces();
        float* values = stackalloc float[12];
        gl.FeedbackBuffer(12, GL_3D_COLOR_TEXTURE, values);
        gl.RenderMode(GL_FEEDBACK);
        gl.Begin(GL_POINTS);
        gl.Vertex2f(0, 0);
        gl.End();
        Assert.Equal(12, gl.RenderMode(GL_RENDER));
        return [values[8], values[9], values[10]];
    }
}
