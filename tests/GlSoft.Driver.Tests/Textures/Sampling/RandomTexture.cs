namespace GlSoft.Driver.Tests.Textures.Sampling;

/// <summary>Gives the bound texture of a target random images and parameters, and describes it to a reference sampler.</summary>
internal sealed unsafe class RandomTexture
{
    private static readonly GLEnum[] Clamps = [GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER];

    private static readonly GLEnum[] AllWraps =
        [.. Clamps, GL_REPEAT, GL_MIRRORED_REPEAT, GL_MIRROR_CLAMP_EXT, GL_MIRROR_CLAMP_TO_EDGE_EXT, GL_MIRROR_CLAMP_TO_BORDER_EXT];

    private static readonly GLEnum[] Filters =
        [GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR];

    /// <summary>
    /// Each format with a count of bits whose values it holds exactly, and the channel that each of a sample's comes from (tables
    /// 3.15 and 3.21), where 4 is zero and 5 is one.
    /// </summary>
    private static readonly (GLEnum Name, int Bits, int[] Channels)[] Formats =
    [
        (GL_RGBA8, 8, [0, 1, 2, 3]), (GL_RGB8, 8, [0, 1, 2, 5]), (GL_ALPHA8, 8, [4, 4, 4, 3]), (GL_LUMINANCE8, 8, [0, 0, 0, 5]),
        (GL_LUMINANCE8_ALPHA8, 8, [0, 0, 0, 3]), (GL_INTENSITY8, 8, [0, 0, 0, 0]),
        (GL_R8, 8, [0, 4, 4, 5]), (GL_RG8, 8, [0, 1, 4, 5]), (GL_RGBA4, 4, [0, 1, 2, 3]),
        (GL_RGB5_A1, 1, [0, 1, 2, 3]), (GL_RGB5, 1, [0, 1, 2, 5]),
        (GL_RGBA16, 16, [0, 1, 2, 3]), (GL_LUMINANCE12, 16, [0, 0, 0, 5]), (GL_RGB10_A2, 2, [0, 1, 2, 3]),
        (GL_SRGB8_ALPHA8, 8, [0, 1, 2, 3]), (GL_SLUMINANCE8, 8, [0, 0, 0, 5]), (GL_RG16_SNORM, 15, [0, 1, 4, 5]),
        (GL_RGBA32F, 16, [0, 1, 2, 3]), (GL_LUMINANCE_ALPHA32F_ARB, 16, [0, 0, 0, 3]), (GL_RGB16F, 1, [0, 1, 2, 5]),
        (GL_DEPTH_COMPONENT24, 16, [0, 0, 0, 0]), (GL_DEPTH_COMPONENT32, 16, [0, 0, 0, 0]), (GL_DEPTH24_STENCIL8, 16, [0, 0, 0, 0]),
    ];

    private readonly GL gl;
    private readonly Random random;
    private readonly GLEnum target;
    private readonly (GLEnum Name, int Bits, int[] Channels) format;
    private readonly int dimensions, border;
    private readonly List<string> notes = [];

    /// <param name="gl">The driver.</param>
    /// <param name="random">Makes every choice.</param>
    /// <param name="target">A binding.</param>
    /// <param name="isCommon">Keeps to what games use, for which the renderer has kernels of their own.</param>
    public RandomTexture(GL gl, Random random, GLEnum target, bool isCommon)
    {
        (this.gl, this.random, this.target) = (gl, random, target);
        bool isRectangle = target == GL_TEXTURE_RECTANGLE;
        dimensions = target == GL_TEXTURE_1D ? 1 : target == GL_TEXTURE_3D ? 3 : 2;
        format = Pick(isCommon ? Formats[..11] : target == GL_TEXTURE_3D ? Formats[..^3] : Formats);
        border = isCommon || isRectangle ? 0 : random.Next(3) / 2;
        GLEnum[] wraps =
            isCommon ? isRectangle ? [GL_CLAMP_TO_EDGE] : [GL_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP] : isRectangle ? Clamps : AllWraps;
        double[] borderColor = [.. Enumerable.Range(0, 4).Select(_ => random.Next(256) / 255.0)];
        fixed (float* color = Array.ConvertAll(borderColor, value => (float)value))
            gl.TexParameterfv(target, GL_TEXTURE_BORDER_COLOR, color);
        Reference = new ReferenceSampler
        {
            Target = target,
            Dimensions = dimensions,
            Faces = SpecifyImages(),
            Border = border,
            BorderColor = Select(format.Channels, borderColor),
            Wraps = [Choose(GL_TEXTURE_WRAP_S, wraps), Choose(GL_TEXTURE_WRAP_T, wraps), Choose(GL_TEXTURE_WRAP_R, wraps)],
            MinFilter = Choose(GL_TEXTURE_MIN_FILTER, isRectangle ? Filters[..2] : Filters),
            MagFilter = Choose(GL_TEXTURE_MAG_FILTER, Filters[..2]),
            Fetch = ChooseFetch(swizzles: !isCommon && random.Next(6) == 0),
        };
    }

    public ReferenceSampler Reference { get; }

    private bool IsDepth => format.Name is GL_DEPTH_COMPONENT24 or GL_DEPTH_COMPONENT32 or GL_DEPTH24_STENCIL8;

    public override string ToString() =>
        $"{format.Name}, {string.Join('x', Reference.Faces[0][0].Sides)}, border {border}, {string.Join(", ", notes)}";

    private static double[] Select(int[] channels, double[] color) => [.. channels.Select(i => i < 4 ? color[i] : i - 4)];

    private static double Linear(double srgb) => srgb <= 0.04045 ? srgb / 12.92 : Math.Pow((srgb + 0.055) / 1.055, 2.4);

    private T Pick<T>(T[] options) => options[random.Next(options.Length)];

    private GLEnum Choose(GLEnum name, params GLEnum[] options)
    {
        GLEnum value = Pick(options);
        gl.TexParameteri(target, name, value);
        notes.Add($"{name} {value}");
        return value;
    }

    private ReferenceImage[][] SpecifyImages()
    {
        int[] choices = dimensions == 3 ? [1, 2, 3, 4, 8] : [1, 2, 3, 4, 7, 8, 12, 16, 32];
        int[] inner = [.. Enumerable.Range(0, 3).Select(axis => axis < dimensions ? Pick(choices) : 1)];
        inner[1] = target == GL_TEXTURE_CUBE_MAP ? inner[0] : inner[1];
        int baseLevel = 0, count = 1;
        if (target != GL_TEXTURE_RECTANGLE)
        {
            baseLevel = Pick([0, 0, 0, 2]);
            count = Math.Min(int.Log2(inner.Max()) + 1, Pick([9, 9, 9, 2]));
            gl.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, baseLevel);
            gl.TexParameteri(target, GL_TEXTURE_MAX_LEVEL, baseLevel + count - 1);
        }
        IEnumerable<GLEnum> faces = target == GL_TEXTURE_CUBE_MAP
            ? Enumerable.Range(0, 6).Select(i => GL_TEXTURE_CUBE_MAP_POSITIVE_X + i)
            : [target];
        return [.. faces.Select(face =>
            Enumerable.Range(0, count).Select(level => Specify(face, baseLevel + level, SidesOf(level))).ToArray())];

        int[] SidesOf(int level) => [.. inner.Select((side, axis) => Math.Max(1, side >> level) + (axis < dimensions ? 2 * border : 0))];
    }

    private ReferenceImage Specify(GLEnum face, int level, int[] sides)
    {
        int top = (1 << format.Bits) - 1, elements = IsDepth ? 1 : 4;
        float[] data = [.. Enumerable.Range(0, sides[0] * sides[1] * sides[2] * elements).Select(_ => random.Next(top + 1) / (float)top)];
        GLEnum layout = IsDepth ? GL_DEPTH_COMPONENT : GL_RGBA;
        fixed (float* pixels = data)
        {
            if (dimensions == 1)
                gl.TexImage1D(face, level, format.Name, sides[0], border, layout, GL_FLOAT, pixels);
            else if (dimensions == 2)
                gl.TexImage2D(face, level, format.Name, sides[0], sides[1], border, layout, GL_FLOAT, pixels);
            else
                gl.TexImage3D(face, level, format.Name, sides[0], sides[1], sides[2], border, layout, GL_FLOAT, pixels);
        }
        bool isSrgb = format.Name is GL_SRGB8_ALPHA8 or GL_SLUMINANCE8;
        return new ReferenceImage(sides, [.. data.Chunk(elements).Select(
            texel => Select(format.Channels, [.. texel.Select((value, channel) => isSrgb && channel < 3 ? Linear(value) : value)]))]);
    }

    private Func<double[], double, double[]> ChooseFetch(bool swizzles)
    {
        GLEnum[] sources = [GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE];
        int[] swizzle =
            [.. Enumerable.Range(0, 4).Select(i => swizzles ? Array.IndexOf(sources, Choose(GL_TEXTURE_SWIZZLE_R + i, sources)) : i)];
        if (!IsDepth)
            return (texel, _) => Select(swizzle, texel);

        GLEnum mode = Choose(GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_INTENSITY, GL_ALPHA);
        int[] channels = mode == GL_LUMINANCE ? [0, 0, 0, 5] : mode == GL_INTENSITY ? [0, 0, 0, 0] : [4, 4, 4, 0];
        bool compares = Choose(GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE) != GL_NONE;
        GLEnum function =
            Choose(GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_GEQUAL, GL_LESS, GL_GREATER, GL_EQUAL, GL_NOTEQUAL, GL_ALWAYS, GL_NEVER);
        return (texel, r) => Select(swizzle, Select(channels, [!compares ? texel[0] : Passes(Math.Clamp(r, 0, 1), texel[0]) ? 1 : 0]));

        bool Passes(double r, double depth) => function switch
        {
            GL_LEQUAL => r <= depth,
            GL_GEQUAL => r >= depth,
            GL_LESS => r < depth,
            GL_GREATER => r > depth,
            GL_EQUAL => r == depth,
            GL_NOTEQUAL => r != depth,
            _ => function == GL_ALWAYS,
        };
    }
}
