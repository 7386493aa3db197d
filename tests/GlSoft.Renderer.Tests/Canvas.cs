using GlSoft.Renderer.Multisampling;

namespace GlSoft.Renderer.Tests;

internal struct TestVertex(Vector4 position, Vector4 color, Vector4 texCoords = default, Vector4 normal = default)
{
    public Vector4 Position = position, Color = color, TexCoords = texCoords, Normal = normal;
}

/// <summary>A device in OpenGL's initial state, with a cleared colour and depth-stencil image. Positions are in clip space.</summary>
internal sealed unsafe class Canvas : IDisposable
{
    private readonly List<MipChain> chains = [];
    private SampleStore colorSamples, depthSamples;

    public Canvas(int width, int height, int threads = 2, bool forcesFloats = false)
        : this(width, height, TexelFormat.Bgra8, TexelFormat.Depth24Stencil8, threads, forcesFloats)
    {
    }

    /// <summary>A depth format without stencil gets a stencil image beside it.</summary>
    public Canvas(int width, int height, TexelFormat color, TexelFormat depth, int threads = 2, bool forcesFloats = false)
    {
        Device = new Device(threads) { ForcesFloats = forcesFloats };
        Color = Image.Allocate(color, width, height);
        Depth = Image.Allocate(depth, width, height);
        Stencil = depth.Info().StencilBits > 0 ? Depth.Retain() : Image.Allocate(TexelFormat.Stencil8, width, height);
        Device.SetTarget(new RenderTarget(new(new Attachment(Color, Content: color.Info().Components)), new(Depth), new(Stencil)));
        Reset();
        Clear();
    }

    public Device Device { get; }

    public Image Color { get; }

    public Image Depth { get; }

    public Image Stencil { get; }

    /// <summary>Makes the target multisampled, and clears it. The depth image must hold the stencil indices too.</summary>
    public void AddSamples(int samples)
    {
        colorSamples = SampleStore.Allocate(Color.Format, Color.Width, Color.Height, samples);
        depthSamples = SampleStore.Allocate(Depth.Format, Depth.Width, Depth.Height, samples);
        var depth = new Attachment(Depth) { Samples = depthSamples };
        Device.SetTarget(new RenderTarget(new(new Attachment(Color) { Samples = colorSamples }), depth, depth));
        Clear();
    }

    /// <summary>Every sample of the colours, and then of the depths and stencil indices.</summary>
    public uint[] ReadSamples()
    {
        Device.Finish();
        List<uint> texels = [];
        foreach ((Image image, SampleStore store) in new[] { (Color, colorSamples), (Depth, depthSamples) })
        {
            Image copy = Image.Allocate(image.Format, image.Width, image.Height);
            for (int sample = 0; sample < store.Count; sample++)
            {
                SampleTransfer.ReadSample(new Attachment(image) { Samples = store }, sample, image.Bounds, copy);
                texels.AddRange(Read(copy));
            }
            copy.Release();
        }
        return [.. texels];
    }

    public void Reset()
    {
        Device.ChangeTransform() = new TransformState { ModelView = Matrix4x4.Identity, Projection = Matrix4x4.Identity };
        Device.ChangeLighting() = default;
        Device.ChangeRaster() = new RasterState
        {
            Viewport = new Viewport(0, 0, Color.Width, Color.Height, 0, 1),
            Points = new PointState { Size = 1, MaxSize = RendererLimits.PointSize, Attenuation = Vector3.UnitX },
            Lines = new LineState { Width = 1, StippleFactor = 1 },
        };
        Device.ChangeFragments() = new FragmentState
        {
            Scissor = PixelBox.Everything,
            AlphaTest = Comparison.Always,
            DepthTest = Comparison.Less,
            WritesDepth = true,
            ColorMasks = new(ColorChannels.All),
            ClampsVertexColors = true,
            ClampsFragmentColors = true,
        };
        for (int unit = 0; unit < RendererLimits.TextureUnits; unit++)
        {
            Device.ChangeTexCoords(unit) = new TexCoordState { Matrix = Matrix4x4.Identity };
            Device.ChangeTextureUnit(unit) = default;
        }
    }

    public void Clear(Vector4 color = default) => Device.Clear(new ClearRequest
    {
        Scissor = PixelBox.Everything,
        ColorMasks = new(ColorChannels.All),
        Color = color,
        ClearsDepth = true,
        Depth = 1,
        StencilMask = 255,
    });

    /// <summary>From now on each fragment of <see cref="At"/>'s colour adds one to its pixel.</summary>
    public void CountHits()
    {
        var add = new BlendFunction(BlendEquation.Add, BlendFactor.One, BlendFactor.One);
        Device.ChangeFragments().Blend = new BlendState { EnabledBuffers = 1, Color = add, Alpha = add };
    }

    /// <summary>A vertex at window coordinates, whose blue is one step.</summary>
    public TestVertex At(double x, double y, float z = 0, float w = 1) =>
        new(new Vector4((float)((2 * x / Color.Width) - 1), (float)((2 * y / Color.Height) - 1), z, 1) * w, new Vector4(0, 0, 1 / 255f, 0));

    /// <summary>Takes over the images, and keeps the chain until the canvas is disposed.</summary>
    public MipChain Chain(TextureShape shape, params Image[] images)
    {
        chains.Add(MipChain.Create(shape, images));
        Array.ForEach(images, image => image.Release());
        return chains[^1];
    }

    public void Draw(Topology topology, ReadOnlySpan<TestVertex> vertices, ReadOnlySpan<int> indices = default)
    {
        fixed (TestVertex* first = vertices)
        fixed (int* firstIndex = indices)
        {
            VertexInputs inputs = default;
            Stream(ref inputs, VertexAttribute.Position, &first->Position);
            Stream(ref inputs, VertexAttribute.Normal, &first->Normal);
            Stream(ref inputs, VertexAttribute.Color, &first->Color);
            Stream(ref inputs, VertexAttribute.SecondaryColor, &first->Normal);
            for (int unit = 0; unit < RendererLimits.TextureUnits; unit++)
                Stream(ref inputs, VertexAttribute.TexCoord0 + unit, &first->TexCoords);
            inputs.Constants[(int)VertexAttribute.EdgeFlag] = Vector4.One;
            if (indices.IsEmpty)
                Device.Draw(inputs, [new PrimitiveRun(topology, 0, vertices.Length)]);
            else
                Device.DrawIndexed(inputs, topology, IndexType.Int, firstIndex, indices.Length);
        }
    }

    /// <summary>Draws boxes of one colour at one window z, all in one draw.</summary>
    public void Fill(Vector4 color, float z, params PixelBox[] boxes)
    {
        Draw(Topology.Quads, [.. boxes.SelectMany(box => new[]
        {
            Corner(box.Left, box.Bottom), Corner(box.Right, box.Bottom), Corner(box.Right, box.Top), Corner(box.Left, box.Top),
        })]);

        TestVertex Corner(int x, int y) => new(At(x, y, (2 * z) - 1).Position, color);
    }

    /// <summary>The texels of an image of any format, row by row from the bottom.</summary>
    public UInt128[] ReadTexels(Image image)
    {
        Device.PrepareRead(image);
        return [.. Enumerable.Range(0, image.Height)
            .SelectMany(y => image.Row<byte>(y).ToArray().Chunk(image.BytesPerTexel))
            .Select(bytes => (UInt128)new BigInteger(bytes, isUnsigned: true))];
    }

    /// <summary>The colours, or the texels of another image, row by row from the bottom.</summary>
    public uint[] Read(Image? other = null)
    {
        Image image = other ?? Color;
        Device.PrepareRead(image);
        return [.. Enumerable.Range(0, image.Height).SelectMany(y => image.Row<uint>(y).ToArray())];
    }

    public void Dispose()
    {
        Device.Dispose();
        chains.ForEach(chain => chain.Release());
        Color.Release();
        Depth.Release();
        Stencil.Release();
        colorSamples.Release();
        depthSamples.Release();
    }

    private static void Stream(ref VertexInputs inputs, VertexAttribute attribute, Vector4* data)
    {
        inputs.Streamed |= 1u << (int)attribute;
        inputs.Streams[(int)attribute] = new VertexStream { Data = (byte*)data, Stride = sizeof(TestVertex), Components = 4 };
    }
}
