using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>Generates and transforms one unit's texture coordinates (OpenGL 2.1, sections 2.11.2 and 2.11.4).</summary>
internal static unsafe class TexCoordGeneration
{
    public static void Run(Segment* segment, VertexScratch scratch, int unit)
    {
        TexCoordState* state = segment->State->TexCoordsOf(unit);
        VertexAttribute input = VertexAttribute.TexCoord0 + unit;
        int output = segment->State->Layout.TexCoordIndex(unit);
        if (state == null)
        {
            segment->Fetch(input, scratch.SourceIndices, scratch.FirstAttribute(output), scratch.Stride);
            return;
        }

        segment->Fetch(input, scratch.SourceIndices, scratch.Inputs.Start);
        bool needsReflection = state->NeedsReflection;
        for (nint group = 0; group < scratch.GroupCount; group++)
        {
            Wide4 coordinates = VertexScratch.LoadGroup(scratch.Inputs, group);
            var components = (Vector<float>*)&coordinates;
            Wide3 reflection = needsReflection ? Reflect(scratch.EyePositions[group].Xyz.Normalized(), scratch.EyeNormals[group]) : default;
            for (int i = 0; i < 4; i++)
            {
                if (state->Modes[i] == TexGen.None)
                    continue;
                components[i] = state->Modes[i] switch
                {
                    TexGen.ObjectLinear => VertexScratch.LoadGroup(scratch.ObjectPositions, group).Dot(state->Planes[i]),
                    TexGen.EyeLinear => scratch.EyePositions[group].Dot(state->Planes[i]),
                    TexGen.SphereMap => SphereMap(reflection, i),
                    TexGen.ReflectionMap => Component(reflection, i),
                    _ => Component(scratch.EyeNormals[group], i),
                };
            }
            scratch.StoreAttribute(group, output, coordinates.Transform(state->Matrix));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 Reflect(Wide3 view, Wide3 normal) => Wide3.MultiplyAdd(normal, Wide3.Dot(normal, view) * -2f, view);

    /// <summary>Returns r / m + 1/2 for one component of the reflection r, where m is twice the length of r + (0, 0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> SphereMap(Wide3 reflection, int component)
    {
        Vector<float> inverseLength = new Wide3(reflection.X, reflection.Y, reflection.Z + Vector<float>.One).InverseLength();
        return Lane.MultiplyAdd(Component(reflection, component) * 0.5f, inverseLength, Lane.All(0.5f));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Component(in Wide3 vector, int index) => index switch
    {
        0 => vector.X,
        1 => vector.Y,
        _ => vector.Z,
    };
}
