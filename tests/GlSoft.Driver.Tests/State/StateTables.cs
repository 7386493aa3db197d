namespace GlSoft.Driver.Tests.State;

/// <summary>One value of the state tables, and how to ask for it.</summary>
/// <param name="Name">What is asked for.</param>
/// <param name="Initial">Its first values, which also say how many there are.</param>
/// <param name="Groups">The attribute groups that save it; the client's are shifted by <see cref="StateTables.ClientShift"/>.</param>
/// <param name="Of">The target or light that it belongs to, where it has one.</param>
/// <param name="Query">Asks for it as floats; null for the simple Get commands.</param>
internal sealed unsafe record StateValue(GLEnum Name, float[] Initial, ulong Groups, GLEnum Of = 0, StateValue.Asker? Query = null)
{
    public delegate void Asker(GLEnum of, GLEnum name, float* values);

    public bool IsCapability { get; init; }

    /// <summary>Faults if the library writes too many values, and gives NaN for those that it leaves out.</summary>
    public float[] Read()
    {
        using var memory = new GuardedMemory(Initial.Length * sizeof(float));
        var values = new Span<float>(memory.Data, Initial.Length);
        values.Fill(float.NaN);
        if (Query == null)
            Library.Bindings.GetFloatv(Name, (float*)memory.Data);
        else
            Query(Of, Name, (float*)memory.Data);
        return values.ToArray();
    }

    public override string ToString() => $"{Name} (0x{(int)Name:X4})" + (Of == 0 ? "" : $" of 0x{(int)Of:X4}");
}

/// <summary>
/// The state tables of OpenGL 2.1, for a single-buffered context of <see cref="Size"/> pixels each way, and our extensions' rows.
/// </summary>
internal static unsafe class StateTables
{
    public const int Size = 16, ClientShift = 32, GenericAttributes = 16;

    private const ulong ArrayBit = (ulong)GL_CLIENT_VERTEX_ARRAY_BIT << ClientShift;
    private const ulong StoreBit = (ulong)GL_CLIENT_PIXEL_STORE_BIT << ClientShift;
    private const float AllOnes = uint.MaxValue;

    private static readonly GL gl = Library.Bindings;
    private static readonly List<StateValue> Rows = [];

    static StateTables()
    {
        AddCurrentValues();
        AddArrays();
        AddTransformAndLighting();
        AddRasterization();
        AddTextures();
        AddFragmentOperations();
        AddPixels();
        AddImaging();
        AddEvaluators();
        AddPrograms();
        AddMiscellaneous();
    }

    public static IReadOnlyList<StateValue> All => Rows;

    public static GLEnum[] TextureTargets => [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];

    public static GLEnum[] ColorTables => [GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE];

    public static GLEnum[] Filters => [GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D];

    public static GLEnum[] Scales =>
    [
        GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE,
        .. Range(GL_POST_CONVOLUTION_RED_SCALE, 4), .. Range(GL_POST_COLOR_MATRIX_RED_SCALE, 4),
    ];

    public static GLEnum[] Biases =>
    [
        GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS,
        GL_MAP_COLOR, GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET,
        .. Range(GL_POST_CONVOLUTION_RED_BIAS, 4), .. Range(GL_POST_COLOR_MATRIX_RED_BIAS, 4),
    ];

    public static GLEnum[] StoreModes =>
        [.. Range(GL_UNPACK_SWAP_BYTES, 5), .. Range(GL_PACK_SWAP_BYTES, 5), .. Range(GL_PACK_SKIP_IMAGES, 4)];

    public static GLEnum[] Hints =>
    [
        .. Range(GL_PERSPECTIVE_CORRECTION_HINT, 5), GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT,
        GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
    ];

    public static GLEnum[] Range(GLEnum first, int count) => [.. Enumerable.Range((int)first, count).Select(name => (GLEnum)name)];

    /// <summary>Every value, to compare with another moment's.</summary>
    public static float[][] Snapshot() => [.. All.Select(value => value.Read())];

    private static void AddCurrentValues()
    {
        Add(GL_CURRENT_BIT, [1, 1, 1, 1], GL_CURRENT_COLOR, GL_CURRENT_RASTER_COLOR);
        Add(GL_CURRENT_BIT, [0, 0, 0, 1], GL_CURRENT_SECONDARY_COLOR, GL_CURRENT_RASTER_SECONDARY_COLOR, GL_CURRENT_TEXTURE_COORDS);
        Add(GL_CURRENT_BIT, [0, 0, 0, 1], GL_CURRENT_RASTER_POSITION, GL_CURRENT_RASTER_TEXTURE_COORDS);
        Add(GL_CURRENT_BIT, [0, 0, 1], GL_CURRENT_NORMAL);
        Add(GL_CURRENT_BIT, [0], GL_CURRENT_FOG_COORD, GL_CURRENT_RASTER_DISTANCE);
        Add(GL_CURRENT_BIT, [1], GL_CURRENT_INDEX, GL_CURRENT_RASTER_POSITION_VALID, GL_EDGE_FLAG);

        // It never changes in RGBA mode, so no group can be seen to restore it.
        Add(0, [1], GL_CURRENT_RASTER_INDEX);
    }

    private static void AddArrays()
    {
        GLEnum[] arrays = [.. Range(GL_VERTEX_ARRAY, 6), GL_FOG_COORD_ARRAY, GL_SECONDARY_COLOR_ARRAY];
        Rows.AddRange(arrays.Select(name => new StateValue(name, [0], ArrayBit) { IsCapability = true }));
        Add(ArrayBit, GL_TEXTURE0, GL_CLIENT_ACTIVE_TEXTURE);
        Add(ArrayBit, [4], GL_VERTEX_ARRAY_SIZE, GL_COLOR_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_SIZE);
        Add(ArrayBit, [3], GL_SECONDARY_COLOR_ARRAY_SIZE);
        Add(ArrayBit, GL_FLOAT, GL_VERTEX_ARRAY_TYPE, GL_NORMAL_ARRAY_TYPE, GL_FOG_COORD_ARRAY_TYPE, GL_COLOR_ARRAY_TYPE);
        Add(ArrayBit, GL_FLOAT, GL_SECONDARY_COLOR_ARRAY_TYPE, GL_INDEX_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_TYPE);
        Add(ArrayBit, [0], GL_VERTEX_ARRAY_STRIDE, GL_NORMAL_ARRAY_STRIDE, GL_FOG_COORD_ARRAY_STRIDE, GL_COLOR_ARRAY_STRIDE);
        Add(ArrayBit, [0], GL_SECONDARY_COLOR_ARRAY_STRIDE, GL_INDEX_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_STRIDE,
            GL_EDGE_FLAG_ARRAY_STRIDE);
        Add(ArrayBit, [0], [GL_ARRAY_BUFFER_BINDING, .. Range(GL_ELEMENT_ARRAY_BUFFER_BINDING, 9), GL_PRIMITIVE_RESTART_INDEX_NV]);
        Add(ArrayBit, Pointer, [0], [0],
            [.. Range(GL_VERTEX_ARRAY_POINTER, 6), GL_FOG_COORD_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_POINTER]);
    }

    private static void AddTransformAndLighting()
    {
        Add(0, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
            [.. Range(GL_MODELVIEW_MATRIX, 3), GL_COLOR_MATRIX, .. Range(GL_TRANSPOSE_MODELVIEW_MATRIX, 4)]);
        Add(0, [1], GL_MODELVIEW_STACK_DEPTH, GL_PROJECTION_STACK_DEPTH, GL_TEXTURE_STACK_DEPTH, GL_COLOR_MATRIX_STACK_DEPTH);
        Add(GL_VIEWPORT_BIT, [0, 0, Size, Size], GL_VIEWPORT);
        Add(GL_VIEWPORT_BIT, [0, 1], GL_DEPTH_RANGE);
        Add(GL_TRANSFORM_BIT, GL_MODELVIEW, GL_MATRIX_MODE);
        AddCapabilities(GL_TRANSFORM_BIT, [GL_NORMALIZE, GL_RESCALE_NORMAL, GL_DEPTH_CLAMP, .. Range(GL_CLIP_PLANE0, 6)]);
        AddCapabilities(GL_TRANSFORM_BIT, GL_RASTER_POSITION_UNCLIPPED_IBM);
        Add(GL_TRANSFORM_BIT, ClipPlane, [0], [0, 0, 0, 0], Range(GL_CLIP_PLANE0, 6));

        Add(GL_FOG_BIT, [0, 0, 0, 0], GL_FOG_COLOR);
        Add(GL_FOG_BIT, [0], GL_FOG_INDEX, GL_FOG_START);
        Add(GL_FOG_BIT, [1], GL_FOG_DENSITY, GL_FOG_END);
        Add(GL_FOG_BIT, GL_EXP, GL_FOG_MODE);
        Add(GL_FOG_BIT, GL_FRAGMENT_DEPTH, GL_FOG_COORD_SRC);
        Add(GL_FOG_BIT, GL_EYE_PLANE_ABSOLUTE_NV, GL_FOG_DISTANCE_MODE_NV);
        AddCapabilities(GL_FOG_BIT, GL_FOG, GL_COLOR_SUM);

        GLEnum[] faces = [GL_FRONT, GL_BACK], lights = Range(GL_LIGHT0, 8);
        AddCapabilities(GL_LIGHTING_BIT, [GL_LIGHTING, GL_COLOR_MATERIAL, .. lights]);
        Add(GL_LIGHTING_BIT, GL_SMOOTH, GL_SHADE_MODEL);
        Add(GL_LIGHTING_BIT, GL_LAST_VERTEX_CONVENTION, GL_PROVOKING_VERTEX);
        Add(0, [0], GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION);
        Add(0, [128], GL_MAX_SHININESS_NV, GL_MAX_SPOT_EXPONENT_NV);
        Add(GL_LIGHTING_BIT, GL_AMBIENT_AND_DIFFUSE, GL_COLOR_MATERIAL_PARAMETER);
        Add(GL_LIGHTING_BIT, GL_FRONT_AND_BACK, GL_COLOR_MATERIAL_FACE);
        Add(GL_LIGHTING_BIT, [0.2f, 0.2f, 0.2f, 1], GL_LIGHT_MODEL_AMBIENT);
        Add(GL_LIGHTING_BIT, [0], GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE);
        Add(GL_LIGHTING_BIT, GL_SINGLE_COLOR, GL_LIGHT_MODEL_COLOR_CONTROL);
        Add(GL_LIGHTING_BIT, gl.GetMaterialfv, faces, [0.2f, 0.2f, 0.2f, 1], GL_AMBIENT);
        Add(GL_LIGHTING_BIT, gl.GetMaterialfv, faces, [0.8f, 0.8f, 0.8f, 1], GL_DIFFUSE);
        Add(GL_LIGHTING_BIT, gl.GetMaterialfv, faces, [0, 0, 0, 1], GL_SPECULAR, GL_EMISSION);
        Add(GL_LIGHTING_BIT, gl.GetMaterialfv, faces, [0], GL_SHININESS);
        Add(GL_LIGHTING_BIT, gl.GetMaterialfv, faces, [0, 1, 1], GL_COLOR_INDEXES);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights, [0, 0, 0, 1], GL_AMBIENT);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights[..1], [1, 1, 1, 1], GL_DIFFUSE, GL_SPECULAR);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights[1..], [0, 0, 0, 1], GL_DIFFUSE, GL_SPECULAR);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights, [0, 0, 1, 0], GL_POSITION);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights, [0, 0, -1], GL_SPOT_DIRECTION);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights, [1], GL_CONSTANT_ATTENUATION);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights, [0], GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION, GL_SPOT_EXPONENT);
        Add(GL_LIGHTING_BIT, gl.GetLightfv, lights, [180], GL_SPOT_CUTOFF);
    }

    private static void AddRasterization()
    {
        AddCapabilities(GL_POINT_BIT, GL_POINT_SMOOTH, GL_POINT_SPRITE);
        Add(GL_POINT_BIT, [1], GL_POINT_SIZE, GL_POINT_FADE_THRESHOLD_SIZE);
        Add(GL_POINT_BIT, [0], GL_POINT_SIZE_MIN);
        Add(GL_POINT_BIT, [255], GL_POINT_SIZE_MAX);
        Add(GL_POINT_BIT, [1, 0, 0], GL_POINT_DISTANCE_ATTENUATION);
        Add(GL_POINT_BIT, gl.GetTexEnvfv, [GL_POINT_SPRITE], [0], GL_COORD_REPLACE);
        AddCapabilities(GL_LINE_BIT, GL_LINE_SMOOTH, GL_LINE_STIPPLE);
        Add(GL_LINE_BIT, [1], GL_LINE_WIDTH, GL_LINE_STIPPLE_REPEAT);
        Add(GL_LINE_BIT, [0xFFFF], GL_LINE_STIPPLE_PATTERN);
        AddCapabilities(GL_POLYGON_BIT, GL_CULL_FACE, GL_POLYGON_SMOOTH, GL_POLYGON_STIPPLE);
        AddCapabilities(GL_POLYGON_BIT, GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_FILL);
        Add(GL_POLYGON_BIT, GL_BACK, GL_CULL_FACE_MODE);
        Add(GL_POLYGON_BIT, GL_CCW, GL_FRONT_FACE);
        Add(GL_POLYGON_BIT, [(int)GL_FILL, (int)GL_FILL], GL_POLYGON_MODE);
        Add(GL_POLYGON_BIT, [0], GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS);
        Add(GL_POLYGON_STIPPLE_BIT, SetBitsOfStipple, [0], [32 * 32], GL_POLYGON_STIPPLE);
        Rows.Add(new StateValue(GL_MULTISAMPLE, [1], GL_MULTISAMPLE_BIT | GL_ENABLE_BIT) { IsCapability = true });
        AddCapabilities(GL_MULTISAMPLE_BIT, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE);
        Add(GL_MULTISAMPLE_BIT, [1], GL_SAMPLE_COVERAGE_VALUE);
        Add(GL_MULTISAMPLE_BIT, [0], GL_SAMPLE_COVERAGE_INVERT);
    }

    private static void AddTextures()
    {
        GLEnum[] targets = TextureTargets, environment = [GL_TEXTURE_ENV];
        AddCapabilities(GL_TEXTURE_BIT, [.. targets, .. Range(GL_TEXTURE_GEN_S, 4)]);
        Add(GL_TEXTURE_BIT, GL_TEXTURE0, GL_ACTIVE_TEXTURE);
        Add(GL_TEXTURE_BIT, [0], GL_TEXTURE_BINDING_1D, GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_3D, GL_TEXTURE_BINDING_CUBE_MAP);

        StateValue.Asker parameter = gl.GetTexParameterfv;
        Add(GL_TEXTURE_BIT, parameter, targets, [0, 0, 0, 0], GL_TEXTURE_BORDER_COLOR);
        Add(GL_TEXTURE_BIT, parameter, targets, [(int)GL_NEAREST_MIPMAP_LINEAR], GL_TEXTURE_MIN_FILTER);
        Add(GL_TEXTURE_BIT, parameter, targets, [(int)GL_LINEAR], GL_TEXTURE_MAG_FILTER);
        Add(GL_TEXTURE_BIT, parameter, targets, [(int)GL_REPEAT], GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R);
        Add(GL_TEXTURE_BIT, parameter, targets, [1], GL_TEXTURE_PRIORITY);
        Add(GL_TEXTURE_BIT, parameter, targets, [-1000], GL_TEXTURE_MIN_LOD);
        Add(GL_TEXTURE_BIT, parameter, targets, [1000], GL_TEXTURE_MAX_LOD, GL_TEXTURE_MAX_LEVEL);
        Add(GL_TEXTURE_BIT, parameter, targets, [0], GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_LOD_BIAS, GL_TEXTURE_COMPARE_MODE,
            GL_GENERATE_MIPMAP);
        Add(GL_TEXTURE_BIT, parameter, targets, [(int)GL_LUMINANCE], GL_DEPTH_TEXTURE_MODE);
        Add(GL_TEXTURE_BIT, parameter, targets, [(int)GL_LEQUAL], GL_TEXTURE_COMPARE_FUNC);
        Add(0, parameter, targets, [1], GL_TEXTURE_RESIDENT);

        GLEnum[] images = [.. targets[..3], .. Range(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 6)];
        Add(0, LevelParameter, images, [1], GL_TEXTURE_INTERNAL_FORMAT);
        Add(0, LevelParameter, images, [0], GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH, GL_TEXTURE_BORDER);
        Add(0, LevelParameter, images, [0], [.. Range(GL_TEXTURE_RED_SIZE, 6), GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_COMPRESSED]);

        StateValue.Asker env = gl.GetTexEnvfv;
        Add(GL_TEXTURE_BIT, env, [GL_TEXTURE_FILTER_CONTROL], [0], GL_TEXTURE_LOD_BIAS);
        Add(GL_TEXTURE_BIT, env, environment, [0, 0, 0, 0], GL_TEXTURE_ENV_COLOR);
        Add(GL_TEXTURE_BIT, env, environment, [(int)GL_MODULATE], GL_TEXTURE_ENV_MODE, GL_COMBINE_RGB, GL_COMBINE_ALPHA);
        Add(GL_TEXTURE_BIT, env, environment, [(int)GL_TEXTURE], GL_SRC0_RGB, GL_SRC0_ALPHA);
        Add(GL_TEXTURE_BIT, env, environment, [(int)GL_PREVIOUS], GL_SRC1_RGB, GL_SRC1_ALPHA);
        Add(GL_TEXTURE_BIT, env, environment, [(int)GL_CONSTANT], GL_SRC2_RGB, GL_SRC2_ALPHA);
        Add(GL_TEXTURE_BIT, env, environment, [(int)GL_SRC_COLOR], GL_OPERAND0_RGB, GL_OPERAND1_RGB);
        Add(GL_TEXTURE_BIT, env, environment, [(int)GL_SRC_ALPHA], [GL_OPERAND2_RGB, .. Range(GL_OPERAND0_ALPHA, 3)]);
        Add(GL_TEXTURE_BIT, env, environment, [1], GL_RGB_SCALE, GL_ALPHA_SCALE);
        Add(GL_TEXTURE_BIT, gl.GetTexGenfv, Range(GL_S, 4), [(int)GL_EYE_LINEAR], GL_TEXTURE_GEN_MODE);
        Add(GL_TEXTURE_BIT, gl.GetTexGenfv, [GL_S], [1, 0, 0, 0], GL_EYE_PLANE, GL_OBJECT_PLANE);
        Add(GL_TEXTURE_BIT, gl.GetTexGenfv, [GL_T], [0, 1, 0, 0], GL_EYE_PLANE, GL_OBJECT_PLANE);
        Add(GL_TEXTURE_BIT, gl.GetTexGenfv, [GL_R, GL_Q], [0, 0, 0, 0], GL_EYE_PLANE, GL_OBJECT_PLANE);
    }

    private static void AddFragmentOperations()
    {
        AddCapabilities(GL_SCISSOR_BIT, GL_SCISSOR_TEST);
        Add(GL_SCISSOR_BIT, [0, 0, Size, Size], GL_SCISSOR_BOX);
        AddCapabilities(GL_STENCIL_BUFFER_BIT, GL_STENCIL_TEST, GL_STENCIL_TEST_TWO_SIDE_EXT);
        Add(GL_STENCIL_BUFFER_BIT, GL_FRONT, GL_ACTIVE_STENCIL_FACE_EXT);
        Add(GL_STENCIL_BUFFER_BIT, GL_ALWAYS, GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC);
        Add(GL_STENCIL_BUFFER_BIT, GL_KEEP, Range(GL_STENCIL_BACK_FAIL, 3));
        Add(GL_STENCIL_BUFFER_BIT, [AllOnes], GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK,
            GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_WRITEMASK);
        Add(GL_STENCIL_BUFFER_BIT, [0], GL_STENCIL_REF, GL_STENCIL_BACK_REF, GL_STENCIL_CLEAR_VALUE);
        Add(GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS);
        AddCapabilities(GL_DEPTH_BUFFER_BIT, GL_DEPTH_TEST);
        Add(GL_DEPTH_BUFFER_BIT, GL_LESS, GL_DEPTH_FUNC);
        Add(GL_DEPTH_BUFFER_BIT, [1], GL_DEPTH_WRITEMASK, GL_DEPTH_CLEAR_VALUE);
        Add(GL_ACCUM_BUFFER_BIT, [0, 0, 0, 0], GL_ACCUM_CLEAR_VALUE);
        AddCapabilities(GL_COLOR_BUFFER_BIT, GL_ALPHA_TEST, GL_BLEND, GL_INDEX_LOGIC_OP, GL_COLOR_LOGIC_OP);
        Rows.Add(new StateValue(GL_DITHER, [1], GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT) { IsCapability = true });
        Add(GL_COLOR_BUFFER_BIT, GL_ALWAYS, GL_ALPHA_TEST_FUNC);
        Add(GL_COLOR_BUFFER_BIT, [0], GL_ALPHA_TEST_REF, GL_INDEX_CLEAR_VALUE);
        Add(GL_COLOR_BUFFER_BIT, GL_ONE, GL_BLEND_SRC, GL_BLEND_SRC_RGB, GL_BLEND_SRC_ALPHA);
        Add(GL_COLOR_BUFFER_BIT, GL_ZERO, GL_BLEND_DST, GL_BLEND_DST_RGB, GL_BLEND_DST_ALPHA);
        Add(GL_COLOR_BUFFER_BIT, GL_FUNC_ADD, GL_BLEND_EQUATION, GL_BLEND_EQUATION_ALPHA);
        Add(GL_COLOR_BUFFER_BIT, [0, 0, 0, 0], GL_BLEND_COLOR, GL_COLOR_CLEAR_VALUE);
        Add(GL_COLOR_BUFFER_BIT, GL_COPY, GL_LOGIC_OP_MODE);
        Add(GL_COLOR_BUFFER_BIT, GL_FRONT, GL_DRAW_BUFFER);
        Add(GL_COLOR_BUFFER_BIT, [AllOnes], GL_INDEX_WRITEMASK);
        Add(GL_COLOR_BUFFER_BIT, [1, 1, 1, 1], GL_COLOR_WRITEMASK);
    }

    private static void AddPixels()
    {
        Add(StoreBit, [0], [.. StoreModes, GL_PIXEL_PACK_BUFFER_BINDING, GL_PIXEL_UNPACK_BUFFER_BINDING]);
        Add(StoreBit, [4], GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT);
        Add(GL_PIXEL_MODE_BIT, [1], [.. Scales, GL_ZOOM_X, GL_ZOOM_Y]);
        Add(GL_PIXEL_MODE_BIT, [0], Biases);
        Add(GL_PIXEL_MODE_BIT, GL_FRONT, GL_READ_BUFFER);
        Add(0, [1], Range(GL_PIXEL_MAP_I_TO_I_SIZE, 10));
        Add(0, (_, name, values) => gl.GetPixelMapfv(name, values), [0], [0], Range(GL_PIXEL_MAP_I_TO_I, 10));
    }

    private static void AddImaging()
    {
        GLEnum[] tables = [.. ColorTables, .. Range(GL_PROXY_COLOR_TABLE, 3)], histograms = [GL_HISTOGRAM, GL_PROXY_HISTOGRAM];
        AddCapabilities(GL_PIXEL_MODE_BIT, [.. ColorTables, .. Filters, GL_HISTOGRAM, GL_MINMAX]);
        Add(0, gl.GetColorTableParameterfv, tables, [(int)GL_RGBA], GL_COLOR_TABLE_FORMAT);
        Add(0, gl.GetColorTableParameterfv, tables, [0], Range(GL_COLOR_TABLE_WIDTH, 7));
        Add(GL_PIXEL_MODE_BIT, gl.GetColorTableParameterfv, ColorTables, [1, 1, 1, 1], GL_COLOR_TABLE_SCALE);
        Add(GL_PIXEL_MODE_BIT, gl.GetColorTableParameterfv, ColorTables, [0, 0, 0, 0], GL_COLOR_TABLE_BIAS);
        Add(GL_PIXEL_MODE_BIT, gl.GetConvolutionParameterfv, Filters, [0, 0, 0, 0], GL_CONVOLUTION_BORDER_COLOR,
            GL_CONVOLUTION_FILTER_BIAS);
        Add(GL_PIXEL_MODE_BIT, gl.GetConvolutionParameterfv, Filters, [1, 1, 1, 1], GL_CONVOLUTION_FILTER_SCALE);
        Add(GL_PIXEL_MODE_BIT, gl.GetConvolutionParameterfv, Filters, [(int)GL_REDUCE], GL_CONVOLUTION_BORDER_MODE);
        Add(0, gl.GetConvolutionParameterfv, Filters, [(int)GL_RGBA], GL_CONVOLUTION_FORMAT);
        Add(0, gl.GetConvolutionParameterfv, Filters, [0], GL_CONVOLUTION_WIDTH);
        Add(0, gl.GetConvolutionParameterfv, Filters[1..], [0], GL_CONVOLUTION_HEIGHT);
        Add(0, gl.GetHistogramParameterfv, histograms, [(int)GL_RGBA], GL_HISTOGRAM_FORMAT);
        Add(0, gl.GetHistogramParameterfv, histograms, [0], [GL_HISTOGRAM_WIDTH, .. Range(GL_HISTOGRAM_RED_SIZE, 5)]);
        Add(0, gl.GetHistogramParameterfv, [GL_HISTOGRAM], [0], GL_HISTOGRAM_SINK);
        Add(0, gl.GetMinmaxParameterfv, [GL_MINMAX], [(int)GL_RGBA], GL_MINMAX_FORMAT);
        Add(0, gl.GetMinmaxParameterfv, [GL_MINMAX], [0], GL_MINMAX_SINK);
    }

    private static void AddEvaluators()
    {
        GLEnum[] curves = Range(GL_MAP1_COLOR_4, 9), surfaces = Range(GL_MAP2_COLOR_4, 9);
        float[][] points = [[1, 1, 1, 1], [1], [0, 0, 1], [0], [0, 0], [0, 0, 0], [0, 0, 0, 1], [0, 0, 0], [0, 0, 0, 1]];
        for (int kind = 0; kind < points.Length; kind++)
            Add(0, gl.GetMapfv, [curves[kind], surfaces[kind]], points[kind], GL_COEFF);
        Add(0, gl.GetMapfv, curves, [1], GL_ORDER);
        Add(0, gl.GetMapfv, surfaces, [1, 1], GL_ORDER);
        Add(0, gl.GetMapfv, curves, [0, 1], GL_DOMAIN);
        Add(0, gl.GetMapfv, surfaces, [0, 1, 0, 1], GL_DOMAIN);
        AddCapabilities(GL_EVAL_BIT, [.. curves, .. surfaces, GL_AUTO_NORMAL]);
        Add(GL_EVAL_BIT, [0, 1], GL_MAP1_GRID_DOMAIN);
        Add(GL_EVAL_BIT, [0, 1, 0, 1], GL_MAP2_GRID_DOMAIN);
        Add(GL_EVAL_BIT, [1], GL_MAP1_GRID_SEGMENTS);
        Add(GL_EVAL_BIT, [1, 1], GL_MAP2_GRID_SEGMENTS);
    }

    private static void AddPrograms()
    {
        GLEnum[] attributes = Range(0, GenericAttributes);
        Add(GL_CURRENT_BIT, GenericAttribute, attributes[1..], [0, 0, 0, 1], GL_CURRENT_VERTEX_ATTRIB);
        Add(ArrayBit, GenericAttribute, attributes, [4], GL_VERTEX_ATTRIB_ARRAY_SIZE);
        Add(ArrayBit, GenericAttribute, attributes, [(int)GL_FLOAT], GL_VERTEX_ATTRIB_ARRAY_TYPE);
        Add(ArrayBit, GenericAttribute, attributes, [0], GL_VERTEX_ATTRIB_ARRAY_ENABLED, GL_VERTEX_ATTRIB_ARRAY_STRIDE);
        Add(ArrayBit, GenericAttribute, attributes, [0], GL_VERTEX_ATTRIB_ARRAY_NORMALIZED, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING);
        Add(ArrayBit, GenericPointer, attributes, [0], GL_VERTEX_ATTRIB_ARRAY_POINTER);
        AddCapabilities(0, GL_VERTEX_PROGRAM_TWO_SIDE, GL_VERTEX_PROGRAM_POINT_SIZE);
        Add(0, [0], GL_CURRENT_PROGRAM);
    }

    private static void AddMiscellaneous()
    {
        Add(GL_HINT_BIT, GL_DONT_CARE, Hints);
        Add(GL_LIST_BIT, [0], GL_LIST_BASE);
        Add(0, [0], GL_LIST_INDEX, GL_LIST_MODE, GL_ATTRIB_STACK_DEPTH, GL_CLIENT_ATTRIB_STACK_DEPTH, GL_NAME_STACK_DEPTH);
        Add(0, [0], GL_SELECTION_BUFFER_SIZE, GL_FEEDBACK_BUFFER_SIZE, GL_VERTEX_ARRAY_BINDING);
        Add(0, Pointer, [0], [0], GL_SELECTION_BUFFER_POINTER, GL_FEEDBACK_BUFFER_POINTER);
        Add(0, GL_RENDER, GL_RENDER_MODE);
        Add(0, GL_2D, GL_FEEDBACK_BUFFER_TYPE);
        Add(0, QueryTarget, [GL_SAMPLES_PASSED], [0], GL_CURRENT_QUERY);

        // What the tests' context is made with.
        Add(0, [0], GL_AUX_BUFFERS, GL_INDEX_MODE, GL_DOUBLEBUFFER, GL_STEREO, GL_SAMPLE_BUFFERS, GL_SAMPLES, GL_INDEX_BITS);
        Add(0, [1], GL_RGBA_MODE);
        Add(0, [8], GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS, GL_STENCIL_BITS);
        Add(0, [24], GL_DEPTH_BITS);
        Add(0, [16], Range(GL_ACCUM_RED_BITS, 4));
    }

    private static void Add(ulong groups, float[] initial, params GLEnum[] names) =>
        Rows.AddRange(names.Select(name => new StateValue(name, initial, groups)));

    private static void Add(ulong groups, GLEnum initial, params GLEnum[] names) => Add(groups, [(int)initial], names);

    private static void Add(ulong groups, StateValue.Asker query, GLEnum[] owners, float[] initial, params GLEnum[] names) =>
        Rows.AddRange(owners.SelectMany(owner => names.Select(name => new StateValue(name, initial, groups, owner, query))));

    private static void AddCapabilities(ulong group, params GLEnum[] names) =>
        Rows.AddRange(names.Select(name => new StateValue(name, [0], group | GL_ENABLE_BIT) { IsCapability = true }));

    private static void LevelParameter(GLEnum target, GLEnum name, float* values) => gl.GetTexLevelParameterfv(target, 0, name, values);

    private static void Pointer(GLEnum unused, GLEnum name, float* values)
    {
        var pointer = (void*)-1;
        gl.GetPointerv(name, &pointer);
        *values = (nint)pointer;
    }

    private static void GenericAttribute(GLEnum index, GLEnum name, float* values) => gl.GetVertexAttribfv((uint)index, name, values);

    private static void GenericPointer(GLEnum index, GLEnum name, float* values)
    {
        var pointer = (void*)-1;
        gl.GetVertexAttribPointerv((uint)index, name, &pointer);
        *values = (nint)pointer;
    }

    private static void ClipPlane(GLEnum unused, GLEnum plane, float* values)
    {
        double* equation = stackalloc double[] { -1, -1, -1, -1 };
        gl.GetClipPlane(plane, equation);
        for (int i = 0; i < 4; i++)
            values[i] = (float)equation[i];
    }

    private static void QueryTarget(GLEnum target, GLEnum name, float* values)
    {
        int value = -1;
        gl.GetQueryiv(target, name, &value);
        *values = value;
    }

    /// <summary>The pattern is packed as an image, so the modes of packing are put aside.</summary>
    private static void SetBitsOfStipple(GLEnum unused, GLEnum name, float* values)
    {
        uint* rows = stackalloc uint[32];
        gl.PushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        foreach (GLEnum mode in StoreModes)
            gl.PixelStorei(mode, 0);
        gl.PixelStorei(GL_PACK_ALIGNMENT, 4);
        gl.GetPolygonStipple((byte*)rows);
        gl.PopClientAttrib();
        *values = new Span<uint>(rows, 32).ToArray().Sum(System.Numerics.BitOperations.PopCount);
    }
}
