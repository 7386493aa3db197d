using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rows;
using GlSoft.Pixels.Tests.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Tests.Rows;

/// <summary>The vector paths give the general path's results, bit for bit.</summary>
public sealed unsafe class FastPathTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_byte_and_short_paths_equal_the_float_path(bool transfers)
    {
        var random = new Random(1);
        PixelFormat[] formats = [.. ClientImage.ColorFormats];
        int taken = 0;
        foreach ((PixelFormat from, PixelFormat to) in formats.SelectMany(from => formats.Select(to => (from, to))))
        {
            (int width, int height, int) size = (random.Next(1, random.Next(8) == 0 ? 600 : 40), 2, 1);
            PixelStore store = ClientImage.RandomStore(random, size.width, size.height);
            using ClientImage source = new(random, from, size, ClientImage.RandomStore(random, size.width, size.height));
            using ClientImage fast = new(new Random(0), to, size, store), general = new(new Random(0), to, size, store);
            BaseFormat read = from.Layout == PixelLayout.Bgra ? (BaseFormat)random.Next((int)BaseFormat.Index) : BaseFormat.Rgba;
            BaseFormat stored = to.Layout == PixelLayout.Bgra ? (BaseFormat)random.Next((int)BaseFormat.Index) : BaseFormat.Rgba;
            PixelView view = source.View with { Content = read };
            (PixelView result, bool sums) = (fast.View with { Content = stored }, transfers && to.Layout.HasLuminance());
            if (!BytePath.TryConvert(view, result, sums) && (sums || !ShortPath.TryConvert(view, result)))
                continue;
            PixelPipeline.MoveColorsAsFloats(view, general.View with { Content = stored }, transfers ? new PixelTransfer() : null);
            Assert.True(fast.Bytes.SequenceEqual(general.Bytes), $"{from} of {read} to {to} of {stored}");
            taken++;
        }
        Assert.InRange(taken, 500, int.MaxValue);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_shuffle_picks_the_right_bytes_and_stays_within_both_rows(bool usesAvx2)
    {
        var random = new Random(2);
        for (int round = 0; round < 3000; round++)
        {
            (int from, int to, int count) = (1 + (round % 4), 1 + (round / 4 % 4), random.Next(1, 50));
            int[] picks = [.. Enumerable.Range(0, 4).Select(_ => random.Next(4) == 0 ? Swizzle.Zero + random.Next(2) : random.Next(from))];
            if (from == 4 && random.Next(4) == 0)
                (picks[0], picks[1], picks[2], picks[3]) = (2, 1, 0, random.Next(6));
            using GuardedMemory source = new(count * from), destination = new(count * to);
            random.NextBytes(source.Span);
            new ByteShuffle(from, to, new Swizzle(picks[0], picks[1], picks[2], picks[3]))
                .Run(source.Span, destination.Span, count, usesAvx2);

            IEnumerable<byte> expected = Enumerable.Range(0, count * to).Select(i => picks[i % to] switch
            {
                Swizzle.Zero => byte.MinValue,
                Swizzle.One => byte.MaxValue,
                int pick => source.Span[(i / to * from) + pick],
            });
            Assert.Equal([.. expected], destination.Span.ToArray());
        }
    }

    [Theory]
    [InlineData(PixelLayout.Rgb, ElementType.Packed565)]
    [InlineData(PixelLayout.Rgba, ElementType.Packed4444)]
    [InlineData(PixelLayout.Bgra, ElementType.Packed1555Reversed)]
    public void All_65536_short_pixels_expand_as_floats_do_and_pack_back(PixelLayout layout, ElementType type)
    {
        ushort[] all = [.. Enumerable.Range(0, 65536).Select(i => (ushort)i)], back = new ushort[65536];
        uint[] fast = new uint[65536], general = new uint[65536];
        PixelFormat shorts = new(layout, type), bytes = new(PixelLayout.Rgba, ElementType.UnsignedByte);
        fixed (void* source = all, first = fast, second = general, packed = back)
        {
            Assert.True(BytePath.TryConvert(PixelView.Tight(source, shorts, 256, 256), PixelView.Tight(first, bytes, 256, 256), false));
            PixelPipeline.MoveColorsAsFloats(PixelView.Tight(source, shorts, 256, 256), PixelView.Tight(second, bytes, 256, 256), null);
            Assert.True(BytePath.TryConvert(PixelView.Tight(first, bytes, 256, 256), PixelView.Tight(packed, shorts, 256, 256), false));
        }
        Assert.Equal(general, fast);
        Assert.Equal(all, back);
    }

    [Fact]
    public void All_65536_shorts_narrow_to_the_nearest_byte()
    {
        ushort[] all = [.. Enumerable.Range(0, 65536).Select(i => (ushort)i)];
        byte[] bytes = new byte[all.Length];
        WideElements.ToBytes(ElementType.UnsignedShort, MemoryMarshal.AsBytes(all.AsSpan()), bytes);
        Assert.Equal(all.Select(value => (byte)Math.Round(value / 257.0)), bytes);
    }

    [Theory]
    [InlineData(PixelLayout.ColorIndex, ElementType.UnsignedByte)]
    [InlineData(PixelLayout.Luminance, ElementType.SignedByte)]
    [InlineData(PixelLayout.Rgb, ElementType.Packed332)]
    public void The_table_path_equals_the_float_path(PixelLayout layout, ElementType type)
    {
        var random = new Random(4);
        var transfer = new PixelTransfer();
        (transfer.Modes.IndexShift, transfer.Modes.IndexOffset, transfer.Modes.Color.Scale.Y) = (1, 3, 0.7f);
        foreach (ref double entry in transfer.Maps.Resize(PixelMap.IndexToBlue, 512))
            entry = random.NextDouble();
        foreach (PixelFormat to in ClientImage.ColorFormats.Where(format => format.BytesPerPixel == 4))
        {
            PixelStore store = ClientImage.RandomStore(random, 301, 3);
            using ClientImage source = new(random, new(layout, type), (301, 3, 1), store);
            using ClientImage fast = new(new Random(0), to, (301, 3, 1), store), general = new(new Random(0), to, (301, 3, 1), store);
            Assert.True(TablePath.TryConvert(source.View, fast.View, transfer));
            PixelPipeline.MoveColorsAsFloats(source.View, general.View, transfer);
            Assert.True(fast.Bytes.SequenceEqual(general.Bytes), $"{to}");
        }
    }

    [Theory]
    [InlineData(ElementType.UnsignedInt, 32)]
    [InlineData(ElementType.UnsignedShort, 16)]
    public void All_depths_become_the_nearest_integer(ElementType type, int bits)
    {
        const ulong Largest = (1 << 24) - 1;
        uint[] words = new uint[1 << 16], results = new uint[words.Length];
        for (uint first = 0; first <= Largest; first += 1 << 16)
        {
            for (uint i = 0; i < words.Length; i++)
                words[i] = ((first + i) << 8) | (byte)(i * 7);
            fixed (uint* source = words, destination = results)
            {
                Assert.True(DepthWords.TryConvert(
                    PixelView.Tight(source, new(PixelLayout.Depth, ElementType.Packed248), words.Length, 1),
                    PixelView.Tight(destination, new(PixelLayout.Depth, type), words.Length, 1)));
                for (uint i = 0; i < words.Length; i++)
                {
                    if ((bits == 32 ? destination[i] : ((ushort*)destination)[i])
                        != (((first + i) * ((1UL << bits) - 1)) + (Largest / 2)) / Largest)
                        Assert.Fail($"The depth {first + i} is converted wrongly.");
                }
            }
        }
    }

    [Fact]
    public void Stencil_indices_are_gathered_from_rows_of_every_length()
    {
        var random = new Random(4);
        for (int count = 1; count < 600; count++)
        {
            using GuardedMemory words = new(4 * count), indices = new(count);
            random.NextBytes(words.Span);
            PixelPipeline.Copy(
                PixelView.Tight(words.Data, new(PixelLayout.DepthStencil, ElementType.Packed248), count, 1),
                PixelView.Tight(indices.Data, new(PixelLayout.StencilIndex, ElementType.UnsignedByte), count, 1));
            Assert.Equal(words.Span.ToArray().Where((_, i) => i % 4 == 0), indices.Span.ToArray());
        }
    }

    [Theory]
    [InlineData(ElementType.Packed248)]
    [InlineData(ElementType.Float)]
    [InlineData(ElementType.UnsignedInt)]
    [InlineData(ElementType.UnsignedShort)]
    public void The_word_path_for_depths_equals_the_double_path(ElementType type)
    {
        uint[] words = new uint[10_003], fast = new uint[words.Length];
        var random = new Random(3);
        random.NextBytes(MemoryMarshal.AsBytes(words.AsSpan()));
        random.NextBytes(MemoryMarshal.AsBytes(fast.AsSpan()));
        (words[0], words[1]) = (0, uint.MaxValue);
        uint[] general = [.. fast];
        fixed (void* source = words, first = fast, second = general)
        {
            var view = PixelView.Tight(source, new(PixelLayout.Depth, ElementType.Packed248), words.Length, 1);
            Assert.True(DepthWords.TryConvert(view, PixelView.Tight(first, new(PixelLayout.Depth, type), words.Length, 1)));
            PixelPipeline.MoveDepthsAsDoubles(view, PixelView.Tight(second, new(PixelLayout.Depth, type), words.Length, 1), null);
        }
        Assert.Equal(general, fast);
    }

    [Theory]
    [InlineData(TexelFormat.Bgra8, 700, 1)]
    [InlineData(TexelFormat.Rgba16, 100, 7)]
    public void A_large_image_that_is_done_in_bands_equals_one_that_is_not(TexelFormat format, int height, int depth)
    {
        const int Width = 501;
        byte[] pixels = new byte[3 * Width * height * depth];
        new Random(5).NextBytes(pixels);
        Image banded = Image.Allocate(format, Width, height, depth), whole = Image.Allocate(format, Width, height, depth);
        fixed (byte* first = pixels)
        {
            var source = PixelView.Tight(first, new(PixelLayout.Rgb, ElementType.UnsignedByte), Width, height, depth);
            PixelPipeline.Copy(source, PixelView.Of(banded, BaseFormat.Rgb));
            PixelPipeline.MoveColorsAsFloats(source, PixelView.Of(whole, BaseFormat.Rgb), null);
        }
        for (int row = 0; row < height * depth; row++)
            Assert.True(whole.Row<byte>(row % height, row / height).SequenceEqual(banded.Row<byte>(row % height, row / height)));
        banded.Release();
        whole.Release();
    }
}
