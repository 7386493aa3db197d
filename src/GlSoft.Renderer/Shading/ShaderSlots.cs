using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Shading;

/// <summary>What shaders use a batch's arrays of colours for. A shader takes the place of texturing, so those slots are free.</summary>
internal static class ShaderSlots
{
    /// <summary>The result of a lookup, and that of one of its passes.</summary>
    public const ColorSlot Texels = ColorSlot.Texture0, TexelsOfPass = ColorSlot.Texture0 + 1;

    /// <summary>A lookup's level of detail or bias, for each quad and for each pixel.</summary>
    public const ColorSlot QuadLevels = ColorSlot.Operand0, PixelLevels = ColorSlot.Operand1;

    /// <summary>Where the channels of a lookup go that the kernel does not want.</summary>
    public const ColorSlot UnusedChannels = ColorSlot.Operand0;

    /// <summary>The first of four slots for the channels that a kernel leaves out of a colour.</summary>
    public const ColorSlot DefaultChannels = ColorSlot.Operand0;
}
