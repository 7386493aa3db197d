using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>Where each parameter of PixelStore and PixelTransfer is kept (tables 3.1, 3.2 and 4.4), for setting and for queries.</summary>
internal static class PixelModes
{
    public static Mode Find(PixelState state, GLenum name) =>
        Storage(state, name) is { Exists: true } mode ? mode : Transfer(ref state.Modes, name);

    public static Mode Storage(PixelState state, GLenum name) => name switch
    {
        GL_UNPACK_ALIGNMENT => new(ref state.Unpack.Alignment),
        GL_UNPACK_ROW_LENGTH => new(ref state.Unpack.RowLength),
        GL_UNPACK_IMAGE_HEIGHT => new(ref state.Unpack.ImageHeight),
        GL_UNPACK_SKIP_PIXELS => new(ref state.Unpack.SkipPixels),
        GL_UNPACK_SKIP_ROWS => new(ref state.Unpack.SkipRows),
        GL_UNPACK_SKIP_IMAGES => new(ref state.Unpack.SkipImages),
        GL_UNPACK_SWAP_BYTES => new(ref state.Unpack.SwapsBytes),
        GL_UNPACK_LSB_FIRST => new(ref state.Unpack.LowBitFirst),
        GL_PACK_ALIGNMENT => new(ref state.Pack.Alignment),
        GL_PACK_ROW_LENGTH => new(ref state.Pack.RowLength),
        GL_PACK_IMAGE_HEIGHT => new(ref state.Pack.ImageHeight),
        GL_PACK_SKIP_PIXELS => new(ref state.Pack.SkipPixels),
        GL_PACK_SKIP_ROWS => new(ref state.Pack.SkipRows),
        GL_PACK_SKIP_IMAGES => new(ref state.Pack.SkipImages),
        GL_PACK_SWAP_BYTES => new(ref state.Pack.SwapsBytes),
        GL_PACK_LSB_FIRST => new(ref state.Pack.LowBitFirst),
        GL_PACK_INVERT_MESA => new(ref state.Pack.Inverted),
        _ => default,
    };

    public static Mode Transfer(ref TransferModes modes, GLenum name) => name switch
    {
        GL_MAP_COLOR => new(ref modes.MapsColors),
        GL_MAP_STENCIL => new(ref modes.MapsStencil),
        GL_INDEX_SHIFT => new(ref modes.IndexShift),
        GL_INDEX_OFFSET => new(ref modes.IndexOffset),
        GL_DEPTH_SCALE => new(ref modes.DepthScale),
        GL_DEPTH_BIAS => new(ref modes.DepthBias),
        GL_RED_SCALE => new(ref modes.Color.Scale.X),
        GL_GREEN_SCALE => new(ref modes.Color.Scale.Y),
        GL_BLUE_SCALE => new(ref modes.Color.Scale.Z),
        GL_ALPHA_SCALE => new(ref modes.Color.Scale.W),
        GL_RED_BIAS => new(ref modes.Color.Bias.X),
        GL_GREEN_BIAS => new(ref modes.Color.Bias.Y),
        GL_BLUE_BIAS => new(ref modes.Color.Bias.Z),
        GL_ALPHA_BIAS => new(ref modes.Color.Bias.W),
        >= GL_POST_CONVOLUTION_RED_SCALE and <= GL_POST_CONVOLUTION_ALPHA_BIAS =>
            ScaleThenBias(ref modes.PostConvolution, name - GL_POST_CONVOLUTION_RED_SCALE),
        >= GL_POST_COLOR_MATRIX_RED_SCALE and <= GL_POST_COLOR_MATRIX_ALPHA_BIAS =>
            ScaleThenBias(ref modes.PostColorMatrix, name - GL_POST_COLOR_MATRIX_RED_SCALE),
        _ => default,
    };

    private static Mode ScaleThenBias(ref ScaleAndBias pair, uint index)
    {
        ref Vector4 vector = ref index < 4 ? ref pair.Scale : ref pair.Bias;
        return new(ref Unsafe.Add(ref vector.X, index % 4));
    }
}

/// <summary>A parameter that is a flag, an integer or a float. The default is no such parameter.</summary>
internal readonly ref struct Mode
{
    private readonly ref bool flag;
    private readonly ref int integer;
    private readonly ref float number;

    public Mode(ref bool flag) => this.flag = ref flag;

    public Mode(ref int integer) => this.integer = ref integer;

    public Mode(ref float number) => this.number = ref number;

    public bool Exists => IsInteger || IsFlag || !Unsafe.IsNullRef(ref number);

    public bool IsInteger => !Unsafe.IsNullRef(ref integer);

    private bool IsFlag => !Unsafe.IsNullRef(ref flag);

    public void Set(Parameters value)
    {
        if (IsInteger)
            integer = value.Int();
        else if (IsFlag)
            flag = value.Bool();
        else
            number = value.Float();
    }

    public void Get(Results results) => results.Put(IsInteger ? integer : IsFlag ? (flag ? 1 : 0) : (double)number);
}
