using GlSoft.Shaders.Glsl;
using static GlSoft.Shaders.StateItem;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>
/// Parses what follows the word <c>state</c> in a binding (ARB_vertex_program, section 2.14.3.2; ARB_fragment_program, section
/// 3.11.3.2).
/// </summary>
internal sealed class StateParser(AssemblyCursor tokens, ProgramTarget target)
{
    /// <summary>The values of <see cref="StateVector.Part"/> for state that has two faces.</summary>
    public const byte FrontFace = 0, BackFace = 1;

    private const int MatrixRows = 4;

    /// <summary>Returns the first vector and how many there are. Only a matrix has several, which are its rows.</summary>
    public (StateVector First, int Count) ParseState(bool allowsSeveral)
    {
        tokens.Expect(".");
        return tokens.Accept("matrix") ? ParseMatrixRows(allowsSeveral) : (ParseVector(), 1);
    }

    /// <summary>Takes an optional <c>.front</c> or <c>.back</c>.</summary>
    public byte AcceptFace() => !tokens.AcceptMember("front") && tokens.AcceptMember("back") ? BackFace : FrontFace;

    public byte AcceptCoordinateSet() => (byte)tokens.AcceptIndex(GlslLimits.TextureCoords, "a texture coordinate set");

    private StateVector ParseVector()
    {
        if (tokens.Accept("material"))
            return ParseMaterial();
        if (tokens.Accept("light"))
            return ParseLight();
        if (tokens.Accept("lightmodel"))
            return ParseLightModel();
        if (tokens.Accept("lightprod"))
            return ParseLightProduct();
        if (tokens.Accept("fog"))
            return new StateVector(tokens.ExpectOneMemberOf(("color", FogColor), ("params", FogParameters)));
        return target == ProgramTarget.Vertex ? ParseVertexOnlyVector() : ParseFragmentOnlyVector();
    }

    private StateVector ParseVertexOnlyVector()
    {
        if (tokens.Accept("texgen"))
        {
            byte unit = AcceptCoordinateSet();
            StateItem plane = tokens.ExpectOneMemberOf(("eye", EyePlane), ("object", ObjectPlane));
            int coordinate = tokens.ExpectOneMemberOf(("s", 0), ("t", 1), ("r", 2), ("q", 3));
            return new StateVector(plane, Index: unit, Part: (byte)coordinate);
        }
        if (tokens.Accept("clip"))
        {
            byte plane = (byte)tokens.ExpectIndex(GlslLimits.ClipPlanes, "a clip plane");
            tokens.ExpectMember("plane");
            return new StateVector(ClipPlane, Index: plane);
        }
        if (tokens.Accept("point"))
            return new StateVector(tokens.ExpectOneMemberOf(("size", PointSize), ("attenuation", PointAttenuation)));
        throw tokens.Unexpected("state that a vertex program can read");
    }

    private StateVector ParseFragmentOnlyVector()
    {
        if (tokens.Accept("texenv"))
        {
            byte unit = (byte)tokens.AcceptIndex(GlslLimits.TextureUnits, "a texture unit");
            tokens.ExpectMember("color");
            return new StateVector(TextureEnvironmentColor, Index: unit);
        }
        if (tokens.Accept("depth"))
        {
            tokens.ExpectMember("range");
            return new StateVector(DepthRange);
        }
        throw tokens.Unexpected("state that a fragment program can read");
    }

    private StateVector ParseMaterial()
    {
        byte face = AcceptFace();
        StateItem property = tokens.ExpectOneMemberOf(
            ("ambient", MaterialAmbient),
            ("diffuse", MaterialDiffuse),
            ("specular", MaterialSpecular),
            ("emission", MaterialEmission),
            ("shininess", MaterialShininess));
        return new StateVector(property, Part: face);
    }

    private StateVector ParseLight()
    {
        byte light = ExpectLightNumber();
        StateItem property = tokens.ExpectOneMemberOf(
            ("ambient", LightAmbient),
            ("diffuse", LightDiffuse),
            ("specular", LightSpecular),
            ("position", LightPosition),
            ("attenuation", LightAttenuation),
            ("spot", LightSpotDirection),
            ("half", LightHalfVector));
        if (property == LightSpotDirection)
            tokens.ExpectMember("direction");
        return new StateVector(property, Index: light);
    }

    private StateVector ParseLightModel()
    {
        if (tokens.AcceptMember("ambient"))
            return new StateVector(LightModelAmbient);
        byte face = AcceptFace();
        tokens.ExpectMember("scenecolor");
        return new StateVector(SceneColor, Part: face);
    }

    private StateVector ParseLightProduct()
    {
        byte light = ExpectLightNumber();
        byte face = AcceptFace();
        StateItem property = tokens.ExpectOneMemberOf(
            ("ambient", LightProductAmbient),
            ("diffuse", LightProductDiffuse),
            ("specular", LightProductSpecular));
        return new StateVector(property, Index: light, Part: face);
    }

    private (StateVector First, int Count) ParseMatrixRows(bool allowsSeveral)
    {
        StateItem matrix = tokens.ExpectOneMemberOf(
            ("modelview", ModelViewMatrix),
            ("projection", ProjectionMatrix),
            ("mvp", ModelViewProjectionMatrix),
            ("texture", TextureMatrix),
            ("program", ProgramMatrix));
        int index = matrix switch
        {
            // Only ARB_vertex_blend, which is not offered, has more than one modelview matrix.
            ModelViewMatrix => tokens.AcceptIndex(1, "a modelview matrix"),
            TextureMatrix => AcceptCoordinateSet(),
            ProgramMatrix => tokens.ExpectIndex(AssemblyLimits.ProgramMatrices, "a program matrix"),
            _ => 0,
        };
        var firstRow = new StateVector(matrix, Index: (byte)index, Form: AcceptMatrixModifier());
        if (allowsSeveral && !tokens.IsAt("."))
            return (firstRow, MatrixRows);

        tokens.ExpectMember("row");
        (int row, int count) = tokens.ExpectRange(MatrixRows, "a row", allowsSeveral);
        return (firstRow with { Part = (byte)row }, count);
    }

    private MatrixForm AcceptMatrixModifier()
    {
        if (tokens.AcceptMember("inverse"))
            return MatrixForm.Inverse;
        if (tokens.AcceptMember("transpose"))
            return MatrixForm.Transpose;
        return tokens.AcceptMember("invtrans") ? MatrixForm.InverseTranspose : MatrixForm.Plain;
    }

    private byte ExpectLightNumber() => (byte)tokens.ExpectIndex(GlslLimits.Lights, "a light");
}
