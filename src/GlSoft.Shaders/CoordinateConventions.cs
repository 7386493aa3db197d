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
    /// <param name="readState">Reads a component of OpenGL's state.</param>
    public static Value Read(ExpressionBuilder b, CoordinateConventions conventions, int component, Func<StateVector, int, Value> readState)
    {
        Value value = b.Input(Slot.Position, component);
        if (component == 1 && (conventions & CoordinateConventions.OriginUpperLeft) != 0)
            value = b.Subtract(readState(new StateVector(StateItem.FramebufferHeight), 0), value);
        return component < 2 && (conventions & CoordinateConventions.PixelCenterInteger) != 0 ? b.Subtract(value, b.Constant(0.5f)) : value;
    }
}
