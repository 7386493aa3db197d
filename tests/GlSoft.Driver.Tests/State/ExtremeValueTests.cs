namespace GlSoft.Driver.Tests.State;

/// <summary>Numbers that are legal but senseless may draw anything. They must not harm the context (section 2.1.1).</summary>
public sealed unsafe class ExtremeValueTests() : GeometryTest(StateTables.Size, StateTables.Size)
{
    private static readonly float[] Extremes =
        [0, -0f, 1, -1, 1e-30f, float.Epsilon, 1e10f, float.MaxValue, float.MinValue, float.NaN, float.PositiveInfinity,
            float.NegativeInfinity];

    private static readonly GLEnum[] Capabilities = [.. StateTables.All.Where(value => value.IsCapability).Select(value => value.Name)];

    private Random random = new(0);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_context_draws_as_before_after_any_numbers(int seed)
    {
        random = new Random(seed);
        float* values = Native<float>(new float[64]);
        gl.FeedbackBuffer(50, GL_4D_COLOR_TEXTURE, Native<float>(new float[50]));
        gl.SelectBuffer(5, Native<uint>(new uint[5]));
        gl.TexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_FLOAT, values);
        Action[] commands = Commands(values);
        for (int round = 0; round < 60; round++)
        {
            gl.PushAttrib(GL_ALL_ATTRIB_BITS);
            gl.PushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
            gl.InterleavedArrays(GL_T4F_C4F_N3F_V4F, 0, values);
            for (int step = 0; step < 80; step++)
            {
                foreach (ref float value in new Span<float>(values, 64))
                    value = Number();
                Pick(commands)();
                Assert.NotEqual(GL_OUT_OF_MEMORY, gl.GetError());
            }
            gl.RenderMode(GL_RENDER);
            gl.PopClientAttrib();
            gl.PopAttrib();
            gl.LoadIdentity();
        }
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(Rgba.White);
    }

    private Action[] Commands(float* values) =>
    [
        () => gl.Enable(Pick(Capabilities)),
        () => gl.Enable(Pick(Capabilities)),
        () => gl.Enable(Pick(GL_LIGHTING, GL_LIGHT0, GL_FOG, GL_TEXTURE_2D, GL_DEPTH_TEST, GL_DEPTH_CLAMP, GL_BLEND, GL_MAP2_VERTEX_4)),
        () => gl.Enable(Pick(GL_POINT_SMOOTH, GL_POINT_SPRITE, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_POLYGON_SMOOTH, GL_CLIP_PLANE0)),
        () => gl.RenderMode(Pick(GL_RENDER, GL_RENDER, GL_RENDER, GL_SELECT, GL_FEEDBACK)),
        () => gl.Viewport(Whole(), Whole(), Whole(), Whole()),
        () => gl.Scissor(Whole(), Whole(), Whole(), Whole()),
        () => gl.DepthRange(Number(), Number()),
        () => gl.LoadMatrixf(values),
        gl.LoadIdentity,
        () => gl.Rotatef(Number(), Number(), Number(), Number()),
        () => gl.Frustum(Number(), Number(), Number(), Number(), Number(), Number()),
        () => gl.ClipPlane(GL_CLIP_PLANE0, (double*)values),
        () => gl.Lightfv(GL_LIGHT0, GL_AMBIENT + random.Next(10), values),
        () => gl.Materialfv(GL_FRONT, Pick(GL_DIFFUSE, GL_SPECULAR, GL_SHININESS), values),
        () => gl.Fogfv(GL_FOG_INDEX + random.Next(6), values),
        () => gl.PointSize(Number()),
        () => gl.PointParameterfv(GL_POINT_SIZE_MIN + random.Next(4), values),
        () => gl.LineWidth(Number()),
        () => gl.LineStipple(Whole(), (ushort)Whole()),
        () => gl.PolygonMode(GL_FRONT_AND_BACK, Pick(GL_POINT, GL_LINE, GL_FILL)),
        () => gl.PolygonOffset(Number(), Number()),
        () => gl.Map2f(GL_MAP2_VERTEX_4, Number(), Number(), 4, 4, Number(), Number(), 16, 4, values),
        () => gl.MapGrid2f(Whole(), Number(), Number(), Whole(), Number(), Number()),
        () => gl.EvalMesh2(Pick(GL_POINT, GL_LINE, GL_FILL), int.MaxValue - 2, int.MaxValue, 0, 2),
        () => gl.RasterPos4fv(values),
        () => gl.WindowPos3fv(values),
        () => gl.Bitmap(8, 8, Number(), Number(), Number(), Number(), (byte*)values),
        () => gl.PixelZoom(Number(), Number()),
        () => gl.DrawPixels(4, 4, GL_RGBA, GL_FLOAT, values),
        () => gl.DrawArrays((GLEnum)random.Next(10), 0, 4),
        () => gl.DrawArrays((GLEnum)random.Next(10), 0, 4),
        () => gl.Rectfv(values, values + 2),
        () => Draw((GLEnum)random.Next(10), new(Number()), new(Number(), Number(), 0), new(Number(), 1, 0), new(0, Number(), Number())),
    ];

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private float Number() => random.Next(6) == 0 ? Pick(Extremes) : (3 * random.NextSingle()) - 1;

    private int Whole() => random.Next(3) == 0 ? Pick(int.MinValue, int.MaxValue, -16384, 16384, 1 << 24) : random.Next(-4, 20);
}
