using System.Numerics;
using GlSoft.Driver.Tests.Framebuffers;

namespace GlSoft.Driver.Tests.Multisampling;

/// <summary>Draws to multisampled framebuffer objects in window coordinates, and knows where their samples must lie.</summary>
public abstract unsafe class MultisampleTest : FramebufferTest
{
    /// <summary>The buffers span four tiles, and end inside a block.</summary>
    protected const int Columns = 70, Rows = 67;

    protected MultisampleTest()
    {
        gl.Viewport(0, 0, Columns, Rows);
        gl.MatrixMode(GL_PROJECTION);
        gl.Ortho(0, Columns, 0, Rows, 0, -1);
        gl.MatrixMode(GL_MODELVIEW);
        gl.ClampColorARB(GL_CLAMP_READ_COLOR, GL_FALSE);
    }

    public static TheoryData<int> SampleCounts => [2, 4, 8];

    /// <summary>The standard positions of Vulkan and Direct3D, from the pixel's lower left corner.</summary>
    protected static Vector2[] PositionsOf(int samples)
    {
        int[] sixteenths = samples switch
        {
            2 => [12, 12, 4, 4],
            4 => [6, 2, 14, 6, 2, 10, 10, 14],
            _ => [9, 5, 7, 11, 13, 9, 5, 3, 3, 13, 1, 7, 11, 15, 15, 1],
        };
        return [.. sixteenths.Chunk(2).Select(pair => new Vector2(pair[0], pair[1]) / 16)];
    }

    protected static Vector2 CornerOf(int pixel) => new(pixel % Columns, pixel / Columns);

    /// <summary>Enables or disables a capability, and returns which it was.</summary>
    protected static bool Switch(GLEnum capability, bool isEnabled)
    {
        if (isEnabled)
            gl.Enable(capability);
        else
            gl.Disable(capability);
        return isEnabled;
    }

    protected static void Attach(GLEnum attachment, GLEnum format, int samples, int width = Columns, int height = Rows)
    {
        uint name = gl.GenRenderbuffer();
        gl.BindRenderbuffer(GL_RENDERBUFFER, name);
        gl.RenderbufferStorageMultisampleEXT(GL_RENDERBUFFER, samples, format, width, height);
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
    }

    /// <summary>Binds a new framebuffer. A depth and stencil format is attached at both points.</summary>
    protected static uint BindTarget(int samples, GLEnum color = GL_RGBA8, GLEnum depthStencil = GL_NONE)
    {
        uint name = BindNewFramebuffer();
        Attach(GL_COLOR_ATTACHMENT0, color, samples);
        if (depthStencil != GL_NONE)
            Attach(GL_DEPTH_STENCIL_ATTACHMENT, depthStencil, samples);
        return name;
    }

    /// <summary>Blits the whole of one framebuffer to another, which stays bound.</summary>
    protected static void Blit(uint from, uint to, uint mask = GL_COLOR_BUFFER_BIT)
    {
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
        gl.BlitFramebuffer(0, 0, Columns, Rows, 0, 0, Columns, Rows, mask, GL_NEAREST);
        gl.BindFramebuffer(GL_FRAMEBUFFER, to);
    }

    protected static Vector4[] ReadColors() =>
        [.. Read<float>(0, 0, Columns, Rows, GL_RGBA, GL_FLOAT, 4).Chunk(4).Select(channels => new Vector4(channels))];

    /// <summary>The colours of the bound framebuffer, after a blit to one without samples.</summary>
    protected static Vector4[] Resolve(GLEnum format = GL_RGBA8)
    {
        uint source = (uint)Integer(GL_FRAMEBUFFER_BINDING);
        Blit(source, BindTarget(samples: 0, format));
        Vector4[] colors = ReadColors();
        gl.BindFramebuffer(GL_FRAMEBUFFER, source);
        return colors;
    }

    protected static void Draw(GLEnum mode, params Vector2[] vertices)
    {
        gl.Begin(mode);
        Array.ForEach(vertices, vertex => gl.Vertex3f(vertex.X, vertex.Y, 0.5f));
        gl.End();
    }

    /// <summary>A place in or near the buffers, on the grid that the rasteriser snaps vertices to.</summary>
    protected static Vector2 AnyPlace(Random random, int margin = 0) =>
        new Vector2(random.Next(-margin * 256, (Columns + margin) * 256), random.Next(-margin * 256, (Rows + margin) * 256)) / 256;

    /// <summary>A triangle as a function that is a point's distance from the nearest edge, and is positive inside.</summary>
    protected static Func<Vector2, float> Triangle(params Vector2[] corners)
    {
        float winding = Math.Sign(Vector2.Cross(corners[1] - corners[0], corners[2] - corners[0]));
        return point => Math.Min(Math.Min(Within(point, 0), Within(point, 1)), Within(point, 2));

        float Within(Vector2 point, int edge) =>
            winding * Vector2.Cross(Vector2.Normalize(corners[(edge + 1) % 3] - corners[edge]), point - corners[edge]);
    }

    /// <summary>Checks that each pixel's red is the fraction of its samples where the shape is positive.</summary>
    /// <param name="colors">What was drawn.</param>
    /// <param name="samples">How many each pixel has.</param>
    /// <param name="shape">A point's distance from the shape's boundary.</param>
    /// <param name="slack">A sample that is nearer to the boundary than this may count either way.</param>
    protected static void AssertCoverage(Vector4[] colors, int samples, Func<Vector2, float> shape, float slack = 0.001f)
    {
        Vector2[] positions = PositionsOf(samples);
        foreach ((int pixel, Vector4 color) in colors.Index())
        {
            float[] distances = [.. positions.Select(position => shape(CornerOf(pixel) + position))];
            int least = distances.Count(distance => distance > slack), most = distances.Count(distance => distance >= -slack);
            float covered = color.X * samples;
            if (!(covered > least - 0.05f && covered < most + 0.05f))
                Assert.Fail($"The pixel at {CornerOf(pixel)} has {covered} of {samples} samples, not from {least} to {most}.");
        }
    }

    protected static void AssertNear(Vector4 expected, Vector4 actual, float tolerance, int pixel)
    {
        if (!Vector4.LessThanOrEqualAll(Vector4.Abs(expected - actual), new Vector4(tolerance)))
            Assert.Fail($"The pixel at {CornerOf(pixel)} is {actual}, not {expected}.");
    }
}
