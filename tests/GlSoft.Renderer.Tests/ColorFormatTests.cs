using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Tests;

/// <summary>Draws to every renderable colour format, and compares each texel with a model that works pixel by pixel.</summary>
public sealed unsafe class ColorFormatTests
{
    // The size is no multiple of a block, a strip or a tile.
    private const int Width = 77, Height = 11;

    public static TheoryData<TexelFormat> Formats => [.. TexelFormats.All.ToArray()
        .Where(row => row is { IsRenderable: true, IsSrgb: false } && row.Components.IsColor())
        .Select(row => row.Format)];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_clear_writes_only_its_box_and_its_channels(TexelFormat format)
    {
        using var model = new Model(format);
        for (int round = 0; round < 20; round++)
        {
            (PixelBox box, Vector4 color, ColorChannels mask) = (model.AnyBox(), model.AnyColor(), model.AnyMask());
            model.Canvas.Device.Clear(new ClearRequest { Scissor = box, Color = color, ColorMasks = new(mask) });
            model.Apply(box, mask, _ => model.Encode(color));
        }
        model.AssertSameTexels();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Fragments_write_only_their_pixels_and_their_channels(TexelFormat format)
    {
        using var model = new Model(format);
        for (int round = 0; round < 20; round++)
        {
            (PixelBox box, Vector4 color, ColorChannels mask) = (model.AnyBox(), model.AnyColor(), model.AnyMask());
            model.Canvas.Device.ChangeFragments().ColorMasks = new(mask);
            model.Canvas.Fill(color, 0.5f, box);
            model.Apply(box, mask, _ => model.Encode(color));
        }
        model.AssertSameTexels();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Overlapping_primitives_blend_in_order_with_inputs_clamped_only_for_normalized_formats(TexelFormat format)
    {
        using var model = new Model(format);
        var function = new BlendFunction(BlendEquation.Subtract, BlendFactor.OneMinusDestinationAlpha, BlendFactor.ConstantColor);
        for (int round = 0; round < 6; round++)
        {
            (Vector4 color, Vector4 constant) = (model.AnyColor(), model.AnyColor());
            PixelBox[] boxes = [model.AnyBox(), new(0, 0, 3, 3), new(1, 1, 4, 2)];
            model.Canvas.Device.ChangeFragments().Blend =
                new() { EnabledBuffers = 1, Color = function, Alpha = function, Constant = constant };
            model.Canvas.Fill(color, 0.5f, boxes);
            foreach (PixelBox box in boxes)
                model.Apply(box, ColorChannels.All, old => model.Encode(Blend(model.Decode(old))));

            Vector4 Blend(Vector4 old) => (model.ClampInput(color) * (1 - old.W)) - (old * model.ClampInput(constant));
        }
        model.AssertSameTexels();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_logic_operation_acts_on_the_bits_of_normalized_formats_and_leaves_floats_alone(TexelFormat format)
    {
        using var model = new Model(format);
        ref FragmentState fragments = ref model.Canvas.Device.ChangeFragments();
        (fragments.LogicOpBuffers, fragments.LogicOp) = (1, LogicOp.OrReverse);
        (PixelBox box, Vector4 color) = (model.AnyBox(), model.AnyColor());
        model.Canvas.Fill(color, 0.5f, box);
        model.Apply(box, ColorChannels.All, old => model.IsNormalized ? model.Encode(color) | ~old : model.Encode(color));
        model.AssertSameTexels();
    }

    /// <summary>A canvas that does not clamp colours, cleared to some colour, and the texels that it should hold.</summary>
    private sealed class Model : IDisposable
    {
        private readonly TexelFormat format;
        private readonly Random random;
        private readonly UInt128[] texels = new UInt128[Width * Height];

        public Model(TexelFormat format)
        {
            this.format = format;
            random = new Random((int)format);
            Canvas = new Canvas(Width, Height, format, TexelFormat.Depth24Stencil8);
            ref FragmentState fragments = ref Canvas.Device.ChangeFragments();
            (fragments.ClampsVertexColors, fragments.ClampsFragmentColors) = (false, false);
            var background = new Vector4(0.2f, 0.4f, 0.6f, 0.3f);
            Canvas.Clear(background);
            Array.Fill(texels, Encode(background));
        }

        public Canvas Canvas { get; }

        public bool IsNormalized => format.Info().Type is ChannelType.UnsignedNormalized or ChannelType.SignedNormalized;

        public PixelBox AnyBox() => Canvas.Color.Bounds.Intersect(
            PixelBox.FromSize(random.Next(Width), random.Next(Height), random.Next(1, Width), random.Next(1, Height)));

        /// <summary>Each channel lies in [-1.5, 1.5].</summary>
        public Vector4 AnyColor() =>
            (new Vector4(random.NextSingle(), random.NextSingle(), random.NextSingle(), random.NextSingle()) * 3) - new Vector4(1.5f);

        public ColorChannels AnyMask() => random.Next(2) == 0 ? ColorChannels.All : (ColorChannels)random.Next(16);

        public Vector4 ClampInput(Vector4 color) => format.Info().Type switch
        {
            ChannelType.UnsignedNormalized => Vector4.Clamp(color, Vector4.Zero, Vector4.One),
            ChannelType.SignedNormalized => Vector4.Clamp(color, -Vector4.One, Vector4.One),
            _ => color,
        };

        public UInt128 Encode(Vector4 color) => TexelCodec.For(format)->Encode(color);

        public Vector4 Decode(UInt128 texel)
        {
            Wide4 color = TexelCodec.For(format)->Decode(TexelBits.All(texel));
            return new Vector4(color.X[0], color.Y[0], color.Z[0], color.W[0]);
        }

        public void Apply(PixelBox box, ColorChannels channels, Func<UInt128, UInt128> change)
        {
            UInt128 mask = format.Info().MaskOf((int)channels);
            for (int y = box.Bottom; y < box.Top; y++)
            {
                foreach (ref UInt128 texel in texels.AsSpan((y * Width) + box.Left, box.Width))
                    texel = (texel & ~mask) | (change(texel) & mask);
            }
        }

        public void AssertSameTexels() => Assert.Equal(texels, Canvas.ReadTexels(Canvas.Color));

        public void Dispose() => Canvas.Dispose();
    }
}
