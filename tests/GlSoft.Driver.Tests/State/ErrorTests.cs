using System.Runtime.CompilerServices;

namespace GlSoft.Driver.Tests.State;

/// <summary>Bad input gets the specification's error, and changes nothing (section 2.5).</summary>
public sealed unsafe class ErrorTests() : GeometryTest(StateTables.Size, StateTables.Size)
{
    private const GLEnum Bad = (GLEnum)0x7777;

    private float[][]? before;

    [Fact]
    public void Names_that_a_command_does_not_take_are_invalid_enums()
    {
        float* values = Native<float>(new float[16]);
        const GLEnum E = GL_INVALID_ENUM;
        Refused(E, () => gl.Begin(GL_POLYGON + 1));
        Refused(E, () => gl.MultiTexCoord2f(GL_TEXTURE0 + Integer(GL_MAX_TEXTURE_UNITS), 1, 1));
        Refused(E, () => gl.Enable(Bad));
        Refused(E, () => gl.Enable(GL_LIGHT0 + Integer(GL_MAX_LIGHTS)));
        Refused(E, () => gl.Disable(GL_CLIP_PLANE0 + Integer(GL_MAX_CLIP_PLANES)));
        Refused(E, () => Assert.False(gl.IsEnabled(GL_LINE_WIDTH)));
        Refused(E, () => gl.EnableClientState(GL_LIGHTING));
        Refused(E, () => gl.ClientActiveTexture(GL_TEXTURE0 - 1));
        Refused(E, () => gl.VertexPointer(3, GL_UNSIGNED_BYTE, 0, values));
        Refused(E, () => gl.NormalPointer(GL_UNSIGNED_SHORT, 0, values));
        Refused(E, () => gl.FogCoordPointer(GL_INT, 0, values));
        Refused(E, () => gl.IndexPointer(GL_BYTE, 0, values));
        Refused(E, () => gl.InterleavedArrays(GL_FLOAT, 0, values));
        Refused(E, () => gl.DrawArrays(Bad, 0, 1));
        Refused(E, () => gl.DrawElements(GL_POINTS, 1, GL_SHORT, values));
        Refused(E, () => gl.BindBuffer(Bad, 1));
        Refused(E, () => gl.MatrixMode(Bad));
        Refused(E, () => gl.ClipPlane(GL_LIGHT0, (double*)values));
        Refused(E, () => gl.Lightf(GL_LIGHT0, GL_POSITION, 1));
        Refused(E, () => gl.Lightfv(GL_LIGHT0 - 1, GL_POSITION, values));
        Refused(E, () => gl.LightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, Bad));
        Refused(E, () => gl.LightModelf(GL_LIGHT_MODEL_AMBIENT, 1));
        Refused(E, () => gl.Materialf(GL_FRONT, GL_DIFFUSE, 1));
        Refused(E, () => gl.Materialfv(GL_LEFT, GL_DIFFUSE, values));
        Refused(E, () => gl.GetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, values));
        Refused(E, () => gl.GetMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, values));
        Refused(E, () => gl.ColorMaterial(GL_FRONT, GL_SHININESS));
        Refused(E, () => gl.ShadeModel(Bad));
        Refused(E, () => gl.PointParameterf(GL_POINT_DISTANCE_ATTENUATION, 2));
        Refused(E, () => gl.CullFace(GL_CW));
        Refused(E, () => gl.FrontFace(GL_FRONT));
        Refused(E, () => gl.PolygonMode(GL_FRONT, GL_LINES));
        Refused(E, () => gl.PolygonMode(Bad, GL_LINE));
        Refused(E, () => gl.Fogi(GL_FOG_MODE, GL_NEAREST));
        Refused(E, () => gl.Fogf(GL_FOG_COLOR, 1));
        Refused(E, () => gl.AlphaFunc(GL_ALWAYS + 1, 0.5f));
        Refused(E, () => gl.StencilFunc(GL_NEVER - 1, 1, 1));
        Refused(E, () => gl.StencilOp(GL_INCR, GL_INCR, GL_ONE));
        Refused(E, () => gl.ActiveStencilFaceEXT(GL_FRONT_AND_BACK));
        Refused(E, () => gl.DepthFunc(Bad));
        Refused(E, () => gl.BlendFunc(GL_SRC_ALPHA, GL_SRC_ALPHA_SATURATE));
        Refused(E, () => gl.BlendFuncSeparate(GL_ZERO, GL_ONE, GL_ZERO, Bad));
        Refused(E, () => gl.BlendEquationSeparate(GL_MIN, GL_LOGIC_OP));
        Refused(E, () => gl.LogicOp(GL_SET + 1));
        Refused(E, () => gl.BeginQuery(Bad, 1));
        Refused(E, () => gl.Map1f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, values));
        Refused(E, () => gl.Map2f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, values));
        Refused(E, () => gl.GetMapfv(GL_MAP1_VERTEX_3, Bad, values));
        Refused(E, () => gl.EvalMesh1(GL_FILL, 0, 1));
        Refused(E, () => gl.EvalMesh2(GL_POINTS, 0, 1, 0, 1));
        Refused(E, () => gl.RenderMode(Bad));
        Refused(E, () => gl.FeedbackBuffer(4, GL_POINT_TOKEN, values));
        Refused(E, () => gl.Hint(GL_FOG_HINT, Bad));
        Refused(E, () => gl.Hint(GL_FOG, GL_NICEST));
        Refused(E, () => gl.GetPointerv(GL_VERTEX_ARRAY, (void**)values));
        Refused(E, () => Assert.True(gl.GetString(Bad) == null));
    }

    [Fact]
    public void Numbers_out_of_range_are_invalid_values()
    {
        float* values = Native<float>(new float[16]);
        const GLEnum V = GL_INVALID_VALUE;
        Refused(V, () => gl.VertexPointer(1, GL_SHORT, 0, values));
        Refused(V, () => gl.ColorPointer(2, GL_SHORT, 0, values));
        Refused(V, () => gl.SecondaryColorPointer(4, GL_SHORT, 0, values));
        Refused(V, () => gl.TexCoordPointer(5, GL_SHORT, 0, values));
        Refused(V, () => gl.NormalPointer(GL_SHORT, -1, values));
        Refused(V, () => gl.VertexPointerEXT(2, GL_SHORT, 0, -1, values));
        Refused(V, () => gl.InterleavedArrays(GL_V2F, -1, values));
        Refused(V, () => gl.DrawArrays(GL_POINTS, 0, -1));
        Refused(V, () => gl.DrawArrays(GL_POINTS, -1, 1));
        Refused(V, () => gl.DrawElements(GL_POINTS, -1, GL_UNSIGNED_BYTE, values));
        Refused(V, () => gl.DrawRangeElements(GL_POINTS, 1, 0, 1, GL_UNSIGNED_BYTE, values));
        Refused(V, () => gl.MultiDrawArrays(GL_POINTS, (int*)values, (int*)values, -1));
        Refused(V, () => gl.LockArraysEXT(0, 0));
        Refused(V, () => gl.GenBuffers(-1, (uint*)values));
        Refused(V, () => gl.DeleteQueries(-1, (uint*)values));
        Refused(V, () => gl.Viewport(1, 1, -1, 1));
        Refused(V, () => gl.Scissor(1, 1, 1, -1));
        Refused(V, () => gl.Frustum(-1, 1, -1, 1, 0, 1));
        Refused(V, () => gl.Frustum(-1, 1, -1, 1, 2, 2));
        Refused(V, () => gl.Ortho(1, 1, -1, 1, 0, 1));
        Refused(V, () => gl.Lightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
        Refused(V, () => gl.Lightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
        Refused(V, () => gl.Lightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
        Refused(V, () => gl.Materialf(GL_FRONT, GL_SHININESS, float.NaN));
        Refused(V, () => gl.PointSize(0));
        Refused(V, () => gl.PointParameterf(GL_POINT_SIZE_MIN, -1));
        Refused(V, () => gl.LineWidth(float.NaN));
        Refused(V, () => gl.Fogf(GL_FOG_DENSITY, -1));
        Refused(V, () => gl.Map1f(GL_MAP1_VERTEX_3, 2, 2, 3, 2, values));
        Refused(V, () => gl.Map1f(GL_MAP1_VERTEX_3, 0, 2, 2, 2, values));
        Refused(V, () => gl.Map1f(GL_MAP1_VERTEX_3, 0, 2, 3, Integer(GL_MAX_EVAL_ORDER) + 1, values));
        Refused(V, () => gl.Map2f(GL_MAP2_VERTEX_3, 0, 2, 3, 2, 0, 1, 6, 0, values));
        Refused(V, () => gl.MapGrid1f(0, 1, 2));
        Refused(V, () => gl.MapGrid2f(2, 1, 2, -1, 1, 2));
        Refused(V, () => gl.SelectBuffer(-1, (uint*)values));
        Refused(V, () => gl.FeedbackBuffer(-1, GL_3D, values));
    }

    [Fact]
    public void Commands_in_the_wrong_state_are_invalid_operations()
    {
        float* values = Native<float>(new float[16]);
        const GLEnum O = GL_INVALID_OPERATION;
        gl.ActiveTexture(GL_TEXTURE1);
        Refused(O, gl.End);
        Refused(O, gl.PrimitiveRestartNV);
        Refused(O, gl.UnlockArraysEXT);
        Refused(O, () => gl.ColorPointer((int)GL_BGRA, GL_FLOAT, 0, values));
        Refused(O, () => gl.BindVertexArray(9));
        Refused(O, () => gl.BufferData(GL_ARRAY_BUFFER, 4, values, GL_STATIC_DRAW));
        Refused(O, () => gl.BeginQuery(GL_SAMPLES_PASSED, 0));
        Refused(O, () => gl.EndQuery(GL_SAMPLES_PASSED));
        Refused(O, () => gl.GetQueryObjectiv(1, GL_QUERY_RESULT, (int*)values));
        Refused(O, () => gl.Map1f(GL_MAP1_VERTEX_3, 0, 2, 3, 2, values));
        Refused(O, () => gl.RenderMode(GL_SELECT));
        Refused(O, () => gl.RenderMode(GL_FEEDBACK));
    }

    [Fact]
    public void Other_commands_between_Begin_and_End_are_invalid_operations()
    {
        Action[] commands =
        [
            () => gl.Begin(GL_POINTS), () => gl.Enable(GL_BLEND), () => gl.Translatef(1, 2, 3), () => gl.Rectf(0, 0, 1, 1),
            () => gl.RasterPos2f(0.5f, 0), () => gl.PushAttrib(GL_ALL_ATTRIB_BITS), () => gl.EvalMesh1(GL_LINE, 0, 1),
            gl.Flush, gl.InitNames,
            () => gl.Lightf(GL_LIGHT0, GL_SPOT_CUTOFF, 5), () => gl.DrawArrays(GL_POINTS, 0, 1),
            () => Assert.Equal(GL_NO_ERROR, gl.GetError()), () => Assert.False(gl.IsEnabled(GL_DITHER)),
        ];
        Assert.All(commands, command => Refused(GL_INVALID_OPERATION, () =>
        {
            gl.Begin(GL_LINES);
            command();
            gl.End();
        }));
    }

    [Fact]
    public void The_first_error_is_kept_until_it_is_read()
    {
        gl.PointSize(-1);
        gl.Enable(Bad);
        AssertError(GL_INVALID_VALUE);
        AssertError(GL_NO_ERROR);
    }

    [Fact]
    public void Null_arrays_are_ignored()
    {
        before = StateTables.Snapshot();
        gl.GetIntegerv(GL_VIEWPORT, null);
        gl.GetPointerv(GL_VERTEX_ARRAY_POINTER, null);
        gl.GenBuffers(2, (uint*)null);
        gl.DeleteQueries(2, (uint*)null);
        gl.Lightfv(GL_LIGHT0, GL_POSITION, null);
        gl.LoadMatrixf(null);
        gl.Color4fv(null);
        gl.DrawElements(GL_POINTS, 3, GL_UNSIGNED_INT, null);
        gl.MultiDrawArrays(GL_POINTS, null, null, 2);
        gl.GetError();
        Assert.Equal(before, StateTables.Snapshot());
    }

    [Theory]
    [InlineData(null, "")]
    [InlineData("1", "GlSoft: GL_INVALID_VALUE in glLineWidth: width 0 is not positive\n")]
    public void An_error_is_printed_only_on_request(string? setting, string expected)
    {
        Child child = OwnProcess.Run(MakeAnError, ("GLSOFT_DEBUG", setting));
        Assert.Equal(("", expected), (child.Output, child.Errors));
    }

    private static void MakeAnError()
    {
        using var context = new DriverContext(1, 1);
        gl.LineWidth(0);
    }

    private void Refused(GLEnum expected, Action command, [CallerArgumentExpression(nameof(command))] string text = "")
    {
        before ??= StateTables.Snapshot();
        command();
        Assert.Equal((text, expected), (text, gl.GetError()));
        Assert.Equal(before, StateTables.Snapshot());
    }
}
