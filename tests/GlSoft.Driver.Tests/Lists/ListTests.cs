namespace GlSoft.Driver.Tests.Lists;

/// <summary>Names, modes, nesting and sharing (OpenGL 1.5, section 5.4).</summary>
public sealed unsafe class ListTests() : DriverTest(8, 8)
{
    [Fact]
    public void Generated_names_are_empty_lists_until_they_are_deleted()
    {
        uint first = gl.GenLists(3);
        Assert.NotEqual(0u, first);
        gl.CallList(first + 2);
        gl.DeleteLists(first + 1, 1);
        Assert.Equal([true, false, true, false], Enumerable.Range(0, 4).Select(i => gl.IsList(first + (uint)i)));
        Assert.Equal(0u, gl.GenLists(0));
    }

    [Fact]
    public void Bad_arguments_are_errors()
    {
        Check(GL_INVALID_VALUE, () => gl.NewList(0, GL_COMPILE));
        Check(GL_INVALID_ENUM, () => gl.NewList(1, GL_RENDER));
        Check(GL_INVALID_OPERATION, () => gl.EndList());
        Check(GL_INVALID_VALUE, () => gl.GenLists(-1));
        Check(GL_INVALID_VALUE, () => gl.DeleteLists(1, -1));
        Check(GL_INVALID_VALUE, () => gl.CallList(0));
        Check(GL_INVALID_VALUE, () => gl.CallLists(-1, GL_BYTE, null));
        Check(GL_INVALID_ENUM, () => gl.CallLists(1, GL_DOUBLE, null));
        gl.NewList(1, GL_COMPILE);
        Check(GL_INVALID_OPERATION, () => gl.NewList(2, GL_COMPILE));
        Assert.Equal((1, GL_COMPILE), (Integer(GL_LIST_INDEX), Enum(GL_LIST_MODE)));
        gl.EndList();
        Assert.Equal((0, 0), (Integer(GL_LIST_INDEX), Integer(GL_LIST_MODE)));

        static void Check(GLEnum error, Action call)
        {
            call();
            AssertError(error);
        }
    }

    [Theory]
    [InlineData(GL_COMPILE, 1)]
    [InlineData(GL_COMPILE_AND_EXECUTE, 5)]
    public void Only_one_mode_runs_commands_as_they_are_compiled(GLEnum mode, float widthMeanwhile)
    {
        Compile(1, () => gl.LineWidth(5), mode);
        Assert.Equal(widthMeanwhile, Float(GL_LINE_WIDTH));
        gl.LineWidth(2);
        gl.CallList(1);
        Assert.Equal(5, Float(GL_LINE_WIDTH));
    }

    [Fact]
    public void A_list_is_replaced_only_at_EndList()
    {
        Compile(1, () => gl.Translatef(1, 0, 0));
        Compile(1, () => gl.CallList(1), GL_COMPILE_AND_EXECUTE);
        Assert.Equal(1, Translation());
        gl.CallList(1);
        Assert.Equal(1, Translation());
    }

    [Fact]
    public void A_list_that_calls_itself_stops_at_the_nesting_limit()
    {
        Compile(1, () =>
        {
            gl.Translatef(1, 0, 0);
            gl.CallList(1);
        });
        gl.CallList(1);
        Assert.Equal((64, 64), (Integer(GL_MAX_LIST_NESTING), Translation()));
    }

    [Fact]
    public void A_list_that_calls_itself_twice_is_given_up()
    {
        Compile(1, () =>
        {
            gl.CallList(1);
            gl.CallList(1);
        });
        Compile(2, () => gl.Translatef(1, 0, 0));
        Compile(3, () => gl.CallList(2));
        gl.CallList(1);
        AssertError(GL_OUT_OF_MEMORY);
        gl.CallList(3);
        Assert.Equal(1, Translation());
    }

    [Fact]
    public void A_generated_list_takes_a_label_and_keeps_it_when_it_is_compiled()
    {
        uint list = gl.GenLists(1), length = 0;
        gl.ObjectLabel(GL_DISPLAY_LIST, list, 4u, "gear");
        Compile(list, () => gl.LineWidth(2));
        gl.GetObjectLabel(GL_DISPLAY_LIST, list, 0u, &length, (byte*)null);
        Assert.Equal(4u, length);
    }

    [Theory]
    [InlineData(GL_BYTE, new byte[] { 0xFE }, -2)]
    [InlineData(GL_UNSIGNED_BYTE, new byte[] { 0xFE }, 254)]
    [InlineData(GL_SHORT, new byte[] { 0xFE, 0xFF }, -2)]
    [InlineData(GL_UNSIGNED_SHORT, new byte[] { 0xFE, 0xFF }, 0xFFFE)]
    [InlineData(GL_INT, new byte[] { 0xFE, 0xFF, 0xFF, 0xFF }, -2)]
    [InlineData(GL_UNSIGNED_INT, new byte[] { 1, 2, 3, 4 }, 0x04030201)]
    [InlineData(GL_FLOAT, new byte[] { 0, 0, 0x30, 0xC0 }, -2)]
    [InlineData(GL_2_BYTES, new byte[] { 1, 2 }, 0x0102)]
    [InlineData(GL_3_BYTES, new byte[] { 1, 2, 3 }, 0x010203)]
    [InlineData(GL_4_BYTES, new byte[] { 1, 2, 3, 4 }, 0x01020304)]
    public void CallLists_keeps_its_offsets_and_adds_the_base_when_it_runs(GLEnum type, byte[] element, int offset)
    {
        Compile((uint)(100 + offset), () => gl.Translatef(1, 0, 0));
        using (var offsets = GuardedMemory.Of<byte>([.. element, .. element]))
            Compile(1, () => gl.CallLists(2, type, offsets.Data));
        gl.ListBase(100);
        gl.CallList(1);
        Assert.Equal(2, Translation());
    }

    [Fact]
    public void The_base_is_an_attribute()
    {
        gl.ListBase(3);
        gl.PushAttrib(GL_LIST_BIT);
        gl.ListBase(4);
        gl.PopAttrib();
        Assert.Equal(3, Integer(GL_LIST_BASE));
    }

    [Fact]
    public void Client_state_and_proxies_act_at_once_and_are_not_compiled()
    {
        int width = 0;
        Compile(1, () =>
        {
            gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 9);
            gl.TexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        });
        gl.GetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
        Assert.Equal((9, 4), (Integer(GL_UNPACK_ROW_LENGTH), width));
        gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 0);
        gl.CallList(1);
        Assert.Equal(0, Integer(GL_UNPACK_ROW_LENGTH));
    }

    [Theory]
    [InlineData("Enable", GL_INVALID_ENUM)]
    [InlineData("Begin", GL_INVALID_ENUM)]
    [InlineData("End", GL_INVALID_OPERATION)]
    [InlineData("DrawArrays", GL_INVALID_VALUE)]
    [InlineData("DrawElements", GL_INVALID_ENUM)]
    [InlineData("TexImage", GL_INVALID_VALUE)]
    [InlineData("Map", GL_INVALID_VALUE)]
    [InlineData("Light", GL_INVALID_ENUM)]
    public void A_bad_command_reads_nothing_and_fails_each_time_the_list_runs(string command, GLEnum error)
    {
        using var nothing = new GuardedMemory(0);
        Compile(1, command switch
        {
            "Enable" => () => gl.Enable(GL_RED),
            "Begin" => () => gl.Begin(GL_RED),
            "End" => () => gl.End(),
            "DrawArrays" => () => gl.DrawArrays(GL_POINTS, -1, 1),
            "DrawElements" => () => gl.DrawElements(GL_POINTS, 1, GL_FLOAT, nothing.Data),
            "TexImage" => () => gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, nothing.Data),
            "Map" => () => gl.Map1f(GL_MAP1_VERTEX_3, 0, 1, 2, 2, (float*)nothing.Data),
            _ => () => gl.Lightfv(GL_LIGHT0, GL_RED, (float*)nothing.Data),
        });
        AssertError(GL_NO_ERROR);
        for (int run = 0; run < 2; run++)
        {
            gl.CallList(1);
            AssertError(error);
        }
    }

    [Fact]
    public void A_primitive_in_a_list_is_an_error_inside_another()
    {
        Compile(1, () => gl.Rectf(-1, -1, 1, 1));
        gl.Begin(GL_POINTS);
        gl.CallList(1);
        gl.End();
        AssertError(GL_INVALID_OPERATION);
        AssertAll(Rgba.Transparent);
    }

    [Fact]
    public void Contexts_that_share_see_the_same_lists_for_as_long_as_either_lives()
    {
        using (new DriverContext(1, 1, shareWith: Context))
        {
            Compile(7, () =>
            {
                gl.Color3f(0, 1, 0);
                gl.Rectf(-1, -1, 1, 1);
            });
        }
        using (new DriverContext(1, 1))
            Assert.False(gl.IsList(7));
        Context.MakeCurrent();
        gl.CallList(7);
        gl.DeleteLists(7, 1);
        AssertAll(Rgba.Green);
    }

    [Fact]
    public void A_list_may_be_replaced_while_another_thread_runs_it()
    {
        static void CompileSquare() => Compile(1, () => gl.Rectf(-1, -1, 1, 1));
        CompileSquare();
        var replacing = new Thread(() =>
        {
            using var other = new DriverContext(1, 1, shareWith: Context);
            for (int i = 0; i < 2000; i++)
                CompileSquare();
        });
        replacing.Start();
        for (int i = 0; i < 2000; i++)
            gl.CallList(1);
        replacing.Join();
        AssertAll(Rgba.White);
    }

    internal static void Compile(uint list, Action commands, GLEnum mode = GL_COMPILE)
    {
        gl.NewList(list, mode);
        commands();
        gl.EndList();
    }

    private static int Translation() => Integers(GL_MODELVIEW_MATRIX, 16)[12];
}
