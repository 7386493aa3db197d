using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// The pixels that have passed the depth test in a tile and are not yet shaded. Shading is put off so that a pixel which a later
/// opaque primitive overwrites is never shaded at all. The picture is the same as if it had been.
/// </summary>
internal sealed unsafe class Visibility : IDisposable
{
    private const int MostStrips = 2048;
    private const int MostPrimitives = 1024;
    private const int NoPrimitive = -1;

    /// <summary>One allocation holds the four arrays below, in their order.</summary>
    private static readonly nuint Bytes = (nuint)(
        ((Strip.PerTile + MostStrips) * sizeof(Strip)) + (MostPrimitives * sizeof(ScannedPrimitive)) + (MostStrips * sizeof(ushort)));

    /// <summary>For <see cref="RemoveHidden"/>, the pixels of the whole tile that the opaque primitives seen so far overwrite.</summary>
    private readonly NativeSpan<Strip> overwritten;

    /// <summary>The strips of all waiting primitives, in the order of drawing. Each primitive has a range of them.</summary>
    private readonly NativeSpan<Strip> strips;
    private readonly NativeSpan<ScannedPrimitive> primitives;

    /// <summary>For each of the strips, the x of its first column in the target.</summary>
    private readonly NativeSpan<ushort> columns;
    private int stripCount;

    /// <summary>The index of the last primitive that overwrites its pixels. Nothing can hide the primitives after it.</summary>
    private int lastOpaque = NoPrimitive;

    public Visibility()
    {
        overwritten = new(NativeHeap.Allocate(Bytes), Strip.PerTile);
        strips = new(overwritten.Start + Strip.PerTile, MostStrips);
        primitives = new(strips.Start + MostStrips, MostPrimitives);
        columns = new(primitives.Start + MostPrimitives, MostStrips);
    }

    /// <summary>The number of primitives that wait to be shaded.</summary>
    public int Count { get; private set; }

    /// <summary>Tells whether there may be no room for another primitive.</summary>
    public bool IsFull => Count == MostPrimitives || stripCount > MostStrips - Strip.PerTile;

    public ScannedPrimitive* PrimitiveAt(int index) => primitives.At(index);

    public Strip* StripAt(int index) => strips.At(index);

    public int ColumnOf(int strip) => columns[strip];

    /// <summary>Rasterises a primitive, and keeps its pixels if they have any stage to go through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Primitive* primitive, PrimitiveSetup* setup, StripRanges* ranges)
    {
        FragmentProgram* program = primitive->Program;
        Strip* freeStrips = strips.At(stripCount, Strip.PerTile);
        int stripsFound = Rasterizer.Scan(program, setup, ranges, freeStrips, columns.At(stripCount, Strip.PerTile));
        if (stripsFound == 0 || !program->HasStages)
            return;

        primitives.At(Count)->Set(setup, stripCount, stripCount + stripsFound);
        stripCount += stripsFound;
        if (program->IsOpaque)
            lastOpaque = Count;
        Count++;
    }

    /// <summary>
    /// Goes backwards from the last opaque primitive, and takes out of each primitive the pixels that later opaque ones overwrite.
    /// Returns whether every pixel of the tile is overwritten.
    /// </summary>
    public bool RemoveHidden()
    {
        if (lastOpaque == NoPrimitive)
            return false;
        for (int i = 0; i < Strip.PerTile; i++)
            Strip.Clear(overwritten.At(i));
        for (int i = lastOpaque; i >= 0; i--)
        {
            ScannedPrimitive* scanned = primitives.At(i);
            Vector<byte> opaqueMask = Vector.AsVectorByte(Lane.All(scanned->Primitive->Program->IsOpaque ? -1 : 0));
            for (nint strip = scanned->First; strip < scanned->End; strip++)
            {
                uint columnInTile = columns[strip] % (uint)Tile.Width;
                nint stripInTile = (nint)(columnInTile / (uint)Strip.Width);
                Strip.Hide(strips.At(strip), overwritten.At(stripInTile), opaqueMask);
            }
        }
        var rowMasks = new ReadOnlySpan<byte>(overwritten.Start, Strip.PerTile * sizeof(Strip));
        return !rowMasks.ContainsAnyExcept((byte)Strip.FullRow);
    }

    public void Clear()
    {
        Count = 0;
        stripCount = 0;
        lastOpaque = NoPrimitive;
    }

    public void Dispose() => NativeHeap.Free(overwritten.Start, Bytes);
}
