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
/// Shades a large, upright, untinted picture, such as a video frame, an emulator's screen or a backdrop. There s depends only on
/// the column and t only on the row. So addresses are found once for each column and row, and a row of texels is filtered once for
/// all the rows of pixels that use it. Positions in the texture are fixed-point numbers of texels, with 8 bits of fraction.
/// </summary>
internal static unsafe class Blitter
{
    private const int FractionBits = 8;
    private const float OneTexel = 1 << FractionBits;

    /// <summary>A primitive that is narrower or lower than this many pixels is not worth the set-up.</summary>
    private const int LeastSide = 32;

    /// <summary>Each row prefetches the texels of a later strip. Processors would drop most requests for a whole tile's at once.</summary>
    private const int TexelsAhead = 32;

    /// <summary>A picture counts as upright if a position drifts across the tile by less than this part of its own last bit.</summary>
    private const float MostDrift = 0.25f;

    // The blitter's programs have these two attributes and no others.
    private const int ColorAttribute = 0, TexCoordAttribute = 1;

    /// <summary>Returns false where the stages must shade the primitive.</summary>
    public static bool TryMap(ScannedPrimitive* scanned, in PixelBox tile, out Mapping mapping)
    {
        mapping = default;
        Primitive* primitive = scanned->Primitive;
        BoundTexture* texture = primitive->Program->Blitter->Texture;
        if (!IsLargeAndAffine(scanned) || !IsUntinted(primitive))
            return false;

        // With a constant w, the planes of the weights need only be scaled by it to give the texture coordinates' own.
        MipLevel* level = texture->Levels;
        Vector2 scale = (texture->Shape == TextureShape.Rectangle ? Vector2.One : new Vector2(level->Width, level->Height)) * OneTexel;
        Planes* planes = &scanned->Planes;
        float inverseW = planes->AtReference.W;
        Vector4 atA = primitive->A->Attributes[TexCoordAttribute];
        Vector2 toB = (primitive->B->Attributes[TexCoordAttribute] - atA).AsVector2() * scale / inverseW;
        Vector2 toC = (primitive->C->Attributes[TexCoordAttribute] - atA).AsVector2() * scale / inverseW;
        Vector2 perX = (toB * planes->PerX.Y) + (toC * planes->PerX.Z);
        Vector2 perY = (toB * planes->PerY.Y) + (toC * planes->PerY.Z);
        if (!(MathF.Abs(perY.X) * Tile.Height < MostDrift && MathF.Abs(perX.Y) * Tile.Width < MostDrift))
            return false;

        Vector2 atReference = (atA.AsVector2() * scale) + (toB * planes->AtReference.Y) + (toC * planes->AtReference.Z);
        Vector2 atTile = atReference + (perX * (tile.Left - scanned->ReferenceX)) + (perY * (tile.Bottom - scanned->ReferenceY));
        mapping = new Mapping(S: new Axis(atTile.X, perX.X), T: new Axis(atTile.Y, perY.Y));

        PixelBox box = primitive->Box.Intersect(tile);
        SamplerState* sampler = &texture->Sampler;
        bool isLinear = sampler->Magnify == Filter.Linear;
        return mapping.S.WrapsLikeClampToEdge(sampler->WrapS, isLinear, level->Width, box.Left - tile.Left, box.Right - 1 - tile.Left)
            && mapping.T.WrapsLikeClampToEdge(sampler->WrapT, isLinear, level->Height, box.Bottom - tile.Bottom, box.Top - 1 - tile.Bottom);
    }

    public static void Shade(Visibility visibility, ScannedPrimitive* scanned, in PixelBox tile, in Mapping mapping)
    {
        BlitterSetup* setup = scanned->Primitive->Program->Blitter;
        MipLevel* level = setup->Texture->Levels;
        bool isLinear = setup->Texture->Sampler.Magnify == Filter.Linear;
        int* rowPositions = stackalloc int[Tile.Height];
        for (int row = 0; row < Tile.Height; row += Lane.Count)
            mapping.T.PositionsFrom(row, level->Height, isLinear).Store(rowPositions + row);

        var shadeStrip = isLinear
            ? StripShaderFor<With<LinearFilter>>(setup->Texture)
            : StripShaderFor<Without<LinearFilter>>(setup->Texture);
        nint ahead = mapping.S.PerPixel < 0 ? -TexelsAhead : TexelsAhead;
        for (int i = scanned->First; i < scanned->End; i++)
        {
            int x = visibility.ColumnOf(i);
            Vector<int> columnPositions = mapping.S.PositionsFrom(x - tile.Left, level->Width, isLinear);
            byte* pixels = setup->Output->Image.At(x, tile.Bottom, sizeof(uint));
            shadeStrip(setup, visibility.StripAt(i), pixels, &columnPositions, rowPositions, ahead);
        }
    }

    /// <summary>Whether the primitive is a large triangle whose texture coordinates are divided by neither w nor q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLargeAndAffine(ScannedPrimitive* scanned)
    {
        Primitive* primitive = scanned->Primitive;
        if (primitive->Kind != PrimitiveKind.Triangle || Math.Min(primitive->Box.Width, primitive->Box.Height) < LeastSide)
            return false;
        return scanned->Planes.PerX.W == 0 && scanned->Planes.PerY.W == 0
            && primitive->A->Attributes[TexCoordAttribute].W == 1
            && primitive->B->Attributes[TexCoordAttribute].W == 1
            && primitive->C->Attributes[TexCoordAttribute].W == 1;
    }

    private static bool IsUntinted(Primitive* primitive)
    {
        if (primitive->Has(PrimitiveTraits.BackColors))
            return false;
        ColorChannels ones = ChannelsThatAreOne(primitive->A->Attributes[ColorAttribute]);
        if (!primitive->Program->IsFlatShaded)
        {
            ones &= ChannelsThatAreOne(primitive->B->Attributes[ColorAttribute]);
            ones &= ChannelsThatAreOne(primitive->C->Attributes[ColorAttribute]);
        }
        return (primitive->Program->Blitter->TintedChannels & ~ones) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ColorChannels ChannelsThatAreOne(Vector4 color) =>
        (ColorChannels)Vector128.Equals(color.AsVector128(), Vector128<float>.One).ExtractMostSignificantBits();

    private static delegate*<BlitterSetup*, Strip*, byte*, Vector<int>*, int*, nint, void> StripShaderFor<TLinear>(BoundTexture* texture)
        where TLinear : struct, IFlag<LinearFilter> => texture->Narrow.Kind switch
        {
            NarrowKind.None => &ShadeStrip<TLinear, Bgra8Row>,
            NarrowKind.OneByte => &ShadeStrip<TLinear, NarrowRow<OneByteTexels, byte>>,
            NarrowKind.TwoBytes => &ShadeStrip<TLinear, NarrowRow<TwoByteTexels, ushort>>,
            _ => &ShadeStrip<TLinear, NarrowRow<PackedTexels, ushort>>,
        };

    private static void ShadeStrip<TLinear, TRow>(
        BlitterSetup* setup, Strip* strip, byte* pixels, Vector<int>* columnPositions, int* rowPositions, nint ahead)
        where TLinear : struct, IFlag<LinearFilter>
        where TRow : struct, IRowReader
    {
        MipLevel* level = setup->Texture->Levels;
        NarrowLayout* layout = &setup->Texture->Narrow;
        var texels = (byte*)level->Texels;
        nint texelPitch = level->TexelsPerRow * TRow.BytesPerTexel, pitch = setup->Output->Image.Pitch;
        Vector<int> alwaysSet = Lane.All(setup->AlwaysSet);
        Vector<short> columnFractions = FractionOf(*columnPositions);
        Vector<int> columnNumbers = *columnPositions >> FractionBits;
        int* columns = (int*)&columnNumbers;

        // The texels that the last row of pixels used: the nearest ones, or two rows of them that are already filtered along s.
        const int NoRowOrNeighbour = -2;
        nint loadedRow = NoRowOrNeighbour;
        Vector<int> nearest = default;
        ByteColor lower = default, upper = default;
        for (ulong rowsLeft = Strip.OccupiedRows(strip); rowsLeft != 0; rowsLeft &= rowsLeft - 1)
        {
            nint row = BitOperations.TrailingZeroCount(rowsLeft), texelRow = rowPositions[row] >> FractionBits;
            Debug.Assert(texelRow >= 0 && texelRow < level->Height);
            byte* line = texels + (texelRow * texelPitch);
            if (!TLinear.IsSet)
            {
                if (texelRow != loadedRow)
                    nearest = GatherRow<TRow>(layout, line, columns, ahead);
            }
            else if (texelRow == loadedRow - 1)
            {
                upper = lower;
                lower = FilterRow<TRow>(layout, line, columns, columnFractions, ahead);
            }
            else if (texelRow != loadedRow)
            {
                lower = texelRow == loadedRow + 1 ? upper : FilterRow<TRow>(layout, line, columns, columnFractions, ahead);
                upper = FilterRow<TRow>(layout, line + texelPitch, columns, columnFractions, ahead);
            }
            loadedRow = texelRow;

            Vector<int> color = nearest;
            if (TLinear.IsSet)
                color = ByteColor.ToBgra8(ByteColor.Mix(lower, upper, FractionOf(Lane.All(rowPositions[row]))));
            StoreRow((int*)(pixels + (row * pitch)), color | alwaysSet, Strip.RowMasks(strip)[row]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreRow(int* pixels, Vector<int> colors, int rowMask)
    {
        if (rowMask != Strip.FullRow)
            colors = Lane.Select(Lane.FromSigns(rowMask), colors, Vector.Load(pixels));
        colors.Store(pixels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> GatherRow<TRow>(NarrowLayout* layout, byte* line, int* columns, nint ahead)
        where TRow : struct, IRowReader
    {
        Cpu.Prefetch(line + ((columns[0] + ahead) * TRow.BytesPerTexel));
        return TRow.Nearest(layout, line, columns);
    }

    /// <summary>For each lane, mixes the texel in its column with the one to the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor FilterRow<TRow>(NarrowLayout* layout, byte* line, int* columns, Vector<short> fractions, nint ahead)
        where TRow : struct, IRowReader
    {
        Cpu.Prefetch(line + ((columns[0] + ahead) * TRow.BytesPerTexel));
        return TRow.Linear(layout, line, columns, fractions);
    }

    /// <summary>The fraction of each position as a mixing weight of 15 bits. Shifting up first drops the whole texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> FractionOf(Vector<int> positions) => (Shorts.SpreadLow(positions) << (16 - FractionBits)) >>> 1;

    /// <summary>Where a primitive samples: s as a function of the tile's column, and t as a function of its row.</summary>
    public readonly record struct Mapping(Axis S, Axis T);

    /// <summary>A position in the texture at the tile's first column or row, and its step from one to the next.</summary>
    public readonly record struct Axis(float AtTile, float PerPixel)
    {
        /// <summary>The positions of the first texels that consecutive pixels read, clamped to the texture's edge.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> PositionsFrom(int firstPixel, float size, bool isLinear)
        {
            // A linear filter starts half a texel back, and the other half is for rounding to a whole position.
            const float LinearBias = 0.5f - (OneTexel / 2);

            // A pixel that falls just between two texels takes the later one, whichever way the arithmetic has rounded.
            const float NearestBias = 0.125f;

            Vector<float> pixels = Lane.ToFloat(Vector<int>.Indices + Lane.All(firstPixel));
            Vector<float> positions = Lane.MultiplyAdd(pixels, Lane.All(PerPixel), Lane.All(AtTile));
            positions += Lane.All(isLinear ? LinearBias : NearestBias);
            return Lane.Truncate(Lane.Clamp(positions, Vector<float>.Zero, Lane.All((size - 1) * OneTexel)));
        }

        /// <summary>Whether the wrap mode does to the positions of these pixels just what clamping to the edge does.</summary>
        public bool WrapsLikeClampToEdge(Wrap wrap, bool isLinear, float size, int firstPixel, int lastPixel)
        {
            if (wrap == Wrap.ClampToEdge || (wrap == Wrap.Clamp && !isLinear))
                return true;

            // Any mode will do where no filter footprint reaches past the edge.
            float margin = isLinear ? (OneTexel / 2) - 0.5f : 0;
            float first = AtTile + (PerPixel * firstPixel), last = AtTile + (PerPixel * lastPixel);
            return MathF.Min(first, last) >= margin && MathF.Max(first, last) < (size * OneTexel) - margin;
        }
    }

    /// <summary>The feature of bilinear filtering. Without it, a pixel takes the nearest texel.</summary>
    private struct LinearFilter;
}
