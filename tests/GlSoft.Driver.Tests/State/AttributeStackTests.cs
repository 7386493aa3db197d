namespace GlSoft.Driver.Tests.State;

public sealed unsafe class AttributeStackTests() : GeometryTest(StateTables.Size, StateTables.Size)
{
    /// <summary>Each bit that table 6.2 defines, none of them, and all.</summary>
    public static TheoryData<ulong> Masks =>
        [.. Enumerable.Range(0, 20).Concat([29, StateTables.ClientShift, StateTables.ClientShift + 1]).Select(bit => 1ul << bit), 0,
            ulong.MaxValue];

    [Theory]
    [MemberData(nameof(Masks))]
    public void Popping_restores_the_pushed_groups_and_nothing_else(ulong mask)
    {
        gl.PushAttrib((uint)mask);
        gl.PushClientAttrib((uint)(mask >> StateTables.ClientShift));
        StateChanges.ChangeEverything();
        gl.PopClientAttrib();
        gl.PopAttrib();

        Assert.All(StateTables.All.Where(value => value.Groups != 0), value =>
            Assert.Equal((value.Groups & mask) != 0, value.Read().SequenceEqual(value.Initial)));
    }

    [Fact]
    public void Popping_brings_back_changed_values_too()
    {
        StateChanges.ChangeEverything();
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        float[][] pushed = StateTables.Snapshot();
        gl.PushAttrib(GL_ALL_ATTRIB_BITS);
        gl.Disable(GL_LIGHT3);
        gl.Color3f(0, 0, 1);
        gl.Materialf(GL_FRONT, GL_SHININESS, 99);
        gl.StencilFunc(GL_NEVER, 9, 9);
        gl.BindTexture(GL_TEXTURE_2D, 0);
        gl.PopAttrib();
        Assert.Equal(pushed, StateTables.Snapshot());
    }

    [Fact]
    public void Popped_state_is_what_the_next_draw_uses()
    {
        gl.Color3f(0, 1, 0);
        gl.PushAttrib(GL_ALL_ATTRIB_BITS);
        gl.PushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        StateChanges.ChangeEverything();
        gl.Rectf(-1, -1, 1, 1);
        gl.PopClientAttrib();
        gl.PopAttrib();
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(Rgba.Green);
    }

    [Fact]
    public void The_stacks_are_as_deep_as_they_say()
    {
        AssertDepth(GL_MAX_ATTRIB_STACK_DEPTH, GL_ATTRIB_STACK_DEPTH, () => gl.PushAttrib(GL_ALL_ATTRIB_BITS), gl.PopAttrib);
        AssertDepth(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, GL_CLIENT_ATTRIB_STACK_DEPTH, () => gl.PushClientAttrib(uint.MaxValue),
            gl.PopClientAttrib);
        AssertDepth(GL_MAX_MODELVIEW_STACK_DEPTH, GL_MODELVIEW_STACK_DEPTH, gl.PushMatrix, gl.PopMatrix);
        gl.MatrixMode(GL_PROJECTION);
        AssertDepth(GL_MAX_PROJECTION_STACK_DEPTH, GL_PROJECTION_STACK_DEPTH, gl.PushMatrix, gl.PopMatrix);
        gl.MatrixMode(GL_TEXTURE);
        AssertDepth(GL_MAX_TEXTURE_STACK_DEPTH, GL_TEXTURE_STACK_DEPTH, gl.PushMatrix, gl.PopMatrix);
        gl.MatrixMode(GL_COLOR);
        AssertDepth(GL_MAX_COLOR_MATRIX_STACK_DEPTH, GL_COLOR_MATRIX_STACK_DEPTH, gl.PushMatrix, gl.PopMatrix);
    }

    [Fact]
    public void A_buffer_that_was_deleted_while_pushed_is_not_bound_again()
    {
        gl.BindBuffer(GL_ARRAY_BUFFER, 5);
        gl.PushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
        gl.DeleteBuffers(1, Native(5u));
        gl.PopClientAttrib();
        Assert.Equal(0, Integer(GL_ARRAY_BUFFER_BINDING));
        Assert.False(gl.IsBuffer(5));
    }

    [Theory]
    [MemberData(nameof(Masks))]
    public void A_level_forgets_the_mask_that_it_had_before(ulong mask)
    {
        gl.PushAttrib(~(uint)mask);
        gl.PushClientAttrib(~(uint)(mask >> StateTables.ClientShift));
        gl.PopClientAttrib();
        gl.PopAttrib();
        Popping_restores_the_pushed_groups_and_nothing_else(mask);
    }

    [Theory]
    [InlineData(GL_ENABLE_BIT, GL_TEXTURE_2D)]
    [InlineData(GL_TEXTURE_BIT, GL_TEXTURE_2D)]
    [InlineData(GL_ENABLE_BIT, GL_LIGHTING)]
    [InlineData(GL_LIGHTING_BIT, GL_LIGHTING)]
    [InlineData(GL_TRANSFORM_BIT, GL_CLIP_PLANE0)]
    public void One_popped_switch_reaches_the_next_draw(uint mask, GLEnum capability)
    {
        gl.TexImage2D(GL_TEXTURE_2D, 0, (int)GL_RGB, 1u, 1u, 0, GL_RGBA, GL_UNSIGNED_BYTE, Native(0u));
        gl.ClipPlane(GL_CLIP_PLANE0, Native<double>(0, 0, 0, -1));
        gl.PushAttrib(mask);
        gl.Enable(capability);
        gl.Rectf(-1, -1, 1, 1);
        Assert.NotEqual(Rgba.White, Pixel(0, 0));
        gl.PopAttrib();
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(Rgba.White);
    }

    private static void AssertDepth(GLEnum limit, GLEnum depth, Action push, Action pop)
    {
        int bottom = Integer(depth), top = Integer(limit);
        for (int i = bottom; i < top; i++)
            push();
        AssertError(GL_NO_ERROR);
        push();
        AssertError(GL_STACK_OVERFLOW);
        Assert.Equal(top, Integer(depth));
        for (int i = bottom; i < top; i++)
            pop();
        AssertError(GL_NO_ERROR);
        pop();
        AssertError(GL_STACK_UNDERFLOW);
        Assert.Equal(bottom, Integer(depth));
    }
}
