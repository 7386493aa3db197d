using System.Numerics;

namespace GlSoft.Pixels.Formats;

/// <summary>Which components an image, a table or a filter really has.</summary>
public enum BaseFormat : byte
{
    Rgba,
    Rgb,
    Rg,
    Red,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,

    /// <summary>A colour index, kept in the red channel.</summary>
    Index,
    Depth,
    Stencil,
    DepthStencil,
}

public static class BaseFormats
{
    public static bool IsColor(this BaseFormat format) => format <= BaseFormat.Intensity;

    public static bool HasDepth(this BaseFormat format) => format is BaseFormat.Depth or BaseFormat.DepthStencil;

    public static bool HasStencil(this BaseFormat format) => format is BaseFormat.Stencil or BaseFormat.DepthStencil;

    /// <summary>Selects the components that are stored (OpenGL 3.0, table 3.15), and fills in the rest as a sampler does.</summary>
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

    /// <summary>Gives a stored colour as queries and reads return it (OpenGL 3.0, table 6.1).</summary>
    public static Swizzle Returned(this BaseFormat format) => format switch
    {
        BaseFormat.Luminance or BaseFormat.Intensity => new(0, Swizzle.Zero, Swizzle.Zero, Swizzle.One),
        BaseFormat.LuminanceAlpha => new(0, Swizzle.Zero, Swizzle.Zero, 3),
        _ => format.Stored(),
    };

    /// <summary>A mask of the channels that a table or a filter of this format acts on (OpenGL 1.5, tables 3.13 and 3.14).</summary>
    internal static Vector4 AffectedChannels(this BaseFormat format)
    {
        float color = format == BaseFormat.Alpha ? 0 : BitConverter.Int32BitsToSingle(-1);
        float alpha = format is BaseFormat.Rgb or BaseFormat.Luminance ? 0 : BitConverter.Int32BitsToSingle(-1);
        return new Vector4(color, color, color, alpha);
    }
}
