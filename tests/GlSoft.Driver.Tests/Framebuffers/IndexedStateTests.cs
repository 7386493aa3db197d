using GlSoft.Driver.Tests.AssemblyPrograms;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>EXT_draw_buffers2, on all eight draw buffers. Draw buffer n is attachment 7 - n, so that the two cannot be confused.</summary>
public sealed unsafe class IndexedStateTests : FramebufferTest
{
    private static readonly int[] Buffers = [.. Enumerable.Range(0, 8)];

    public IndexedStateTests()
    {
        BindNewFramebuffer();
        foreach (int i in Buffers)
            AttachRenderbuffer(GL_COLOR_ATTACHMENT0 + i, GL_RGBA8);
        gl.DrawBuffers(8, Given([.. Buffers.Select(i => GL_COLOR_ATTACHMENT7 - i)]));
    }

    private static bool[] Blending => [.. Buffers.Select(i => gl.IsEnabledIndexedEXT(GL_BLEND, (uint)i))];

    [Fact]
    public void Each_buffer_gets_its_own_color_and_blends_if_it_is_enabled()
    {
        ClearTo(Rgba.Red);
        AssemblyTest.Use(
            GL_FRAGMENT_PROGRAM_ARB,
            "OPTION ARB_draw_buffers;" + string.Concat(Buffers.Select(i => $"MUL result.color[{i}], {{0, {i}, 0, 0}}, 0.0392157;")));
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.EnableIndexedEXT(GL_BLEND, 2);
        gl.EnableIndexedEXT(GL_BLEND, 7);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(Buffers.Select(i => i is 2 or 7 ? new Rgba(255, (byte)(10 * i), 0) : new Rgba(0, (byte)(10 * i), 0, 0)), Contents());
    }

    [Fact]
    public void The_blend_equation_of_logic_operations_follows_each_buffers_enable()
    {
        ClearTo(Rgba.Red);
        gl.BlendEquation(GL_LOGIC_OP);
        gl.LogicOp(GL_OR);
        gl.EnableIndexedEXT(GL_BLEND, 4);
        gl.Color3f(0, 1, 0);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(Buffers.Select(i => i == 4 ? new Rgba(255, 255, 0) : Rgba.Green), Contents());
    }

    [Theory]
    [InlineData("clear")]
    [InlineData("polygon")]
    [InlineData("image")]
    public void Each_buffer_has_its_own_mask(string way)
    {
        foreach (int i in Buffers)
            gl.ColorMaskIndexedEXT((uint)i, (i & 1) != 0, (i & 2) != 0, (i & 4) != 0, i == 0);
        if (way == "clear")
            ClearTo(Rgba.White);
        else if (way == "image")
            Draw(8, [.. Enumerable.Repeat(Rgba.White, 64)]);
        else
            gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(Buffers.Select(i => new Rgba(Full(i & 1), Full(i & 2), Full(i & 4), Full(i == 0 ? 1 : 0))), Contents());

        static byte Full(int bit) => (byte)(bit != 0 ? 255 : 0);
    }

    [Fact]
    public void Plain_commands_set_every_buffer_and_plain_queries_see_the_first()
    {
        gl.EnableIndexedEXT(GL_BLEND, 3);
        Assert.False(gl.IsEnabled(GL_BLEND));
        gl.Disable(GL_BLEND);
        Assert.DoesNotContain(true, Blending);
        gl.EnableIndexedEXT(GL_BLEND, 0);
        gl.Enable(GL_BLEND);
        Assert.DoesNotContain(false, Blending);
        gl.DisableIndexedEXT(GL_BLEND, 0);
        Assert.Equal((0, 1), (Integer(GL_BLEND), Indexed(GL_BLEND, 1, 1)[0]));

        gl.ColorMask(false, true, true, false);
        gl.ColorMaskIndexedEXT(0, true, false, false, false);
        Assert.Equal([1, 0, 0, 0], Integers(GL_COLOR_WRITEMASK, 4));
        Assert.Equal([0, 1, 1, 0], Indexed(GL_COLOR_WRITEMASK, 7, 4));
        Assert.Equal([0, 1, 1, 0], Returned<byte>(4, values => gl.GetBooleanIndexedvEXT(GL_COLOR_WRITEMASK, 1, values)));
    }

    [Theory]
    [InlineData(GL_COLOR_BUFFER_BIT, 0)]
    [InlineData(GL_ENABLE_BIT, 1)]
    public void The_state_goes_into_lists_and_attribute_groups(uint group, int redMaskAfterwards)
    {
        gl.NewList(1, GL_COMPILE);
        gl.EnableIndexedEXT(GL_BLEND, 5);
        gl.ColorMaskIndexedEXT(5, false, true, true, true);
        gl.EndList();
        Assert.DoesNotContain(true, Blending);
        gl.CallList(1);
        gl.PushAttrib(group);
        gl.Enable(GL_BLEND);
        gl.ColorMask(true, true, true, true);
        gl.PopAttrib();
        Assert.Equal(Buffers.Select(i => i == 5), Blending);
        Assert.Equal(redMaskAfterwards, Indexed(GL_COLOR_WRITEMASK, 5, 4)[0]);
    }

    [Fact]
    public void A_bad_target_or_index_changes_nothing()
    {
        AssertFails(
            GL_INVALID_VALUE,
            () => gl.EnableIndexedEXT(GL_BLEND, 8),
            () => gl.DisableIndexedEXT(GL_BLEND, uint.MaxValue),
            () => gl.IsEnabledIndexedEXT(GL_BLEND, 8),
            () => gl.ColorMaskIndexedEXT(8, false, false, false, false),
            () => Indexed(GL_COLOR_WRITEMASK, 8, 4));
        AssertFails(
            GL_INVALID_ENUM,
            () => gl.EnableIndexedEXT(GL_DEPTH_TEST, 0),
            () => gl.IsEnabledIndexedEXT(GL_COLOR_WRITEMASK, 0),
            () => Indexed(GL_VIEWPORT, 0, 4));
        Assert.DoesNotContain(true, Blending);
        Assert.Equal([1, 1, 1, 1], Integers(GL_COLOR_WRITEMASK, 4));
    }

    private static int[] Indexed(GLEnum name, uint index, int count) =>
        Returned<int>(count, values => gl.GetIntegerIndexedvEXT(name, index, values));

    private static Rgba[] Contents() => [.. Buffers.Select(i =>
    {
        gl.ReadBuffer(GL_COLOR_ATTACHMENT7 - i);
        return Assert.Single(Colors(0, 0, 8, 8).Distinct());
    })];
}
