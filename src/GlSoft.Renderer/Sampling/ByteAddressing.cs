using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Finds where each fragment's footprint starts in a level of byte texels, in 256ths of a texel. A footprint is always the 2x2
/// texels from there: the image's apron serves where it would wrap.
/// </summary>
internal static unsafe class ByteAddressing
{
    private const float Unit = 256;

    public static void Run(Batch* batch, Lookup* lookup)
    {
        if (lookup->Filter == Filter.Linear)
            Run<Yes>(batch, lookup);
        else
            Run<No>(batch, lookup);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Run<TLinear>(Batch* batch, Lookup* lookup)
        where TLinear : struct, IFlag
    {
        bool masks = lookup->Texture->RepeatsPowersOfTwo;
        if (lookup->OnlyLevel >= 0 && masks)
            Address<TLinear, Yes, Yes>(batch, lookup);
        else if (lookup->OnlyLevel >= 0)
            Address<TLinear, Yes, No>(batch, lookup);
        else if (masks)
            Address<TLinear, No, Yes>(batch, lookup);
        else
            Address<TLinear, No, No>(batch, lookup);
    }

    private static void Address<TLinear, TOneLevel, TMasks>(Batch* batch, Lookup* lookup)
        where TLinear : struct, IFlag
        where TOneLevel : struct, IFlag
        where TMasks : struct, IFlag
    {
        BoundTexture* texture = lookup->Texture;
        NativeSpan<Vector<float>> s = lookup->S, t = lookup->T;
        NativeSpan<Vector<int>> offsets = batch->Sampler.Offsets, fractions = batch->Sampler.Fractions;
        NativeSpan<int> quadLevels = lookup->Levels;
        MipLevel* levels = texture->Levels, only = levels + (TOneLevel.IsSet ? lookup->OnlyLevel : 0);
        Vector<float> width = Lane.All(only->Width * Unit), height = Lane.All(only->Height * Unit);
        bool countsTexels = texture->Shape == TextureShape.Rectangle;
        Vector<float> scaleX = countsTexels ? Lane.All(Unit) : width, scaleY = countsTexels ? Lane.All(Unit) : height;
        Vector<int> steps = Lane.All(only->Steps);

        // How far a footprint's start may go past the centres of the outer texels.
        Vector<float> reachX = Lane.All(texture->Sampler.WrapS == Wrap.Repeat ? Unit / 2 : 0);
        Vector<float> reachY = Lane.All(texture->Sampler.WrapT == Wrap.Repeat ? Unit / 2 : 0);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            if (!TOneLevel.IsSet)
            {
                MipLevel* first = levels + quadLevels[i * PixelBlock.Quads], last = levels + quadLevels[((i + 1) * PixelBlock.Quads) - 1];
                scaleX = width = PixelBlock.JoinQuads(first->Width, last->Width) * Unit;
                scaleY = height = PixelBlock.JoinQuads(first->Height, last->Height) * Unit;
                steps = MipLevel.Join(first->Steps, last->Steps);
            }

            Vector<int> x = Position<TLinear, TMasks>(s[i], scaleX, width, reachX),
                y = Position<TLinear, TMasks>(t[i], scaleY, height, reachY);
            offsets[i] = Words.Dot(Pair(x >>> 8, y << 8), steps);
            if (TLinear.IsSet)
                fractions[i] = Vector.AsVectorInt32((Vector.AsVectorInt16(Pair(x, y << 16)) << 8) >>> 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Position<TLinear, TMasks>(
        Vector<float> coordinate, Vector<float> scale, Vector<float> size, Vector<float> reach)
        where TLinear : struct, IFlag
        where TMasks : struct, IFlag
    {
        Vector<float> position = TLinear.IsSet ? Lane.MultiplyAdd(coordinate, scale, Lane.All(-Unit / 2)) : coordinate * scale;
        if (TMasks.IsSet)
            return Lane.Round(TLinear.IsSet ? position : Lane.Floor(position)) & (Lane.Truncate(size) - Vector<int>.One);
        if (!TLinear.IsSet)
            return Lane.Truncate(Lane.Clamp(position, Vector<float>.Zero, size - Vector<float>.One));
        Vector<int> whole = Lane.Round(Lane.Clamp(position, -reach, size - Lane.All(Unit) + reach));
        return whole + ((whole >> 31) & Lane.Truncate(size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Pair(Vector<int> low, Vector<int> high) =>
        Vector.AsVectorInt32(Words.Join(Vector.AsVectorInt16(low), Vector.AsVectorInt16(high)));
}
