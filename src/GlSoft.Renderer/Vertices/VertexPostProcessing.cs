using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Vertices;

/// <summary>The steps that follow both fixed-function shading and a vertex shader: clip codes and the viewport transformation.</summary>
internal static unsafe class VertexPostProcessing
{
    /// <summary>Stores a group's clip positions, with their clip codes and window positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StorePositions(DrawState* state, VertexScratch scratch, nint group, Wide4 clip)
    {
        ClipCode ignored = state->Raster->ClampsDepth ? ClipCode.Near | ClipCode.Far : ClipCode.None;
        if (state->Raster->KeepsPointsBeyondSides)
            ignored |= ClipCode.Sides | ClipCode.GuardBand;
        scratch.ClipPositions[group] = clip;
        scratch.ClipCodes.As<Vector<int>>()[group] = ClipCodes.Of(clip, state->Viewport) & Lane.All((int)~ignored);
        scratch.StoreWindowPositions(group, state->Viewport.Project(clip));
    }

    /// <summary>Adds the user's clip planes to the clip codes (OpenGL 2.1, section 2.12).</summary>
    public static void TestUserPlanes(DrawState* state, VertexScratch scratch)
    {
        NativeSpan<Vector<int>> codes = scratch.ClipCodes.As<Vector<int>>();
        foreach (int index in SetBits.In(state->Raster->EnabledClipPlanes))
        {
            Vector4 plane = state->UserPlane(index);
            Vector<int> planeCode = Lane.All((int)ClipCode.UserPlane0 << index);
            for (nint group = 0; group < scratch.GroupCount; group++)
            {
                Vector<float> distance = VertexScratch.LoadGroup(scratch.ObjectPositions, group).Dot(plane);
                codes[group] |= Vector.LessThan(distance, Vector<float>.Zero) & planeCode;
            }
        }
    }
}
