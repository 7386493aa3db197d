using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.OSMesa;
using static GlSoft.OpenGL.Dispatch.Guarded;

namespace GlSoft.OpenGL.Tests;

/// <summary>Managed allocation would bring collections, which stop every thread of the driver in the middle of a frame.</summary>
public sealed unsafe class SteadyFrameTests : IDisposable
{
    private const int Size = 64, Frames = 20;
    private const uint Name = 1;

    private static readonly GLenum[] Capabilities = [GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_FOG, GL_MAP2_VERTEX_3];

    private readonly GuardedMemory screen = new(Size * Size * 4), data = new(Size * Size * 4);
    private readonly nint handle = OSMesaCommands.CreateContext((int)GL_RGBA, 0);
    private readonly Context gl;
    private readonly uint program;

    public SteadyFrameTests()
    {
        Assert.True(OSMesaCommands.MakeCurrent(handle, screen.Data, (uint)GL_UNSIGNED_BYTE, Size, Size));
        gl = Context.Current!;
        var random = new Random(1);
        foreach (ref float value in new Span<float>(data.Data, Size * Size))
            value = (2 * random.NextSingle()) - 1;

        int linear = (int)GL_LINEAR;
        BindTexture(gl, GL_TEXTURE_2D, Name);
        TexParameter(gl, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, new Parameters(&linear, NumberType.Int));
        TexImage2D(gl, GL_TEXTURE_2D, 0, (int)GL_RGBA, Size, Size, 0, GL_RGBA, GL_UNSIGNED_BYTE, data.Data);
        Map2(gl, GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, Floats);
        NewList(gl, Name, GL_COMPILE);
        DrawImmediately(30);
        EndList(gl);

        program = CreateProgram(gl);
        Attach(GL_VERTEX_SHADER,
            "attribute vec4 a; varying vec4 v; void main() { gl_Position = ftransform(); v = a + gl_FrontMaterial.diffuse; }"u8);
        Attach(GL_FRAGMENT_SHADER,
            "uniform sampler2D s; uniform vec4 u[2]; varying vec4 v; void main() { gl_FragColor = u[1] * texture2D(s, v.xy); }"u8);
        LinkProgram(gl, program);

        ReadOnlySpan<byte> assembly = "!!ARBfp1.0 MAD result.color, program.local[9], state.fog.color, program.env[1]; END"u8;
        BindProgramARB(gl, GL_FRAGMENT_PROGRAM_ARB, Name);
        fixed (byte* text = assembly)
            ProgramStringARB(gl, GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, assembly.Length, text);
    }

    private Parameters Floats => new(data.Data, NumberType.Float);

    [Fact]
    public void A_steady_frame_allocates_nothing_managed()
    {
        for (int frame = 0; frame < Frames; frame++)
            DrawFrame(frame);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int frame = 0; frame < Frames; frame++)
            DrawFrame(frame);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(GL_NO_ERROR, GetError(gl));
        Assert.True(screen.Span.ContainsAnyExcept((byte)0), "nothing was drawn");
        Assert.Equal(0, allocated);
    }

    public void Dispose()
    {
        OSMesaCommands.MakeCurrent(0, null, 0, 0, 0);
        OSMesaCommands.DestroyContext(handle);
        screen.Dispose();
        data.Dispose();
    }

    private void DrawFrame(int frame)
    {
        Viewport(gl, 0, 0, Size, Size);
        Clear(gl, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        PushAttrib(gl, GL_ALL_ATTRIB_BITS);
        PushMatrix(gl);
        Rotate(gl, frame * 7, 1, 2, 3);
        foreach (GLenum capability in Capabilities)
            Enable(gl, capability);
        Light(gl, GL_LIGHT0, GL_POSITION, Floats);
        Material(gl, GL_FRONT, GL_SPECULAR, Floats);
        BeginQuery(gl, GL_SAMPLES_PASSED, Name);
        DrawImmediately(90);
        EndQuery(gl, GL_SAMPLES_PASSED);
        CallList(gl, Name);
        EvalMesh2(gl, GL_FILL, 0, 1, 0, 1);
        Enable(gl, GL_TEXTURE_2D);
        Enable(gl, GL_BLEND);
        BlendFunc(gl, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        TexSubImage2D(gl, GL_TEXTURE_2D, 0, 0, 0, Size, Size, GL_RGBA, GL_UNSIGNED_BYTE, data.Data);
        DrawFromArrays();
        DrawWithAssemblyProgram(frame);
        DrawWithShaders(frame);
        PopMatrix(gl);
        PopAttrib(gl);
        DrawAndReadImages();
        Finish(gl);
    }

    private void DrawImmediately(int vertices)
    {
        var values = (Vector4*)data.Data;
        Begin(gl, GL_TRIANGLES);
        for (int i = 0; i < vertices; i++)
        {
            Color(gl, values[i + 1]);
            Normal(gl, values[i + 2]);
            Vertex(gl, values[i] with { W = 1 });
        }
        End(gl);
    }

    private void DrawFromArrays()
    {
        byte* indices = stackalloc byte[] { 0, 1, 2, 2, 1, 3 };
        PushClientAttrib(gl, GL_CLIENT_ALL_ATTRIB_BITS);
        InterleavedArrays(gl, GL_T2F_N3F_V3F, 0, data.Data);
        DrawElements(gl, GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, indices);
        BindBuffer(gl, GL_ARRAY_BUFFER, Name);
        BufferData(gl, GL_ARRAY_BUFFER, 1024, data.Data, GL_STREAM_DRAW);
        VertexPointer(gl, 3, GL_FLOAT, 0, null);
        DrawArrays(gl, GL_LINE_STRIP, 0, 20);
        BufferSubData(gl, GL_ARRAY_BUFFER, 16, 16, data.Data);
        DrawArrays(gl, GL_POINTS, 0, 20);
        PopClientAttrib(gl);
    }

    private void DrawWithAssemblyProgram(int frame)
    {
        Enable(gl, GL_FRAGMENT_PROGRAM_ARB);
        BindProgramARB(gl, GL_FRAGMENT_PROGRAM_ARB, Name);
        ProgramLocalParameter(gl, GL_FRAGMENT_PROGRAM_ARB, 9, new Vector4(frame));
        ProgramEnvParameter(gl, GL_FRAGMENT_PROGRAM_ARB, 1, new Vector4(frame));
        DrawImmediately(9);
        BindProgramARB(gl, GL_FRAGMENT_PROGRAM_ARB, 0);
        Disable(gl, GL_FRAGMENT_PROGRAM_ARB);
    }

    private void Attach(GLenum type, ReadOnlySpan<byte> source)
    {
        uint shader = CreateShader(gl, type);
        fixed (byte* text = source)
            ShaderSource(gl, shader, 1, &text, null);
        CompileShader(gl, shader);
        AttachShader(gl, program, shader);
    }

    private void DrawWithShaders(int frame)
    {
        UseProgram(gl, program);
        fixed (byte* uniform = "u[1]"u8, sampler = "s"u8, attribute = "a"u8)
        {
            Uniform4f(gl, GetUniformLocation(gl, program, uniform), frame, 1, 1, 1);
            Uniform1i(gl, GetUniformLocation(gl, program, sampler), frame % 2);
            VertexAttrib(gl, (uint)GetAttribLocation(gl, program, attribute), Vector4.One);
        }
        DrawImmediately(30);
        CallList(gl, Name);
        UseProgram(gl, 0);
    }

    private void DrawAndReadImages()
    {
        RasterPos(gl, Vector4.UnitW);
        Bitmap(gl, 8, 8, 0, 0, 8, 0, data.Data);
        DrawPixels(gl, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, data.Data);
        int* read = stackalloc int[4];
        ReadPixels(gl, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, read);
        void* cursor = read;
        Get(gl, GL_VIEWPORT, new Results(&cursor, NumberType.Int));
        cursor = read;
        GetQueryObject(gl, Name, GL_QUERY_RESULT, new Results(&cursor, NumberType.Int));
    }
}
