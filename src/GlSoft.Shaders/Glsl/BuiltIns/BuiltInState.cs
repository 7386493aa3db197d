using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.StateItem;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <param name="Locate">Finds one of the uniform's scalars in OpenGL's state.</param>
internal sealed record StateUniform(GlslType Type, Func<int, (StateVector Vector, int Component)> Locate);

/// <summary>The built-in uniforms (GLSL 1.20, section 7.5).</summary>
internal static class BuiltInState
{
    private const byte Front = 0;
    private const byte Back = 1;

    public static GlslType? FindStructure(string name) => name.EndsWith('s') ? Structures.Find(name) : null;

    public static StateUniform? Find(string name) => name switch
    {
        "gl_NormalMatrix" => Matrix(ModelViewMatrix, MatrixForm.InverseTranspose, size: 3),
        "gl_NormalScale" => Vector(NormalScale, size: 1),
        "gl_DepthRange" => Structures.Depth.Uniform(),
        "gl_ClipPlane" => ArrayOf(Vector(ClipPlane), GlslLimits.ClipPlanes),
        "gl_Point" => Structures.Point.Uniform(),
        "gl_FrontMaterial" => Structures.Material.Uniform(Front),
        "gl_BackMaterial" => Structures.Material.Uniform(Back),
        "gl_LightSource" => ArrayOf(Structures.Light.Uniform(), GlslLimits.Lights),
        "gl_LightModel" => Structures.LightModel.Uniform(),
        "gl_FrontLightModelProduct" => Structures.LightModelProducts.Uniform(Front),
        "gl_BackLightModelProduct" => Structures.LightModelProducts.Uniform(Back),
        "gl_FrontLightProduct" => ArrayOf(Structures.LightProducts.Uniform(Front), GlslLimits.Lights),
        "gl_BackLightProduct" => ArrayOf(Structures.LightProducts.Uniform(Back), GlslLimits.Lights),
        "gl_TextureEnvColor" => ArrayOf(Vector(TextureEnvironmentColor), GlslLimits.TextureUnits),
        [.. "gl_EyePlane", 'S' or 'T' or 'R' or 'Q'] => Planes(EyePlane, name[^1]),
        [.. "gl_ObjectPlane", 'S' or 'T' or 'R' or 'Q'] => Planes(ObjectPlane, name[^1]),
        "gl_Fog" => Structures.Fog.Uniform(),
        _ => FindMatrix(name),
    };

    private static StateUniform? FindMatrix(string name)
    {
        ReadOnlySpan<char> stem = name;
        MatrixForm form = Names.StripEnding(ref stem, "Transpose") ? MatrixForm.Transpose : MatrixForm.Plain;
        form |= Names.StripEnding(ref stem, "Inverse") ? MatrixForm.Inverse : MatrixForm.Plain;
        return stem switch
        {
            "gl_ModelViewMatrix" => Matrix(ModelViewMatrix, form),
            "gl_ProjectionMatrix" => Matrix(ProjectionMatrix, form),
            "gl_ModelViewProjectionMatrix" => Matrix(ModelViewProjectionMatrix, form),
            "gl_TextureMatrix" => ArrayOf(Matrix(TextureMatrix, form), GlslLimits.TextureCoords),
            _ => null,
        };
    }

    /// <summary>State is kept by rows, and a matrix's columns are the rows of its transpose.</summary>
    private static StateUniform Matrix(StateItem item, MatrixForm form, int size = 4) => new(
        BasicTypes.Of(BaseType.Float, size, size),
        i => (new StateVector(item, 0, (byte)(i / size), form ^ MatrixForm.Transpose), i % size));

    private static StateUniform Vector(StateItem item, int size = 4, int part = 0) =>
        new(BasicTypes.Vector(size), i => (new StateVector(item, Part: (byte)part), i));

    private static StateUniform Planes(StateItem item, char coordinate) =>
        ArrayOf(Vector(item, part: "STRQ".IndexOf(coordinate)), GlslLimits.TextureCoords);

    private static StateUniform ArrayOf(StateUniform element, int length) => new(element.Type.ArrayOf(length), i =>
    {
        (StateVector vector, int component) = element.Locate(i % element.Type.Scalars);
        return (vector with { Index = (byte)(i / element.Type.Scalars) }, component);
    });

    /// <param name="First">The component of the state's vector at which the field starts.</param>
    private readonly record struct Member(string Name, int Size, StateItem Item, int First = 0);

    private sealed class Structure
    {
        private readonly List<(StateItem Item, int Component)> scalars = [];

        public Structure(string name, params ReadOnlySpan<Member> members)
        {
            List<Field> fields = [];
            foreach (Member member in members)
            {
                fields.Add(new Field(member.Name, BasicTypes.Vector(member.Size), scalars.Count));
                for (int i = 0; i < member.Size; i++)
                    scalars.Add((member.Item, member.First + i));
            }
            Type = new GlslType(name, [.. fields]);
        }

        public GlslType Type { get; }

        public StateUniform Uniform(byte face = Front) =>
            new(Type, i => (new StateVector(scalars[i].Item, Part: face), scalars[i].Component));
    }

    /// <summary>A class of their own, so that they are made only when a shader first names one.</summary>
    private static class Structures
    {
        public static readonly Structure Depth = new(
            "gl_DepthRangeParameters",
            new("near", 1, DepthRange, 0),
            new("far", 1, DepthRange, 1),
            new("diff", 1, DepthRange, 2));

        public static readonly Structure Point = new(
            "gl_PointParameters",
            new("size", 1, PointSize, 0),
            new("sizeMin", 1, PointSize, 1),
            new("sizeMax", 1, PointSize, 2),
            new("fadeThresholdSize", 1, PointSize, 3),
            new("distanceConstantAttenuation", 1, PointAttenuation, 0),
            new("distanceLinearAttenuation", 1, PointAttenuation, 1),
            new("distanceQuadraticAttenuation", 1, PointAttenuation, 2));

        public static readonly Structure Material = new(
            "gl_MaterialParameters",
            new("emission", 4, MaterialEmission),
            new("ambient", 4, MaterialAmbient),
            new("diffuse", 4, MaterialDiffuse),
            new("specular", 4, MaterialSpecular),
            new("shininess", 1, MaterialShininess));

        public static readonly Structure Light = new(
            "gl_LightSourceParameters",
            new("ambient", 4, LightAmbient),
            new("diffuse", 4, LightDiffuse),
            new("specular", 4, LightSpecular),
            new("position", 4, LightPosition),
            new("halfVector", 4, LightHalfVector),
            new("spotDirection", 3, LightSpotDirection),
            new("spotExponent", 1, LightAttenuation, 3),
            new("spotCutoff", 1, LightSpotCutoff),
            new("spotCosCutoff", 1, LightSpotDirection, 3),
            new("constantAttenuation", 1, LightAttenuation, 0),
            new("linearAttenuation", 1, LightAttenuation, 1),
            new("quadraticAttenuation", 1, LightAttenuation, 2));

        public static readonly Structure LightModel = new("gl_LightModelParameters", new Member("ambient", 4, LightModelAmbient));

        public static readonly Structure LightModelProducts = new("gl_LightModelProducts", new Member("sceneColor", 4, SceneColor));

        public static readonly Structure LightProducts = new(
            "gl_LightProducts",
            new("ambient", 4, LightProductAmbient),
            new("diffuse", 4, LightProductDiffuse),
            new("specular", 4, LightProductSpecular));

        public static readonly Structure Fog = new(
            "gl_FogParameters",
            new("color", 4, FogColor),
            new("density", 1, FogParameters, 0),
            new("start", 1, FogParameters, 1),
            new("end", 1, FogParameters, 2),
            new("scale", 1, FogParameters, 3));

        public static GlslType? Find(string name) =>
            Array.Find(
                [Depth, Point, Material, Light, LightModel, LightModelProducts, LightProducts, Fog], each => each.Type.Name == name)?.Type;
    }
}
