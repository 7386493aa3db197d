using System.Diagnostics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Images;

/// <summary>
/// A counted reference to texels in native memory: a texture level, a colour buffer or a depth buffer. Row 0 is the bottom.
/// Every slice has spare texels to its right and above it, so that whole vectors can be read and written at its edges.
/// The first spare column and row are the apron, which repeats the first column and row: a bilinear footprint never wraps.
/// </summary>
public readonly unsafe record struct Image
{
    private const int LayoutBytes = NativeHeap.Alignment;

    private Image(SharedBlock block) => Block = block;

    public SharedBlock Block { get; }

    public bool Exists => Block.Exists;

    public TexelFormat Format => Shape.Format;

    public int BytesPerTexel => Shape.BytesPerTexel;

    public int Width => Shape.Width;

    public int Height => Shape.Height;

    public int Depth => Shape.Depth;

    public PixelBox Bounds => new(0, 0, Width, Height);

    /// <summary>The first texel of row 0.</summary>
    public byte* Texels => Shape.Texels;

    /// <summary>Bytes from a row to the one above it; negative where the memory is top-down.</summary>
    public int Pitch => Shape.Pitch;

    public nint SlicePitch => Shape.SlicePitch;

    /// <summary>Whether the image lies in memory that it does not own.</summary>
    public bool IsWrapped => Block.Length == LayoutBytes;

    /// <summary>Words in which the renderer keeps what it knows of the texels, or null. Zeros say nothing.</summary>
    public ulong* Notes => Shape.Notes == 0 ? null : (ulong*)Shape.Notes + 1;

    private ref Layout Shape => ref *(Layout*)Block.Data;

    /// <summary>Bytes in a row. Long rows are an odd count of cache lines, so that a tile's rows spread over the cache.</summary>
    public static int PitchFor(TexelFormat format, int width)
    {
        // There is at least one spare texel, and a row is a whole number of the widest vectors.
        const int WidestVector = 8, CacheLine = 64, LongRow = 4 * CacheLine;
        int bytes = ((width + WidestVector) & -WidestVector) * format.BytesPerTexel();
        return bytes < LongRow ? bytes : ((bytes + CacheLine - 1) & -CacheLine) | CacheLine;
    }

    /// <summary>Rows in a slice, the spare ones included.</summary>
    public static int RowsFor(int height) => height + 1;

    public static long BytesFor(TexelFormat format, int width, int height, int depth = 1) =>
        (long)PitchFor(format, width) * RowsFor(height) * depth;

    /// <summary>Makes an image with one reference. Its texels are old memory unless <paramref name="zeroed"/>.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static Image Allocate(TexelFormat format, int width, int height, int depth = 1, bool zeroed = true)
    {
        Debug.Assert(width > 0 && height > 0 && depth > 0);
        long bytes = BytesFor(format, width, height, depth);
        var image = new Image(SharedBlock.Allocate((nuint)Math.Min(bytes + LayoutBytes, nint.MaxValue), zeroed, &FreeNotes));
        int pitch = PitchFor(format, width);
        image.Shape = new Layout(image.Block.Data + LayoutBytes, (nint)pitch * RowsFor(height), pitch, width, height, depth, format);
        return image;
    }

    /// <summary>
    /// Makes an image over <see cref="BytesFor"/> bytes that the caller owns and keeps until no draw uses them. The memory
    /// is top-down, as window systems want it: one spare row, then the picture from its top row.
    /// </summary>
    public static Image WrapTopDown(TexelFormat format, int width, int height, byte* memory)
    {
        var image = new Image(SharedBlock.Allocate(LayoutBytes, onFree: &FreeNotes));
        int pitch = PitchFor(format, width);
        image.Shape = new Layout(memory + ((nint)pitch * height), 0, -pitch, width, height, 1, format);
        return image;
    }

    public ulong* MakeNotes(int count)
    {
        if (Shape.Notes != 0)
            return Notes;
        var notes = (ulong*)NativeMemory.AllocZeroed((nuint)count + 1, sizeof(ulong));
        *notes = (ulong)count;
        if (Interlocked.CompareExchange(ref Shape.Notes, (nint)notes, 0) != 0)
            NativeMemory.Free(notes);
        return Notes;
    }

    /// <summary>Must go with any write to a colour or depth buffer that the renderer has not been told of.</summary>
    public void ForgetNotes()
    {
        if (Notes != null)
            NativeMemory.Clear(Notes, (nuint)Notes[-1] * sizeof(ulong));
    }

    public Image Retain() => new(Block.Retain());

    public void Release() => Block.Release();

    /// <summary>A row as elements of any size: bytes, channels or whole texels.</summary>
    public Span<T> Row<T>(int y, int z = 0)
        where T : unmanaged
    {
        Debug.Assert((uint)y < Height && (uint)z < Depth);
        return new Span<T>(RowAddress(y, z), Width * BytesPerTexel / sizeof(T));
    }

    public Image Duplicate()
    {
        Image copy = Allocate(Format, Width, Height, Depth, zeroed: false);
        for (int z = 0; z < Depth; z++)
        {
            for (int y = 0; y < Height; y++)
                Row<byte>(y, z).CopyTo(copy.Row<byte>(y, z));
        }
        copy.RefreshApron();
        return copy;
    }

    /// <summary>Must follow any change to the first column or row of an image that will be sampled.</summary>
    public void RefreshApron() => RefreshApron(Bounds, 0, Depth);

    /// <summary>Refreshes the apron after a change to a box of some slices, at a cost that follows the box and not the image.</summary>
    public void RefreshApron(PixelBox changed, int firstSlice, int slices)
    {
        Debug.Assert(changed.Intersect(Bounds) == changed && firstSlice >= 0 && slices <= Depth - firstSlice);
        for (int z = firstSlice; z < firstSlice + slices; z++)
        {
            switch (BytesPerTexel)
            {
                case 1: RefreshApron<byte>(changed, z); break;
                case 2: RefreshApron<ushort>(changed, z); break;
                case 4: RefreshApron<uint>(changed, z); break;
                case 8: RefreshApron<ulong>(changed, z); break;
                default: RefreshApron<UInt128>(changed, z); break;
            }
        }
    }

    private void RefreshApron<T>(PixelBox changed, int z)
        where T : unmanaged
    {
        int width = Width, pitch = Pitch;
        if (changed.Left == 0)
        {
            byte* row = RowAddress(changed.Bottom, z);
            for (int rows = changed.Height; rows > 0; rows--, row += pitch)
                ((T*)row)[width] = *(T*)row;
        }
        if (changed.Bottom == 0)
        {
            T* bottom = (T*)RowAddress(0, z), apron = (T*)RowAddress(Height, z);
            new Span<T>(bottom + changed.Left, changed.Width).CopyTo(new Span<T>(apron + changed.Left, changed.Width));
            apron[width] = bottom[0];
        }
    }

    private static void FreeNotes(byte* layout) => NativeMemory.Free((void*)((Layout*)layout)->Notes);

    private byte* RowAddress(int y, int z) => Texels + (z * SlicePitch) + ((nint)y * Pitch);

    /// <summary>The method that a record gets by default would print the pointers, which NativeAOT cannot compile.</summary>
    public override string ToString() => nameof(Image);

    private struct Layout(byte* texels, nint slicePitch, int pitch, int width, int height, int depth, TexelFormat format)
    {
        public readonly byte* Texels = texels;
        public readonly nint SlicePitch = slicePitch;
        public readonly int Pitch = pitch, Width = width, Height = height, Depth = depth;
        public readonly TexelFormat Format = format;
        public readonly byte BytesPerTexel = (byte)format.BytesPerTexel();

        /// <summary>Their count, and then the notes.</summary>
        public nint Notes;
    }
}
