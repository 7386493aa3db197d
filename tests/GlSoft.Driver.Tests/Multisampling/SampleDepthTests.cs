using System.Numerics;

namespace GlSoft.Driver.Tests.Multisampling;

/// <summary>Holds random triangles and clears to a model that has a colour, a depth and a stencil index for each sample.</summary>
public sealed unsafe class SampleDepthTests : MultisampleTest
{
    /// <summary>A depth test between values that are closer than this may go either way, even in 16 bits.</summary>
    private const float DepthSlack = 5e-5f;

    private readonly bool[] isUnsure = new bool[Columns * Rows];
    private Random random = null!;
    private Vector2[] positions = [];
    private Sample[] model = [];

    [Theory]
    [InlineData(2, GL_DEPTH24_STENCIL8, GL_NONE)]
    [InlineData(4, GL_DEPTH24_STENCIL8, GL_NONE)]
    [InlineData(8, GL_DEPTH24_STENCIL8, GL_NONE)]
    [InlineData(4, GL_DEPTH32F_STENCIL8, GL_NONE)]
    [InlineData(8, GL_DEPTH_COMPONENT16, GL_STENCIL_INDEX8)]
    [InlineData(2, GL_DEPTH_COMPONENT24, GL_DEPTH32F_STENCIL8)]
    [InlineData(4, GL_DEPTH_COMPONENT32, GL_DEPTH24_STENCIL8)]
    [InlineData(2, GL_DEPTH_COMPONENT32F, GL_STENCIL_INDEX8)]
    public void Depth_and_stencil_are_tested_written_and_cleared_for_each_sample(int samples, GLEnum depth, GLEnum separateStencil)
    {
        random = new Random(samples + (int)depth);
        positions = PositionsOf(samples);
        model = new Sample[Columns * Rows * samples];
        uint resolved = BindBuffers(samples: 0, depth, separateStencil), target = BindBuffers(samples, depth, separateStencil);
        gl.Enable(GL_DEPTH_TEST);
        gl.BlendFunc(GL_ONE, GL_ONE);
        for (int frame = 0; frame < 3; frame++)
        {
            gl.BindFramebuffer(GL_FRAMEBUFFER, target);
            Array.Clear(isUnsure);
            Clear(isWhole: true);
            for (int step = 0; step < 14; step++)
            {
                if (random.Next(5) == 0)
                    Clear(isWhole: false);
                else
                    DrawTriangle();
            }
            gl.Disable(GL_SCISSOR_TEST);
            Blit(target, resolved, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            AssertResolvedLikeModel();
        }
    }

    /// <summary>Separate depth and stencil buffers are larger than the colour buffer, each in its own way.</summary>
    private static uint BindBuffers(int samples, GLEnum depth, GLEnum separateStencil)
    {
        if (separateStencil == GL_NONE)
            return BindTarget(samples, GL_RGBA8, depth);
        uint name = BindTarget(samples);
        Attach(GL_DEPTH_ATTACHMENT, depth, samples, Columns + 70, Rows);
        Attach(GL_STENCIL_ATTACHMENT, separateStencil, samples, Columns + 1, Rows + 130);
        return name;
    }

    /// <summary>Sets a scissor box or none, and returns the pixels that may be written.</summary>
    private IEnumerable<int> Scissor(bool isEnabled)
    {
        (int x, int y, int width, int height) = Switch(GL_SCISSOR_TEST, isEnabled)
            ? (random.Next(40), random.Next(40), random.Next(1, Columns), random.Next(1, Rows))
            : (0, 0, Columns, Rows);
        gl.Scissor(x, y, width, height);
        return Enumerable.Range(0, Columns * Rows)
            .Where(pixel => (uint)((pixel % Columns) - x) < width && (uint)((pixel / Columns) - y) < height);
    }

    private Span<Sample> SamplesOf(int pixel) => model.AsSpan(pixel * positions.Length, positions.Length);

    private void Clear(bool isWhole)
    {
        bool clearsRed = isWhole || random.Next(2) == 0, clearsDepth = isWhole || random.Next(2) == 0;
        int stencilMask = isWhole ? 255 : random.GetItems([0, 1, 255], 1)[0];
        var cleared = new Sample(random.Next(50), random.Next(50), 0.5f + (random.NextSingle() / 2), random.Next(4));
        gl.ColorMask(clearsRed, true, true, true);
        gl.DepthMask(clearsDepth);
        gl.StencilMask((uint)stencilMask);
        gl.ClearColor(cleared.Red / 255f, cleared.Green / 255f, 0, 0);
        gl.ClearDepth(cleared.Z);
        gl.ClearStencil(cleared.Stencil);
        foreach (int pixel in Scissor(!isWhole && random.Next(3) > 0))
        {
            foreach (ref Sample sample in SamplesOf(pixel))
            {
                int stencil = (sample.Stencil & ~stencilMask) | (cleared.Stencil & stencilMask);
                sample = new Sample(clearsRed ? cleared.Red : sample.Red, cleared.Green, clearsDepth ? cleared.Z : sample.Z, stencil);
            }
        }
        gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        gl.ColorMask(true, true, true, true);
        gl.StencilMask(255);
    }

    private void DrawTriangle()
    {
        bool isMultisampled = Switch(GL_MULTISAMPLE, random.Next(5) > 0), blends = Switch(GL_BLEND, random.Next(3) == 0);
        bool testsStencil = Switch(GL_STENCIL_TEST, random.Next(3) == 0);
        bool writesDepth = random.Next(4) > 0, wantsNearer = random.Next(4) > 0;
        (int red, int green) = (random.Next(200), random.Next(200));

        // Every fragment passes the alpha test, which only moves the depth test to a later stage.
        Switch(GL_ALPHA_TEST, random.Next(4) == 0);
        gl.AlphaFunc(GL_GEQUAL, 0);
        gl.DepthMask(writesDepth);
        gl.DepthFunc(wantsNearer ? GL_LESS : GL_GEQUAL);
        gl.StencilFunc(GL_EQUAL, 0, 1);
        gl.StencilOp(GL_INVERT, GL_DECR_WRAP, GL_INCR_WRAP);
        gl.Color4ub((byte)red, (byte)green, 0, 0);

        Vector2[] corners = [AnyPlace(random, margin: 30), AnyPlace(random, margin: 30), AnyPlace(random, margin: 30)];
        Vector2 slope = new Vector2(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f) / 250;
        float middleZ = 0.35f + (0.3f * random.NextSingle());
        Func<Vector2, float> triangle = Triangle(corners);
        foreach (int pixel in Scissor(random.Next(4) == 0))
        {
            for (int i = 0; i < positions.Length; i++)
                Update(pixel, ref SamplesOf(pixel)[i], CornerOf(pixel) + (isMultisampled ? positions[i] : new Vector2(0.5f)));
        }
        gl.Begin(GL_TRIANGLES);
        Array.ForEach(corners, corner => gl.Vertex3f(corner.X, corner.Y, DepthAt(corner)));
        gl.End();

        float DepthAt(Vector2 point) => middleZ + Vector2.Dot(slope, point - new Vector2(35));

        void Update(int pixel, ref Sample sample, Vector2 point)
        {
            (float distance, float z) = (triangle(point), DepthAt(point));
            isUnsure[pixel] |= Math.Abs(distance) < 1e-4f || (distance > 0 && Math.Abs(z - sample.Z) < DepthSlack);
            if (distance < 0)
                return;
            bool passesStencil = !testsStencil || (sample.Stencil & 1) == 0, passesDepth = z < sample.Z == wantsNearer;
            if (testsStencil)
                sample.Stencil = (byte)(!passesStencil ? ~sample.Stencil : sample.Stencil + (passesDepth ? 1 : -1));
            if (!passesStencil || !passesDepth)
                return;
            sample.Z = writesDepth ? z : sample.Z;
            sample.Red = blends ? Math.Min(sample.Red + red, 255) : red;
            sample.Green = blends ? Math.Min(sample.Green + green, 255) : green;
        }
    }

    /// <summary>A resolved colour is the mean of the samples', and a depth or a stencil index is the first sample's.</summary>
    private void AssertResolvedLikeModel()
    {
        Vector4[] colors = ReadColors();
        float[] depths = Read<float>(0, 0, Columns, Rows, GL_DEPTH_COMPONENT, GL_FLOAT);
        int[] stencils = Stencils(0, 0, Columns, Rows);
        Assert.InRange(isUnsure.Count(unsure => unsure), 0, Columns * Rows / 10);
        foreach (int pixel in Enumerable.Range(0, Columns * Rows).Where(pixel => !isUnsure[pixel]))
        {
            Sample[] samples = SamplesOf(pixel).ToArray();
            var mean = new Vector4((float)samples.Average(sample => sample.Red), (float)samples.Average(sample => sample.Green), 0, 0);
            AssertNear(mean / 255, colors[pixel], 0.51f / 255, pixel);
            AssertNear(new Vector4(samples[0].Z, samples[0].Stencil, 0, 0), new(depths[pixel], stencils[pixel], 0, 0), DepthSlack, pixel);
        }
    }

    private record struct Sample(int Red, int Green, float Z, int Stencil);
}
