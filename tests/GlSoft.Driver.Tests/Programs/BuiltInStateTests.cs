using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>GLSL 1.20, section 7.5. Each value is read after a draw with other state, so a change must reach it.</summary>
public sealed unsafe class BuiltInStateTests : ProgramTest
{
    [Theory]
    [InlineData("gl_ModelViewMatrix[3]", 1, 2, 3, 1)]
    [InlineData("gl_ModelViewMatrixInverse[3]", -0.5, -0.5, -0.375, 1)]
    [InlineData("gl_ModelViewMatrixTranspose[1]", 0, 4, 0, 2)]
    [InlineData("gl_ModelViewMatrixInverseTranspose[0]", 0.5, 0, 0, -0.5)]
    [InlineData("gl_ProjectionMatrix[0]", 3, 0, 0, 0)]
    [InlineData("gl_ModelViewProjectionMatrix[3]", 3, 2, 3, 1)]
    [InlineData("gl_ModelViewProjectionMatrixTranspose[0]", 6, 0, 0, 3)]
    [InlineData("gl_TextureMatrix[7][3]", 7, 8, 9, 1)]
    [InlineData("gl_TextureMatrixInverse[7][3]", -7, -8, -9, 1)]
    [InlineData("vec4(gl_NormalMatrix * vec3(1), gl_NormalScale)", 0.5, 0.25, 0.125, 8)]
    [InlineData("vec4(gl_DepthRange.near, gl_DepthRange.far, gl_DepthRange.diff, 0)", 0.25, 0.75, 0.5, 0)]
    [InlineData("gl_ClipPlane[7]", 1, 2, 3, 4)]
    [InlineData("vec4(gl_Point.size, gl_Point.sizeMin, gl_Point.sizeMax, gl_Point.fadeThresholdSize)", 5, 2, 9, 3)]
    [InlineData(
        "vec4(gl_Point.distanceConstantAttenuation, gl_Point.distanceLinearAttenuation, gl_Point.distanceQuadraticAttenuation, 0)",
        1, 2, 3, 0)]
    [InlineData("gl_FrontMaterial.ambient", 0.5, 0.25, 1, 0.5)]
    [InlineData("gl_BackMaterial.specular", 1, 2, 3, 4)]
    [InlineData("vec4(gl_FrontMaterial.shininess, gl_BackMaterial.shininess, 0, 0)", 0, 7, 0, 0)]
    [InlineData("gl_LightSource[7].ambient", 1, 2, 3, 4)]
    [InlineData("gl_LightSource[7].position", 2, 0, 0, 0)]
    [InlineData("vec4(gl_LightSource[7].halfVector.xyz, 0)", 0.70711, 0, 0.70711, 0)]
    [InlineData("vec4(gl_LightSource[7].spotDirection, gl_LightSource[7].spotExponent)", 1, 2, 3, 5)]
    [InlineData(
        "vec4(gl_LightSource[7].spotCutoff, gl_LightSource[7].spotCosCutoff, gl_LightSource[7].linearAttenuation, 0)", 60, 0.5, 6, 0)]
    [InlineData("gl_LightModel.ambient", 1, 2, 3, 4)]
    [InlineData("gl_FrontLightModelProduct.sceneColor", 0.5, 0.5, 3, 1)]
    [InlineData("gl_FrontLightProduct[7].ambient", 0.5, 0.5, 3, 0.5)]
    [InlineData("gl_TextureEnvColor[7]", 0.5, 0.25, 1, 0.5)]
    [InlineData("gl_EyePlaneQ[7]", 1, 2, 3, 4)]
    [InlineData("gl_ObjectPlaneT[7]", 0.5, 0.25, 1, 0.5)]
    [InlineData("gl_Fog.color", 0.5, 0.25, 1, 0.5)]
    [InlineData("vec4(gl_Fog.density, gl_Fog.start, gl_Fog.end, gl_Fog.scale)", 2, 1, 5, 0.25)]
    public void A_shader_reads_the_current_value(string expression, float x, float y, float z, float w)
    {
        Show(expression);
        Shown();
        ChangeState();
        AssertNear(new Vector4(x, y, z, w), Shown());
    }

    [Fact]
    public void The_scale_of_a_fog_without_depth_is_infinite()
    {
        Show("vec4(gl_Fog.scale > 1e38)");
        gl.Fogf(GL_FOG_END, 0);
        Assert.Equal(Vector4.One, Shown());
    }

    [Fact]
    public void A_material_changes_between_primitives_and_not_within_one()
    {
        Show("gl_FrontMaterial.emission");
        Vector4[] shown = Shown(() =>
        {
            Emit(1);
            Draw(GL_POINTS, Vector3.Zero);
            Emit(2);
            gl.Begin(GL_POINTS);
            Emit(3);
            gl.Vertex2i(0, 0);
            gl.End();
            Draw(GL_POINTS, Vector3.Zero);
        });
        Assert.Equal([1, 2, 3], shown.Select(value => value.X));

        void Emit(float red) => gl.Materialfv(GL_FRONT, GL_EMISSION, Native(red, 0, 0, 1));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_material_follows_the_current_colour(bool inList)
    {
        Show("gl_FrontMaterial.diffuse");
        gl.Enable(GL_COLOR_MATERIAL);
        gl.NewList(1, GL_COMPILE);
        DrawInColors();
        gl.EndList();
        Assert.Equal([1, 2, 3], Shown(inList ? () => gl.CallList(1) : DrawInColors).Select(value => value.X));

        static void DrawInColors()
        {
            for (int red = 1; red <= 3; red++)
            {
                gl.Color3f(red, 0, 0);
                Draw(GL_POINTS, Vector3.Zero);
            }
        }
    }

    [Fact]
    public void In_a_list_too_a_material_within_a_primitive_shows_only_after_it()
    {
        Show("gl_FrontMaterial.emission");
        gl.NewList(1, GL_COMPILE);
        gl.Begin(GL_POINTS);
        gl.Materialfv(GL_FRONT, GL_EMISSION, Native(3f, 0, 0, 1));
        gl.Vertex2i(0, 0);
        gl.End();
        Draw(GL_POINTS, Vector3.Zero);
        gl.EndList();
        Assert.Equal([0, 3], Shown(() => gl.CallList(1)).Select(value => value.X));
    }

    private void ChangeState()
    {
        float* counting = Native(1f, 2, 3, 4), color = Native(0.5f, 0.25f, 1, 0.5f);
        gl.DepthRange(0.25, 0.75);
        gl.ClipPlane(GL_CLIP_PLANE0 + 7, Native(1.0, 2, 3, 4));
        gl.PointSize(5);
        gl.PointParameterf(GL_POINT_SIZE_MIN, 2);
        gl.PointParameterf(GL_POINT_SIZE_MAX, 9);
        gl.PointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 3);
        gl.PointParameterfv(GL_POINT_DISTANCE_ATTENUATION, counting);
        gl.Materialfv(GL_FRONT, GL_AMBIENT, color);
        gl.Materialfv(GL_BACK, GL_SPECULAR, counting);
        gl.Materialf(GL_BACK, GL_SHININESS, 7);
        gl.Lightfv(GL_LIGHT7, GL_AMBIENT, counting);
        gl.Lightfv(GL_LIGHT7, GL_POSITION, Native(2f, 0, 0, 0));
        gl.Lightfv(GL_LIGHT7, GL_SPOT_DIRECTION, counting);
        gl.Lightf(GL_LIGHT7, GL_SPOT_EXPONENT, 5);
        gl.Lightf(GL_LIGHT7, GL_SPOT_CUTOFF, 60);
        gl.Lightf(GL_LIGHT7, GL_LINEAR_ATTENUATION, 6);
        gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, counting);
        gl.Fogfv(GL_FOG_COLOR, color);
        gl.Fogf(GL_FOG_DENSITY, 2);
        gl.Fogf(GL_FOG_START, 1);
        gl.Fogf(GL_FOG_END, 5);

        gl.ActiveTexture(GL_TEXTURE7);
        gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, color);
        gl.TexGenfv(GL_Q, GL_EYE_PLANE, counting);
        gl.TexGenfv(GL_T, GL_OBJECT_PLANE, color);
        gl.Translatef(1, 2, 3);
        gl.Scalef(2, 4, 8);
        gl.MatrixMode(GL_PROJECTION);
        gl.Scalef(3, 1, 1);
        gl.MatrixMode(GL_TEXTURE);
        gl.Translatef(7, 8, 9);
        gl.ActiveTexture(GL_TEXTURE0);
    }
}
