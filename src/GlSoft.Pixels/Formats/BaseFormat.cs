using System.Numerics;

namespace GlSoft.Pixels.Formats;

/// <summary>Which components an image, a table or a filter really has.</summary>
public enum BaseFormat : byte
{
    Rgba,
    Rgb,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,

    /// <summary>A colour index, kept in the red channel.</summary>
    Index,
    Depth,
    Stencil,
    DepthStencil,
    Red,
    Rg,
}

public static class BaseFormats
{
    public static bool IsColor(this BaseFormat format) => format is <= BaseFormat.Intensity or BaseFormat.Red or BaseFormat.Rg;

    public static bool HasDepth(this BaseFormat format) => format is BaseFormat.Depth or BaseFormat.DepthStencil;

    public static bool HasStencil(this BaseFormat format) => format is BaseFormat.Stencil or BaseFormat.DepthStencil;

    /// <summary>How a colour is stored: components are selected as table 3.15 says, and the other channels filled in.</summary>
    public static Swizzle Stored(this BaseFormat format) => format switch
    {
        BaseFormat.Red => new(0, Swizzle.Zero, Swizzle.Zero, Swizzle.One),
        BaseFormat.Rg => new(0, 1, Swizzle.Zero, Swizzle.One),
        BaseFormat.Rgb => new(0, 1, 2, Swizzle.One),
        BaseFormat.Alpha => new(Swizzle.Zero, Swizzle.Zero, Swizzle.Zero, 3),
        BaseFormat.Luminance => new(0, 0, 0, Swizzle.One),
        BaseFormat.LuminanceAlpha => new(0, 0, 0, 3),
        BaseFormat.Intensity => new(0, 0, 0, 0),
        _ => Swizzle.Identity,
    };

    /// <summary>How a stored colour is read back (table 6.1).</summary>
    public static Swizzle Returned(this BaseFormat format) => format switch
    {
        BaseFormat.Luminance or BaseFormat.Intensity => new(0, Swizzle.Zero, Swizzle.Zero, Swizzle.One),
        BaseFormat.LuminanceAlpha => new(0, Swizzle.Zero, Swizzle.Zero, 3),
        _ => format.Stored(),
    };

    /// <summary>All bits set in the channels that a table or filter of this format acts on (tables 3.13 and 3.14).</summary>
    internal static Vector4 AffectedChannels(this BaseFormat format)
    {
        float color = format == BaseFormat.Alpha ? 0 : BitConverter.Int32BitsToSingle(-1);
        float alpha = format is BaseFormat.Rgb or BaseFormat.Luminance ? 0 : BitConverter.Int32BitsToSingle(-1);
        return new Vector4(color, color, color, alpha);
    }
}
