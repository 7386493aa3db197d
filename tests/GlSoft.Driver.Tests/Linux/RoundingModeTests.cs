using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.Linux;

public sealed unsafe class RoundingModeTests() : DriverTest(1, 1)
{
    private const int ToNearest = 0, Downward = 0x400, Upward = 0x800, TowardZero = 0xC00;

    [Theory]
    [InlineData(Downward)]
    [InlineData(Upward)]
    [InlineData(TowardZero)]
    public void Arguments_and_queries_round_to_nearest_in_any_mode_of_the_host(int mode)
    {
        var setMode = (delegate* unmanaged<int, int>)NativeLibrary.GetExport(NativeLibrary.Load("libm.so.6"), "fesetround");
        int[] rounded;
        Assert.Equal(0, setMode(mode));
        try
        {
            gl.PixelStoref(GL_PACK_SKIP_ROWS, 2.2f);
            gl.PixelStoref(GL_PACK_SKIP_PIXELS, 2.8f);
            gl.PolygonOffset(2.2f, -2.8f);
            GLEnum[] names = [GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS];
            rounded = [.. names.Select(Integer)];
        }
        finally
        {
            setMode(ToNearest);
        }
        Assert.Equal([2, 3, 2, -3], rounded);
    }
}
