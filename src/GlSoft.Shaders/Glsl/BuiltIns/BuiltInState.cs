using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.StateItem;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>A built-in uniform.</summary>
/// <param name="Locate">Finds one of the uniform's scalars in OpenGL's state, which is read four floats at a time.</param>
internal sealed record StateUniform(GlslType Type, Func<int, (StateVector Vector, int Component)> Locate);

/// <summary>The built-in uniforms, through which shaders read OpenGL's state (GLSL 1.20, section 7.5).</summary>
internal static class BuiltInState
{
    /// <summary>The values of <see cref="StateVector.Part"/> for state that has two faces.</summary>
    private const byte Front = 0, Back = 1;

    /// <summary>The values of <see cref="StateVector.Part"/> for the planes of texture coordinate generation.</summary>
    private const byte S = 0, T = 1, R = 2, Q = 3;

    /// <summary>Every name that starts a statement is looked up here, so the test of its ending saves setting the structures up.</summary>
    public static GlslType? FindStructure(string name) =>
        name.AsSpan().EndsWith("Parameters") || name.AsSpan().EndsWith("Products") ? StateStructures.Find(name) : null;

    public static StateUniform? Find(string name) => name switch
    {
        "gl_ModelViewMatrix" => Matrix(ModelViewMatrix, MatrixForm.Plain),
        "gl_ModelViewMatrixInverse" => Matrix(ModelViewMatrix, MatrixForm.Inverse),
        "gl_ModelViewMatrixTranspose" => Matrix(ModelViewMatrix, MatrixForm.Transpose),
        "gl_ModelViewMatrixInverseTranspose" => Matrix(ModelViewMatrix, MatrixForm.InverseTranspose),
        "gl_ProjectionMatrix" => Matrix(ProjectionMatrix, MatrixForm.Plain),
        "gl_ProjectionMatrixInverse" => Matrix(ProjectionMatrix, MatrixForm.Inverse),
        "gl_ProjectionMatrixTranspose" => Matrix(ProjectionMatrix, MatrixForm.Transpose),
        "gl_ProjectionMatrixInverseTranspose" => Matrix(ProjectionMatrix, MatrixForm.InverseTranspose),
        "gl_ModelViewProjectionMatrix" => Matrix(ModelViewProjectionMatrix, MatrixForm.Plain),
        "gl_ModelViewProjectionMatrixInverse" => Matrix(ModelViewProjectionMatrix, MatrixForm.Inverse),
        "gl_ModelViewProjectionMatrixTranspose" => Matrix(ModelViewProjectionMatrix, MatrixForm.Transpose),
        "gl_ModelViewProjectionMatrixInverseTranspose" => Matrix(ModelViewProjectionMatrix, MatrixForm.InverseTranspose),
        "gl_TextureMatrix" => TextureMatrices(MatrixForm.Plain),
        "gl_TextureMatrixInverse" => TextureMatrices(MatrixForm.Inverse),
        "gl_TextureMatrixTranspose" => TextureMatrices(MatrixForm.Transpose),
        "gl_TextureMatrixInverseTranspose" => TextureMatrices(MatrixForm.InverseTranspose),
        "gl_NormalMatrix" => Matrix(ModelViewMatrix, MatrixForm.InverseTranspose, size: 3),
        "gl_NormalScale" => Vector(NormalScale, size: 1),

        "gl_DepthRange" => Structure(StateStructures.DepthRangeParameters),
        "gl_ClipPlane" => ArrayOf(Vector(ClipPlane), GlslLimits.ClipPlanes),
        "gl_Point" => Structure(StateStructures.PointParameters),
        "gl_Fog" => Structure(StateStructures.FogParameters),

        "gl_FrontMaterial" => Structure(StateStructures.MaterialParameters, Front),
        "gl_BackMaterial" => Structure(StateStructures.MaterialParameters, Back),
        "gl_LightSource" => ArrayOf(Structure(StateStructures.LightSourceParameters), GlslLimits.Lights),
        "gl_LightModel" => Structure(StateStructures.LightModelParameters),
        "gl_FrontLightModelProduct" => Structure(StateStructures.LightModelProducts, Front),
        "gl_BackLightModelProduct" => Structure(StateStructures.LightModelProducts, Back),
        "gl_FrontLightProduct" => ArrayOf(Structure(StateStructures.LightProducts, Front), GlslLimits.Lights),
        "gl_BackLightProduct" => ArrayOf(Structure(StateStructures.LightProducts, Back), GlslLimits.Lights),

        "gl_TextureEnvColor" => ArrayOf(Vector(TextureEnvironmentColor), GlslLimits.TextureUnits),
        "gl_EyePlaneS" => Planes(EyePlane, S),
        "gl_EyePlaneT" => Planes(EyePlane, T),
        "gl_EyePlaneR" => Planes(EyePlane, R),
        "gl_EyePlaneQ" => Planes(EyePlane, Q),
        "gl_ObjectPlaneS" => Planes(ObjectPlane, S),
        "gl_ObjectPlaneT" => Planes(ObjectPlane, T),
        "gl_ObjectPlaneR" => Planes(ObjectPlane, R),
        "gl_ObjectPlaneQ" => Planes(ObjectPlane, Q),
        _ => null,
    };

    /// <summary>A state vector is a row of a matrix, while GLSL counts by columns. These are the rows of the transpose.</summary>
    private static StateUniform Matrix(StateItem item, MatrixForm form, int size = 4)
    {
        MatrixForm transposed = form ^ MatrixForm.Transpose;
        return new StateUniform(BasicTypes.Of(BaseType.Float, size, size), scalar =>
        {
            (int column, int row) = Math.DivRem(scalar, size);
            return (new StateVector(item, Part: (byte)column, Form: transposed), row);
        });
    }

    private static StateUniform TextureMatrices(MatrixForm form) => ArrayOf(Matrix(TextureMatrix, form), GlslLimits.TextureCoords);

    private static StateUniform Vector(StateItem item, int size = 4, byte part = 0) =>
        new(BasicTypes.Vector(size), scalar => (new StateVector(item, Part: part), scalar));

    private static StateUniform Planes(StateItem item, byte coordinate) =>
        ArrayOf(Vector(item, part: coordinate), GlslLimits.TextureCoords);

    private static StateUniform Structure(StateStructure structure, byte face = Front) => new(structure.Type, scalar =>
    {
        (StateItem item, int component) = structure.Sources[scalar];
        return (new StateVector(item, Part: face), component);
    });

    /// <summary>The subscript selects the light, the plane or the texture unit.</summary>
    private static StateUniform ArrayOf(StateUniform element, int length) => new(element.Type.ArrayOf(length), scalar =>
    {
        (int index, int scalarInElement) = Math.DivRem(scalar, element.Type.Scalars);
        (StateVector vector, int component) = element.Locate(scalarInElement);
        return (vector with { Index = (byte)index }, component);
    });
}
