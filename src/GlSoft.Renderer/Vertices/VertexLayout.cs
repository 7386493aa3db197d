using System.Numerics;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// Which attributes a shaded vertex has, in this order: colours, fog distance, texture coordinates. Under two-sided lighting
/// the back colours come after all <see cref="Count"/> of them.
/// </summary>
internal readonly struct VertexLayout(int colors, bool hasFog, uint units)
{
    public const int MostAttributes = 3 + RendererLimits.TextureUnits;

    /// <summary>The longest vertex, in vectors: its position, its attributes and its back colours.</summary>
    public const int MostVectors = 1 + MostAttributes + 2;

    public static VertexLayout Everything => new(2, hasFog: true, (1 << RendererLimits.TextureUnits) - 1);

    /// <summary>Two with a secondary colour.</summary>
    public byte Colors { get; } = (byte)colors;

    public bool HasFog { get; } = hasFog;

    /// <summary>A bit for each unit that has coordinates.</summary>
    public byte Units { get; } = (byte)units;

    public byte Count { get; } = (byte)(colors + (hasFog ? 1 : 0) + BitOperations.PopCount(units));

    public byte Fog => Colors;

    public static VertexLayout For(DeviceState state)
    {
        uint units = 0;
        for (int i = 0; i < RendererLimits.TextureUnits && !state.IsIndexed; i++)
            units |= state.Units[i].Texture.Exists ? 1u << i : 0;
        return new(state.Fragments.SumsColors && !state.IsIndexed ? 2 : 1, state.Fragments.Fog.Mode != FogMode.None, units);
    }

    public byte TexCoords(int unit) => (byte)(Count - BitOperations.PopCount((uint)Units >> unit));
}
