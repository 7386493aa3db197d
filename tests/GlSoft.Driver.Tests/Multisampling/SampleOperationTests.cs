using System.Numerics;
using GlSoft.Driver.Tests.AssemblyPrograms;

namespace GlSoft.Driver.Tests.Multisampling;

/// <summary>The operations on a fragment's samples (OpenGL 2.1, sections 4.1.3 and 4.1.7), in buffers of each colour format.</summary>
public sealed unsafe class SampleOperationTests : MultisampleTest
{
    private static readonly Vector2[] Corners = [new(1.25f, 2.5f), new(69.5f, 20.125f), new(30.75f, 66.875f)];

    public static TheoryData<GLEnum> ColorFormats =>
    [
        GL_RGBA8, GL_RGB8, GL_SRGB8_ALPHA8, GL_R8, GL_RG8, GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_RGB5, GL_RGBA4,
        GL_RGB4, GL_RGB5_A1, GL_RGB10_A2, GL_R16, GL_RG16, GL_RGB16, GL_RGBA16, GL_R8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM, GL_RG16_SNORM,
        GL_RGBA16_SNORM, GL_R16F, GL_RG16F, GL_RGBA16F, GL_INTENSITY16F_ARB, GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F, GL_R11F_G11F_B10F,
    ];

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void Alpha_keeps_its_share_of_the_samples_and_can_then_become_one(int samples)
    {
        BindTarget(samples);
        gl.Enable(GL_SAMPLE_ALPHA_TO_COVERAGE);
        gl.Enable(GL_SAMPLE_ALPHA_TO_ONE);
        for (int kept = 0; kept <= samples; kept++)
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            float share = (float)kept / samples;
            gl.Color4f(1, 0, 0, share);
            gl.Rectf(0, 0, Columns, Rows);
            AssertNear(new Vector4(share, 0, 0, share), Assert.Single(Resolve().Distinct()), 0.005f, pixel: 0);
        }
    }

    [Fact]
    public void Color_zero_gives_the_coverage_of_every_buffer_and_the_alpha_test_sees_alpha_as_one()
    {
        BindTarget(samples: 4);
        Attach(GL_COLOR_ATTACHMENT1, GL_RGBA8, samples: 4);
        gl.DrawBuffers(2, Given(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1));
        AssemblyTest.Use(
            GL_FRAGMENT_PROGRAM_ARB,
            "OPTION ARB_draw_buffers; MOV result.color[0], {1, 0, 0, 0.25}; MOV result.color[1], {0, 1, 0, 0.75};");
        Array.ForEach([GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_ALPHA_TEST], name => gl.Enable(name));
        gl.AlphaFunc(GL_GREATER, 0.9f);
        gl.Rectf(0, 0, Columns, Rows);
        gl.ReadBuffer(GL_COLOR_ATTACHMENT1);
        AssertNear(new Vector4(0, 0.25f, 0, 0.25f), Assert.Single(Resolve().Distinct()), 0.005f, pixel: 0);
    }

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void Sample_coverage_and_its_inverse_divide_the_samples_between_them(int samples)
    {
        BindTarget(samples);
        gl.Enable(GL_SAMPLE_COVERAGE);
        for (int kept = 0; kept <= samples; kept++)
        {
            float share = (float)kept / samples;
            foreach (bool inverts in (bool[])[false, true])
            {
                gl.SampleCoverage(share, inverts);
                gl.Color3f(inverts ? 0 : 1, inverts ? 1 : 0, 0);
                gl.Rectf(0, 0, Columns, Rows);
            }
            AssertNear(new Vector4(share, 1 - share, 0, 1), Assert.Single(Resolve().Distinct()), 0.005f, pixel: 0);
        }
    }

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void An_occlusion_query_counts_samples(int samples)
    {
        BindTarget(samples);
        Func<Vector2, float> triangle = Triangle(Corners);
        float[] distances =
            [.. Enumerable.Range(0, Columns * Rows).SelectMany(pixel => PositionsOf(samples).Select(at => triangle(CornerOf(pixel) + at)))];
        Assert.InRange(Count(() => Draw(GL_TRIANGLES, Corners)), distances.Count(d => d > 1e-4f), distances.Count(d => d > -1e-4f));

        gl.Enable(GL_SAMPLE_COVERAGE);
        gl.SampleCoverage(0.5f, false);
        Assert.Equal(15 * samples / 2, Count(() => gl.Rectf(1, 1, 4, 6)));
        gl.Disable(GL_MULTISAMPLE);
        Assert.Equal(15 * samples, Count(() => gl.Rectf(0.75f, 1, 4.25f, 6)));

        static int Count(Action draw)
        {
            gl.BeginQuery(GL_SAMPLES_PASSED, 1);
            draw();
            gl.EndQuery(GL_SAMPLES_PASSED);
            return Returned<int>(1, result => gl.GetQueryObjectiv(1, GL_QUERY_RESULT, result))[0];
        }
    }

    /// <summary>A buffer without samples gives the colours inside and outside the triangle, and the coverage gives their mixture.</summary>
    [Theory]
    [MemberData(nameof(ColorFormats))]
    public void Each_sample_of_any_format_is_cleared_masked_and_blended_like_a_pixel(GLEnum format)
    {
        gl.ClampColorARB(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
        gl.ClampColorARB(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
        Vector4[] outside = Paint(samples: 0, () => { }), inside = Paint(samples: 0, () => gl.Rectf(0, 0, Columns, Rows));
        Assert.NotEqual(outside[0], inside[0]);
        Func<Vector2, float> triangle = Triangle(Corners);
        foreach (int samples in (int[])[2, 4, 8])
        {
            Vector4[] colors = Paint(samples, () => Draw(GL_TRIANGLES, Corners));
            Vector2[] positions = PositionsOf(samples);

            // The mean is rounded to the format, whose coarsest channel decides.
            int bits = Enumerable.Range(0, 4).Select(channel => Integer(GL_RED_BITS + channel)).Where(size => size > 0).Min();
            float tolerance = format == GL_R11F_G11F_B10F ? 0.04f : Math.Max(0.51f / ((1L << bits) - 1), 0.005f);
            foreach ((int pixel, Vector4 color) in colors.Index())
            {
                float[] distances = [.. positions.Select(at => triangle(CornerOf(pixel) + at))];
                Vector4 expected = Vector4.Lerp(outside[pixel], inside[pixel], (float)distances.Count(d => d > 0) / samples);
                if (distances.All(distance => Math.Abs(distance) > 1e-4f))
                    AssertNear(expected, color, tolerance, pixel);
            }
        }

        Vector4[] Paint(int samples, Action draw)
        {
            BindTarget(samples, format);
            gl.ClearColor(0.125f, -0.25f, 0.75f, 0.25f);
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.Enable(GL_BLEND);
            gl.BlendFunc(GL_ONE, GL_SRC_ALPHA);
            gl.Color4f(1.25f, 0.5f, -0.5f, 0.5f);
            gl.ColorMask(true, true, false, true);
            draw();
            gl.Enable(GL_SCISSOR_TEST);
            gl.Scissor(5, 3, 40, 62);
            gl.ColorMask(false, true, true, false);
            gl.ClearColor(1, 1, 0, 1);
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.Disable(GL_SCISSOR_TEST);
            gl.ColorMask(true, true, true, true);
            return Resolve(format);
        }
    }
}
