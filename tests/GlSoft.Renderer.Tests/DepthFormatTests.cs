namespace GlSoft.Renderer.Tests;

/// <summary>Depth and stencil in every format, in the rasteriser and in the stages.</summary>
public sealed class DepthFormatTests
{
    private const int Width = 77, Height = 11;

    public static TheoryData<TexelFormat> Formats =>
        [.. TexelFormats.All.ToArray().Where(row => row.DepthBits > 0).Select(row => row.Format)];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Tests_and_clears_follow_a_model_that_works_pixel_by_pixel(TexelFormat format)
    {
        var random = new Random((int)format);
        using var canvas = new Canvas(Width, Height, TexelFormat.Bgra8, format);
        var pixels = new (uint Color, float Z, byte Stencil)[Width * Height];
        Array.Fill(pixels, (0u, 1f, (byte)0));
        for (uint round = 1; round < 256; round++)
        {
            PixelBox box = PixelBox.FromSize(random.Next(Width), random.Next(Height), random.Next(1, Width), random.Next(1, Height));
            box = box.Intersect(canvas.Color.Bounds);
            float z = random.Next(9) / 8f;
            if (random.Next(8) == 0)
            {
                var request = new ClearRequest { Scissor = box, ClearsDepth = random.Next(2) == 0, Depth = z, Stencil = 0x5A };
                request.StencilMask = (byte)(random.Next(2) * random.Next(256));
                canvas.Device.Clear(request);
                foreach (int at in Indices(box))
                {
                    pixels[at].Z = request.ClearsDepth ? z : pixels[at].Z;
                    pixels[at].Stencil = (byte)((pixels[at].Stencil & ~request.StencilMask) | (request.Stencil & request.StencilMask));
                }
                continue;
            }

            // An alpha test, which every fragment here passes, moves the depth test from the rasteriser to a stage.
            ref FragmentState state = ref canvas.Device.ChangeFragments();
            (state.TestsDepth, state.WritesDepth, state.DepthTest) = (true, random.Next(4) > 0, (Comparison)random.Next(8));
            state.AlphaTest = random.Next(2) == 0 ? Comparison.Always : Comparison.GreaterOrEqual;
            state.TestsStencil = random.Next(3) == 0;
            state.FrontStencil = new() { Test = Comparison.Always, WriteMask = 255 };
            (state.FrontStencil.DepthFail, state.FrontStencil.Pass) = (StencilOp.Invert, StencilOp.IncrementWrap);
            canvas.Fill(new Vector4(0, 0, round / 255f, 0), z, box);
            foreach (int at in Indices(box))
            {
                int relation = z < pixels[at].Z ? 1 : z == pixels[at].Z ? 2 : 4;
                bool passes = ((int)state.DepthTest & relation) != 0;
                pixels[at].Color = passes ? round : pixels[at].Color;
                pixels[at].Z = passes && state.WritesDepth ? z : pixels[at].Z;
                if (state.TestsStencil)
                    pixels[at].Stencil = (byte)(passes ? pixels[at].Stencil + 1 : ~pixels[at].Stencil);
            }
        }

        Assert.Equal(pixels.Select(pixel => pixel.Color), canvas.Read());
        Assert.Equal(pixels.Select(pixel => Encode(format, pixel.Z)), Depths(canvas));
        int stencilShift = format == TexelFormat.Depth32FStencil8 ? 32 : 0;
        IEnumerable<byte> stencils = canvas.ReadTexels(canvas.Stencil).Select(texel => (byte)(texel >> stencilShift));
        Assert.Equal(pixels.Select(pixel => pixel.Stencil), stencils);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_comparison_holds_between_the_nearest_and_the_farthest_depth(TexelFormat format)
    {
        using var canvas = new Canvas(8, 2, TexelFormat.Bgra8, format);
        foreach (Comparison comparison in Enum.GetValues<Comparison>())
        {
            foreach ((float z, float stored, int relation) in new[] { (0f, 1f, 1), (0, 0, 2), (1, 1, 2), (1, 0, 4) })
            {
                canvas.Clear();
                canvas.Device.Clear(new ClearRequest { Scissor = PixelBox.Everything, ClearsDepth = true, Depth = stored });
                ref FragmentState state = ref canvas.Device.ChangeFragments();
                (state.TestsDepth, state.DepthTest) = (true, comparison);
                canvas.Fill(Vector4.UnitZ, z, canvas.Color.Bounds);
                Assert.Equal(((int)comparison & relation) != 0 ? 255u : 0, canvas.Read()[0]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void One_unit_of_polygon_offset_separates_coplanar_polygons_at_any_depth(TexelFormat format)
    {
        foreach (float z in (float[])[0.001f, 0.02f, 0.25f, 0.4999f, 0.5f, 0.7f, 0.999f])
        {
            using var canvas = new Canvas(8, 2, TexelFormat.Bgra8, format);
            canvas.Device.ChangeFragments().TestsDepth = true;
            canvas.Fill(Vector4.UnitX, z, canvas.Color.Bounds);
            uint before = Depths(canvas)[0];
            ref PolygonState polygons = ref canvas.Device.ChangeRaster().Polygons;
            (polygons.OffsetsFill, polygons.OffsetUnits) = (true, -1);
            canvas.Fill(Vector4.UnitZ, z, canvas.Color.Bounds);
            Assert.All(canvas.Read(), color => Assert.Equal(255u, color));

            // A float moves by one step of its own exponent, which is two steps of the exponent below.
            if (format is TexelFormat.Depth32F or TexelFormat.Depth32FStencil8)
                Assert.InRange(before - Depths(canvas)[0], 1u, 2u);
        }
    }

    [Fact]
    public void Float_depth_tells_apart_what_fixed_point_cannot()
    {
        using var canvas = new Canvas(8, 2, TexelFormat.Bgra8, TexelFormat.Depth32F);
        canvas.Device.ChangeFragments().TestsDepth = true;
        foreach ((float z, Vector4 color) in new[] { (2e-20f, Vector4.UnitX), (1e-20f, Vector4.UnitZ), (3e-20f, Vector4.UnitY) })
        {
            canvas.Device.ChangeRaster().Viewport = new Viewport(0, 0, 8, 2, z, z);
            canvas.Fill(color, 0.5f, canvas.Color.Bounds);
        }
        Assert.All(canvas.Read(), color => Assert.Equal(255u, color));
        Assert.All(Depths(canvas), depth => Assert.Equal(BitConverter.SingleToUInt32Bits(1e-20f), depth));
    }

    private static IEnumerable<int> Indices(PixelBox box) =>
        Enumerable.Range(box.Bottom, box.Height).SelectMany(y => Enumerable.Range((y * Width) + box.Left, box.Width));

    private static uint Encode(TexelFormat format, float z) => format is TexelFormat.Depth32F or TexelFormat.Depth32FStencil8
        ? BitConverter.SingleToUInt32Bits(z)
        : (uint)Math.Round(z * (Math.Pow(2, format.Info().DepthBits) - 1));

    private static uint[] Depths(Canvas canvas)
    {
        int shift = canvas.Depth.Format == TexelFormat.Depth24Stencil8 ? 8 : 0;
        return [.. canvas.ReadTexels(canvas.Depth).Select(texel => (uint)texel >> shift)];
    }
}
