using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// The fixed-function vertex stage (OpenGL 2.1, sections 2.11 and 2.14). Positions are shaded apart from the other attributes,
/// so that triangles can be culled between the two steps.
/// </summary>
internal static unsafe class FixedVertexShading
{
    public static void ShadePositions(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        segment->Fetch(VertexAttribute.Position, scratch.SourceIndices, scratch.ObjectPositions.Start);
        for (nint group = 0, end = scratch.GroupCount; group < end; group++)
        {
            Wide4 position = VertexScratch.LoadGroup(scratch.ObjectPositions, group);
            VertexPostProcessing.StorePositions(state, scratch, group, position.Transform(state->Transform->ObjectToClip));
        }
    }

    /// <summary>Shades everything but the positions, which must have been shaded already.</summary>
    public static void ShadeAttributes(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        VertexLayout layout = state->Layout;
        if (state->NeedsEyePositions)
            TransformToEyeSpace(state, scratch);
        if (state->Reads(VertexAttribute.Normal))
            TransformNormals(segment, scratch);

        if (state->Lighting != null)
        {
            Lighting.Run(segment, scratch);
        }
        else
        {
            for (int color = 0; color < layout.ColorCount; color++)
                CopyUnlitColors(segment, scratch, color);
        }
        if (layout.HasFog)
            ComputeFogDistances(segment, scratch);
        foreach (int unit in SetBits.In(layout.TexCoordUnits))
            TexCoordGeneration.Run(segment, scratch, unit);

        // A fragment shader may read varyings that nothing has written.
        for (int attribute = layout.IndexOf(Slot.Generic0); attribute < layout.Count; attribute++)
        {
            for (nint vertex = 0; vertex < scratch.Count; vertex++)
                scratch.VertexAt(vertex)->Attributes[attribute] = Vector4.UnitW;
        }
    }

    private static void TransformToEyeSpace(DrawState* state, VertexScratch scratch)
    {
        for (nint group = 0; group < scratch.GroupCount; group++)
            scratch.EyePositions[group] = VertexScratch.LoadGroup(scratch.ObjectPositions, group).Transform(state->Transform->ModelView);
    }

    private static void TransformNormals(Segment* segment, VertexScratch scratch)
    {
        TransformSetup* transform = segment->State->Transform;
        var (rowX, rowY, rowZ) = transform->NormalMatrix();
        segment->Fetch(VertexAttribute.Normal, scratch.SourceIndices, scratch.Inputs.Start);
        for (nint group = 0, end = scratch.GroupCount; group < end; group++)
        {
            Wide4 given = VertexScratch.LoadGroup(scratch.Inputs, group);
            Wide3 normal = Wide3.All(rowZ) * given.Z;
            normal = Wide3.MultiplyAdd(Wide3.All(rowY), given.Y, normal);
            normal = Wide3.MultiplyAdd(Wide3.All(rowX), given.X, normal);
            scratch.EyeNormals[group] = transform->Normals == NormalScaling.Normalize ? normal.Normalized() : normal;
        }
    }

    /// <summary>Fetches the primary (0) or the secondary (1) colours straight into the shaded vertices, and clamps them there.</summary>
    private static void CopyUnlitColors(Segment* segment, VertexScratch scratch, int colorIndex)
    {
        VertexAttribute attribute = VertexAttribute.Color + colorIndex;
        Vector4* color = scratch.FirstAttribute(colorIndex);
        nint stride = scratch.Stride;
        segment->Fetch(attribute, scratch.SourceIndices, color, stride);
        if (segment->Sources[(int)attribute].IsUnsignedNormalized || !segment->State->ClampsColors)
            return;
        for (nint remaining = scratch.Count; remaining > 0; remaining--, color += stride)
            *color = Simd128.Saturate(*color);
    }

    /// <summary>A distance from the eye's plane keeps its sign until it is interpolated, since a primitive may cross that plane.</summary>
    private static void ComputeFogDistances(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        int attribute = state->Layout.FogIndex;
        if (state->FogDistance == FogDistance.FogCoordinate)
        {
            segment->Fetch(VertexAttribute.FogCoordinate, scratch.SourceIndices, scratch.FirstAttribute(attribute), scratch.Stride);
            return;
        }
        for (nint group = 0; group < scratch.GroupCount; group++)
        {
            Wide3 eye = scratch.EyePositions[group].Xyz;
            Vector<float> distance = state->FogDistance == FogDistance.EyeRadial ? Vector.SquareRoot(Wide3.Dot(eye, eye)) : eye.Z;
            scratch.StoreAttribute(group, attribute, new Wide4(distance, Vector<float>.Zero, Vector<float>.Zero, Vector<float>.One));
        }
    }
}
