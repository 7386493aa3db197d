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
    private const int X = 0, Y = 1;

    /// <param name="readState">Reads a component of OpenGL's state.</param>
    public static Value Read(ExpressionBuilder b, CoordinateConventions conventions, int component, Func<StateVector, int, Value> readState)
    {
        Value value = b.Input(Slot.Position, component);
        if (component == Y && (conventions & CoordinateConventions.OriginUpperLeft) != 0)
            value = b.Subtract(readState(new StateVector(StateItem.FramebufferHeight), 0), value);
        if (component is X or Y && (conventions & CoordinateConventions.PixelCenterInteger) != 0)
            value = b.Subtract(value, 0.5f);
        return value;
    }
}
