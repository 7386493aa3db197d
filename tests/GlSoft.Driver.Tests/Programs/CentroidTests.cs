using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>Centroid varyings (GLSL 1.20, section 4.3.6).</summary>
public sealed unsafe class CentroidTests : ProgramTest
{
    private const int Size = 16;

    /// <summary>Both varyings are a vertex's barycentric weights. They share slots, as varyings of different kinds may.</summary>
    private const string Varyings = "#version 120\nvarying vec3 plain; centroid varying vec3 inside;\n";
    private const string Vertices = Varyings + "void main() { gl_Position = gl_Vertex; plain = inside = gl_Color.rgb; }";

    /// <summary>Red and green show a weight below zero in either varying, and blue shows that they differ.</summary>
    private const string Fragments = Varyings + """
        void main() {
            bool isPlainOutside = any(lessThan(plain, vec3(-1e-4)));
            bool isCentroidOutside = any(lessThan(inside, vec3(-1e-4)));
            gl_FragColor = vec4(isPlainOutside, isCentroidOutside, inside != plain, 1);
        }
        """;

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void A_centroid_stays_inside_the_triangle_and_leaves_the_centre_only_where_that_is_outside(int samples)
    {
        Rgba[] pixels = DrawTriangle(samples);
        Assert.Contains(pixels, pixel => pixel.R > 0);
        Assert.All(pixels, pixel => Assert.Equal((0, pixel.R), (pixel.G, pixel.B)));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(4, false)]
    public void Without_multisampling_a_centroid_is_the_centre(int samples, bool isEnabled)
    {
        if (!isEnabled)
            gl.Disable(GL_MULTISAMPLE);
        Rgba[] pixels = DrawTriangle(samples);
        Assert.Contains(pixels, pixel => pixel.A == byte.MaxValue);
        Assert.All(pixels, pixel => Assert.Equal(0, pixel.B));
    }

    private static uint BindTarget(int samples)
    {
        uint framebuffer = gl.GenFramebuffer(), renderbuffer = gl.GenRenderbuffer();
        gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
        gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, GL_RGBA8, Size, Size);
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
        return framebuffer;
    }

    private Rgba[] DrawTriangle(int samples)
    {
        uint resolved = BindTarget(samples: 0);
        BindTarget(samples);
        Use(Vertices, Fragments);

        // No pixel's centre lies on an edge, where rounding would decide whether it is inside.
        Vector2[] corners = [new(-0.87f, -0.74f), new(0.83f, -0.41f), new(-0.11f, 0.95f)];
        gl.Begin(GL_TRIANGLES);
        foreach ((int index, Vector2 corner) in corners.Index())
        {
            gl.Color3f(index == 0 ? 1 : 0, index == 1 ? 1 : 0, index == 2 ? 1 : 0);
            gl.Vertex2f(corner.X, corner.Y);
        }
        gl.End();

        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
        gl.BlitFramebuffer(0, 0, Size, Size, 0, 0, Size, Size, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        gl.BindFramebuffer(GL_FRAMEBUFFER, resolved);
        return [.. Enumerable.Range(0, Size * Size).Select(at => Pixel(at % Size, at / Size))];
    }
}
