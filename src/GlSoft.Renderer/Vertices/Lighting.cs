using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// The lighting equation (OpenGL 2.1, section 2.14.1). The material is factored out of the sum over the lights: the ambient, diffuse
/// and specular light that reaches a vertex is added up first, and each sum is multiplied by the material's colour once.
/// </summary>
internal static unsafe class Lighting
{
    /// <summary>A colour index travels in the red component, as a fraction of this.</summary>
    private const float LargestIndex = 255;

    public static void Run(Segment* segment, VertexScratch scratch)
    {
        DrawState* state = segment->State;
        if (state->Reads(VertexAttribute.Color))
            segment->Fetch(VertexAttribute.Color, scratch.SourceIndices, scratch.Colors.Start);
        LightSide(state, scratch, new SideMaterial(segment, scratch, isBack: false), isBack: false);
        if (state->Lighting->TwoSided)
            LightSide(state, scratch, new SideMaterial(segment, scratch, isBack: true), isBack: true);
    }

    private static void LightSide(DrawState* state, VertexScratch scratch, in SideMaterial material, bool isBack)
    {
        LightingSetup* setup = state->Lighting;
        float normalSign = isBack ? -1 : 1;
        int primary = isBack ? state->Layout.FirstBackColor : 0;
        bool hasSecondary = state->Layout.ColorCount == 2;
        bool separatesSpecular = setup->SeparateSpecular && hasSecondary;
        bool reflectsSpecular = state->IsIndexed || !material.Specular.IsBlack;
        for (nint group = 0, groupCount = scratch.GroupCount; group < groupCount; group++)
        {
            Wide3 normal = scratch.EyeNormals[group] * Lane.All(normalSign);
            Wide3 position = setup->NeedsEyePositions ? DivideByW(scratch.EyePositions[group]) : default;
            Wide3 ambient = Wide3.All(setup->SceneAmbient);
            Wide3 diffuse = default, specular = default;
            for (LightSetup* light = setup->Lights, end = light + setup->LightCount; light < end; light++)
            {
                Wide3 toLight = DirectionToLight(light, position, out Vector<float> intensity);
                if (light->IsSpot)
                    intensity = ApplySpot(light, toLight, intensity);
                Vector<float> normalDotLight = Lane.Max(Wide3.Dot(normal, toLight), Vector<float>.Zero);
                ambient = Wide3.MultiplyAdd(Wide3.All(light->Ambient), intensity, ambient);
                diffuse = Wide3.MultiplyAdd(Wide3.All(light->Diffuse), intensity * normalDotLight, diffuse);

                // The highlight is the costly term, and most lights, materials or groups of vertices have none.
                Vector<int> facesLight = Vector.GreaterThan(normalDotLight, Vector<float>.Zero);
                if (!reflectsSpecular || !light->HasSpecular || !Lane.Any(facesLight))
                    continue;
                Wide3 halfVector = HalfVector(setup, light, toLight, position);
                Vector<float> highlight = Exponentials.Power(Wide3.Dot(normal, halfVector), material.ShininessAndIndices.Load(group).X);
                specular = Wide3.MultiplyAdd(Wide3.All(light->Specular), Lane.Where(facesLight, intensity * highlight), specular);
            }

            if (state->IsIndexed)
            {
                scratch.StoreAttribute(group, primary, LitIndex(material.ShininessAndIndices.Load(group), diffuse, specular));
                continue;
            }
            Wide4 diffuseMaterial = material.Diffuse.Load(group);
            Wide3 color = Wide3.MultiplyAdd(ambient, material.Ambient.Load(group).Xyz, material.Emission.Load(group).Xyz);
            color = Wide3.MultiplyAdd(diffuse, diffuseMaterial.Xyz, color);
            specular *= material.Specular.Load(group).Xyz;
            scratch.StoreAttribute(group, primary, FinalColor(state, separatesSpecular ? color : color + specular, diffuseMaterial.W));
            if (hasSecondary)
                scratch.StoreAttribute(group, primary + 1, FinalColor(state, separatesSpecular ? specular : default, Vector<float>.One));
        }
    }

    /// <summary>Returns the unit vector from the vertices to the light, and the factor by which distance weakens the light.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 DirectionToLight(LightSetup* light, Wide3 position, out Vector<float> attenuation)
    {
        Wide3 toLight = Wide3.All(light->PositionOrDirection);
        attenuation = Vector<float>.One;
        if (light->IsPositional)
        {
            toLight -= position;
            Vector<float> squaredDistance = Wide3.Dot(toLight, toLight);
            Vector<float> inverseDistance = toLight.InverseLength();
            toLight *= inverseDistance;
            if (light->Attenuates)
            {
                Vector<float> linear = squaredDistance * inverseDistance * light->LinearAttenuation;
                Vector<float> quadratic = squaredDistance * light->QuadraticAttenuation;
                attenuation /= Lane.All(light->ConstantAttenuation) + linear + quadratic;
            }
        }
        return toLight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> ApplySpot(LightSetup* light, Wide3 toLight, Vector<float> intensity)
    {
        Vector<float> cosine = Wide3.Dot(toLight, Wide3.All(light->ReversedSpotDirection));
        Vector<int> isInCone = Vector.GreaterThanOrEqual(cosine, Lane.All(light->SpotCutoffCosine));
        return Lane.Where(isInCone, intensity * Exponentials.Power(cosine, Lane.All(light->SpotExponent)));
    }

    /// <summary>Returns the unit vector halfway between the directions to the light and to the viewer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 HalfVector(LightingSetup* setup, LightSetup* light, Wide3 toLight, Wide3 position)
    {
        if (!setup->LocalViewer && !light->IsPositional)
            return Wide3.All(light->HalfVectorAtInfinity);
        Wide3 fromViewer = setup->LocalViewer ? position.Normalized() : Wide3.All(-Vector4.UnitZ);
        return (toLight - fromViewer).Normalized();
    }

    /// <summary>A position at infinity, whose w is zero, is left as the direction that it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 DivideByW(in Wide4 position)
    {
        if (position.W == Vector<float>.One)
            return position.Xyz;
        Vector<int> isAtInfinity = Vector.Equals(position.W, Vector<float>.Zero);
        return position.Xyz * Lane.Select(isAtInfinity, Vector<float>.One, Vector<float>.One / position.W);
    }

    /// <summary>Colours are clamped (OpenGL 2.1, section 2.14.6) unless ARB_color_buffer_float has turned that off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 FinalColor(DrawState* state, Wide3 color, Vector<float> alpha) => state->ClampsColors
        ? new(Lane.Saturate(color.X), Lane.Saturate(color.Y), Lane.Saturate(color.Z), Lane.Saturate(alpha))
        : new(color.X, color.Y, color.Z, alpha);

    /// <summary>Colour index lighting (OpenGL 2.1, section 2.14.5).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 LitIndex(Wide4 shininessAndIndices, Wide3 diffuse, Wide3 specular)
    {
        Vector<float> ambientIndex = shininessAndIndices.Y, diffuseIndex = shininessAndIndices.Z, specularIndex = shininessAndIndices.W;
        Wide3 luminanceWeights = Wide3.All(new Vector4(0.30f, 0.59f, 0.11f, 0));
        Vector<float> specularWeight = Lane.Min(Wide3.Dot(specular, luminanceWeights), Vector<float>.One);
        Vector<float> diffuseWeight = Wide3.Dot(diffuse, luminanceWeights) * (Vector<float>.One - specularWeight);
        Vector<float> index = ambientIndex + (diffuseWeight * (diffuseIndex - ambientIndex));
        index += specularWeight * (specularIndex - ambientIndex);
        return new(Lane.Min(index, specularIndex) / LargestIndex, Vector<float>.Zero, Vector<float>.Zero, Vector<float>.One);
    }
}
