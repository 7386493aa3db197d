using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders;

/// <summary>How a fragment stage wants its window position counted (ARB_fragment_coord_conventions).</summary>
[Flags]
internal enum CoordinateConventions : byte
{
    None = 0,
    OriginUpperLeft = 1,
    PixelCenterInteger = 2,
}

internal static class FragmentPosition
{
    /// <param name="height">Reads <see cref="StateItem.FramebufferHeight"/>, and is called only where that is needed.</param>
    public static Value Read(ExpressionBuilder b, CoordinateConventions conventions, int component, Func<Value> height)
    {
        Value value = b.Input(Slot.Position, component);
        if (component == 1 && (conventions & CoordinateConventions.OriginUpperLeft) != 0)
            value = b.Subtract(height(), value);
        return component < 2 && (conventions & CoordinateConventions.PixelCenterInteger) != 0 ? b.Subtract(value, b.Constant(0.5f)) : value;
    }
}
