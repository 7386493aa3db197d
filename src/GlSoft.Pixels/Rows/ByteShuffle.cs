using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// Turns pixels of one to four bytes into pixels of one to four bytes, each a byte of the source or a constant. Every
/// conversion between formats with a byte for each element is such a shuffle.
/// </summary>
internal readonly unsafe struct ByteShuffle
{
    private readonly Swizzle swizzle;
    private readonly int sourceSize, destinationSize;

    /// <summary>Four pixels are loaded and stored as 16 bytes, so the vector loops stop where fewer pixels than this are left.</summary>
    private readonly int pixelsInVector;

    /// <summary>The shuffle of four pixels, and the constant ones in their result.</summary>
    private readonly Vector128<byte> control, ones;

    public ByteShuffle(int sourceSize, int destinationSize, Swizzle swizzle)
    {
        this.sourceSize = sourceSize;
        this.destinationSize = destinationSize;
        this.swizzle = swizzle;
        IsCopy = sourceSize == destinationSize && swizzle.KeepsFirst(destinationSize);
        pixelsInVector = Math.Min(sourceSize, destinationSize) switch { 1 => 16, 2 => 8, 3 => 6, _ => 4 };
        if (Cpu.HasByteShuffle)
        {
            var places = Vector128.Create(Places[(16 * (destinationSize - 1))..]);
            Vector128<byte> swizzleBytes = Vector128.CreateScalar(swizzle.Bytes).AsByte();
            Vector128<byte> inputs = Simd128.ShuffleBytes(swizzleBytes, places & Vector128.Create((byte)3));

            // SSE multiplies no bytes. These products are small, so one in 16 bits serves two bytes.
            Vector128<byte> pixelStarts = ((places >> 4).AsUInt16() * (ushort)sourceSize).AsByte();

            // An index with its top bit set makes the shuffle write zero.
            Vector128<byte> isConstant = Vector128.GreaterThanOrEqual(inputs.AsSByte(), Vector128.Create((sbyte)Swizzle.Zero)).AsByte();
            control = (inputs + pixelStarts) | isConstant;
            ones = Vector128.Equals(inputs, Vector128.Create((byte)Swizzle.One));
        }
    }

    public bool IsCopy { get; }

    private bool SwapsRedAndBlue =>
        sourceSize == 4 && destinationSize == 4 && (swizzle[0], swizzle[1], swizzle[2], swizzle[3]) is (2, 1, 0, 3 or Swizzle.One);

    /// <summary>For each size of pixel, the pixel (high digit) and its byte (low digit) that each byte of a vector holds.</summary>
    private static ReadOnlySpan<byte> Places =>
    [
        0x00, 0x10, 0x20, 0x30, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x01, 0x10, 0x11, 0x20, 0x21, 0x30, 0x31, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x01, 0x02, 0x10, 0x11, 0x12, 0x20, 0x21, 0x22, 0x30, 0x31, 0x32, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x01, 0x02, 0x03, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x22, 0x23, 0x30, 0x31, 0x32, 0x33,
    ];

    /// <summary>Each span holds <paramref name="count"/> pixels. Tests may ask for the SSE2 code on any processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(ReadOnlySpan<byte> source, Span<byte> destination, int count, bool usesAvx2 = true)
    {
        Debug.Assert(source.Length == count * sourceSize && destination.Length == count * destinationSize);
        if (IsCopy)
        {
            source.CopyTo(destination);
            return;
        }

        int lastStart = count - pixelsInVector, done;
        fixed (byte* from = source, to = destination)
        {
            done = Cpu.HasByteShuffle && usesAvx2 ? ByShuffles(from, to, lastStart)
                : SwapsRedAndBlue ? BySwaps(from, to, lastStart)
                : ByShifts(from, to, lastStart);
        }

        for (int i = done; i < count; i++)
        {
            for (int output = 0; output < destinationSize; output++)
            {
                int input = swizzle[output];
                destination[(i * destinationSize) + output] =
                    input < Swizzle.Zero ? source[(i * sourceSize) + input] : (byte)(input == Swizzle.One ? 0xFF : 0);
            }
        }
    }

    /// <summary>
    /// Does a whole plane of four-byte pixels in one loop, since the rows of small uploads are too short to pay for a call each.
    /// </summary>
    public bool TryRunOverWords(in PixelView source, in PixelView destination)
    {
        if (!Cpu.HasByteShuffle || sourceSize != 4 || destinationSize != 4 || source.Width is < 8 or > RowSpan.Short || source.Depth > 1)
            return false;
        Debug.Assert(destination.Width >= source.Width && destination.Height >= source.Height);
        Vector256<byte> picks = Vector256.Create(control);
        Vector256<byte> constants = Vector256.Create(ones);
        nint last = 4 * (source.Width - 8);
        byte* from = (byte*)source.Address, to = (byte*)destination.Address;
        for (int y = source.Height; y > 0; y--, from += source.RowStride, to += destination.RowStride)
        {
            // A row's last vector overlaps the one before it.
            for (nint x = 0; x < last; x += 32)
                (Simd256.ShuffleBytesInHalves(Vector256.Load(from + x), picks) | constants).Store(to + x);
            (Simd256.ShuffleBytesInHalves(Vector256.Load(from + last), picks) | constants).Store(to + last);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> LoadAsWords(byte* pixels, int size)
    {
        if (size == 3)
        {
            var pairs = Vector128.Create(Unsafe.ReadUnaligned<ulong>(pixels), Unsafe.ReadUnaligned<ulong>(pixels + 6));
            return ((pairs & Vector128.Create(0xFFFFFFFFul)) | ((pairs >> 24) << 32)).AsUInt32();
        }
        var bytes = Vector128.Load(pixels);
        return size == 4 ? bytes.AsUInt32() : Vector128.WidenLower(size == 2 ? bytes.AsUInt16() : Vector128.WidenLower(bytes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreWords(Vector128<uint> words, byte* pixels, int size)
    {
        if (size == 3)
        {
            Vector128<ulong> pairs = (words.AsUInt64() & Vector128.Create(0xFFFFFFul)) | ((words.AsUInt64() >> 32) << 24);
            Unsafe.WriteUnaligned(pixels, pairs.ToScalar());
            Unsafe.WriteUnaligned(pixels + 6, pairs.GetElement(1));
        }
        else if (size == 4)
        {
            words.AsByte().Store(pixels);
        }
        else
        {
            Vector128<ushort> halves = Vector128.Narrow(words, words);
            (size == 2 ? halves.AsByte() : Vector128.Narrow(halves, halves)).Store(pixels);
        }
    }

    private int ByShuffles(byte* from, byte* to, int lastStart)
    {
        var picks = Vector256.Create(control);
        var constants = Vector256.Create(ones);
        nint sourceStep = 4 * sourceSize, destinationStep = 4 * destinationSize;
        int i = 0;

        // Most uploads to a texture end in four-byte pixels, whose two halves meet: one store, and often one load, will do.
        if (destinationSize == 4 && sourceSize == 4)
        {
            for (; i + 4 <= lastStart; i += 8, from += 32, to += 32)
                (Simd256.ShuffleBytesInHalves(Vector256.Load(from), picks) | constants).Store(to);
        }
        else if (destinationSize == 4)
        {
            for (; i + 4 <= lastStart; i += 8, from += 2 * sourceStep, to += 32)
            {
                var halves = Vector256.Create(Vector128.Load(from), Vector128.Load(from + sourceStep));
                (Simd256.ShuffleBytesInHalves(halves, picks) | constants).Store(to);
            }
        }
        for (; i + 4 <= lastStart; i += 8, from += 2 * sourceStep, to += 2 * destinationStep)
        {
            var halves = Vector256.Create(Vector128.Load(from), Vector128.Load(from + sourceStep));
            Vector256<byte> pixels = Simd256.ShuffleBytesInHalves(halves, picks) | constants;
            pixels.GetLower().Store(to);
            pixels.GetUpper().Store(to + destinationStep);
        }
        if (i > lastStart)
            return i;
        (Simd128.ShuffleBytes(Vector128.Load(from), control) | ones).Store(to);
        return i + 4;
    }

    /// <summary>Between RGBA and BGRA, which most uploads and reads are, SSE2's shuffle of 16-bit halves will do.</summary>
    private int BySwaps(byte* from, byte* to, int lastStart)
    {
        Vector128<ushort> redAndBlue = Vector128.Create((ushort)0xFF);
        Vector128<ushort> constants = Vector128.Create(OneAt(3)).AsUInt16();
        int i = 0;
        for (; i <= lastStart; i += 4, from += 16, to += 16)
        {
            Vector128<ushort> halves = Vector128.Load((ushort*)from);
            Vector128<ushort> swapped = Simd128.SwapShortPairs(halves & redAndBlue);
            (swapped | Vector128.AndNot(halves, redAndBlue) | constants).Store((ushort*)to);
        }
        return i;
    }

    /// <summary>SSE2 has no byte shuffle: each pixel gets a 32-bit lane, in which its bytes are shifted into place.</summary>
    private int ByShifts(byte* from, byte* to, int lastStart)
    {
        var constants = Vector128.Create(OneAt(0) | OneAt(1) | OneAt(2) | OneAt(3));
        Vector128<uint> mask0 = MaskOf(0), mask1 = MaskOf(1), mask2 = MaskOf(2), mask3 = MaskOf(3);
        int shift0 = ShiftOf(0);
        int shift1 = ShiftOf(1);
        int shift2 = ShiftOf(2);
        int shift3 = ShiftOf(3);
        int fromSize = sourceSize;
        int toSize = destinationSize;
        int i = 0;
        for (; i <= lastStart; i += 4, from += 4 * fromSize, to += 4 * toSize)
        {
            Vector128<uint> words = LoadAsWords(from, fromSize);
            Vector128<uint> low = ((words >> shift0) & mask0) | (((words >> shift1) << 8) & mask1);
            Vector128<uint> high = (((words >> shift2) << 16) & mask2) | (((words >> shift3) << 24) & mask3);
            StoreWords(low | high | constants, to, toSize);
        }
        return i;
    }

    private Vector128<uint> MaskOf(int output) =>
        Vector128.Create(output < destinationSize && swizzle[output] < Swizzle.Zero ? 0xFFu << (8 * output) : 0);

    private uint OneAt(int output) => output < destinationSize && swizzle[output] == Swizzle.One ? 0xFFu << (8 * output) : 0;

    private int ShiftOf(int output) => 8 * (swizzle[output] % 4);
}
