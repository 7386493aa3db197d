using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>The perspective division and the viewport transformation (OpenGL 2.1, section 2.11.1), ending in subpixels.</summary>
internal readonly struct ViewportMapping
{
    /// <summary>How many pixels from the viewport's centre a vertex may lie. This keeps a tile's edge functions within 32 bits.</summary>
    private const float GuardBandPixels = RendererLimits.TargetSize / 2;

    /// <summary>A viewport that starts further off than this shows nothing, wherever exactly it is.</summary>
    private const int FarthestOrigin = 2 * RendererLimits.TargetSize;

    private readonly float scaleX, scaleY, scaleZ, centerX, centerY, centerZ;

    public ViewportMapping(in Viewport viewport)
    {
        scaleX = viewport.Width * Subpixels.Half;
        scaleY = viewport.Height * Subpixels.Half;
        scaleZ = (viewport.Far - viewport.Near) / 2;
        centerX = (Math.Clamp(viewport.X, -FarthestOrigin, FarthestOrigin) * Subpixels.One) + scaleX;
        centerY = (Math.Clamp(viewport.Y, -FarthestOrigin, FarthestOrigin) * Subpixels.One) + scaleY;
        centerZ = (viewport.Far + viewport.Near) / 2;
        GuardBandX = 2 * GuardBandPixels / Math.Max(viewport.Width, 1);
        GuardBandY = 2 * GuardBandPixels / Math.Max(viewport.Height, 1);
    }

    /// <summary>How far the guard band reaches in normalized device coordinates, where the viewport reaches to 1.</summary>
    public float GuardBandX { get; }

    /// <inheritdoc cref="GuardBandX"/>
    public float GuardBandY { get; }

    /// <summary>
    /// Returns the four fields of a <see cref="Vertex"/> in each lane, so X and Y hold the bits of integers. Those are inside the guard
    /// band whatever the position is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4 Project(Wide4 clip)
    {
        Vector<float> inverseW = Vector<float>.One / clip.W;
        Vector<int> x = Snap(clip.X * inverseW, scaleX, centerX);
        Vector<int> y = Snap(clip.Y * inverseW, scaleY, centerY);
        Vector<float> z = Lane.MultiplyAdd(clip.Z * inverseW, Lane.All(scaleZ), Lane.All(centerZ));
        return new(Vector.AsVectorSingle(x), Vector.AsVectorSingle(y), z, inverseW);
    }

    /// <summary>The centre is added after rounding, so that moving the viewport moves the picture without changing it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Snap(Vector<float> normalized, float scale, float center)
    {
        const float Limit = GuardBandPixels * Subpixels.One;
        Vector<float> offset = Lane.Clamp(normalized * scale, Lane.All(-Limit), Lane.All(Limit));
        return Lane.Round(offset) + Lane.Round(Lane.All(center));
    }
}
