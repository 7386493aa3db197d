namespace GlSoft.Driver.Tests.Textures.Documents;

/// <summary>EXT_texture_object, through its own entry points. Each name begins with the part of the document that it tests.</summary>
public sealed unsafe class TextureObjectTests : TextureTest
{
    public static TheoryData<GLEnum> Targets => [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D_EXT];

    [Fact]
    public void NameStrings_are_offered_with_the_dependency() => AssertOffers("GL_EXT_texture_object", "GL_EXT_texture3D");

    [Theory]
    [InlineData(1u)]
    [InlineData(70_000u)]
    [InlineData(0x8000_0000u)]
    [InlineData(uint.MaxValue)]
    public void Chapter3_Binding_any_unused_unsigned_name_creates_an_object(uint name)
    {
        Assert.False(gl.IsTextureEXT(name));
        gl.BindTextureEXT(GL_TEXTURE_2D, name);
        Assert.True(gl.IsTextureEXT(name));
        Assert.Equal(name, Bound(GL_TEXTURE_2D));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter3_Binding_breaks_the_previous_binding_of_that_target_only(GLEnum target)
    {
        GLEnum other = target == GL_TEXTURE_2D ? GL_TEXTURE_1D : GL_TEXTURE_2D;
        gl.BindTextureEXT(other, 9);
        gl.BindTextureEXT(target, 1);
        gl.BindTextureEXT(target, 2);
        Assert.Equal((2u, 9u), (Bound(target), Bound(other)));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter3_A_new_object_has_the_state_that_the_default_had_at_initialization(GLEnum target)
    {
        string initial = Describe(target);
        Alter(target);
        gl.BindTextureEXT(target, 1);
        Assert.Equal(initial, Describe(target));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter3_Subsequent_bindings_have_no_effect_on_an_objects_state(GLEnum target)
    {
        gl.BindTextureEXT(target, 1);
        string altered = Alter(target);
        gl.BindTextureEXT(target, 2);
        gl.BindTextureEXT(target, 1);
        gl.BindTextureEXT(target, 1);
        Assert.Equal(altered, Describe(target));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter3_The_bound_object_is_the_one_operated_on_queried_and_applied_and_zero_is_the_default(GLEnum target)
    {
        uint[] colors = [Red, Green, Blue];
        for (uint name = 0; name < colors.Length; name++)
        {
            gl.BindTextureEXT(target, name);
            Fill(target, colors[name]);
        }
        gl.Enable(target);
        foreach (uint name in new uint[] { 1, 0, 2, 0 })
        {
            gl.BindTextureEXT(target, name);
            Assert.Equal((colors[name], colors[name]), (Texels(target)[0], Sample()));
        }
    }

    [Fact]
    public void Chapter3_The_default_textures_are_distinct_though_all_are_named_zero()
    {
        Fill(GL_TEXTURE_1D, Red);
        Fill(GL_TEXTURE_2D, Green);
        Fill(GL_TEXTURE_3D, Blue);
        Assert.Equal([Red, Green, Blue], [.. Texels(GL_TEXTURE_1D), .. Texels(GL_TEXTURE_2D), .. Texels(GL_TEXTURE_3D)]);
    }

    [Fact]
    public void Chapter3_A_deleted_object_has_no_contents_or_dimensionality()
    {
        string initial = Describe(GL_TEXTURE_1D);
        gl.BindTextureEXT(GL_TEXTURE_2D, 5);
        Alter(GL_TEXTURE_2D);
        Delete(5);
        Assert.False(gl.IsTextureEXT(5));
        Succeeds(() => gl.BindTextureEXT(GL_TEXTURE_1D, 5));
        Assert.Equal(initial, Describe(GL_TEXTURE_1D));
    }

    [Fact]
    public void Chapter3_A_deleted_name_is_freed_and_names_stay_small()
    {
        Assert.Equal([1, 2, 3], Generate(3));
        gl.BindTextureEXT(GL_TEXTURE_2D, 2);
        Delete(2, 3);
        Assert.Equal([2, 3, 4], Generate(3));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter3_Deleting_a_bound_object_reverts_the_binding_to_zero_on_every_unit(GLEnum target)
    {
        Fill(target, Green);
        gl.Enable(target);
        gl.BindTextureEXT(target, 1);
        Fill(target, Red);
        Assert.Equal(Red, Sample());
        gl.ActiveTexture(GL_TEXTURE1);
        gl.BindTextureEXT(target, 1);
        Delete(1);
        Assert.Equal((0u, Green), (Bound(target), Sample()));
    }

    [Fact]
    public void Chapter3_Delete_ignores_zero_and_names_of_no_object()
    {
        Fill(GL_TEXTURE_2D, Red);
        gl.BindTextureEXT(GL_TEXTURE_1D, 3);
        Succeeds(() => Delete(0, 77, uint.MaxValue, 3, 3));
        Assert.Equal((Red, false), (Texels(GL_TEXTURE_2D)[0], gl.IsTextureEXT(3)));
    }

    [Fact]
    public void Chapter3_Gen_returns_only_names_that_are_not_in_use_and_marks_them_used()
    {
        gl.BindTextureEXT(GL_TEXTURE_2D, 2);
        gl.BindTextureEXT(GL_TEXTURE_2D, 5000);
        uint[] names = [0, 2, 5000, .. Generate(3000), .. Generate(3000)];
        Assert.Distinct(names);
    }

    [Fact]
    public void Chapter3_A_generated_name_has_an_object_only_once_it_is_bound()
    {
        uint name = Generate(1)[0];
        Assert.False(gl.IsTextureEXT(name));
        gl.BindTextureEXT(GL_TEXTURE_3D, name);
        Assert.True(gl.IsTextureEXT(name));
    }

    [Fact]
    public void Chapter3_AreTexturesResident_is_true_and_leaves_residences_unchanged_when_all_are_resident()
    {
        byte[] residences = [7, 7];
        Assert.True(AreResident([BindNew(GL_TEXTURE_2D), BindNew(GL_TEXTURE_1D)], residences));
        Assert.Equal([7, 7], residences);
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter3_TEXTURE_RESIDENT_is_queried_for_a_bound_or_default_texture_and_cannot_be_set(GLEnum target)
    {
        Assert.Equal((1, 1f), ((int)Parameter(target, GL_TEXTURE_RESIDENT_EXT), Parameters(target, GL_TEXTURE_RESIDENT_EXT)[0]));
        BindNew(target);
        Assert.Equal(1, (int)Parameter(target, GL_TEXTURE_RESIDENT_EXT));
        Fails(GL_INVALID_ENUM, () => gl.TexParameter(target, GL_TEXTURE_RESIDENT_EXT, 0));
    }

    [Fact]
    public void Chapter3_Prioritize_sets_each_priority_clamped()
    {
        uint[] names = [BindNew(GL_TEXTURE_2D), BindNew(GL_TEXTURE_2D), BindNew(GL_TEXTURE_2D)];
        Set(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT, 0.5f);
        Prioritize(names, [-3, 0.25f, 8]);
        Assert.Equal([0, 0.25f, 1], names.Select(PriorityOf));
    }

    [Fact]
    public void Chapter3_All_four_TexParameter_commands_set_the_priority_clamped_of_a_default_texture_too()
    {
        int high = 5;
        gl.TexParameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT, 0.25f);
        Assert.Equal(0.25f, PriorityOf(0));
        gl.TexParameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT, -2);
        Assert.Equal(0, PriorityOf(0));
        gl.TexParameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT, &high);
        Assert.Equal((1f, 1), (PriorityOf(0), (int)Parameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT)));
        Set(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT, -0.5f);
        Assert.Equal(0, PriorityOf(0));
    }

    [Fact]
    public void Chapter3_Prioritize_silently_ignores_nontextures_and_zero()
    {
        Succeeds(() => Prioritize([0, 44], [0.5f, 0.5f]));
        Assert.False(gl.IsTextureEXT(44));
        Assert.Equal((1f, 1f), (PriorityOf(0), PriorityOf(44)));
    }

    [Fact]
    public void Chapter5_Bind_and_Prioritize_are_included_in_display_lists()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        uint[] names = [name];
        float[] priorities = [0.5f];
        uint list = Compile(() =>
        {
            gl.BindTextureEXT(GL_TEXTURE_1D, 8);
            Prioritize(names, priorities);
        });
        (names[0], priorities[0]) = (0, 0);
        Assert.Equal((0u, false, 1f), (Bound(GL_TEXTURE_1D), gl.IsTextureEXT(8), PriorityOf(name)));
        gl.CallList(list);
        Assert.Equal((8u, 0.5f), (Bound(GL_TEXTURE_1D), PriorityOf(name)));
    }

    [Fact]
    public void Chapter5_The_other_commands_are_executed_and_not_included()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        uint list = Compile(() =>
        {
            Assert.True(gl.IsTextureEXT(name));
            Assert.True(AreResident([name], [0]));
            Assert.Equal([name + 1], Generate(1));
            Delete(name);
            Assert.False(gl.IsTextureEXT(name));
        });
        gl.BindTextureEXT(GL_TEXTURE_2D, name);
        gl.CallList(list);
        Assert.Equal((true, name + 2), (gl.IsTextureEXT(name), Generate(1)[0]));
    }

    [Fact]
    public void Chapter6_IsTexture_is_false_for_zero_for_other_names_and_on_an_error()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        Assert.Equal((true, false, false), (gl.IsTextureEXT(name), gl.IsTextureEXT(0), gl.IsTextureEXT(name + 1)));
        FailsInsideBeginEnd(() => Assert.False(gl.IsTextureEXT(name)));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter6_Every_Get_command_returns_the_binding_or_zero(GLEnum target)
    {
        AssertGets(BindingQueryOf(target), 0);
        gl.BindTextureEXT(target, 37);
        AssertGets(BindingQueryOf(target), 37);
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter6_An_object_comprises_the_whole_state_list_and_no_environment(GLEnum target)
    {
        string initial = Describe(target);
        BindNew(target);
        Assert.NotEqual(initial, Alter(target));
        gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (int)GL_DECAL);
        gl.BindTextureEXT(target, 0);
        int mode;
        gl.GetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
        Assert.Equal((initial, GL_DECAL), (Describe(target), (GLEnum)mode));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter6_PopAttrib_restores_bindings_and_enables_and_then_the_bound_objects_parameters(GLEnum target)
    {
        uint pushed = BindNew(target);
        string initial = DescribeParameters(target);
        gl.Enable(target);
        gl.PushAttrib(GL_TEXTURE_BIT);
        Alter(target);
        uint other = BindNew(target);
        string altered = Alter(target);
        gl.Disable(target);
        gl.PopAttrib();
        Assert.Equal((pushed, true, initial), (Bound(target), gl.IsEnabled(target), DescribeParameters(target)));
        Assert.Equal(4, SizeOf(target).Width);
        gl.BindTextureEXT(target, other);
        Assert.Equal(altered, Describe(target));
    }

    [Fact]
    public void Chapter6_PopAttrib_does_not_bring_back_an_object_deleted_meanwhile()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        Alter(GL_TEXTURE_2D);
        gl.PushAttrib(GL_TEXTURE_BIT);
        Delete(name);
        gl.PopAttrib();
        Assert.Equal((0u, false, GL_REPEAT), (Bound(GL_TEXTURE_2D), gl.IsTextureEXT(name), Parameter(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Glx_Objects_are_shared_if_and_only_if_display_lists_are(bool shares)
    {
        Fill(GL_TEXTURE_1D, Blue);
        uint name = BindNew(GL_TEXTURE_2D), list = Compile(() => gl.Color3f(1, 1, 1));
        Fill(GL_TEXTURE_2D, Red);
        InAnotherContext(shares, () =>
        {
            Assert.Equal((shares, shares), (gl.IsList(list), gl.IsTextureEXT(name)));
            Assert.Equal((0u, 0), (Bound(GL_TEXTURE_2D), SizeOf(GL_TEXTURE_1D).Width));
            gl.BindTextureEXT(GL_TEXTURE_2D, name);
            gl.Enable(GL_TEXTURE_2D);
            Assert.Equal(shares ? Red : Untextured, Sample());
        });
    }

    [Fact]
    public void Glx_A_context_sees_changes_to_a_shared_object_and_keeps_one_that_another_deletes()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        Fill(GL_TEXTURE_2D, Red);
        gl.Enable(GL_TEXTURE_2D);
        Assert.Equal(Red, Sample());
        InAnotherContext(shares: true, () =>
        {
            gl.BindTextureEXT(GL_TEXTURE_2D, name);
            Update(GL_TEXTURE_2D, 0, 0, 1, 1, [Green]);
            Delete(name);
        });
        Assert.Equal((Green, false), (Sample(), gl.IsTextureEXT(name)));
    }

    [Fact]
    public void Errors_Gen_with_negative_n_is_INVALID_VALUE() => Fails(GL_INVALID_VALUE, () => gl.GenTexturesEXT(-1, null));

    [Fact]
    public void Errors_Delete_with_negative_n_is_INVALID_VALUE() => Fails(GL_INVALID_VALUE, () => gl.DeleteTexturesEXT(-1, null));

    [Fact]
    public void Errors_Prioritize_with_negative_n_is_INVALID_VALUE() =>
        Fails(GL_INVALID_VALUE, () => gl.PrioritizeTexturesEXT(-1, null, null));

    [Fact]
    public void Errors_AreTexturesResident_with_negative_n_is_INVALID_VALUE() =>
        Fails(GL_INVALID_VALUE, () => Assert.False(gl.AreTexturesResidentEXT(-1, null, null)));

    [Fact]
    public void Errors_AreTexturesResident_with_zero_or_a_name_of_no_texture_is_INVALID_VALUE_and_false()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        foreach (uint bad in new uint[] { 0, 99, Generate(1)[0] })
            Fails(GL_INVALID_VALUE, () => Assert.False(AreResident([name, bad], [0, 0])));
    }

    [Theory]
    [InlineData(GL_PROXY_TEXTURE_2D)]
    [InlineData(GL_TEXTURE_4D_SGIS)]
    [InlineData(GL_NONE)]
    public void Errors_Bind_to_another_target_is_INVALID_ENUM(GLEnum target)
    {
        Fails(GL_INVALID_ENUM, () => gl.BindTextureEXT(target, 1));
        Assert.False(gl.IsTextureEXT(1));
    }

    [Theory]
    [InlineData(GL_TEXTURE_1D, GL_TEXTURE_2D)]
    [InlineData(GL_TEXTURE_1D, GL_TEXTURE_3D)]
    [InlineData(GL_TEXTURE_2D, GL_TEXTURE_1D)]
    [InlineData(GL_TEXTURE_2D, GL_TEXTURE_3D)]
    [InlineData(GL_TEXTURE_3D, GL_TEXTURE_1D)]
    [InlineData(GL_TEXTURE_3D, GL_TEXTURE_2D)]
    public void Errors_Bind_to_a_target_of_another_dimensionality_is_INVALID_OPERATION(GLEnum target, GLEnum first)
    {
        uint kept = BindNew(target), name = BindNew(first);
        Fails(GL_INVALID_OPERATION, () => gl.BindTextureEXT(target, name));
        Assert.Equal(kept, Bound(target));
    }

    [Fact]
    public void Errors_Every_command_between_Begin_and_End_is_INVALID_OPERATION()
    {
        uint name = BindNew(GL_TEXTURE_2D);
        FailsInsideBeginEnd(() => Assert.Equal([0], Generate(1)));
        FailsInsideBeginEnd(() => Delete(name));
        FailsInsideBeginEnd(() => gl.BindTextureEXT(GL_TEXTURE_2D, 0));
        FailsInsideBeginEnd(() => Prioritize([name], [0]));
        FailsInsideBeginEnd(() => Assert.False(AreResident([name], [0])));
        FailsInsideBeginEnd(() => gl.IsTextureEXT(name));
        Assert.Equal((name, 1f), (Bound(GL_TEXTURE_2D), PriorityOf(name)));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void NewState_Initial_values(GLEnum target)
    {
        Assert.Equal((false, 0u), (gl.IsEnabled(target), Bound(target)));
        Assert.Equal(
            $"1 0,0,0,0 {(int)GL_NEAREST_MIPMAP_LINEAR} {(int)GL_LINEAR} {(int)GL_REPEAT} {(int)GL_REPEAT} {(int)GL_REPEAT}",
            DescribeParameters(target));
        Assert.All(LevelNames, name => Assert.Equal(0, LevelValue(target, name)));

        // OpenGL 1.2 changed the three-dimensional texture's from LUMINANCE.
        bool isLuminance = target == GL_TEXTURE_3D && gl.GetStringS(GL_VERSION).StartsWith("1.1", StringComparison.Ordinal);
        Assert.Equal(isLuminance ? (int)GL_LUMINANCE : 1, LevelValue(target, GL_TEXTURE_COMPONENTS));
    }

    [Theory]
    [MemberData(nameof(Bindings))]
    public void NewState_Enables_also_belong_to_ENABLE_BIT_and_bindings_do_not(GLEnum target)
    {
        gl.PushAttrib(GL_ENABLE_BIT);
        gl.Enable(target);
        uint name = BindNew(target);
        gl.PopAttrib();
        Assert.Equal((false, name), (gl.IsEnabled(target), Bound(target)));
    }

    private static GLEnum[] LevelNames =>
    [
        GL_TEXTURE_RED_SIZE_EXT, GL_TEXTURE_GREEN_SIZE_EXT, GL_TEXTURE_BLUE_SIZE_EXT,
            GL_TEXTURE_ALPHA_SIZE_EXT, GL_TEXTURE_LUMINANCE_SIZE_EXT,
        GL_TEXTURE_INTENSITY_SIZE_EXT, GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH_EXT, GL_TEXTURE_BORDER,
    ];

    private void InAnotherContext(bool shares, Action action)
    {
        using (new DriverContext(Side, Side, shareWith: shares ? Context : null))
            action();
        Context.MakeCurrent();
    }

    private static uint Bound(GLEnum target) => (uint)gl.GetInteger(BindingQueryOf(target));

    private static string DescribeParameters(GLEnum target) => string.Join(
        ' ',
        new[]
        {
            GL_TEXTURE_PRIORITY_EXT, GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER,
            GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R_EXT,
        }.Select(name => string.Join(',', Parameters(target, name, name == GL_TEXTURE_BORDER_COLOR ? 4 : 1))));

    private static string Describe(GLEnum target) =>
        DescribeParameters(target)
        + $" {string.Join(' ', LevelNames.Append(GL_TEXTURE_COMPONENTS).Select(name => LevelValue(target, name)))} "
        + string.Join(',', Texels(target));

    /// <summary>Moves the object's state off its initial values, and describes it.</summary>
    private static string Alter(GLEnum target)
    {
        Specify(target, 4, 4, Distinct(64), border: 1, depth: 4);
        Set(target, GL_TEXTURE_PRIORITY_EXT, 0.5f);
        Set(target, GL_TEXTURE_BORDER_COLOR, 0.25f, 0.5f, 0.75f, 1);
        Set(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        Set(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        SetWrap(target, GL_CLAMP);
        return Describe(target);
    }

    private static float PriorityOf(uint name)
    {
        gl.BindTextureEXT(GL_TEXTURE_2D, name);
        return Parameters(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY_EXT)[0];
    }

    private static uint[] Generate(int count)
    {
        uint[] names = new uint[count];
        fixed (uint* first = names)
            gl.GenTexturesEXT(count, first);
        return names;
    }

    private static void Delete(params uint[] names)
    {
        fixed (uint* first = names)
            gl.DeleteTexturesEXT(names.Length, first);
    }

    private static void Prioritize(uint[] names, float[] priorities)
    {
        fixed (uint* first = names)
        fixed (float* values = priorities)
            gl.PrioritizeTexturesEXT(names.Length, first, values);
    }

    private static bool AreResident(uint[] names, byte[] residences)
    {
        fixed (uint* first = names)
        fixed (byte* results = residences)
            return gl.AreTexturesResidentEXT(names.Length, first, results);
    }
}
