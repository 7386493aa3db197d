using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Sampling;

internal enum NarrowKind : byte
{
    /// <summary>The texels are Bgra8, which needs no layout.</summary>
    None,
    OneByte,
    TwoBytes,

    /// <summary>Three or four fields in 16 bits.</summary>
    Packed,
}

/// <summary>How the channels of a <see cref="ByteColor"/> come from a texel of one or two bytes, as its format's row says.</summary>
internal readonly struct NarrowLayout
{
    public readonly NarrowKind Kind;

    /// <summary>The fields of a packed texel.</summary>
    public readonly ShortField Red, Green, Blue, Alpha;

    /// <summary>The sources of the two vectors of a colour, where the texel's elements are bytes.</summary>
    private readonly ChannelPair blueRed, greenAlpha;

    public NarrowLayout(in FormatInfo format)
    {
        ElementType type = format.Pixel.Type;
        Swizzle toColor = format.ToColor;
        if (type.IsPacked())
        {
            Kind = NarrowKind.Packed;
            Red = new ShortField(type, toColor[0]);
            Green = new ShortField(type, toColor[1]);
            Blue = new ShortField(type, toColor[2]);
            Alpha = new ShortField(type, toColor[3]);
            return;
        }
        Kind = format.BytesPerTexel == 1 ? NarrowKind.OneByte : NarrowKind.TwoBytes;
        blueRed = new ChannelPair(toColor[2], toColor[0]);
        greenAlpha = new ChannelPair(toColor[1], toColor[3]);
    }

    /// <summary>Makes a colour of a texel's elements, each given in both 16-bit halves of its lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteColor Arrange(Vector<short> first, Vector<short> second) =>
        new(blueRed.TakeFirst(first) | blueRed.TakeSecond(second), greenAlpha.TakeFirst(first) | greenAlpha.TakeSecond(second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteColor Arrange(Vector<short> only) => new(blueRed.TakeFirst(only), greenAlpha.TakeFirst(only));

    /// <summary>Masks that pick the first element, the second or a constant one for each 16-bit half of a lane.</summary>
    private readonly struct ChannelPair(int lowSource, int highSource)
    {
        private readonly int first = MaskOf(0, lowSource, highSource), second = MaskOf(1, lowSource, highSource);
        private readonly int ones = MaskOf(Swizzle.One, lowSource, highSource);

        /// <summary>The result includes the constants.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<short> TakeFirst(Vector<short> element) =>
            (element & Vector.AsVectorInt16(Lane.All(first))) | Vector.AsVectorInt16(Lane.All(ones));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<short> TakeSecond(Vector<short> element) => element & Vector.AsVectorInt16(Lane.All(second));

        private static int MaskOf(int source, int low, int high) => (low == source ? 0xFF : 0) | (high == source ? 0xFF << 16 : 0);
    }
}
