using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// The arithmetic of section 4.2.4, within a box. The buffer has signed 16-bit channels in the order of a
/// <see cref="TexelFormat.Bgra8"/> colour buffer, and results beyond [-1, 1] saturate.
/// </summary>
public readonly struct Accumulator(Image buffer, PixelBox box)
{
    private const float One = short.MaxValue;
    private const int CostOfPixel = 4;

    /// <summary>What happens to a vector of colours and the two vectors that hold their sums.</summary>
    private interface IOperation
    {
        void Apply(ref Vector<short> low, ref Vector<short> high, ref Vector<byte> colors);
    }

    public void Clear(Vector4 color)
    {
        Span<Vector4> channels = stackalloc Vector4[Lane.Count / 4];
        channels.Fill(new Vector4(color.Z, color.Y, color.X, color.W) * One);
        var sums = new Vector<float>(MemoryMarshal.Cast<Vector4, float>(channels));
        Run(new Filling(Narrow(sums, sums, -One, One)), colors: default);
    }

    public void MultiplyAndAdd(float factor, float term) => Run(new Scaling(factor, term * One), colors: default);

    /// <summary>Adds the colours times the weight to what is there, or to nothing.</summary>
    public void Accumulate(Image colors, bool hasAlpha, float weight, bool keepsSums) =>
        Run(new Adding(hasAlpha ? 0 : 0xFF000000, weight * (One / byte.MaxValue), keepsSums ? 1 : 0), colors);

    /// <summary>Writes the sums times the factor to the bits of each colour that are in the mask.</summary>
    public void Return(Image colors, uint mask, float factor) => Run(new Returning(mask, factor * (byte.MaxValue / One)), colors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Lower(Vector<short> words) => Lane.ToFloat(Vector.WidenLower(words));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Upper(Vector<short> words) => Lane.ToFloat(Vector.WidenUpper(words));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Narrow(Vector<float> lower, Vector<float> upper, float least, float most) => Vector.NarrowWithSaturation(
        Lane.Round(Lane.Clamp(lower, Lane.All(least), Lane.All(most))), Lane.Round(Lane.Clamp(upper, Lane.All(least), Lane.All(most))));

    private void Run<T>(T operation, Image colors)
        where T : struct, IOperation => Bands.Run(new Work<T>(operation, buffer, colors, box), box.Height, (long)box.Width * CostOfPixel);

    private readonly struct Filling(Vector<short> value) : IOperation
    {
        public void Apply(ref Vector<short> low, ref Vector<short> high, ref Vector<byte> colors) => low = high = value;
    }

    private readonly struct Scaling(float factor, float term) : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(ref Vector<short> low, ref Vector<short> high, ref Vector<byte> colors) =>
            (low, high) = (Scale(low), Scale(high));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<short> Scale(Vector<short> sums) =>
            Narrow((Lower(sums) * factor) + Lane.All(term), (Upper(sums) * factor) + Lane.All(term), -One, One);
    }

    private readonly struct Adding(uint alwaysSet, float scale, float kept) : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(ref Vector<short> low, ref Vector<short> high, ref Vector<byte> colors)
        {
            Vector<byte> bytes = colors | new Vector<uint>(alwaysSet).As<uint, byte>();
            (low, high) = (Add(low, Vector.WidenLower(bytes).As<ushort, short>()), Add(high, Vector.WidenUpper(bytes).As<ushort, short>()));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<short> Add(Vector<short> sums, Vector<short> channels) =>
            Narrow((Lower(sums) * kept) + (Lower(channels) * scale), (Upper(sums) * kept) + (Upper(channels) * scale), -One, One);
    }

    private readonly struct Returning(uint mask, float scale) : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Apply(ref Vector<short> low, ref Vector<short> high, ref Vector<byte> colors) =>
            colors = Vector.ConditionalSelect(new Vector<uint>(mask).As<uint, byte>(), Vector.Narrow(Scale(low), Scale(high)), colors);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<ushort> Scale(Vector<short> sums) =>
            Narrow(Lower(sums) * scale, Upper(sums) * scale, 0, byte.MaxValue).As<short, ushort>();
    }

    private readonly struct Work<T>(T operation, Image buffer, Image colors, PixelBox box) : IRowWork
        where T : struct, IOperation
    {
        public void Run(int firstRow, int count)
        {
            Span<ulong> lastSums = stackalloc ulong[Lane.Count];
            Span<uint> lastColors = stackalloc uint[Lane.Count];
            int whole = box.Width & -Lane.Count, rest = box.Width - whole;
            for (int y = box.Bottom + firstRow; y < box.Bottom + firstRow + count; y++)
            {
                // An operation that needs no colours is given the sums in their place, and ignores them.
                Span<ulong> sums = buffer.Row<ulong>(y).Slice(box.Left, box.Width);
                Span<uint> row = (colors.Exists ? colors : buffer).Row<uint>(y).Slice(box.Left, box.Width);
                Apply(sums, row);
                sums[whole..].CopyTo(lastSums);
                row[whole..].CopyTo(lastColors);
                Apply(lastSums, lastColors);
                lastSums[..rest].CopyTo(sums[whole..]);
                if (typeof(T) == typeof(Returning))
                    lastColors[..rest].CopyTo(row[whole..]);
            }
        }

        /// <summary>Does as many whole vectors as there are.</summary>
        private void Apply(Span<ulong> sums, Span<uint> row)
        {
            T local = operation;
            Span<Vector<short>> words = MemoryMarshal.Cast<ulong, Vector<short>>(sums);
            Span<Vector<byte>> bytes = MemoryMarshal.Cast<uint, Vector<byte>>(row);
            for (int i = 0; i < bytes.Length; i++)
                local.Apply(ref words[2 * i], ref words[(2 * i) + 1], ref bytes[i]);
        }
    }
}
