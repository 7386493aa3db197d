using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.StateItem;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>A structure type of the built-in uniforms, with the place in OpenGL's state of each of its scalars.</summary>
internal sealed class StateStructure
{
    public StateStructure(string name, params ReadOnlySpan<Member> members)
    {
        List<Field> fields = [];
        foreach (Member member in members)
        {
            GlslType type = BasicTypes.Find(member.Type)!;
            fields.Add(new Field(member.Name, type, Sources.Count));
            for (int i = 0; i < type.Scalars; i++)
                Sources.Add((member.Item, member.FirstComponent + i));
        }
        Type = new GlslType(name, [.. fields]);
    }

    public GlslType Type { get; }

    public List<(StateItem Item, int Component)> Sources { get; } = [];

    /// <param name="FirstComponent">The component of the item's vector at which the field starts.</param>
    public readonly record struct Member(string Type, string Name, StateItem Item, int FirstComponent = 0);
}

/// <summary>The structure types of GLSL 1.20, section 7.5. They are set up when a shader first needs one.</summary>
internal static class StateStructures
{
    public static readonly StateStructure DepthRangeParameters = new(
        "gl_DepthRangeParameters",
        new("float", "near", DepthRange, 0),
        new("float", "far", DepthRange, 1),
        new("float", "diff", DepthRange, 2));

    public static readonly StateStructure PointParameters = new(
        "gl_PointParameters",
        new("float", "size", PointSize, 0),
        new("float", "sizeMin", PointSize, 1),
        new("float", "sizeMax", PointSize, 2),
        new("float", "fadeThresholdSize", PointSize, 3),
        new("float", "distanceConstantAttenuation", PointAttenuation, 0),
        new("float", "distanceLinearAttenuation", PointAttenuation, 1),
        new("float", "distanceQuadraticAttenuation", PointAttenuation, 2));

    public static readonly StateStructure MaterialParameters = new(
        "gl_MaterialParameters",
        new("vec4", "emission", MaterialEmission),
        new("vec4", "ambient", MaterialAmbient),
        new("vec4", "diffuse", MaterialDiffuse),
        new("vec4", "specular", MaterialSpecular),
        new("float", "shininess", MaterialShininess));

    public static readonly StateStructure LightSourceParameters = new(
        "gl_LightSourceParameters",
        new("vec4", "ambient", LightAmbient),
        new("vec4", "diffuse", LightDiffuse),
        new("vec4", "specular", LightSpecular),
        new("vec4", "position", LightPosition),
        new("vec4", "halfVector", LightHalfVector),
        new("vec3", "spotDirection", LightSpotDirection),
        new("float", "spotExponent", LightAttenuation, 3),
        new("float", "spotCutoff", LightSpotCutoff),
        new("float", "spotCosCutoff", LightSpotDirection, 3),
        new("float", "constantAttenuation", LightAttenuation, 0),
        new("float", "linearAttenuation", LightAttenuation, 1),
        new("float", "quadraticAttenuation", LightAttenuation, 2));

    public static readonly StateStructure LightModelParameters = new(
        "gl_LightModelParameters",
        new StateStructure.Member("vec4", "ambient", LightModelAmbient));

    public static readonly StateStructure LightModelProducts = new(
        "gl_LightModelProducts",
        new StateStructure.Member("vec4", "sceneColor", SceneColor));

    public static readonly StateStructure LightProducts = new(
        "gl_LightProducts",
        new("vec4", "ambient", LightProductAmbient),
        new("vec4", "diffuse", LightProductDiffuse),
        new("vec4", "specular", LightProductSpecular));

    public static readonly StateStructure FogParameters = new(
        "gl_FogParameters",
        new("vec4", "color", FogColor),
        new("float", "density", StateItem.FogParameters, 0),
        new("float", "start", StateItem.FogParameters, 1),
        new("float", "end", StateItem.FogParameters, 2),
        new("float", "scale", StateItem.FogParameters, 3));

    private static readonly StateStructure[] All =
    [
        DepthRangeParameters, PointParameters, MaterialParameters, LightSourceParameters,
        LightModelParameters, LightModelProducts, LightProducts, FogParameters,
    ];

    public static GlslType? Find(string name) => Array.Find(All, structure => structure.Type.Name == name)?.Type;
}
