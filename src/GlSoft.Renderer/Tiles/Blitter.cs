using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// Shades a large, upright, untinted picture: a video frame, an emulator's screen, a backdrop. There s depends on the column alone
/// and t on the row, so addresses are found once for each, and a row of texels is filtered once for all the pixels that use it.
/// </summary>
internal static unsafe class Blitter
{
    private const int LeastSide = 32;
    private const float Unit = 256;

    /// <summary>Each row asks for the texels of a later strip. Asking for a whole tile's at once makes processors drop most.</summary>
    private const int TexelsAhead = 32;

    /// <summary>Where a visit samples, in 256ths of a texel: at the tile's first pixel, and the step from one pixel to the next.</summary>
    public readonly record struct Mapping(float X, float PerColumn, float Y, float PerRow);

    /// <summary>Returns false where the stages must shade the visit.</summary>
    public static bool TryMap(Visit* visit, in PixelBox tile, out Mapping mapping)
    {
        mapping = default;
        Primitive* primitive = visit->Primitive;
        Blit* blit = primitive->Program->Blit;
        Planes* planes = &visit->Planes;
        if (primitive->Kind != PrimitiveKind.Triangle || Math.Min(primitive->Box.Width, primitive->Box.Height) < LeastSide
            || planes->PerX.W != 0 || planes->PerY.W != 0 || primitive->Has(PrimitiveTraits.BackColors))
        {
            return false;
        }
        Vector4* a = primitive->A->Attributes, b = primitive->B->Attributes, c = primitive->C->Attributes;
        uint ones = Ones(a[0]) & (primitive->Program->IsFlatShaded ? 15 : Ones(b[0]) & Ones(c[0]));
        if ((blit->NeedsOnes & ~(ColorChannels)ones) != 0 || a[1].W != 1 || b[1].W != 1 || c[1].W != 1)
            return false;

        MipLevel* level = blit->Texture->Levels;
        Vector2 scale = (blit->Texture->Shape == TextureShape.Rectangle ? Vector2.One : new Vector2(level->Width, level->Height)) * Unit;
        Vector2 toB = (b[1] - a[1]).AsVector2() * scale / planes->AtReference.W,
            toC = (c[1] - a[1]).AsVector2() * scale / planes->AtReference.W;
        Vector2 perX = (toB * planes->PerX.Y) + (toC * planes->PerX.Z), perY = (toB * planes->PerY.Y) + (toC * planes->PerY.Z);
        Vector2 first = (a[1].AsVector2() * scale) + (toB * planes->AtReference.Y) + (toC * planes->AtReference.Z)
            + (perX * (tile.Left - visit->ReferenceX)) + (perY * (tile.Bottom - visit->ReferenceY));
        mapping = new Mapping(first.X, perX.X, first.Y, perY.Y);

        // Upright means that a coordinate drifts across the tile by less than its own precision.
        PixelBox box = primitive->Box.Intersect(tile);
        SamplerState* sampler = &blit->Texture->Sampler;
        return MathF.Abs(perY.X) * Tile.Height < 0.25f && MathF.Abs(perX.Y) * Tile.Width < 0.25f
            && OnlyClamps(sampler, sampler->WrapS, level->Width, first.X, perX.X, box.Left - tile.Left, box.Right - 1 - tile.Left)
            && OnlyClamps(sampler, sampler->WrapT, level->Height, first.Y, perY.Y, box.Bottom - tile.Bottom, box.Top - 1 - tile.Bottom);
    }

    public static void Shade(Visibility visibility, Visit* visit, in PixelBox tile, in Mapping mapping)
    {
        Blit* blit = visit->Primitive->Program->Blit;
        MipLevel* level = blit->Texture->Levels;
        bool isLinear = blit->Texture->Sampler.Magnify == Filter.Linear;
        int* rows = stackalloc int[Tile.Height];
        for (int row = 0; row < Tile.Height; row += Lane.Count)
            Positions(mapping.Y, mapping.PerRow, row, level->Height, isLinear).Store(rows + row);

        nint ahead = mapping.PerColumn < 0 ? -TexelsAhead : TexelsAhead;
        for (int strip = visit->FirstStrip; strip < visit->EndStrip; strip++)
        {
            int x = visibility.ColumnOf(strip);
            Vector<int> columns = Positions(mapping.X, mapping.PerColumn, x - tile.Left, level->Width, isLinear);
            byte* pixels = blit->Output->Surface.At(x, tile.Bottom);
            if (isLinear)
                ShadeStrip<Yes>(blit, visibility.StripAt(strip), pixels, columns, rows, ahead);
            else
                ShadeStrip<No>(blit, visibility.StripAt(strip), pixels, columns, rows, ahead);
        }
    }

    private static void ShadeStrip<TLinear>(Blit* blit, Strip* strip, byte* pixels, Vector<int> columns, int* rows, nint ahead)
        where TLinear : struct, IFlag
    {
        int* texels = blit->Texture->Levels->Texels;
        nint texelPitch = blit->Texture->Levels->TexelsPerRow, pitch = blit->Output->Surface.Pitch, loaded = -2;
        Vector<short> across = Fraction(columns);
        Vector<int> offsets = columns >> 8, alwaysSet = Lane.All(blit->AlwaysSet), nearest = default;
        int* at = (int*)&offsets;
        ByteColor lower = default, upper = default;
        for (ulong left = Strip.Rows(strip); left != 0; left &= left - 1)
        {
            nint row = BitOperations.TrailingZeroCount(left), source = rows[row] >> 8;
            Debug.Assert(source >= 0 && source < blit->Texture->Levels->Height);
            int* line = texels + (source * texelPitch);
            if (!TLinear.IsSet && source != loaded)
            {
                Cpu.Prefetch(line + at[0] + ahead);
                nearest = Lane.Gather(line, at);
            }
            else if (source == loaded - 1)
            {
                upper = lower;
                lower = FilterRow(line, at, across, ahead);
            }
            else if (source != loaded)
            {
                lower = source == loaded + 1 ? upper : FilterRow(line, at, across, ahead);
                upper = FilterRow(line + texelPitch, at, across, ahead);
            }
            loaded = source;

            Vector<int> color =
                (TLinear.IsSet ? ByteColor.ToBgra8(ByteColor.Mix(lower, upper, Fraction(Lane.All(rows[row])))) : nearest) | alwaysSet;
            int* target = (int*)(pixels + (row * pitch));
            int mask = ((byte*)strip)[row];
            (mask == Strip.FullRow ? color : Lane.Select(Lane.FromSigns(mask), color, Vector.Load(target))).Store(target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor FilterRow(int* line, int* at, Vector<short> fraction, nint ahead)
    {
        Cpu.Prefetch(line + at[0] + ahead);
        bool isWide = Lane.Count > 4;
        Vector<int> first = PixelBlock.LoadPairs(line, at[0], at[1], isWide ? at[4] : 0, isWide ? at[5] : 0);
        Vector<int> last = PixelBlock.LoadPairs(line, at[2], at[3], isWide ? at[6] : 0, isWide ? at[7] : 0);
        return ByteFetching.MixPairs(first, last, fraction);
    }

    /// <summary>Where the footprints of consecutive pixels start, clamped to the texture's edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Positions(float first, float step, int from, float size, bool isLinear)
    {
        Vector<float> position = Lane.MultiplyAdd(Lane.ToFloat(Vector<int>.Indices + Lane.All(from)), Lane.All(step), Lane.All(first));

        // A pixel that falls between two texels takes the later one, whichever way the arithmetic has rounded.
        position += Lane.All(isLinear ? 0.5f - (Unit / 2) : 0.125f);
        return Lane.Truncate(Lane.Clamp(position, Vector<float>.Zero, Lane.All((size - 1) * Unit)));
    }

    /// <summary>Whether the wrap mode does to these pixels' coordinates just what clamping to the edge does.</summary>
    private static bool OnlyClamps(SamplerState* sampler, Wrap wrap, float size, float first, float step, int from, int to)
    {
        bool isLinear = sampler->Magnify == Filter.Linear;
        float margin = isLinear ? (Unit / 2) - 0.5f : 0, start = first + (step * from), end = first + (step * to);
        return wrap == Wrap.ClampToEdge || (wrap == Wrap.Clamp && !isLinear)
            || (MathF.Min(start, end) >= margin && MathF.Max(start, end) < (size * Unit) - margin);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Fraction(Vector<int> position) => (Words.SpreadLow(position) << 8) >>> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Ones(Vector4 color) => Vector128.Equals(color.AsVector128(), Vector128<float>.One).ExtractMostSignificantBits();
}
