using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>One primitive's scanned pixels in a tile, waiting to be shaded.</summary>
[StructLayout(LayoutKind.Sequential, Size = 64)]
internal unsafe struct Visit
{
    public Planes Planes;
    public Primitive* Primitive;
    public short ReferenceX, ReferenceY;
    public ushort FirstStrip, EndStrip;
}

/// <summary>
/// The pixels that have passed the depth test in a tile and are not yet shaded. Shading is put off so that a pixel which a later
/// opaque primitive overwrites is never shaded at all. The picture is the same as if it had been.
/// </summary>
internal sealed unsafe class Visibility : IDisposable
{
    private const int MostStrips = 2048;
    private const int MostVisits = 1024;

    private static readonly nuint Bytes =
        (nuint)(((MostStrips + Strip.PerTile) * sizeof(Strip)) + (MostVisits * sizeof(Visit)) + (MostStrips * sizeof(ushort)));

    private readonly NativeSpan<Strip> strips;
    private readonly NativeSpan<Visit> visits;
    private readonly NativeSpan<ushort> columns;
    private readonly Strip* covered = (Strip*)NativeHeap.Allocate(Bytes);
    private int stripCount, lastOpaque = -1;

    public Visibility()
    {
        strips = new(covered + Strip.PerTile, MostStrips);
        visits = new(strips.Start + MostStrips, MostVisits);
        columns = new(visits.Start + MostVisits, MostStrips);
    }

    public int Count { get; private set; }

    public bool IsFull => Count == MostVisits || stripCount > MostStrips - Strip.PerTile;

    public Visit* VisitAt(int index) => visits.At(index);

    public Strip* StripAt(int index) => strips.At(index);

    public int ColumnOf(int strip) => columns[strip];

    /// <summary>Scans a primitive, and keeps its pixels if they have any stage to go through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Primitive* primitive, Outline* outline, StripRanges* ranges)
    {
        FragmentProgram* program = primitive->Program;
        int found = Rasterizer.Scan(
            program, outline, ranges, strips.At(stripCount, Strip.PerTile), columns.At(stripCount, Strip.PerTile));
        if (found == 0 || !program->HasStages)
            return;
        Visit* visit = visits.At(Count);
        outline->Planes.CopyTo(&visit->Planes);
        visit->Primitive = primitive;
        visit->ReferenceX = (short)outline->ReferenceX;
        visit->ReferenceY = (short)outline->ReferenceY;
        visit->FirstStrip = (ushort)stripCount;
        visit->EndStrip = (ushort)(stripCount += found);
        lastOpaque = program->IsOpaque ? Count : lastOpaque;
        Count++;
    }

    /// <summary>Drops the pixels that later ones overwrite, and returns whether every pixel of the tile is overwritten.</summary>
    public bool RemoveHidden()
    {
        if (lastOpaque < 0)
            return false;
        for (int i = 0; i < Strip.PerTile; i++)
            Strip.Clear(covered + i);
        for (int i = lastOpaque; i >= 0; i--)
        {
            Visit* visit = visits.At(i);
            Vector<byte> covers = Vector.AsVectorByte(Lane.All(visit->Primitive->Program->IsOpaque ? -1 : 0));
            for (nint strip = visit->FirstStrip; strip < visit->EndStrip; strip++)
                Strip.Hide(strips.At(strip), covered + (columns[strip] % (uint)Tile.Width / (uint)Strip.Width), covers);
        }
        return !new ReadOnlySpan<byte>(covered, Strip.PerTile * sizeof(Strip)).ContainsAnyExcept((byte)Strip.FullRow);
    }

    public void Clear() => (Count, stripCount, lastOpaque) = (0, 0, -1);

    public void Dispose() => NativeHeap.Free(covered, Bytes);
}
