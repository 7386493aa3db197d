namespace GlSoft.Driver.Tests.Fixture;

/// <summary>Gives each test a new current context. A test fails if it leaves an error unread.</summary>
public abstract unsafe class DriverTest(int width, int height, bool colorIndexed = false) : IDisposable
{
    /// <summary>In lower case, so that a call reads as it does in C.</summary>
    protected static readonly GL gl = Library.Bindings;

    protected DriverContext Context { get; } = new(width, height, colorIndexed: colorIndexed);

    protected int Width => Context.Width;

    protected int Height => Context.Height;

    public virtual void Dispose()
    {
        GC.SuppressFinalize(this);
        using (Context)
        {
            Context.MakeCurrent();
            AssertError(GL_NO_ERROR);
            PictureLog.Add(GetType(), Context);
        }
    }

    protected static void AssertError(GLEnum expected) => Assert.Equal((ErrorCode)expected, (ErrorCode)gl.GetError());

    protected static Rgba Pixel(int x, int y) => Read<Rgba>(x, y, GL_RGBA, GL_UNSIGNED_BYTE);

    protected static float Depth(int x, int y) => Read<float>(x, y, GL_DEPTH_COMPONENT, GL_FLOAT);

    protected static int Stencil(int x, int y) => Read<int>(x, y, GL_STENCIL_INDEX, GL_INT);

    protected static void AssertPixel(int x, int y, Rgba expected, int tolerance = 0) => AssertNear(x, y, Pixel(x, y), expected, tolerance);

    protected static int Integer(GLEnum name) => Integers(name, 1)[0];

    protected static GLEnum Enum(GLEnum name) => (GLEnum)Integer(name);

    protected static float Float(GLEnum name) => Floats(name, 1)[0];

    /// <summary>The query may write no more values than that.</summary>
    protected static int[] Integers(GLEnum name, int count)
    {
        using var values = new GuardedMemory(count * sizeof(int));
        gl.GetInteger(name, (int*)values.Data);
        return new Span<int>(values.Data, count).ToArray();
    }

    protected static float[] Floats(GLEnum name, int count)
    {
        using var values = new GuardedMemory(count * sizeof(float));
        gl.GetFloat(name, (float*)values.Data);
        return new Span<float>(values.Data, count).ToArray();
    }

    protected Picture Pixels() => Context.Read();

    protected void AssertAll(Rgba expected, int tolerance = 0)
    {
        foreach ((int at, Rgba pixel) in Pixels().Pixels.Index())
            AssertNear(at % Width, at / Width, pixel, expected, tolerance);
    }

    /// <summary>Makes a unit one pixel, with the origin at the bottom left.</summary>
    protected void UsePixelCoordinates()
    {
        gl.MatrixMode(GL_PROJECTION);
        gl.LoadIdentity();
        gl.Ortho(0, Width, 0, Height, -1, 1);
        gl.MatrixMode(GL_MODELVIEW);
    }

    private static void AssertNear(int x, int y, Rgba actual, Rgba expected, int tolerance)
    {
        if (actual.Distance(expected) > tolerance)
            Assert.Fail($"The pixel at ({x}, {y}) is {actual}, not within {tolerance} of {expected}.");
    }

    private static T Read<T>(int x, int y, GLEnum format, GLEnum type)
        where T : unmanaged
    {
        T value = default;
        gl.ReadPixels(x, y, 1u, 1u, format, type, &value);
        return value;
    }
}
