namespace GlSoft.Driver.Tests.Textures.Sampling;

/// <summary>
/// Draws random textures under random mappings, and holds each fragment to <see cref="ReferenceSampler"/>. Sampling has steps
/// in it, so a fragment may lie anywhere among the reference's results for coordinates and levels of detail that are very near.
/// </summary>
public sealed unsafe class SamplerPropertyTests : TextureTest
{
    private const int Trials = 150;
    private const double PositionSlack = 1.0 / 256, LodSlack = 0.02;

    public static TheoryData<GLEnum, bool> Cases => new()
    {
        { GL_TEXTURE_1D, false }, { GL_TEXTURE_2D, false }, { GL_TEXTURE_RECTANGLE, false },
            { GL_TEXTURE_3D, false }, { GL_TEXTURE_CUBE_MAP, false },
        { GL_TEXTURE_1D, true }, { GL_TEXTURE_2D, true }, { GL_TEXTURE_RECTANGLE, true },
            { GL_TEXTURE_3D, true }, { GL_TEXTURE_CUBE_MAP, true },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Fragments_match_the_specifications_formulas(GLEnum target, bool isCommon) => Run(target, isCommon, tolerance: 2.5 / 255);

    [Theory]
    [MemberData(nameof(Bindings))]
    public void Fragments_in_a_16_bit_buffer_match_them_to_12_bits(GLEnum target)
    {
        uint buffer = gl.GenRenderbuffer();
        gl.BindRenderbuffer(GL_RENDERBUFFER, buffer);
        gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA16, Side, Side);
        gl.BindFramebuffer(GL_FRAMEBUFFER, gl.GenFramebuffer());
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffer);
        Run(target, isCommon: false, tolerance: 1.0 / 4095);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Anisotropic_filtering_averages_along_the_long_axis_and_keeps_detail_across_it(bool isLongInS)
    {
        // Red alternates along the axis that is squeezed eight times, and green along the one that is not.
        uint[] texels =
            [.. Enumerable.Range(0, Side * Side).Select(i => isLongInS ? Stripes(i % Side, i / Side) : Stripes(i / Side, i % Side))];
        Set(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1);
        Specify(GL_TEXTURE_2D, Side, Side, texels);
        Set(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        gl.Enable(GL_TEXTURE_2D);
        (int s, int t, int across) = isLongInS ? (8, 1, Side) : (1, 8, 1);
        AssertNear(0xFF008080, Stretch(s, t)[across], tolerance: 2);

        Set(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
        uint[] screen = Stretch(s, t);
        AssertNear(0xFF000080, screen[0], tolerance: 24);
        AssertNear(0xFF00FF80, screen[across], tolerance: 24);

        static uint Stripes(int along, int across) => Black | (along % 2 == 1 ? Red : 0) | (across % 2 == 1 ? Green : 0);
    }

    private static void Run(GLEnum target, bool isCommon, double tolerance)
    {
        // Unlike REPLACE, this passes on the texture source colour whatever the format.
        gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        gl.TexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_REPLACE);
        gl.TexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_REPLACE);
        gl.Enable(target);
        for (int seed = 0; seed < Trials; seed++)
        {
            var random = new Random((seed * 7919) + (int)target);
            uint name = BindNew(target);
            var texture = new RandomTexture(gl, random, target, isCommon);
            bool spansFaces = target == GL_TEXTURE_CUBE_MAP && seed % 2 == 0;
            Func<double, double, double[]> mapping = RandomMapping(random, texture.Reference, spansFaces);
            Func<double, double> toLambda = ChooseLod(random, target, isPinned: spansFaces || (!isCommon && seed % 3 == 0));

            float[] drawn = Draw(mapping);
            for (int i = 0; i < Side * Side; i++)
            {
                (double x, double y) = ((i % Side) + 0.5, (i / Side) + 0.5);
                float[] actual = drawn[(4 * i)..((4 * i) + 4)];
                double[] exact = texture.Reference.Sample(mapping(x, y), toLambda(texture.Reference.LogScaleFactor(mapping, x, y)));
                if (!Lies(actual, [exact], tolerance) && !Lies(actual, Nearby(texture.Reference, mapping, toLambda, x, y), tolerance))
                    Assert.Fail($"Seed {seed} at {x}, {y}: {string.Join(' ', actual)} for {string.Join(' ', exact)}; {texture}");
            }
            gl.DeleteTexture(name);
        }
    }

    private static bool Lies(float[] actual, List<double[]> among, double tolerance) => Enumerable.Range(0, 4)
        .All(i => actual[i] >= among.Min(color => color[i]) - tolerance && actual[i] <= among.Max(color => color[i]) + tolerance);

    /// <summary>The scale factor may be that of anywhere in the fragment's 2x2 block.</summary>
    private static List<double[]> Nearby(
        ReferenceSampler sampler, Func<double, double, double[]> mapping, Func<double, double> toLambda, double x, double y)
    {
        double[] signs = [-1, 0, 1];
        double[] scales = [.. from dx in signs from dy in signs select sampler.LogScaleFactor(mapping, x + dx, y + dy)];
        (double least, double most) = (toLambda(scales.Min() - LodSlack), toLambda(scales.Max() + LodSlack));

        // Between halves the result is linear in lambda, so its extremes lie at the ends and on either side of those.
        IEnumerable<double> halves = Enumerable.Range(0, 32).SelectMany(i => new[] { i / 2.0, (i / 2.0) + 1e-9 });
        double[] lambdas = [least, most, .. halves.Where(lambda => lambda > least && lambda < most)];
        return
        [
            .. from dx in signs
               from dy in signs
               from lambda in lambdas
               select sampler.Sample(mapping(x + (dx * PositionSlack), y + (dy * PositionSlack)), lambda),
        ];
    }

    /// <summary>s, t, r and q as linear functions of the window position, from much magnified to much minified.</summary>
    private static Func<double, double, double[]> RandomMapping(Random random, ReferenceSampler sampler, bool spansFaces)
    {
        double span = Math.Pow(2, (random.NextDouble() * 6) - 2.5), unit = sampler.Target == GL_TEXTURE_RECTANGLE ? 12 : 1;
        double[][] planes = [.. Enumerable.Range(0, 3).Select(axis => Plane(axis < sampler.Dimensions ? unit : 1)), [0, 0, 1]];
        if (random.Next(3) == 0)
            planes[3] = [Between(-0.2, 0.2), Between(-0.2, 0.2), Between(1, 2)];
        if (sampler.Target == GL_TEXTURE_CUBE_MAP && !spansFaces)
        {
            int major = random.Next(3);
            double reach = planes[..3].Max(plane => Math.Abs(plane[2]) + (0.6 * (Math.Abs(plane[0]) + Math.Abs(plane[1]))));
            planes[major] = [0, 0, reach * Between(1.01, 2) * ((2 * random.Next(2)) - 1)];
        }
        return (x, y) => [.. planes.Select(plane => (plane[0] * ((x / Side) - 0.5)) + (plane[1] * ((y / Side) - 0.5)) + plane[2])];

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

        double[] Plane(double scale) => [Between(-span, span) * scale, Between(-span, span) * scale, Between(-1, 1.5) * scale];
    }

    /// <summary>Sets biases and a range, and returns equation 3.16.</summary>
    private static Func<double, double> ChooseLod(Random random, GLEnum target, bool isPinned)
    {
        float[] biases = [.. Enumerable.Range(0, 2).Select(_ => random.Next(3) == 0 ? (random.NextSingle() * 4) - 1.5f : 0)];
        float least = isPinned || random.Next(5) == 0 ? (random.NextSingle() * 4) - 1 : -1000;
        float most = isPinned ? least : random.Next(5) == 0 ? Math.Max(least, 0) + (random.NextSingle() * 2) : 1000;
        Set(target, GL_TEXTURE_LOD_BIAS, biases[0]);
        gl.TexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, biases[1]);
        Set(target, GL_TEXTURE_MIN_LOD, least);
        Set(target, GL_TEXTURE_MAX_LOD, most);
        return logScale => Math.Clamp(logScale + biases[0] + biases[1], least, most);
    }

    private static float[] Draw(Func<double, double, double[]> mapping)
    {
        Cover((x, y) =>
        {
            fixed (double* strq = mapping(x * Side, y * Side))
                gl.TexCoord4dv(strq);
        });
        float[] colors = new float[4 * Side * Side];
        fixed (float* pixels = colors)
            gl.ReadPixels(0, 0, Side, Side, GL_RGBA, GL_FLOAT, pixels);
        return colors;
    }
}
