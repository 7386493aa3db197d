using static GlSoft.Driver.Tests.Lists.ListTests;

namespace GlSoft.Driver.Tests.Lists;

/// <summary>A list copies what pointers cover when it is compiled. The memory here is unmapped before the list runs.</summary>
public sealed unsafe class CapturedDataTests() : DriverTest(2, 2)
{
    [Fact]
    public void Vectors_and_matrices_are_copied()
    {
        using (var color = GuardedMemory.Of(0.25f, 0.5f, 0.75f, 1))
        using (var density = GuardedMemory.Of(3))
        using (var matrix = GuardedMemory.Of<float>([.. Enumerable.Range(1, 16).Select(i => (float)i)]))
        {
            Compile(1, () =>
            {
                gl.Fogfv(GL_FOG_COLOR, (float*)color.Data);
                gl.Fogiv(GL_FOG_DENSITY, (int*)density.Data);
                gl.Fogf(GL_FOG_END, 9);
                gl.LoadMatrixf((float*)matrix.Data);
            });
        }
        gl.CallList(1);
        Assert.Equal([0.25f, 0.5f, 0.75f, 1], Floats(GL_FOG_COLOR, 4));
        Assert.Equal((3, 9), (Float(GL_FOG_DENSITY), Float(GL_FOG_END)));
        Assert.Equal(Enumerable.Range(1, 16), Integers(GL_MODELVIEW_MATRIX, 16));
    }

    [Fact]
    public void Storage_modes_apply_when_compiling_and_transfer_modes_when_running()
    {
        gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 3);
        gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
        using (var image = GuardedMemory.Of(Rgba.Black, Rgba.Red, Rgba.Green, Rgba.Black, Rgba.Blue, Rgba.White))
            Compile(1, () => gl.DrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, image.Data));
        gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 100);
        gl.PixelTransferf(GL_RED_SCALE, 0);
        gl.CallList(1);
        gl.PixelTransferf(GL_RED_SCALE, 1);
        Assert.Equal([Rgba.Black, Rgba.Green, Rgba.Blue, new(0, 255, 255)], Pixels().Pixels);
        Assert.Equal(100, Integer(GL_UNPACK_ROW_LENGTH));
    }

    [Fact]
    public void A_pixel_buffer_is_read_when_compiling()
    {
        Rgba texel = Rgba.Green, later = Rgba.Red, stored = default;
        gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
        gl.BufferData(GL_PIXEL_UNPACK_BUFFER, 4, &texel, GL_STATIC_DRAW);
        Compile(1, () => gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null));
        gl.BufferData(GL_PIXEL_UNPACK_BUFFER, 4, &later, GL_STATIC_DRAW);
        gl.CallList(1);
        gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, &stored);
        Assert.Equal(Rgba.Green, stored);
    }

    [Fact]
    public void Control_points_are_copied_with_their_strides()
    {
        using (var points = GuardedMemory.Of(1.0, 2, 3, 0, 4, 5, 6))
            Compile(1, () => gl.Map1d(GL_MAP1_VERTEX_3, 0, 1, 4, 2, (double*)points.Data));
        gl.CallList(1);
        float[] stored = new float[6];
        fixed (float* values = stored)
            gl.GetMapfv(GL_MAP1_VERTEX_3, GL_COEFF, values);
        Assert.Equal([1, 2, 3, 4, 5, 6], stored);
    }

    [Theory]
    [InlineData("DrawArrays")]
    [InlineData("DrawElements")]
    [InlineData("ArrayElement")]
    public void Arrays_are_read_when_compiling(string command)
    {
        using (var positions = GuardedMemory.Of<short>(-1, -1, 3, -1, -1, 3))
        using (var colors = GuardedMemory.Of(Rgba.Green, Rgba.Green, Rgba.Green))
        using (var indices = GuardedMemory.Of<byte>(2, 0, 1))
        {
            gl.VertexPointer(2, GL_SHORT, 0, positions.Data);
            gl.ColorPointer(4, GL_UNSIGNED_BYTE, 0, colors.Data);
            gl.EnableClientState(GL_VERTEX_ARRAY);
            gl.EnableClientState(GL_COLOR_ARRAY);
            Compile(1, command switch
            {
                "DrawArrays" => () => gl.DrawArrays(GL_TRIANGLES, 0, 3),
                "DrawElements" => () => gl.DrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices.Data),
                _ => DrawByElement,
            });
        }
        AssertAll(Rgba.Transparent);
        gl.CallList(1);
        AssertAll(Rgba.Green);

        static void DrawByElement()
        {
            gl.Begin(GL_TRIANGLES);
            for (int i = 0; i < 3; i++)
                gl.ArrayElement(i);
            gl.End();
        }
    }
}
