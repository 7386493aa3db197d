namespace GlSoft.Renderer.State;

[Flags]
public enum ColorChannels : byte
{
    None = 0,
    Red = 1,
    Green = 2,
    Blue = 4,
    Alpha = 8,
    Rgb = Red | Green | Blue,
    All = Rgb | Alpha,
}

/// <summary>The channels that are written in each draw buffer. The default writes none.</summary>
public readonly record struct ColorMasks
{
    private const int BitsPerMask = 4;

    /// <summary>Multiplying a mask by this copies it to all eight draw buffers.</summary>
    private const uint EveryBuffer = 0x11111111;

    private readonly uint bits;

    /// <summary>The same channels in every draw buffer.</summary>
    public ColorMasks(ColorChannels channels) => bits = (uint)channels * EveryBuffer;

    private ColorMasks(uint bits) => this.bits = bits;

    public ColorChannels this[int drawBuffer] => (ColorChannels)(bits >> (drawBuffer * BitsPerMask)) & ColorChannels.All;

    public ColorMasks With(int drawBuffer, ColorChannels channels)
    {
        int shift = drawBuffer * BitsPerMask;
        uint others = bits & ~((uint)ColorChannels.All << shift);
        return new ColorMasks(others | ((uint)channels << shift));
    }
}
