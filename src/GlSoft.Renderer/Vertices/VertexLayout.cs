using System.Numerics;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Vertices;

/// <summary>
/// Says which attributes follow the position of a shaded vertex. Only those that the fragment stage reads are kept, in this order:
/// the colours, the fog distance, and one for each of <see cref="Slots"/>. Back colours, where they are used, come after all of those.
/// </summary>
internal readonly struct VertexLayout(int colors, bool hasFog, ulong slots)
{
    public const int MostAttributes = (int)Slot.BackColor;

    /// <summary>The length of the longest vertex, which has a position, every attribute and two back colours.</summary>
    public const int MostVectors = 1 + MostAttributes + 2;

    /// <summary>A difference of two powers of two is a mask of the bits from the lower one up to the higher one.</summary>
    private const ulong TexCoordSlots = (1ul << (int)Slot.Generic0) - (1ul << (int)Slot.TexCoord0);
    private const ulong GenericSlots = (1ul << (int)Slot.BackColor) - (1ul << (int)Slot.Generic0);
    private const ulong InterpolatedSlots = TexCoordSlots | GenericSlots | (1ul << (int)Slot.PointCoord);

    /// <summary>The layout with every attribute that fixed function has.</summary>
    public static VertexLayout Everything => new(colors: 2, hasFog: true, TexCoordSlots);

    /// <summary>Has a bit for each <see cref="Slot"/>: texture coordinates, varyings, and a point's size and coordinates.</summary>
    public ulong Slots { get; } = slots;

    /// <summary>This is one for the primary colour alone, and two with the secondary colour.</summary>
    public byte ColorCount { get; } = (byte)colors;

    public bool HasFog { get; } = hasFog;

    /// <summary>The number of attributes, without the back colours.</summary>
    public byte Count { get; } = (byte)(colors + (hasFog ? 1 : 0) + BitOperations.PopCount(slots));

    /// <summary>Has a bit for each texture unit that has coordinates.</summary>
    public byte TexCoordUnits => (byte)(Slots >> (int)Slot.TexCoord0);

    /// <summary>The index of the fog distance among the attributes.</summary>
    public byte FogIndex => ColorCount;

    /// <summary>The index of the back primary colour among the attributes.</summary>
    public byte FirstBackColor => Count;

    /// <summary>Returns the layout that the fragment stage reads. A shader is null where its stage is fixed function.</summary>
    public static unsafe VertexLayout For(DeviceState state, BoundShader* vertexShader, BoundShader* fragmentShader)
    {
        bool hasPointSize = vertexShader != null && state.VertexShader.SetsPointSize && vertexShader->Writes(Slot.PointSize);
        ulong slots = hasPointSize ? BitOf(Slot.PointSize) : 0;
        if (fragmentShader != null)
        {
            int colors = fragmentShader->Reads(Slot.SecondaryColor) ? 2 : fragmentShader->Reads(Slot.Color) ? 1 : 0;
            return new(colors, fragmentShader->Reads(Slot.Fog), slots | (fragmentShader->Inputs & InterpolatedSlots));
        }

        bool hasFog = state.Fragments.Fog.Mode != FogMode.None;
        if (state.IsIndexed)
            return new(colors: 1, hasFog, slots);
        for (int unit = 0; unit < RendererLimits.TextureUnits; unit++)
            slots |= state.Units[unit].Texture.Exists ? BitOf(Slot.TexCoord0) << unit : 0;
        return new(colors: state.Fragments.SumsColors ? 2 : 1, hasFog, slots);
    }

    public bool Has(Slot slot) => (Slots & BitOf(slot)) != 0;

    /// <summary>Returns the index of a slot among the attributes. For a slot that is absent, it is that of the next one present.</summary>
    public byte IndexOf(Slot slot)
    {
        if (slot < Slot.Fog)
            return slot - Slot.Color;
        if (slot == Slot.Fog)
            return FogIndex;
        int slotsFromHereOn = BitOperations.PopCount(Slots >> (int)slot);
        return (byte)(Count - slotsFromHereOn);
    }

    /// <summary>Returns the index of a unit's texture coordinates among the attributes.</summary>
    public byte TexCoordIndex(int unit) => IndexOf(Slot.TexCoord0 + (byte)unit);

    private static ulong BitOf(Slot slot) => 1ul << (int)slot;
}
