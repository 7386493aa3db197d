using System.Numerics;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Clipping;

/// <summary>A plane that primitives are cut at. A vertex is inside where its distance is not negative.</summary>
internal readonly unsafe record struct ClipPlane(Vector4 Equation, float Offset, bool IsUserPlane)
{
    /// <summary>Returns the plane of one bit of a <see cref="ClipCode"/>.</summary>
    /// <param name="state">Has the guard band and the user's planes.</param>
    /// <param name="bit">The position of the bit.</param>
    /// <param name="toGuardBand">Whether the four sides are those of the guard band, and not those of the viewport.</param>
    public static ClipPlane Of(DrawState* state, int bit, bool toGuardBand)
    {
        var code = (ClipCode)(1 << bit);
        float extentX = toGuardBand ? state->Viewport.GuardBandX : 1;
        float extentY = toGuardBand ? state->Viewport.GuardBandY : 1;
        Vector4 equation = code switch
        {
            ClipCode.Near => new(0, 0, 1, 1),
            ClipCode.Far => new(0, 0, -1, 1),
            ClipCode.Left => new(1, 0, 0, extentX),
            ClipCode.Right => new(-1, 0, 0, extentX),
            ClipCode.Bottom => new(0, 1, 0, extentY),
            ClipCode.Top => new(0, -1, 0, extentY),
            ClipCode.Eye => Vector4.UnitW,
            _ => state->UserPlane(bit - BitOperations.Log2((uint)ClipCode.UserPlane0)),
        };
        return new ClipPlane(equation, Offset: code == ClipCode.Eye ? ClipCodes.LeastW : 0, IsUserPlane: code >= ClipCode.UserPlane0);
    }

    public double DistanceOf(ClipVertex* vertex)
    {
        Vector4 position = IsUserPlane ? vertex->ObjectPosition : vertex->ClipPosition;
        return ((double)position.X * Equation.X) + ((double)position.Y * Equation.Y)
            + ((double)position.Z * Equation.Z) + ((double)position.W * Equation.W) - Offset;
    }
}
