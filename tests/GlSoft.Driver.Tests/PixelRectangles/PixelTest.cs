namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>Passes arrays to and from the driver in memory that ends at a guard page.</summary>
public abstract unsafe class PixelTest(int width = 8, int height = 8, bool colorIndexed = false) : DriverTest(width, height, colorIndexed)
{
    private readonly List<GuardedMemory> given = [];

    protected delegate void Query<T>(T* values)
        where T : unmanaged;

    public override void Dispose()
    {
        GC.SuppressFinalize(this);
        given.ForEach(memory => memory.Dispose());
        base.Dispose();
    }

    protected static T[] Returned<T>(int count, Query<T> query)
        where T : unmanaged
    {
        using var memory = new GuardedMemory(count * sizeof(T));
        query((T*)memory.Data);
        return new Span<T>(memory.Data, count).ToArray();
    }

    protected static T[] Read<T>(int x, int y, int width, int height, GLEnum format, GLEnum type, int elements = 1)
        where T : unmanaged => Returned<T>(width * height * elements, values => gl.ReadPixels(x, y, width, height, format, type, values));

    protected static Rgba[] Colors(int x, int y, int width, int height) => Read<Rgba>(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE);

    protected static int[] Stencils(int x, int y, int width, int height) => Read<int>(x, y, width, height, GL_STENCIL_INDEX, GL_INT);

    protected static void AssertClose(float[] expected, float[] actual, float tolerance = 1e-5f) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= tolerance);

    protected static void AssertFails(GLEnum error, params Action[] calls)
    {
        AssertError(GL_NO_ERROR);
        Assert.All(calls, call =>
        {
            call();
            AssertError(error);
        });
    }

    protected static void ClearTo(Rgba color)
    {
        gl.ClearColor(color.R / 255f, color.G / 255f, color.B / 255f, color.A / 255f);
        gl.Clear(GL_COLOR_BUFFER_BIT);
    }

    protected static void Scissor(int x, int y, int width, int height)
    {
        gl.Enable(GL_SCISSOR_TEST);
        gl.Scissor(x, y, width, height);
    }

    /// <summary>A copy that lasts until the test ends.</summary>
    protected T* Given<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        given.Add(GuardedMemory.Of(values));
        return (T*)given[^1].Data;
    }

    protected void Draw(int width, params ReadOnlySpan<Rgba> pixels) =>
        gl.DrawPixels(width, pixels.Length / width, GL_RGBA, GL_UNSIGNED_BYTE, Given(pixels));

    protected void Map(GLEnum map, params ReadOnlySpan<float> entries) => gl.PixelMapfv(map, entries.Length, Given(entries));
}
