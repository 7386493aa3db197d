using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Vertices;

/// <summary>Takes a segment's vertices from their sources to window space. Attributes that need no arithmetic are only converted.</summary>
internal static unsafe class VertexShading
{
    public static void Positions(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        segment->Read(VertexAttribute.Position, scratch.Chosen, scratch.ObjectPositions.Start);
        for (nint i = 0, groups = scratch.Groups; i < groups; i++)
            Place(state, scratch, i, VertexScratch.Load(scratch.ObjectPositions, i).Transform(state->Transform->ObjectToClip));
    }

    /// <summary>All but the positions, which must be done.</summary>
    public static void Attributes(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        if (state->NeedsEyePositions)
        {
            for (nint i = 0; i < scratch.Groups; i++)
                scratch.EyePositions[i] = VertexScratch.Load(scratch.ObjectPositions, i).Transform(state->Transform->ModelView);
        }
        if (state->Reads(VertexAttribute.Normal))
            Normals(segment, scratch);

        VertexLayout layout = state->Layout;
        if (state->Lighting != null)
            Lighting.Run(segment, scratch);
        for (int i = 0; i < layout.Colors && state->Lighting == null; i++)
            UnlitColors(segment, scratch, i);
        if (layout.HasFog)
            FogDistances(segment, scratch);
        for (uint units = layout.Units; units != 0; units &= units - 1)
            TexCoordGeneration.Run(segment, scratch, BitOperations.TrailingZeroCount(units));

        // A fragment shader may read varyings that nothing has written.
        for (int attribute = layout.IndexOf(Slot.Generic0); attribute < layout.Count; attribute++)
        {
            for (nint i = 0; i < scratch.Count; i++)
                scratch.VertexAt(i)->Attributes[attribute] = Vector4.UnitW;
        }
    }

    /// <summary>Gives a group of vertices its clip positions, and what follows from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Place(DrawState* state, VertexScratch scratch, nint group, Wide4 clip)
    {
        ClipCode ignored = (state->Raster->ClampsDepth ? ClipCode.Near | ClipCode.Far : 0)
            | (state->Raster->KeepsPointsBeyondSides ? ClipCode.Sides | ClipCode.GuardBand : 0);
        Vector<int> kept = Lane.All((int)~ignored);
        scratch.ClipPositions[group] = clip;
        scratch.Codes.As<Vector<int>>()[group] = ClipCodes.Of(clip, state->Viewport) & kept;
        state->Viewport.Project(clip).Store(scratch.AttributeOf(group, -1), scratch.Stride);
    }

    public static void TestUserPlanes(DrawState* state, VertexScratch scratch)
    {
        var codes = scratch.Codes.As<Vector<int>>();
        for (uint planes = state->Raster->EnabledClipPlanes; planes != 0; planes &= planes - 1)
        {
            int index = BitOperations.TrailingZeroCount(planes);
            Vector4 plane = state->UserPlane(index);
            Vector<int> code = Lane.All((int)ClipCode.UserPlane0 << index);
            for (nint i = 0; i < scratch.Groups; i++)
                codes[i] |= Vector.LessThan(VertexScratch.Load(scratch.ObjectPositions, i).Dot(plane), Vector<float>.Zero) & code;
        }
    }

    private static void Normals(Segment* segment, VertexScratch scratch)
    {
        TransformSetup* transform = segment->State->Transform;
        var (x, y, z) = transform->NormalMatrix();
        segment->Read(VertexAttribute.Normal, scratch.Chosen, scratch.Inputs.Start);
        for (nint i = 0, groups = scratch.Groups; i < groups; i++)
        {
            Wide4 given = VertexScratch.Load(scratch.Inputs, i);
            Wide3 normal = Wide3.MultiplyAdd(Wide3.All(x), given.X, Wide3.MultiplyAdd(Wide3.All(y), given.Y, Wide3.All(z) * given.Z));
            scratch.Normals[i] = transform->Normals == NormalScaling.Normalize ? normal.Normalized() : normal;
        }
    }

    private static void UnlitColors(Segment* segment, VertexScratch scratch, int which)
    {
        Vector4* color = scratch.AttributeOf(0, which);
        VertexAttribute attribute = VertexAttribute.Color + which;
        segment->Read(attribute, scratch.Chosen, color, scratch.Stride);
        if (segment->Sources[(int)attribute].IsUnit || !segment->State->ClampsColors)
            return;
        for (nint left = scratch.Count, stride = scratch.Stride; left > 0; left--, color += stride)
            *color = Simd128.Saturate(*color);
    }

    /// <summary>A distance from the eye's plane keeps its sign until it is interpolated, since a primitive may cross that plane.</summary>
    private static void FogDistances(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        if (state->FogDistance == FogDistance.FogCoordinate)
        {
            segment->Read(VertexAttribute.FogCoordinate, scratch.Chosen, scratch.AttributeOf(0, state->Layout.Fog), scratch.Stride);
            return;
        }
        for (nint i = 0; i < scratch.Groups; i++)
        {
            Wide3 eye = scratch.EyePositions[i].Xyz;
            Vector<float> distance = state->FogDistance == FogDistance.EyeRadial ? Vector.SquareRoot(Wide3.Dot(eye, eye)) : eye.Z;
            new Wide4(distance, default, default, Vector<float>.One).Store(scratch.AttributeOf(i, state->Layout.Fog), scratch.Stride);
        }
    }
}
