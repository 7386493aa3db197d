namespace GlSoft.Driver.Tests.Vertices;

/// <summary>Section 2.9, and the extensions of buffer objects.</summary>
public sealed unsafe class BufferObjectTests : GeometryTest
{
    private const GLEnum Target = GL_ARRAY_BUFFER;

    public BufferObjectTests()
    {
        UsePixelCoordinates();
        gl.BindBuffer(Target, 1);
    }

    [Fact]
    public void A_new_buffer_has_the_state_of_table_6_8()
    {
        GLEnum[] names = [GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED];
        Assert.Equal([0, (int)GL_STATIC_DRAW, (int)GL_READ_WRITE, 0], names.Select(Parameter));
        var pointer = (void*)1;
        gl.GetBufferPointerv(Target, GL_BUFFER_MAP_POINTER, &pointer);
        Assert.True(pointer == null);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Each_draw_sees_the_contents_of_its_own_moment(int seed)
    {
        var random = new Random(seed);
        gl.BufferData(Target, 64, null, GL_STREAM_DRAW);
        gl.VertexPointer(2, GL_FLOAT, 0, (void*)8);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            float[] contents = [0, 0, (pixel % Width) + 0.5f, (pixel / Width) + 0.5f, .. new float[12]];
            fixed (float* data = contents)
                Write(random.Next(6), data);

            // Now and then many draws pass without a write, which makes the buffer lend its storage again.
            for (int draws = random.Next(8) == 0 ? 40 : 1; draws > 0; draws--)
                gl.DrawArrays(GL_POINTS, 0, 1);
        }
        gl.DeleteBuffers(1, Native(1u));
        AssertAll(Rgba.White);
    }

    [Fact]
    public void A_partial_write_after_a_draw_keeps_the_rest()
    {
        gl.BufferData(Target, 16, Native(1, 2, 3, 4), GL_DYNAMIC_DRAW);
        gl.VertexPointer(2, GL_INT, 0, null);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.DrawArrays(GL_POINTS, 0, 2);
        gl.BufferSubData(Target, 4, 4, Native(9));
        gl.CopyBufferSubData(Target, Target, 4, 12, 4);
        int* read = Native(0, 0, 0, 0);
        gl.GetBufferSubData(Target, 0, 16, read);
        Assert.Equal([1, 9, 3, 9], new Span<int>(read, 4).ToArray());
    }

    [Fact]
    public void A_draw_that_reaches_beyond_a_buffer_is_dropped()
    {
        gl.BufferData(Target, 16, Native(1.5f, 1.5f, 2.5f, 2.5f), GL_STATIC_DRAW);
        gl.VertexPointer(2, GL_FLOAT, 0, null);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.DrawArrays(GL_POINTS, 1, 2);
        gl.DrawArrays(GL_POINTS, int.MaxValue, int.MaxValue);
        gl.DrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, Native<uint>(0, uint.MaxValue));
        gl.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
        gl.BufferData(GL_ELEMENT_ARRAY_BUFFER, 2, Native<byte>(0, 1), GL_STATIC_DRAW);
        gl.DrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, (void*)1);
        AssertAll(Rgba.Transparent);
        gl.DrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, null);
        Assert.Equal(2, Pixels().Count(Rgba.White));
    }

    [Fact]
    public void A_mapped_buffer_can_only_be_unmapped_specified_or_deleted()
    {
        gl.BufferData(Target, 16, null, GL_STATIC_DRAW);
        gl.VertexPointer(2, GL_FLOAT, 0, null);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        Assert.Equal(0, ((nint)gl.MapBufferRange(Target, 4, 8, GL_MAP_READ_BIT) - 4) % Integer(GL_MIN_MAP_BUFFER_ALIGNMENT));
        Assert.Equal([(int)GL_READ_ONLY, 4, 8],
            ((GLEnum[])[GL_BUFFER_ACCESS, GL_BUFFER_MAP_OFFSET, GL_BUFFER_MAP_LENGTH]).Select(Parameter));
        Action[] refused =
        [
            () => gl.DrawArrays(GL_POINTS, 0, 1), () => gl.ArrayElement(0), () => gl.BufferSubData(Target, 0, 4, Native(1)),
            () => gl.GetBufferSubData(Target, 0, 4, Native(1)), () => gl.MapBuffer(Target, GL_READ_ONLY),
            () => gl.FlushMappedBufferRange(Target, 0, 4),
        ];
        Assert.All(refused, command =>
        {
            command();
            AssertError(GL_INVALID_OPERATION);
        });
        gl.BufferData(Target, 4, null, GL_STATIC_DRAW);
        Assert.False(gl.UnmapBuffer(Target));
        AssertError(GL_INVALID_OPERATION);
    }

    [Fact]
    public void Ranges_must_lie_in_the_buffer()
    {
        gl.BufferData(Target, 16, null, GL_STATIC_DRAW);
        foreach (var (offset, size) in ((nint, nint)[])[(-1, 1), (0, -1), (13, 4), (nint.MaxValue, nint.MaxValue)])
        {
            gl.BufferSubData(Target, offset, size, Native(1));
            AssertError(GL_INVALID_VALUE);
            Assert.True(gl.MapBufferRange(Target, offset, size, GL_MAP_WRITE_BIT) == null);
            AssertError(GL_INVALID_VALUE);
        }
        gl.CopyBufferSubData(Target, Target, 0, 4, 8);
        AssertError(GL_INVALID_VALUE);
        gl.BufferData(Target, nint.MaxValue, null, GL_STATIC_DRAW);
        AssertError(GL_OUT_OF_MEMORY);
        Assert.Equal(16, Parameter(GL_BUFFER_SIZE));
    }

    [Fact]
    public void A_buffer_that_another_context_deletes_lives_while_it_is_bound()
    {
        gl.BufferData(Target, 4, Native(7), GL_STATIC_DRAW);
        using (new DriverContext(1, 1, shareWith: Context))
            gl.DeleteBuffers(1, Native(1u));
        Context.MakeCurrent();
        Assert.False(gl.IsBuffer(1));
        Assert.Equal(7, *(int*)gl.MapBuffer(Target, GL_READ_ONLY));
    }

    private static int Parameter(GLEnum name)
    {
        int value = -1;
        gl.GetBufferParameteriv(Target, name, &value);
        return value;
    }

    private static void Write(int way, float* data)
    {
        if (way == 0)
        {
            gl.BufferData(Target, 64, data, GL_STREAM_DRAW);
        }
        else if (way == 1)
        {
            gl.BufferSubData(Target, 8, 8, data + 2);
        }
        else
        {
            uint[] extras = [0, GL_MAP_READ_BIT, GL_MAP_INVALIDATE_RANGE_BIT, GL_MAP_INVALIDATE_BUFFER_BIT];
            *(long*)gl.MapBufferRange(Target, 8, 8, GL_MAP_WRITE_BIT | extras[way - 2]) = ((long*)data)[1];
            Assert.True(gl.UnmapBuffer(Target));
        }
    }
}
