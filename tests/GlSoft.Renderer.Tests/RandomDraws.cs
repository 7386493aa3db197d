namespace GlSoft.Renderer.Tests;

/// <summary>Sets and draws what a seed says.</summary>
internal sealed class RandomDraws(Canvas canvas, int seed)
{
    private readonly Random random = new(seed);

    private Device Device => canvas.Device;

    public Vector4 Color() => new(random.NextSingle(), random.NextSingle(), random.NextSingle(), random.NextSingle());

    /// <summary>Vertices round one place, some of them outside the view.</summary>
    public TestVertex[] Vertices(int count, float reach)
    {
        Vector4 center = Signed() * new Vector4(1, 1, 0.7f, 0);
        return [.. Enumerable.Range(0, count).Select(_ => new TestVertex(
            (center + (Signed() * new Vector4(reach, reach, 0.5f, 0)) + Vector4.UnitW) * (0.5f + (2 * random.NextSingle())),
            Color(),
            (Signed() * 2) with { W = Chance(0.8) ? 1 : 1 + random.NextSingle() },
            Color()))];
    }

    public void Noise(Image image)
    {
        Device.PrepareWriteInPlace(image);
        for (int row = 0; row < image.Height * image.Depth; row++)
            random.NextBytes(image.Row<byte>(row % image.Height, row / image.Height));
        image.RefreshApron();
    }

    /// <summary>State under which a small change in a fragment's colour makes a small change in its pixel.</summary>
    public void SetShading()
    {
        canvas.Reset();
        int units = random.Next(3);
        for (int unit = 0; unit < units; unit++)
            SetTexture(unit, units);
        Device.ChangeRaster().FlatShaded = Chance(0.2);
        ref FragmentState fragments = ref Device.ChangeFragments();
        fragments.SumsColors = Chance(0.2);
        fragments.ColorMasks = new(Chance(0.8) ? ColorChannels.All : (ColorChannels)random.Next(16));
        fragments.Fog = new FogState { Mode = Chance(0.3) ? Any<FogMode>() : FogMode.None, Density = 0.7f, End = 2, Color = Color() };
        BlendFunction blend = Blend();
        fragments.Blend = new BlendState
        {
            EnabledBuffers = (byte)(Chance(0.5) ? 1 : 0),
            Color = blend,
            Alpha = Chance(0.8) ? blend : Blend(),
            Constant = Color(),
        };
    }

    /// <summary>Any state, and any primitives.</summary>
    public void DrawAnything()
    {
        SetShading();
        ref FragmentState fragments = ref Device.ChangeFragments();
        (fragments.TestsDepth, fragments.WritesDepth) = (Chance(0.7), Chance(0.7));
        fragments.DepthTest = Chance(0.6) ? Comparison.LessOrEqual : Any<Comparison>();
        (fragments.AlphaTest, fragments.AlphaReference) = (Chance(0.2) ? Any<Comparison>() : Comparison.Always, 0.5f);
        (fragments.TestsStencil, fragments.FrontStencil, fragments.BackStencil) = (Chance(0.2), Stencil(), Stencil());
        (fragments.LogicOpBuffers, fragments.LogicOp) = ((byte)(Chance(0.05) ? 1 : 0), Any<LogicOp>());
        if (Chance(0.2))
            fragments.Scissor = PixelBox.FromSize(random.Next(60), random.Next(60), random.Next(200), random.Next(200));

        ref RasterState raster = ref Device.ChangeRaster();
        (raster.Points.Size, raster.Points.Smooth) = (random.NextSingle() * 9, Chance(0.3));
        (raster.Points.Sprite, raster.Points.SpriteUnits) = (Chance(0.3), 1);
        raster.Lines = new LineState { Width = random.NextSingle() * 5, Smooth = Chance(0.3), Stippled = Chance(0.3) };
        (raster.Lines.StipplePattern, raster.Lines.StippleFactor) = (0x3CA7, 2);
        (raster.Polygons.Smooth, raster.Polygons.Stippled, raster.Polygons.CullsBack) = (Chance(0.1), Chance(0.1), Chance(0.2));
        raster.Polygons.FrontMode = Chance(0.2) ? Any<PolygonMode>() : PolygonMode.Fill;
        ((Span<uint>)raster.Polygons.Stipple).Fill((uint)random.Next());
        (raster.EnabledClipPlanes, raster.ClipPlanes[0]) = ((byte)(Chance(0.2) ? 1 : 0), Signed());
        if (IsMultisampled)
        {
            (raster.IsMultisampled, raster.Points.FadeThreshold) = (Chance(0.85), 2);
            fragments.Multisample = new MultisampleState
            {
                AlphaToCoverage = Chance(0.15),
                AlphaToOne = Chance(0.1),
                AppliesCoverage = Chance(0.15),
                InvertsCoverage = Chance(0.5),
                Coverage = random.NextSingle(),
            };
        }
        if (Chance(0.05))
            Clear(fragments.Scissor, fragments.ColorMasks);
        bool isLong = Chance(0.1);
        canvas.Draw(Any<Topology>(), Spoil(Vertices(isLong ? 2000 : random.Next(3, 20), isLong ? 0.05f : 1.2f)));
    }

    /// <summary>How often a number of a vertex is one that no program should give.</summary>
    public double Nonsense { get; init; }

    /// <summary>Whether the state of multisampling is varied too.</summary>
    public bool IsMultisampled { get; init; }

    private void Clear(PixelBox box, ColorMasks masks) =>
        Device.Clear(new ClearRequest { Scissor = box, ColorMasks = masks, Color = Color(), ClearsDepth = Chance(0.5), Depth = 1 });

    private TestVertex[] Spoil(TestVertex[] vertices)
    {
        float[] nonsense = [float.NaN, float.PositiveInfinity, float.NegativeInfinity, float.MaxValue, -1e30f, 1e-42f, 0, 3e9f];
        foreach (ref float number in System.Runtime.InteropServices.MemoryMarshal.Cast<TestVertex, float>(vertices.AsSpan()))
            number = Nonsense > 0 && Chance(Nonsense) ? nonsense[random.Next(nonsense.Length)] : number;
        return vertices;
    }

    private void SetTexture(int unit, int units)
    {
        TextureShape shape = Chance(0.5) ? TextureShape.Plane : Any<TextureShape>();
        int width = Size(), height = shape == TextureShape.Line ? 1 : shape == TextureShape.Cube ? width : Size();
        int depth = shape == TextureShape.Volume ? random.Next(1, 6) : 1;
        int levels = shape == TextureShape.Rectangle ? 1 : BitOperations.Log2((uint)Math.Max(Math.Max(width, height), depth)) + 1;
        var images = new Image[levels * (shape == TextureShape.Cube ? 6 : 1)];
        for (int i = 0; i < images.Length; i++)
            Noise(images[i] = Image.Allocate(TexelFormat.Bgra8, Halve(width, i), Halve(height, i), Halve(depth, i)));
        Combiner color = Combiner(units);
        Device.ChangeTextureUnit(unit) = new TextureUnitState
        {
            Texture = canvas.Chain(shape, images),
            Sampler = new SamplerState
            {
                Magnify = Any<Filter>(),
                Minify = Any<Filter>(),
                Mipmap = Any<MipFilter>(),
                WrapS = Wrapping(),
                WrapT = Wrapping(),
                WrapR = Wrapping(),
                MinLod = -1000,
                MaxLod = 1000,
                LodBias = random.NextSingle() * 2,
                Anisotropy = Chance(0.15) ? 8 : 1,
                BorderColor = Color(),
            },
            Combines = true,
            Color = color,
            Alpha = Chance(0.6) ? color : Combiner(units),
            Constant = Color(),
        };

        int Halve(int size, int image) => Math.Max(1, size >> (image % levels));

        Wrap Wrapping() => shape == TextureShape.Rectangle ? (Wrap)random.Next(1, 4) : Chance(0.5) ? Wrap.Repeat : Any<Wrap>();
    }

    private Combiner Combiner(int units)
    {
        return Chance(0.5)
            ? new Combiner(CombineFunction.Modulate, new(ColorSource.Previous), new(ColorSource.Texture0 + (byte)random.Next(units)))
            : new Combiner(Any<CombineFunction>(), Operand(), Operand(), Operand(), Operand(), (byte)(Chance(0.2) ? 1 : 0));

        CombinerOperand Operand() => new((ColorSource)random.Next((int)ColorSource.Texture0 + units), Chance(0.2), Chance(0.2));
    }

    private int Size() => Chance(0.6) ? 1 << random.Next(7) : random.Next(1, 50);

    private BlendFunction Blend() => new(Chance(0.8) ? BlendEquation.Add : Any<BlendEquation>(), Any<BlendFactor>(), Any<BlendFactor>());

    private StencilFace Stencil() => new()
    {
        Test = Any<Comparison>(),
        Reference = (byte)random.Next(3),
        ValueMask = 255,
        WriteMask = 255,
        Fail = Chance(0.5) ? StencilOp.Keep : Any<StencilOp>(),
        DepthFail = Chance(0.5) ? StencilOp.Keep : Any<StencilOp>(),
        Pass = Any<StencilOp>(),
    };

    private Vector4 Signed() => (Color() * 2) - Vector4.One;

    private bool Chance(double chance) => random.NextDouble() < chance;

    private T Any<T>()
        where T : struct, Enum => random.GetItems(Enum.GetValues<T>(), 1)[0];
}
