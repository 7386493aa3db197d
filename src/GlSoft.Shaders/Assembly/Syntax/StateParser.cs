using GlSoft.Shaders.Glsl;

namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>Reads what follows the word <c>state</c> (ARB_vertex_program 2.14.3.2, ARB_fragment_program 3.11.3.2).</summary>
internal sealed class StateParser(Scanner scanner, ProgramTarget target)
{
    /// <summary>Returns the first vector and how many there are. Only a matrix has several, which differ in their part.</summary>
    public (StateVector First, int Count) Parse(bool allowsRanges)
    {
        scanner.Expect(".");
        return scanner.Accept("matrix") ? MatrixRows(allowsRanges) : (Vector(), 1);
    }

    /// <summary>Takes <c>[a]</c>, or where that is allowed <c>[a..b]</c>.</summary>
    public (int First, int Count) Range(int count, string what, bool allowsRanges)
    {
        scanner.Expect("[");
        int first = scanner.TakeInteger(0, count - 1, what);
        int last = allowsRanges && scanner.Accept("..") ? scanner.TakeInteger(first, count - 1, "the range's end") : first;
        scanner.Expect("]");
        return (first, last - first + 1);
    }

    /// <summary>0 for the front, which is the default, and 1 for the back.</summary>
    public byte Face() => (byte)Math.Max(scanner.AcceptMember("front", "back"), 0);

    public byte CoordinateSet() => (byte)scanner.TakeOptionalIndex(GlslLimits.TextureCoords, "a texture coordinate set");

    private StateVector Vector()
    {
        if (scanner.Accept("material"))
        {
            byte face = Face();
            return new(Member(StateItem.MaterialAmbient, "ambient", "diffuse", "specular", "emission", "shininess"), Part: face);
        }
        if (scanner.Accept("light"))
            return Light(LightNumber());
        if (scanner.Accept("lightmodel"))
            return LightModel();
        if (scanner.Accept("lightprod"))
        {
            (byte light, byte face) = (LightNumber(), Face());
            return new(Member(StateItem.LightProductAmbient, "ambient", "diffuse", "specular"), light, face);
        }
        if (scanner.Accept("fog"))
            return new(Member(StateItem.FogColor, "color", "params"));
        return target == ProgramTarget.Vertex ? VertexVector() : FragmentVector();
    }

    private StateVector VertexVector()
    {
        if (scanner.Accept("texgen"))
        {
            byte unit = CoordinateSet();
            return new(Member(StateItem.EyePlane, "eye", "object"), unit, (byte)scanner.ChooseMember("s", "t", "r", "q"));
        }
        if (scanner.Accept("clip"))
        {
            byte plane = (byte)scanner.TakeIndex(GlslLimits.ClipPlanes, "a clip plane");
            return new(Member(StateItem.ClipPlane, "plane"), plane);
        }
        return scanner.Accept("point")
            ? new(Member(StateItem.PointSize, "size", "attenuation"))
            : throw scanner.Expected("state that a vertex program can read");
    }

    private StateVector FragmentVector()
    {
        if (scanner.Accept("texenv"))
        {
            byte unit = (byte)scanner.TakeOptionalIndex(GlslLimits.TextureUnits, "a texture unit");
            return new(Member(StateItem.TextureEnvironmentColor, "color"), unit);
        }
        return scanner.Accept("depth")
            ? new(Member(StateItem.DepthRange, "range"))
            : throw scanner.Expected("state that a fragment program can read");
    }

    private StateVector Light(byte light)
    {
        if (scanner.AcceptMember("half") >= 0)
            return new(StateItem.LightHalfVector, light);
        StateItem item = Member(StateItem.LightAmbient, "ambient", "diffuse", "specular", "position", "attenuation", "spot");
        if (item == StateItem.LightSpotDirection)
            scanner.ChooseMember("direction");
        return new(item, light);
    }

    private StateVector LightModel()
    {
        if (scanner.AcceptMember("ambient") >= 0)
            return new(StateItem.LightModelAmbient);
        byte face = Face();
        return new(Member(StateItem.SceneColor, "scenecolor"), Part: face);
    }

    private (StateVector First, int Count) MatrixRows(bool allowsRanges)
    {
        StateItem item = Member(StateItem.ModelViewMatrix, "modelview", "projection", "mvp", "texture", "program");
        int index = item switch
        {
            StateItem.ModelViewMatrix => scanner.TakeOptionalIndex(1, "a modelview matrix"),
            StateItem.TextureMatrix => CoordinateSet(),
            StateItem.ProgramMatrix => scanner.TakeIndex(AssemblyLimits.ProgramMatrices, "a program matrix"),
            _ => 0,
        };
        var form = (MatrixForm)(scanner.AcceptMember("inverse", "transpose", "invtrans") + 1);
        (int first, int count) = (0, 4);
        if (!allowsRanges || scanner.Is("."))
        {
            scanner.ChooseMember("row");
            (first, count) = Range(4, "a row", allowsRanges);
        }
        return (new StateVector(item, (byte)index, (byte)first, form), count);
    }

    private byte LightNumber() => (byte)scanner.TakeIndex(GlslLimits.Lights, "a light");

    /// <summary>The names are those of consecutive items.</summary>
    private StateItem Member(StateItem first, params ReadOnlySpan<string> names) => first + (byte)scanner.ChooseMember(names);
}
