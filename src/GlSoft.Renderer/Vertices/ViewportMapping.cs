using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>From clip space to subpixels and window z.</summary>
internal readonly struct ViewportMapping
{
    /// <summary>Pixels from the viewport's centre that a vertex may lie. It keeps a tile's edge functions within 32 bits.</summary>
    private const float GuardBand = RendererLimits.TargetSize / 2;

    /// <summary>A viewport that starts further off than this shows nothing, wherever exactly it is.</summary>
    private const int FarthestOrigin = 2 * RendererLimits.TargetSize;

    private readonly float scaleX, scaleY, scaleZ, centerX, centerY, centerZ;

    public ViewportMapping(in Viewport viewport)
    {
        int x = Math.Clamp(viewport.X, -FarthestOrigin, FarthestOrigin), y = Math.Clamp(viewport.Y, -FarthestOrigin, FarthestOrigin);
        (scaleX, scaleY) = (viewport.Width * Subpixels.Half, viewport.Height * Subpixels.Half);
        (centerX, centerY) = ((x * Subpixels.One) + scaleX, (y * Subpixels.One) + scaleY);
        scaleZ = (viewport.Far - viewport.Near) / 2;
        centerZ = (viewport.Far + viewport.Near) / 2;
        (GuardX, GuardY) = (2 * GuardBand / Math.Max(viewport.Width, 1), 2 * GuardBand / Math.Max(viewport.Height, 1));
    }

    /// <summary>The guard band, in units of half the viewport.</summary>
    public float GuardX { get; }

    public float GuardY { get; }

    /// <summary>The fields of a <see cref="Vertex"/>. Whatever the position, x and y are within the guard band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4 Project(Wide4 clip)
    {
        Vector<float> inverseW = Vector<float>.One / clip.W;
        return new(
            Snap(clip.X * inverseW, scaleX, centerX),
            Snap(clip.Y * inverseW, scaleY, centerY),
            Lane.MultiplyAdd(clip.Z * inverseW, Lane.All(scaleZ), Lane.All(centerZ)),
            inverseW);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Snap(Vector<float> normalized, float scale, float center)
    {
        Vector<float> offset = Lane.Clamp(normalized * scale, Lane.All(-GuardBand * Subpixels.One), Lane.All(GuardBand * Subpixels.One));
        return Vector.AsVectorSingle(Lane.Round(offset) + Lane.Round(Lane.All(center)));
    }
}
