using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Vertices;

/// <summary>The lighting equation (OpenGL 1.5, section 2.14.1), with the material factored out of the sum over lights.</summary>
internal static unsafe class Lighting
{
    public static void Run(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        if (state->Reads(VertexAttribute.Color))
            segment->Read(VertexAttribute.Color, scratch.Chosen, scratch.Colors.Start);
        LightSide(state, scratch, new SideMaterial(segment, scratch, side: 0), facing: 1, attribute: 0);
        if (state->Lighting->TwoSided)
            LightSide(state, scratch, new SideMaterial(segment, scratch, side: 1), facing: -1, attribute: state->Layout.Count);
    }

    private static void LightSide(DrawState* state, VertexScratch scratch, in SideMaterial material, float facing, int attribute)
    {
        LightingSetup* setup = state->Lighting;
        bool isShiny = state->IsIndexed || !material.Specular.IsBlack, separates = setup->SeparateSpecular && state->Layout.Colors == 2;
        for (nint i = 0, groups = scratch.Groups; i < groups; i++)
        {
            Wide3 normal = scratch.Normals[i] * Lane.All(facing), eye = setup->NeedsEyePositions ? Place(scratch.EyePositions[i]) : default;
            Wide3 ambient = Wide3.All(setup->SceneAmbient), diffuse = default, specular = default;
            for (ShiningLight* light = setup->Lights, end = light + setup->LightCount; light < end; light++)
            {
                Wide3 toLight = Wide3.All(light->Place);
                Vector<float> strength = Vector<float>.One;
                if (light->IsPositional)
                {
                    toLight -= eye;
                    Vector<float> square = Wide3.Dot(toLight, toLight), inverse = toLight.InverseLength();
                    toLight *= inverse;
                    if (light->Attenuates)
                        strength /= Lane.All(light->Constant) + (square * inverse * light->Linear) + (square * light->Quadratic);
                }
                if (light->IsSpot)
                {
                    Vector<float> cosine = Wide3.Dot(toLight, Wide3.All(light->SpotAxis));
                    strength *= Exponentials.Power(cosine, Lane.All(light->SpotExponent));
                    strength = Lane.Where(Vector.GreaterThanOrEqual(cosine, Lane.All(light->SpotCosine)), strength);
                }

                Vector<float> incidence = Lane.Max(Wide3.Dot(normal, toLight), Vector<float>.Zero);
                ambient = Wide3.MultiplyAdd(Wide3.All(light->Ambient), strength, ambient);
                diffuse = Wide3.MultiplyAdd(Wide3.All(light->Diffuse), strength * incidence, diffuse);
                Vector<int> isLit = Vector.GreaterThan(incidence, Vector<float>.Zero);
                if (!isShiny || !light->IsShiny || !Lane.Any(isLit))
                    continue;
                Wide3 halfway = Wide3.All(light->Halfway);
                if (setup->LocalViewer || light->IsPositional)
                    halfway = (toLight - (setup->LocalViewer ? eye.Normalized() : Wide3.All(-Vector4.UnitZ))).Normalized();
                Vector<float> highlight = Exponentials.Power(Wide3.Dot(normal, halfway), material.Shininess.Of(i).X);
                specular = Wide3.MultiplyAdd(Wide3.All(light->Specular), Lane.Where(isLit, strength * highlight), specular);
            }

            Vector4* colors = scratch.AttributeOf(i, attribute);
            if (state->IsIndexed)
            {
                Index(material.Shininess.Of(i), diffuse, specular).Store(colors, scratch.Stride);
                continue;
            }
            Wide4 surface = material.Diffuse.Of(i);
            Wide3 color = Wide3.MultiplyAdd(
                diffuse, surface.Xyz, Wide3.MultiplyAdd(ambient, material.Ambient.Of(i).Xyz, material.Emission.Of(i).Xyz));
            specular *= material.Specular.Of(i).Xyz;
            Finish(state, separates ? color : color + specular, surface.W).Store(colors, scratch.Stride);
            if (state->Layout.Colors == 2)
                Finish(state, separates ? specular : default, Vector<float>.One).Store(colors + 1, scratch.Stride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 Place(in Wide4 eye) => eye.W == Vector<float>.One
        ? eye.Xyz
        : eye.Xyz * Lane.Select(Vector.Equals(eye.W, Vector<float>.Zero), Vector<float>.One, Vector<float>.One / eye.W);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 Finish(DrawState* state, Wide3 color, Vector<float> alpha) => state->ClampsColors
        ? new(Lane.Saturate(color.X), Lane.Saturate(color.Y), Lane.Saturate(color.Z), Lane.Saturate(alpha))
        : new(color.X, color.Y, color.Z, alpha);

    /// <summary>Section 2.14.5.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 Index(Wide4 material, Wide3 diffuse, Wide3 specular)
    {
        Wide3 luminance = Wide3.All(new Vector4(0.30f, 0.59f, 0.11f, 0));
        Vector<float> shine = Lane.Min(Wide3.Dot(specular, luminance), Vector<float>.One);
        Vector<float> index = material.Y + (Wide3.Dot(diffuse, luminance) * (Vector<float>.One - shine) * (material.Z - material.Y))
            + (shine * (material.W - material.Y));
        return new(Lane.Min(index, material.W) / 255f, default, default, Vector<float>.One);
    }
}
