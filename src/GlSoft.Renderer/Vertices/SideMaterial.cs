using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>Where each material property of one side comes from: the state, the vertices' colours, or a stream of its own.</summary>
internal readonly unsafe struct SideMaterial
{
    public readonly MaterialProperty Ambient, Diffuse, Specular, Emission;

    /// <summary>The shininess, then the ambient, diffuse and specular indices.</summary>
    public readonly MaterialProperty Shininess;

    public SideMaterial(Segment* segment, VertexScratch scratch, int side)
    {
        LightingSetup* setup = segment->State->Lighting;
        Material* material = side == 0 ? &setup->Front : &setup->Back;
        int tracked = segment->State->IsIndexed ? 0 : ((int)setup->TracksColor >> (4 * side)) & 15;
        VertexAttribute first = VertexAttribute.FrontAmbient + (4 * side);
        Ambient = Find(0, first, &material->Ambient);
        Diffuse = Find(1, first + 1, &material->Diffuse);
        Specular = Find(2, first + 2, &material->Specular);
        Emission = Find(3, first + 3, &material->Emission);
        Shininess = Find(4, VertexAttribute.FrontShininess + side, (Vector4*)&material->Shininess);

        MaterialProperty Find(int property, VertexAttribute attribute, Vector4* constant)
        {
            if ((tracked & (1 << property)) != 0)
                return new(scratch.Colors.Start, varies: true);
            if ((segment->Attributes & (1ul << (int)attribute)) == 0)
                return new(constant, varies: false);
            segment->Read(attribute, scratch.Chosen, scratch.Material(property).Start);
            return new(scratch.Material(property).Start, varies: true);
        }
    }
}

internal readonly unsafe struct MaterialProperty(Vector4* values, bool varies)
{
    public bool IsBlack => !varies && values->AsVector3() == Vector3.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4 Of(nint group) => varies ? Wide4.Load(values + (group * Lane.Count)) : Wide4.All(*values);
}
