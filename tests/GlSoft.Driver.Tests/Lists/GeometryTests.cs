using static GlSoft.Driver.Tests.Lists.ListTests;

namespace GlSoft.Driver.Tests.Lists;

/// <summary>However a list stores its vertices, running it must do what its commands do.</summary>
public sealed unsafe class GeometryTests() : DriverTest(32, 32)
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Random_commands_cut_into_lists_anywhere_feed_back_the_same_primitives(int seed)
    {
        var random = new Random(seed);
        int observed = 0;
        for (int round = 0; round < 100; round++)
        {
            Action[] commands = [.. RandomCommands(random)];
            Action[][] pieces = [.. commands.Chunk(random.Next(2) == 0 ? commands.Length : random.Next(1, commands.Length))];
            foreach ((int at, Action[] piece) in pieces.Index())
                Compile((uint)at + 1, () => Run(piece));

            float[] direct = Observe(() => Run(commands));
            float[] listed = Observe(() => Run([.. pieces.Select<Action[], Action>((_, at) => () => gl.CallList((uint)at + 1))]));
            Assert.Equal(direct, listed, (left, right) => Math.Abs(left - right) < 1e-4f);
            observed += direct.Length;
        }
        Assert.True(observed > 10_000, "too few primitives were fed back to tell anything");
    }

    [Fact]
    public void A_list_without_a_colour_draws_in_the_current_one()
    {
        Compile(1, () => gl.Rectf(-1, -1, 1, 1));
        foreach (Rgba color in (Rgba[])[Rgba.Red, Rgba.Blue])
        {
            gl.Color3ub(color.R, color.G, color.B);
            gl.CallList(1);
            AssertAll(color);
        }
    }

    [Fact]
    public void An_array_draw_in_a_list_leaves_the_current_normal_alone()
    {
        fixed (float* values = (float[])[1, 0, 0, 0, 1, 0, 1, 1, 0])
        {
            gl.EnableClientState(GL_VERTEX_ARRAY);
            gl.EnableClientState(GL_NORMAL_ARRAY);
            gl.VertexPointer(3, GL_FLOAT, 0, values);
            gl.NormalPointer(GL_FLOAT, 0, values);
            Compile(1, () => gl.DrawArrays(GL_TRIANGLES, 0, 3));
        }
        gl.Normal3f(0, 0.6f, 0.8f);
        gl.CallList(1);
        Assert.Equal([0, 0.6f, 0.8f], Floats(GL_CURRENT_NORMAL, 3));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void A_list_of_many_vertices_draws_them_all(int primitives)
    {
        const int Layers = 200;
        UsePixelCoordinates();
        Compile(1, () =>
        {
            for (int primitive = 0; primitive < primitives; primitive++)
            {
                gl.Begin(GL_POINTS);
                for (int i = 0; i < Width * Height * Layers / primitives; i++)
                    gl.Vertex2f((i % Width) + 0.5f, (i / Width % Height) + 0.5f);
                gl.End();
            }
        });
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Color4ub(1, 0, 0, 0);
        gl.CallList(1);
        AssertAll(new Rgba(Layers, 0, 0, 0));
    }

    private static void Run(Action[] commands) => Array.ForEach(commands, command => command());

    private static IEnumerable<Action> RandomCommands(Random random)
    {
        for (int primitive = random.Next(1, 5); primitive > 0; primitive--)
        {
            if (random.Next(2) == 0)
                yield return RandomChange(random, isInside: false);
            while (random.Next(2) == 0)
                yield return RandomArrayDraw(random);
            var mode = (GLEnum)random.Next((int)GL_POLYGON + 1);
            yield return () => gl.Begin(mode);
            for (int step = random.Next(14); step > 0; step--)
            {
                float x = random.NextSingle() - 0.5f, y = random.NextSingle() - 0.5f, w = random.Next(4) == 0 ? 2 : 1;
                yield return random.Next(3) == 0 ? RandomChange(random, isInside: true) : () => gl.Vertex4f(x, y, 0, w);
            }
            yield return () => gl.End();
        }
    }

    /// <summary>Some arrays are constant, since a list stores such an attribute in another way.</summary>
    private static Action RandomArrayDraw(Random random)
    {
        GLEnum[] arrays = [.. new[] { GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY }.Where(_ => random.Next(2) == 0)];
        float[] positions = [.. Enumerable.Range(0, 6).Select(_ => random.NextSingle() - 0.5f)];
        bool isConstant = random.Next(2) == 0;
        float[] values = [.. Enumerable.Range(0, 9).Select(_ => isConstant ? 0.6f : random.NextSingle())];
        return () =>
        {
            fixed (float* position = positions, value = values)
            {
                gl.PushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
                gl.VertexPointer(2, GL_FLOAT, 0, position);
                gl.NormalPointer(GL_FLOAT, 0, value);
                gl.ColorPointer(3, GL_FLOAT, 0, value);
                gl.TexCoordPointer(3, GL_FLOAT, 0, value);
                foreach (GLEnum array in arrays.Append(GL_VERTEX_ARRAY))
                    gl.EnableClientState(array);
                gl.DrawArrays(GL_TRIANGLES, 0, 3);
                gl.PopClientAttrib();
            }
        };
    }

    private static Action RandomChange(Random random, bool isInside)
    {
        float a = random.Next(4) / 4f, b = random.Next(4) / 4f;
        return random.Next(isInside ? 7 : 9) switch
        {
            0 => () => gl.Color3f(a, b, 0),
            1 => () => gl.Color4f(a, b, 1, b),
            2 => () => gl.TexCoord2f(a, b),
            3 => () => gl.TexCoord4f(a, b, a, b + 1),
            4 => () => gl.Normal3f(a, b, 1),
            5 => () => gl.EdgeFlag(a > 0),
            6 => () => gl.Materialf(GL_FRONT, GL_SHININESS, a * 16),
            7 => () => gl.Rectf(0, 0, a, b),
            _ => () => gl.ShadeModel(a > 0 ? GL_SMOOTH : GL_FLAT),
        };
    }

    /// <summary>The lit outlines that the commands feed back, then the current values that they leave.</summary>
    private static float[] Observe(Action commands)
    {
        using var memory = new GuardedMemory(1 << 16);
        gl.PushAttrib(GL_ALL_ATTRIB_BITS);
        gl.Enable(GL_LIGHTING);
        gl.Enable(GL_LIGHT0);
        gl.Enable(GL_COLOR_MATERIAL);
        fixed (float* grey = (float[])[0.5f, 0.5f, 0.5f, 1])
            gl.Materialfv(GL_FRONT, GL_SPECULAR, grey);
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        gl.Color4f(0.1f, 0.2f, 0.3f, 0.4f);
        gl.TexCoord2f(5, 6);
        gl.FeedbackBuffer(memory.Length / sizeof(float), GL_4D_COLOR_TEXTURE, (float*)memory.Data);
        gl.RenderMode(GL_FEEDBACK);
        commands();
        var fedBack = new Span<float>(memory.Data, gl.RenderMode(GL_RENDER));
        float[] observed =
        [
            .. fedBack, .. Floats(GL_CURRENT_COLOR, 4), .. Floats(GL_CURRENT_TEXTURE_COORDS, 4), .. Floats(GL_CURRENT_NORMAL, 3),
            Float(GL_EDGE_FLAG),
        ];
        gl.PopAttrib();
        return observed;
    }
}
