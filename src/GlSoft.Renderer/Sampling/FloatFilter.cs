using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Filters any texture: deep, depth and sRGB texels, and images with a border. It finds the footprints of a whole batch, and then
/// loads and weighs them in a loop that is compiled for each <see cref="ITexelReader"/>.
/// </summary>
internal unsafe struct FloatFilter : ITexelFilter<FloatColor>
{
    public static void Filter(Batch* batch, Lookup* lookup, NativeSpan<FloatColor> colors)
    {
        BoundTexture* texture = lookup->Texture;
        SamplerState* sampler = &texture->Sampler;
        Footprint* footprints = stackalloc Footprint[(int)batch->Count];
        for (int axis = 0; axis < Math.Max(2, (int)texture->Axes); axis++)
            Locate(lookup, axis, new Span<Footprint>(footprints, (int)batch->Count));
        CheckBounds(batch, lookup, footprints);

        if (texture->Format == TexelFormat.Rgba16)
            Fetch(batch, lookup, footprints, new DeepTexels(sampler), colors);
        else if (texture->Format == TexelFormat.Bgra8 && sampler->IsSrgb)
            Fetch(batch, lookup, footprints, new ByteTexels<Yes>(sampler), colors);
        else if (texture->Format == TexelFormat.Bgra8)
            Fetch(batch, lookup, footprints, new ByteTexels<No>(sampler), colors);
        else if (sampler->ComparesDepth)
            Fetch(batch, lookup, footprints, new DepthTexels<Yes>(sampler), colors);
        else
            Fetch(batch, lookup, footprints, new DepthTexels<No>(sampler), colors);
    }

    /// <summary>Fills in one axis, with its indices as offsets in texels. A line's second axis stays in its one row.</summary>
    private static void Locate(Lookup* lookup, int axis, Span<Footprint> footprints)
    {
        BoundTexture* texture = lookup->Texture;
        var coordinates = axis == 0 ? lookup->S : axis == 1 ? lookup->T : lookup->R;
        var rule = new AxisRule(texture->WrapOf(axis), lookup->Filter, texture->Border);
        bool isUnwrapped = texture->RepeatsPowersOfTwo && axis < 2, countsTexels = texture->Shape == TextureShape.Rectangle;
        Vector<float> size = default;
        Vector<int> step = default;
        for (int i = 0; i < footprints.Length; i++)
        {
            if (i == 0 || lookup->OnlyLevel < 0)
            {
                MipLevel* first = lookup->LevelOf(i, last: false), last = lookup->LevelOf(i, last: true);
                (size, step) = axis switch
                {
                    0 => (PixelBlock.JoinQuads(first->Width, last->Width), Vector<int>.One),
                    1 => (PixelBlock.JoinQuads(first->Height, last->Height), MipLevel.Join(first->TexelsPerRow, last->TexelsPerRow)),
                    _ => (PixelBlock.JoinQuads(first->Depth, last->Depth), MipLevel.Join(first->TexelsPerSlice, last->TexelsPerSlice)),
                };
                step = axis < texture->Axes ? step : default;
            }
            Vector<float> coordinate = isUnwrapped ? coordinates[i] - Lane.Floor(coordinates[i]) : coordinates[i];
            TexelAxis located = rule.Locate(countsTexels ? coordinate : coordinate * size, size);
            (located.First, located.Second) = (located.First * step, located.Second * step);
            footprints[i][axis] = located;
        }
    }

    private static void Fetch<TReader>(Batch* batch, Lookup* lookup, Footprint* footprints, TReader reader, NativeSpan<FloatColor> colors)
        where TReader : struct, ITexelReader
    {
        if (lookup->OnlyLevel >= 0 && lookup->Texture->Shape != TextureShape.Cube)
            Fetch<TReader, Yes>(batch, lookup, footprints, reader, colors);
        else
            Fetch<TReader, No>(batch, lookup, footprints, reader, colors);
    }

    private static void Fetch<TReader, TOneImage>(
        Batch* batch, Lookup* lookup, Footprint* footprints, TReader reader, NativeSpan<FloatColor> colors)
        where TReader : struct, ITexelReader
        where TOneImage : struct, IFlag
    {
        bool isLinear = lookup->Filter == State.Filter.Linear, isVolume = lookup->Texture->Axes == 3;
        int** images = stackalloc int*[Vector<int>.Count];
        images[0] = lookup->LevelOf(0, last: false)->Texels;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            if (!TOneImage.IsSet)
                FindImages(batch, lookup, i, images);
            TexelAxis* x = (TexelAxis*)(footprints + i), y = x + 1, z = x + 2;
            Vector<float> r = lookup->R[i];
            Vector<int> slice = isVolume ? z->First : default, isOutside = isVolume ? z->FirstIsOutside : default;
            if (!isLinear)
            {
                isOutside |= y->FirstIsOutside | x->FirstIsOutside;
                colors[i] = reader.Finish(reader.Read<TOneImage>(images, slice + y->First + x->First, isOutside, r));
                continue;
            }

            // A volume goes round twice, so that the code for a slice is there only once.
            for (bool isSecond = false; ; isSecond = true, slice = z->Second, isOutside = z->SecondIsOutside)
            {
                FloatColor lower = InRow<TReader, TOneImage>(reader, images, x, slice + y->First, isOutside | y->FirstIsOutside, r);
                FloatColor upper = InRow<TReader, TOneImage>(reader, images, x, slice + y->Second, isOutside | y->SecondIsOutside, r);
                FloatColor color = reader.Finish(FloatColor.Mix(lower, upper, y->SecondWeight));
                if (isSecond)
                {
                    colors[i] = FloatColor.Mix(colors[i], color, z->SecondWeight);
                    break;
                }
                colors[i] = color;
                if (!isVolume)
                    break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static FloatColor InRow<TReader, TOneImage>(
        TReader reader, int** images, TexelAxis* x, Vector<int> row, Vector<int> isOutside, Vector<float> r)
        where TReader : struct, ITexelReader
        where TOneImage : struct, IFlag => FloatColor.Mix(
            reader.Read<TOneImage>(images, row + x->First, isOutside | x->FirstIsOutside, r),
            reader.Read<TOneImage>(images, row + x->Second, isOutside | x->SecondIsOutside, r),
            x->SecondWeight);

    private static void FindImages(Batch* batch, Lookup* lookup, nint block, int** images)
    {
        for (int lane = 0; lane < Lane.Count; lane++)
            images[lane] = ImageOf(batch, lookup, block, lane)->Texels;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static MipLevel* ImageOf(Batch* batch, Lookup* lookup, nint block, int lane) =>
        lookup->LevelOf(block, last: (lane & 2) != 0)
            + (lookup->Texture->Shape == TextureShape.Cube ? ((int*)batch->Sampler.Faces.At(block))[lane] : 0);

    [Conditional("DEBUG")]
    private static void CheckBounds(Batch* batch, Lookup* lookup, Footprint* footprints)
    {
        for (int i = 0; i < batch->Count * Lane.Count; i++)
        {
            (int block, int lane) = Math.DivRem(i, Lane.Count);
            MipLevel* level = ImageOf(batch, lookup, block, lane);
            for (int axis = 0; axis < Math.Max(2, (int)lookup->Texture->Axes); axis++)
            {
                int end = axis switch
                {
                    0 => level->Image.Width,
                    1 => level->Image.Height * level->TexelsPerRow,
                    _ => level->Image.Depth * level->TexelsPerSlice,
                };
                Debug.Assert((uint)footprints[block][axis].First[lane] < end && (uint)footprints[block][axis].Second[lane] < end);
            }
        }
    }

    /// <summary>The texels round one block's coordinates, along each axis.</summary>
    [InlineArray(3)]
    private struct Footprint
    {
        private TexelAxis first;
    }
}
