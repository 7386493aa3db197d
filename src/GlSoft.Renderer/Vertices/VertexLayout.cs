using System.Numerics;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// Which attributes a shaded vertex has, in this order: colours, fog distance, and one for each of its <see cref="Slots"/>.
/// Where back colours are used, they come after all <see cref="Count"/> of them.
/// </summary>
internal readonly struct VertexLayout(int colors, bool hasFog, ulong slots)
{
    public const int MostAttributes = (int)Slot.BackColor;

    /// <summary>The longest vertex, in vectors: its position, its attributes and its back colours.</summary>
    public const int MostVectors = 1 + MostAttributes + 2;

    private const ulong TexCoordSlots = (1ul << (int)Slot.Generic0) - (1ul << (int)Slot.TexCoord0);
    private const ulong VaryingSlots = ((1ul << (int)Slot.BackColor) - (1ul << (int)Slot.TexCoord0)) | (1ul << (int)Slot.PointCoord);

    /// <summary>All that fixed function has.</summary>
    public static VertexLayout Everything => new(2, hasFog: true, TexCoordSlots);

    /// <summary>A bit for each <see cref="Slot"/>: texture coordinates, varyings, and a point's size and coordinates.</summary>
    public ulong Slots { get; } = slots;

    /// <summary>Two with a secondary colour.</summary>
    public byte Colors { get; } = (byte)colors;

    public bool HasFog { get; } = hasFog;

    public byte Count { get; } = (byte)(colors + (hasFog ? 1 : 0) + BitOperations.PopCount(slots));

    /// <summary>A bit for each unit that has coordinates.</summary>
    public byte Units => (byte)(Slots >> (int)Slot.TexCoord0);

    public byte Fog => Colors;

    /// <summary>The layout that the fragment stage reads. A shader is null where its stage is fixed function.</summary>
    public static unsafe VertexLayout For(DeviceState state, BoundShader* vertices, BoundShader* fragments)
    {
        ulong slots = vertices != null && state.VertexShader.SetsPointSize && vertices->Writes(Slot.PointSize)
            ? 1ul << (int)Slot.PointSize
            : 0;
        if (fragments != null)
        {
            int colors = fragments->Reads(Slot.SecondaryColor) ? 2 : fragments->Reads(Slot.Color) ? 1 : 0;
            return new(colors, fragments->Reads(Slot.Fog), slots | (fragments->Inputs & VaryingSlots));
        }
        for (int i = 0; i < RendererLimits.TextureUnits && !state.IsIndexed; i++)
            slots |= state.Units[i].Texture.Exists ? 1ul << ((int)Slot.TexCoord0 + i) : 0;
        return new(state.Fragments.SumsColors && !state.IsIndexed ? 2 : 1, state.Fragments.Fog.Mode != FogMode.None, slots);
    }

    public bool Has(Slot slot) => (Slots & (1ul << (int)slot)) != 0;

    public byte IndexOf(Slot slot) =>
        (byte)(slot < Slot.Fog ? slot - Slot.Color : slot == Slot.Fog ? Fog : Count - BitOperations.PopCount(Slots >> (int)slot));

    public byte TexCoords(int unit) => IndexOf(Slot.TexCoord0 + (byte)unit);
}
