using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Filters any texture: deep, depth and sRGB texels, and images with a border.</summary>
internal unsafe struct FloatFilter : ITexelFilter<FloatColor>
{
    private static float* linearOfSrgb;

    public static void Filter(Batch* batch, Lookup* lookup, NativeSpan<FloatColor> colors)
    {
        BoundTexture* texture = lookup->Texture;
        int** images = stackalloc int*[Vector<int>.Count];
        for (nint i = 0; i < batch->Count; i++)
        {
            MipLevel* first = lookup->LevelOf(i, last: false), last = lookup->LevelOf(i, last: true);
            for (int lane = 0; lane < Lane.Count; lane++)
                images[lane] = (((lane & 2) == 0 ? first : last) + (texture->Shape == TextureShape.Cube ? batch->Sampler.Faces[i][lane] : 0))->Texels;

            TexelAxis x = Locate(lookup, 0, lookup->S[i], PixelBlock.JoinQuads(first->Width, last->Width)), y = default;
            if (texture->Axes > 1)
            {
                y = Locate(lookup, 1, lookup->T[i], PixelBlock.JoinQuads(first->Height, last->Height));
                Vector<int> pitch = MipLevel.Join(first->TexelsPerRow, last->TexelsPerRow);
                (y.First, y.Second) = (y.First * pitch, y.Second * pitch);
            }

            var footprint = new Footprint(lookup, images, &x, &y, texture->Sampler.ComparesDepth ? Lane.Saturate(lookup->R[i]) : default);
            if (texture->Axes < 3)
            {
                FloatColor color = footprint.InSlice(Vector<int>.Zero, Vector<int>.Zero);
                colors[i] = texture->Format.IsDepth() ? SpreadDepth(color.Red, texture->Sampler.DepthAs) : color;
                continue;
            }

            TexelAxis z = Locate(lookup, 2, lookup->R[i], PixelBlock.JoinQuads(first->Depth, last->Depth));
            Vector<int> slicePitch = MipLevel.Join(first->TexelsPerSlice, last->TexelsPerSlice);
            colors[i] = footprint.InSlice(z.First * slicePitch, z.FirstIsOutside);
            if (lookup->Filter == State.Filter.Linear)
                colors[i] = FloatColor.Mix(colors[i], footprint.InSlice(z.Second * slicePitch, z.SecondIsOutside), z.SecondWeight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TexelAxis Locate(Lookup* lookup, int axis, Vector<float> coordinate, Vector<float> size)
    {
        BoundTexture* texture = lookup->Texture;
        if (texture->RepeatsPowersOfTwo && axis < 2)
            coordinate -= Lane.Floor(coordinate);
        Vector<float> texel = texture->Shape == TextureShape.Rectangle ? coordinate : coordinate * size;
        return TexelAxis.Locate(texel, size, texture->WrapOf(axis), lookup->Filter, texture->Border);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static FloatColor SpreadDepth(Vector<float> depth, DepthChannels channels) => channels switch
    {
        DepthChannels.Luminance => new(depth, depth, depth, Vector<float>.One),
        DepthChannels.Intensity => FloatColor.Gray(depth),
        _ => new(default, default, default, depth),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Linearize(Vector<int> bytes)
    {
        bytes &= Lane.All(255);
        return Vector.AsVectorSingle(Lane.Gather((int*)(linearOfSrgb != null ? linearOfSrgb : MakeSrgbTable()), (int*)&bytes));
    }

    /// <summary>EXT_texture_sRGB's conversion. Two threads that race here make the same table.</summary>
    private static float* MakeSrgbTable()
    {
        var table = (float*)NativeHeap.Allocate(256 * sizeof(float));
        for (int i = 0; i < 256; i++)
            table[i] = (float)(i / 255.0 <= 0.04045 ? i / 255.0 / 12.92 : Math.Pow(((i / 255.0) + 0.055) / 1.055, 2.4));
        Interlocked.MemoryBarrier();
        return linearOfSrgb = table;
    }

    /// <summary>The texels round one block's coordinates. The rows of y are already offsets.</summary>
    private readonly struct Footprint(Lookup* lookup, int** images, TexelAxis* x, TexelAxis* y, Vector<float> reference)
    {
        public FloatColor InSlice(Vector<int> slice, Vector<int> isOutside)
        {
            if (lookup->Filter == State.Filter.Nearest)
                return Texel(slice + y->First + x->First, isOutside | y->FirstIsOutside | x->FirstIsOutside);
            FloatColor lower = InRow(slice + y->First, isOutside | y->FirstIsOutside);
            return lookup->Texture->Axes == 1
                ? lower
                : FloatColor.Mix(lower, InRow(slice + y->Second, isOutside | y->SecondIsOutside), y->SecondWeight);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private FloatColor InRow(Vector<int> row, Vector<int> isOutside) => FloatColor.Mix(
            Texel(row + x->First, isOutside | x->FirstIsOutside), Texel(row + x->Second, isOutside | x->SecondIsOutside), x->SecondWeight);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private FloatColor Texel(Vector<int> offset, Vector<int> isOutside)
        {
            BoundTexture* texture = lookup->Texture;
            if (texture->Format == TexelFormat.Rgba16)
                offset <<= 1;
            Vector<int> bits = Lane.Gather(images, (int*)&offset);
            if (texture->Format.IsDepth())
            {
                Vector<float> depth = Lane.ToFloat(bits >>> 8) / FragmentProgram.DepthOne;
                depth = Lane.Select(isOutside, Lane.All(texture->Sampler.BorderColor.X), depth);
                return FloatColor.Gray(texture->Sampler.ComparesDepth ? Compare(texture->Sampler.DepthComparison, depth) : depth);
            }

            FloatColor color;
            if (texture->Format == TexelFormat.Rgba16)
            {
                offset += Vector<int>.One;
                color = FloatColor.FromRgba16(bits, Lane.Gather(images, (int*)&offset));
            }
            else
            {
                color = FloatColor.FromBgra8(bits);
                if (texture->Sampler.IsSrgb)
                    color = new(Linearize(bits >>> 16), Linearize(bits >>> 8), Linearize(bits), color.Alpha);
            }
            return Lane.Any(isOutside) ? FloatColor.Select(isOutside, FloatColor.All(texture->Sampler.BorderColor), color) : color;
        }

        /// <summary>In the texels' own 24 bits, so that a reference equals the texel that was made from the same number.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<float> Compare(Comparison comparison, Vector<float> depth) => Lane.Where(
            new RangeTest(comparison).Holds(Lane.Round(reference * FragmentProgram.DepthOne), Lane.Round(depth * FragmentProgram.DepthOne)),
            Vector<float>.One);
    }
}
