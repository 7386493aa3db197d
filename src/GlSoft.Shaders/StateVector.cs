namespace GlSoft.Shaders;

/// <summary>
/// The kinds of OpenGL state that a shader can read, each as four floats. Both languages use the vectors of ARB_vertex_program's
/// section 2.14.3.2 and ARB_fragment_program's section 3.11.3.2.
/// </summary>
public enum StateItem : byte
{
    // Index is the texture unit or the program matrix, and Part the row.
    ModelViewMatrix,
    ProjectionMatrix,
    ModelViewProjectionMatrix,
    TextureMatrix,
    ProgramMatrix,

    // Part is the face: 0 for the front and 1 for the back.
    MaterialAmbient,
    MaterialDiffuse,
    MaterialSpecular,
    MaterialEmission,

    /// <summary>(shininess, 0, 0, 1).</summary>
    MaterialShininess,

    /// <summary>Emission + ambient * the light model's ambient, with the diffuse alpha.</summary>
    SceneColor,

    // Index is the light and Part the face. Alpha is the material's.
    LightProductAmbient,
    LightProductDiffuse,
    LightProductSpecular,

    // Index is the light.
    LightAmbient,
    LightDiffuse,
    LightSpecular,
    LightPosition,

    /// <summary>(constant, linear, quadratic, spot exponent).</summary>
    LightAttenuation,

    /// <summary>(x, y, z, cosine of the cutoff).</summary>
    LightSpotDirection,

    /// <summary>(cutoff in degrees, 0, 0, 1).</summary>
    LightSpotCutoff,

    /// <summary>(x, y, z, 1): normalize(normalize(position) + (0, 0, 1)).</summary>
    LightHalfVector,
    LightModelAmbient,

    // Index is the texture unit, and Part the coordinate: s, t, r or q.
    EyePlane,
    ObjectPlane,
    TextureEnvironmentColor,

    FogColor,

    /// <summary>(density, start, end, 1 / (end - start)).</summary>
    FogParameters,

    /// <summary>Index is the plane, which is in eye coordinates.</summary>
    ClipPlane,

    /// <summary>(size, least, most, fade threshold).</summary>
    PointSize,

    /// <summary>(constant, linear, quadratic, 1).</summary>
    PointAttenuation,

    /// <summary>(near, far, far - near, 1).</summary>
    DepthRange,

    /// <summary>(the factor by which RESCALE_NORMAL multiplies, 0, 0, 1).</summary>
    NormalScale,

    /// <summary>(the height in pixels of what is drawn to, 0, 0, 1).</summary>
    FramebufferHeight,
}

[Flags]
public enum MatrixForm : byte
{
    Plain = 0,
    Inverse = 1,
    Transpose = 2,
    InverseTranspose = Inverse | Transpose,
}

/// <summary>Four floats of OpenGL state. <see cref="StateItem"/> says what the index and the part choose.</summary>
public readonly record struct StateVector(StateItem Item, byte Index = 0, byte Part = 0, MatrixForm Form = MatrixForm.Plain);

/// <summary>The four uniform words from <paramref name="Offset"/> on must hold <paramref name="State"/> at each draw.</summary>
public readonly record struct StateBinding(StateVector State, int Offset);
