using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Scenes;

/// <summary>Works out which attributes a draw's vertex stage reads, so that the others are neither copied nor fetched.</summary>
internal static unsafe class VertexNeeds
{
    /// <summary>
    /// Fills in the attributes of a snapshot that is otherwise complete, and whether it has eye positions and back colours.
    /// </summary>
    public static void Find(ref DrawState draw, DeviceState state)
    {
        draw.Attributes = VertexAttribute.Position.Bit() | BitIf(!draw.FillsPolygons, VertexAttribute.EdgeFlag);
        if (draw.VertexShader == null)
        {
            FindForFixedFunction(ref draw);
            return;
        }
        draw.HasBackColors = state.VertexShader.TwoSided && draw.Layout.ColorCount > 0;
        foreach (int slot in SetBits.In(draw.VertexShader->Inputs))
            draw.Attributes |= VertexKernels.AttributeOf((Slot)slot).Bit();
    }

    private static void FindForFixedFunction(ref DrawState draw)
    {
        VertexLayout layout = draw.Layout;
        LightingSetup* lighting = draw.Lighting;
        bool isLit = lighting != null;
        bool needsFogCoordinate = layout.HasFog && draw.FogDistance == FogDistance.FogCoordinate;
        bool needsColor = isLit ? lighting->TracksColor != MaterialProperties.None : layout.ColorCount > 0;
        bool needsNormals = isLit;
        bool needsEyePositions = (isLit && lighting->NeedsEyePositions) || (layout.HasFog && !needsFogCoordinate);
        foreach (int unit in SetBits.In(layout.TexCoordUnits))
        {
            TexCoordState* texCoords = draw.TexCoordsOf(unit);
            if (texCoords == null)
                continue;
            needsNormals |= texCoords->NeedsReflection || texCoords->Uses(TexGen.NormalMap);
            needsEyePositions |= texCoords->NeedsReflection || texCoords->Uses(TexGen.EyeLinear);
        }

        draw.NeedsEyePositions = needsEyePositions;
        draw.HasBackColors = isLit && lighting->TwoSided;
        draw.Attributes |= BitIf(needsNormals, VertexAttribute.Normal)
            | BitIf(needsColor, VertexAttribute.Color)
            | BitIf(!isLit && layout.ColorCount > 1, VertexAttribute.SecondaryColor)
            | BitIf(needsFogCoordinate, VertexAttribute.FogCoordinate)
            | ((ulong)layout.TexCoordUnits << (int)VertexAttribute.TexCoord0);
    }

    private static ulong BitIf(bool isRead, VertexAttribute attribute) => isRead ? attribute.Bit() : 0;
}
