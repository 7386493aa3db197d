using static GlSoft.Driver.Tests.State.StateTables;

namespace GlSoft.Driver.Tests.State;

/// <summary>Gives each value of every attribute group another value than its first.</summary>
internal static unsafe class StateChanges
{
    private static readonly GL gl = Library.Bindings;

    public static void ChangeEverything()
    {
        float* four = stackalloc float[] { 0.125f, 0.25f, 0.5f, 0.75f };
        ChangeCurrentValues();
        ChangeTransformAndLighting(four);
        ChangeRasterization(four);
        ChangeFragmentOperations();
        ChangePixels(four);

        // Selectors choose what a query sees, so both the first unit and the one that is left selected must change.
        foreach (GLEnum unit in Range(GL_TEXTURE0, 2))
        {
            gl.ActiveTexture(unit);
            gl.ClientActiveTexture(unit);
            ChangeTextureUnit(four);
            ChangeArrays();
            foreach (StateValue capability in All.Where(value => value.IsCapability))
                (capability.Initial[0] == 0 ? (Action<GLEnum>)gl.Enable : gl.Disable)(capability.Name);
        }
        gl.MapGrid1f(2, 3, 4);
        gl.MapGrid2f(2, 3, 4, 5, 6, 7);
        gl.ListBase(7);
        foreach (GLEnum hint in Hints)
            gl.Hint(hint, GL_NICEST);
    }

    private static void ChangeCurrentValues()
    {
        gl.Color4f(0.5f, 0.25f, 0.75f, 0.5f);
        gl.SecondaryColor3f(0.25f, 0.5f, 0.5f);
        gl.MultiTexCoord2f(GL_TEXTURE0, 1, 2);
        gl.MultiTexCoord2f(GL_TEXTURE1, 1, 2);
        gl.Normal3f(0, 1, 0);
        gl.FogCoordf(3);
        for (uint index = 1; index < GenericAttributes; index++)
            gl.VertexAttrib2f(index, index, 2);
        gl.Indexi(5);
        gl.EdgeFlag(false);
        gl.RasterPos3f(0.5f, 0.5f, 0.5f);
        gl.RasterPos3f(5, 5, 5);
    }

    private static void ChangeArrays()
    {
        gl.BindBuffer(GL_ARRAY_BUFFER, 1);
        gl.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
        gl.VertexPointer(2, GL_SHORT, 8, (void*)8);
        gl.NormalPointer(GL_SHORT, 8, (void*)8);
        gl.ColorPointer(3, GL_SHORT, 8, (void*)8);
        gl.SecondaryColorPointer((int)GL_BGRA, GL_UNSIGNED_BYTE, 8, (void*)8);
        gl.IndexPointer(GL_SHORT, 8, (void*)8);
        gl.FogCoordPointer(GL_DOUBLE, 8, (void*)8);
        gl.TexCoordPointer(2, GL_SHORT, 8, (void*)8);
        gl.EdgeFlagPointer(8, (void*)8);
        gl.PrimitiveRestartIndexNV(9);
        for (uint index = 0; index < GenericAttributes; index++)
        {
            gl.VertexAttribPointer(index, 2, GL_SHORT, true, 8, (void*)8);
            gl.EnableVertexAttribArray(index);
        }
    }

    private static void ChangeTransformAndLighting(float* four)
    {
        double* plane = stackalloc double[] { 1, 2, 3, 4 };
        gl.Viewport(1, 2, 3, 4);
        gl.DepthRange(0.25, 0.5);
        gl.MatrixMode(GL_PROJECTION);
        foreach (GLEnum name in Range(GL_CLIP_PLANE0, 6))
            gl.ClipPlane(name, plane);
        foreach (GLEnum name in (GLEnum[])[GL_FOG_COLOR, GL_FOG_INDEX, GL_FOG_START, GL_FOG_DENSITY, GL_FOG_END])
            gl.Fogfv(name, four);
        gl.Fogi(GL_FOG_MODE, GL_LINEAR);
        gl.Fogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        gl.Fogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
        gl.ShadeModel(GL_FLAT);
        gl.ProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
        gl.ColorMaterial(GL_BACK, GL_EMISSION);
        foreach (GLEnum name in Range(GL_LIGHT_MODEL_LOCAL_VIEWER, 3))
            gl.LightModelfv(name, four);
        gl.LightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        foreach (GLEnum name in (GLEnum[])[GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS, GL_COLOR_INDEXES])
            gl.Materialfv(GL_FRONT_AND_BACK, name, four);
        foreach (GLEnum light in Range(GL_LIGHT0, 8))
        {
            foreach (GLEnum name in Range(GL_AMBIENT, 10))
                gl.Lightfv(light, name, four);
        }
    }

    private static void ChangeRasterization(float* four)
    {
        byte* noBits = stackalloc byte[128];
        gl.PointSize(2);
        foreach (GLEnum name in Range(GL_POINT_SIZE_MIN, 4))
            gl.PointParameterfv(name, four);
        gl.LineWidth(2);
        gl.LineStipple(2, 0x1234);
        gl.CullFace(GL_FRONT);
        gl.FrontFace(GL_CW);
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        gl.PolygonOffset(1, 2);
        gl.PolygonStipple(noBits);
        gl.SampleCoverage(0.5f, true);
    }

    private static void ChangeTextureUnit(float* four)
    {
        foreach (GLEnum target in TextureTargets)
        {
            gl.BindTexture(target, (uint)target);
            foreach (GLEnum name in
                (GLEnum[])[GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_PRIORITY, GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD, GL_TEXTURE_LOD_BIAS])
                gl.TexParameterfv(target, name, four);
            foreach (GLEnum name in (GLEnum[])[GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL, GL_GENERATE_MIPMAP])
                gl.TexParameteri(target, name, 1);
            foreach (GLEnum name in (GLEnum[])[GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R])
                gl.TexParameteri(target, name, GL_CLAMP);
            gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            gl.TexParameteri(target, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
            gl.TexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
            gl.TexParameteri(target, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
        }
        gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1);
        gl.TexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
        gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four);
        SetEnvironment((int)GL_ADD, GL_TEXTURE_ENV_MODE, GL_COMBINE_RGB, GL_COMBINE_ALPHA);
        SetEnvironment((int)GL_PRIMARY_COLOR, [.. Range(GL_SRC0_RGB, 3), .. Range(GL_SRC0_ALPHA, 3)]);
        SetEnvironment((int)GL_ONE_MINUS_SRC_ALPHA, [.. Range(GL_OPERAND0_RGB, 3), .. Range(GL_OPERAND0_ALPHA, 3)]);
        SetEnvironment(2, GL_RGB_SCALE, GL_ALPHA_SCALE);
        foreach (GLEnum coordinate in Range(GL_S, 4))
        {
            gl.TexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
            gl.TexGenfv(coordinate, GL_EYE_PLANE, four);
            gl.TexGenfv(coordinate, GL_OBJECT_PLANE, four);
        }
    }

    private static void SetEnvironment(int value, params GLEnum[] names) =>
        Array.ForEach(names, name => gl.TexEnvi(GL_TEXTURE_ENV, name, value));

    private static void ChangeFragmentOperations()
    {
        gl.Scissor(1, 2, 3, 4);
        foreach (GLEnum face in (GLEnum[])[GL_FRONT, GL_BACK])
        {
            gl.ActiveStencilFaceEXT(face);
            gl.StencilFunc(GL_LESS, 1, 2);
            gl.StencilOp(GL_INCR, GL_DECR_WRAP, GL_INVERT);
            gl.StencilMask(3);
        }
        gl.ClearStencil(4);
        gl.DepthFunc(GL_GREATER);
        gl.DepthMask(false);
        gl.ClearDepth(0.5);
        gl.ClearAccum(0.5f, 0.5f, 0.5f, 0.5f);
        gl.AlphaFunc(GL_LESS, 0.5f);
        gl.BlendFunc(GL_SRC_ALPHA, GL_DST_COLOR);
        gl.BlendEquation(GL_MAX);
        gl.BlendColor(0.5f, 0.5f, 0.5f, 0.5f);
        gl.LogicOp(GL_XOR);
        gl.DrawBuffer(GL_NONE);
        gl.IndexMask(5);
        gl.ColorMask(true, false, true, false);
        gl.ClearColor(0.5f, 0.5f, 0.5f, 0.5f);
        gl.ClearIndex(6);
    }

    private static void ChangePixels(float* four)
    {
        foreach (GLEnum name in (GLEnum[])[.. StoreModes, GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT])
            gl.PixelStorei(name, 1);
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 3);
        gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 4);
        foreach (GLEnum name in (GLEnum[])[.. Scales, .. Biases])
            gl.PixelTransferi(name, 2);
        gl.PixelZoom(2, 3);
        gl.ReadBuffer(GL_FRONT_LEFT);
        foreach (GLEnum table in ColorTables)
        {
            gl.ColorTableParameterfv(table, GL_COLOR_TABLE_SCALE, four);
            gl.ColorTableParameterfv(table, GL_COLOR_TABLE_BIAS, four);
        }
        foreach (GLEnum filter in Filters)
        {
            foreach (GLEnum name in (GLEnum[])[GL_CONVOLUTION_BORDER_COLOR, GL_CONVOLUTION_FILTER_SCALE, GL_CONVOLUTION_FILTER_BIAS])
                gl.ConvolutionParameterfv(filter, name, four);
            gl.ConvolutionParameteri(filter, GL_CONVOLUTION_BORDER_MODE, (int)GL_REPLICATE_BORDER);
        }
    }
}
