using System.Numerics;

namespace GlSoft.Driver.Tests.Vertices;

/// <summary>Section 2.8, and the extensions of vertex arrays.</summary>
public sealed unsafe class VertexArrayTests : GeometryTest
{
    public VertexArrayTests()
    {
        UsePixelCoordinates();
        gl.VertexPointer(2, GL_SHORT, 0, Native<short>(1, 1, 2, 1, 3, 1, 4, 1, 5, 1, 6, 1));
        gl.EnableClientState(GL_VERTEX_ARRAY);
    }

    [Theory]
    [InlineData(GL_BYTE, 1)]
    [InlineData(GL_UNSIGNED_BYTE, 1)]
    [InlineData(GL_SHORT, 2)]
    [InlineData(GL_UNSIGNED_SHORT, 2)]
    [InlineData(GL_INT, 4)]
    [InlineData(GL_UNSIGNED_INT, 4)]
    public void Drawing_an_array_is_transferring_its_elements(GLEnum type, int bytes)
    {
        foreach (int size in (int[])[3, 4])
        {
            byte[] colors = new byte[6 * size * bytes];
            new Random(size * bytes).NextBytes(colors);
            gl.ColorPointer(size, type, 0, Native<byte>(colors));
            gl.EnableClientState(GL_COLOR_ARRAY);
            FedVertex[] drawn = VerticesOf(() => gl.DrawArrays(GL_POINTS, 0, 6)), transferred = Transferred(0, 1, 2, 3, 4, 5);
            Assert.Equal(6, drawn.Length);
            Assert.All(drawn.Zip(transferred), pair => AssertNear(pair.First.Color, pair.Second.Color, 1e-6f));
        }
    }

    [Fact]
    public void Every_way_of_naming_elements_draws_them()
    {
        Assert.Equal([6, 1, 3], Columns(() => gl.DrawElements(GL_POINTS, 3, GL_UNSIGNED_BYTE, Native<byte>(5, 0, 2))));
        Assert.Equal([6, 1, 3], Columns(() => gl.DrawElements(GL_POINTS, 3, GL_UNSIGNED_SHORT, Native<ushort>(5, 0, 2))));
        Assert.Equal([6, 2], Columns(() => gl.DrawRangeElements(GL_POINTS, 1, 5, 2, GL_UNSIGNED_INT, Native<uint>(5, 1))));
        Assert.Equal([5, 6, 1], Columns(() => gl.MultiDrawArrays(GL_POINTS, Native(4, 3, 0), Native(2, 0, 1), 3)));
        var lists = (void**)Native((nint)Native<byte>(3), (nint)Native<byte>(1, 0));
        Assert.Equal([4, 2, 1], Columns(() => gl.MultiDrawElements(GL_POINTS, Native(1, 2), GL_UNSIGNED_BYTE, lists, 2)));
    }

    [Fact]
    public void Arrays_are_read_during_the_call_even_while_locked()
    {
        float* corners = Native<float>(0, 0, 32, 0, 32, 32, 0, 32);
        gl.VertexPointer(2, GL_FLOAT, 0, corners);
        gl.LockArraysEXT(0, 4);
        Assert.Equal(4, Integer(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT));
        gl.DrawArrays(GL_QUADS, 0, 4);
        gl.UnlockArraysEXT();
        new Span<float>(corners, 8).Clear();
        AssertAll(Rgba.White);
    }

    [Fact]
    public void Interleaved_formats_set_the_arrays_of_table_2_5()
    {
        gl.EnableClientState(GL_EDGE_FLAG_ARRAY);
        gl.InterleavedArrays(GL_T2F_C4UB_V3F, 0, Native(7, 8, BitConverter.UInt32BitsToSingle(0x00FF00FF), 3, 4, 0));
        Assert.Equal((24, false, false), (Integer(GL_COLOR_ARRAY_STRIDE), gl.IsEnabled(GL_NORMAL_ARRAY), gl.IsEnabled(GL_EDGE_FLAG_ARRAY)));
        Assert.Equal([new FedVertex(new(3, 4, 0.5f, 1), new(1, 0, 1, 0), new(7, 8, 0, 1))],
            VerticesOf(() => gl.DrawArrays(GL_POINTS, 0, 1)));

        int[] strides = [8, 12, 12, 16, 24, 24, 40, 20, 32, 24, 32, 32, 48, 60];
        Assert.Equal(strides, strides.Select((_, i) =>
        {
            gl.InterleavedArrays(GL_V2F + i, 0, null);
            return Integer(GL_VERTEX_ARRAY_STRIDE);
        }));
    }

    [Fact]
    public void Bgra_colours_have_red_and_blue_exchanged()
    {
        gl.ColorPointer((int)GL_BGRA, GL_UNSIGNED_BYTE, 0, Native<byte>(255, 0, 0, 0));
        gl.EnableClientState(GL_COLOR_ARRAY);
        Assert.Equal(GL_BGRA, Enum(GL_COLOR_ARRAY_SIZE));
        Assert.Equal(new Vector4(0, 0, 1, 0), VerticesOf(() => gl.DrawArrays(GL_POINTS, 0, 1))[0].Color);
        Assert.Equal(new Vector4(0, 0, 1, 0), Transferred(0)[0].Color);
    }

    [Fact]
    public void The_restart_index_begins_a_new_primitive()
    {
        gl.PrimitiveRestartIndexNV(0xFFFF);
        gl.EnableClientState(GL_PRIMITIVE_RESTART_NV);
        ushort* indices = Native<ushort>(0, 1, 0xFFFF, 0xFFFF, 2, 0xFFFF, 3, 4, 5);
        Assert.Equal([1, 2, 4, 5, 5, 6], Columns(() => gl.DrawElements(GL_LINE_STRIP, 9, GL_UNSIGNED_SHORT, indices)));
        gl.PrimitiveRestartIndexNV(2);
        Assert.Equal([1, 2, 4, 5], Columns(() => gl.DrawArrays(GL_LINE_STRIP, 0, 5)));
    }

    [Fact]
    public void An_array_object_holds_its_own_arrays()
    {
        uint name;
        gl.GenVertexArrays(1, &name);
        Assert.False(gl.IsVertexArray(name));
        gl.BindVertexArray(name);
        Assert.True(gl.IsVertexArray(name));
        Assert.Empty(Columns(() => gl.DrawArrays(GL_POINTS, 0, 1)));

        gl.BindBuffer(GL_ARRAY_BUFFER, 1);
        gl.BufferData(GL_ARRAY_BUFFER, 8, Native(9, 9), GL_STATIC_DRAW);
        gl.VertexPointer(2, GL_INT, 0, null);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.BindVertexArray(0);
        gl.DeleteBuffers(1, Native(1u));
        gl.BindVertexArray(name);
        Assert.Equal([9], Columns(() => gl.DrawArrays(GL_POINTS, 0, 1)));
        gl.DeleteVertexArrays(1, &name);
        Assert.Equal([1], Columns(() => gl.DrawArrays(GL_POINTS, 0, 1)));
    }

    [Fact]
    public void An_enabled_array_with_no_pointer_is_left_out()
    {
        gl.EnableClientState(GL_COLOR_ARRAY);
        Assert.Equal(Vector4.One, Assert.Single(VerticesOf(() => gl.DrawArrays(GL_POINTS, 0, 1))).Color);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_base_vertex_is_added_to_each_index(bool inList)
    {
        Assert.Equal([6, 3], Columns(inList, () => gl.DrawElementsBaseVertex(GL_POINTS, 2, GL_UNSIGNED_BYTE, Native<byte>(3, 0), 2)));
        Assert.Equal([2, 1], Columns(inList, () =>
            gl.DrawRangeElementsBaseVertex(GL_POINTS, 900, 901, 2, GL_UNSIGNED_SHORT, Native<ushort>(901, 900), -900)));
        var lists = (void**)Native((nint)Native<uint>(3), (nint)Native<uint>(1, 0));
        Assert.Equal([3, 6, 5], Columns(inList, () =>
            gl.MultiDrawElementsBaseVertex(GL_POINTS, Native<uint>(1, 2), GL_UNSIGNED_INT, lists, 2u, Native(-1, 4))));
        Assert.Empty(Columns(inList, () => gl.DrawElementsBaseVertex(GL_POINTS, 1, GL_UNSIGNED_BYTE, Native<byte>(3), -4)));

        gl.EnableClientState(GL_PRIMITIVE_RESTART_NV);
        gl.PrimitiveRestartIndexNV(2);
        Assert.Equal([2, 3, 5, 6], Columns(inList, () =>
            gl.DrawElementsBaseVertex(GL_LINE_STRIP, 5, GL_UNSIGNED_BYTE, Native<byte>(0, 1, 2, 3, 4), 1)));
    }

    [Fact]
    public void Instances_are_all_the_same_and_cannot_be_compiled()
    {
        void DrawTwice() => gl.DrawElementsInstancedBaseVertex(GL_POINTS, 2u, GL_UNSIGNED_BYTE, Native<byte>(3, 0), 2u, 1);
        Assert.Equal([5, 2, 5, 2], Columns(DrawTwice));
        Assert.Empty(Columns(inList: true, DrawTwice));
        AssertError(GL_INVALID_OPERATION);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_draw_may_have_a_mode_of_its_own(bool inList)
    {
        GLEnum* modes = Native(GL_LINE_LOOP, GL_NONE, (GLEnum)99, GL_NONE, GL_POINTS);
        Assert.Equal([1, 2, 2, 1, 5], Columns(inList, () => gl.MultiModeDrawArraysIBM(modes, Native(0, 0, 4), Native(2, -1, 1), 3, 8)));
        var lists = (void**)Native((nint)Native<byte>(3, 2), (nint)Native<byte>(1, 0));
        Assert.Equal([4, 3, 3, 4, 2, 1, 1, 2], Columns(inList, () =>
            gl.MultiModeDrawElementsIBM(modes, Native(2, 2), GL_UNSIGNED_BYTE, lists, 2, 0)));
        gl.MultiModeDrawArraysIBM(modes, null, null, -1, 0);
        AssertError(GL_INVALID_VALUE);
    }

    [Fact]
    public void Half_floats_are_neither_rounded_nor_normalized()
    {
        gl.VertexPointer(2, GL_HALF_FLOAT, 0, Native((Half)1, (Half)1, (Half)2.5, (Half)7.25));
        gl.ColorPointer(3, GL_HALF_FLOAT, 0, Native(Half.Zero, Half.Zero, Half.Zero, (Half)0.25, (Half)0.5, (Half)0.75));
        gl.EnableClientState(GL_COLOR_ARRAY);
        var expected = new FedVertex(new Vector4(2.5f, 7.25f, 0.5f, 1), new Vector4(0.25f, 0.5f, 0.75f, 1), Vector4.UnitW);
        Assert.Equal([expected, expected], [.. VerticesOf(() => gl.DrawArrays(GL_POINTS, 1, 1)), .. Transferred(1)]);
        gl.IndexPointer(GL_HALF_FLOAT, 0, null);
        AssertError(GL_INVALID_ENUM);
    }

    private int[] Columns(Action draw) => [.. VerticesOf(draw).Select(vertex => (int)MathF.Round(vertex.Position.X))];

    private int[] Columns(bool inList, Action draw)
    {
        if (!inList)
            return Columns(draw);
        Lists.ListTests.Compile(1, draw);
        return Columns(() => gl.CallList(1));
    }

    private FedVertex[] Transferred(params int[] elements) => VerticesOf(() =>
    {
        gl.Begin(GL_POINTS);
        Array.ForEach(elements, gl.ArrayElement);
        gl.End();
    });
}
