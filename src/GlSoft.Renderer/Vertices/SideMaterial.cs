using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// The material of the front or the back faces. Each property comes from the vertex colours if it tracks them (OpenGL 2.1,
/// section 2.14.3), or else from a stream of its own if it changes between the vertices, or else from the state.
/// </summary>
internal readonly unsafe struct SideMaterial
{
    public const int PropertyCount = ColorsPerSide + 1;

    /// <summary><see cref="MaterialProperties"/> and <see cref="VertexAttribute"/> list the four in one order, front before back.</summary>
    private const int ColorsPerSide = 4;

    public readonly MaterialProperty Ambient, Diffuse, Specular, Emission;

    /// <summary>X is the shininess, and the other components are the ambient, diffuse and specular colour indices.</summary>
    public readonly MaterialProperty ShininessAndIndices;

    public SideMaterial(Segment* segment, VertexScratch scratch, bool isBack)
    {
        LightingSetup* setup = segment->State->Lighting;
        Material* material = isBack ? &setup->Back : &setup->Front;
        MaterialProperties tracked = segment->State->IsIndexed ? MaterialProperties.None : setup->TracksColor;
        int firstOfSide = isBack ? ColorsPerSide : 0;
        Ambient = FindColor(0, &material->Ambient);
        Diffuse = FindColor(1, &material->Diffuse);
        Specular = FindColor(2, &material->Specular);
        Emission = FindColor(3, &material->Emission);
        VertexAttribute shininess = isBack ? VertexAttribute.BackShininess : VertexAttribute.FrontShininess;
        ShininessAndIndices = Find(ColorsPerSide, shininess, (Vector4*)&material->Shininess);

        MaterialProperty FindColor(int property, Vector4* constant)
        {
            bool tracksColor = ((int)tracked & (1 << (firstOfSide + property))) != 0;
            return tracksColor
                ? new(scratch.Colors.Start, varies: true)
                : Find(property, VertexAttribute.FrontAmbient + firstOfSide + property, constant);
        }

        MaterialProperty Find(int property, VertexAttribute attribute, Vector4* constant)
        {
            if (!segment->HasSource(attribute))
                return new(constant, varies: false);
            Vector4* values = scratch.MaterialValues(property).Start;
            segment->Fetch(attribute, scratch.SourceIndices, values);
            return new(values, varies: true);
        }
    }
}

/// <summary>A material property, with either a value for each vertex or one value for all.</summary>
internal readonly unsafe struct MaterialProperty(Vector4* values, bool varies)
{
    public bool IsBlack => !varies && values->AsVector3() == Vector3.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4 Load(nint group) => varies ? Wide4.Load(values + (group * Lane.Count)) : Wide4.All(*values);
}
