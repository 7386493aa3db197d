using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>Generates and transforms one unit's texture coordinates (OpenGL 1.5, sections 2.11.2 and 2.11.4).</summary>
internal static unsafe class TexCoordGeneration
{
    public static void Run(Segment* segment, VertexScratch scratch, int unit)
    {
        var state = (TexCoordState*)segment->State->TexCoords[unit];
        int attribute = segment->State->Layout.TexCoords(unit);
        if (state == null)
        {
            segment->Read(VertexAttribute.TexCoord0 + unit, scratch.Chosen, scratch.AttributeOf(0, attribute), scratch.Stride);
            return;
        }

        segment->Read(VertexAttribute.TexCoord0 + unit, scratch.Chosen, scratch.Inputs.Start);
        bool reflects = state->Uses(TexGen.SphereMap) || state->Uses(TexGen.ReflectionMap);
        for (nint i = 0; i < scratch.Groups; i++)
        {
            Wide4 coordinates = VertexScratch.Load(scratch.Inputs, i);
            Wide3 reflection = reflects ? Reflect(scratch.EyePositions[i].Xyz.Normalized(), scratch.Normals[i]) : default;
            for (int c = 0; c < 4; c++)
            {
                if (state->Modes[c] == TexGen.None)
                    continue;
                ((Vector<float>*)&coordinates)[c] = state->Modes[c] switch
                {
                    TexGen.ObjectLinear => VertexScratch.Load(scratch.ObjectPositions, i).Dot(state->Planes[c]),
                    TexGen.EyeLinear => scratch.EyePositions[i].Dot(state->Planes[c]),
                    TexGen.SphereMap => OnSphere(reflection, Component(reflection, c)),
                    TexGen.ReflectionMap => Component(reflection, c),
                    _ => Component(scratch.Normals[i], c),
                };
            }
            coordinates.Transform(state->Matrix).Store(scratch.AttributeOf(i, attribute), scratch.Stride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 Reflect(Wide3 view, Wide3 normal) => Wide3.MultiplyAdd(normal, Wide3.Dot(normal, view) * -2f, view);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> OnSphere(Wide3 reflection, Vector<float> component) =>
        Lane.MultiplyAdd(
            component * 0.5f, new Wide3(reflection.X, reflection.Y, reflection.Z + Vector<float>.One).InverseLength(), Lane.All(0.5f));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Component(in Wide3 vector, int index) => index == 0 ? vector.X : index == 1 ? vector.Y : vector.Z;
}
