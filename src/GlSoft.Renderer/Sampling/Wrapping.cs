using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// The part of the wrap modes that does not depend on a level's size (OpenGL 1.5, section 3.8.7). What it leaves for a filter is
/// to clamp to the level's edge or border, or to step over the seam of a repeating texture.
/// </summary>
internal static unsafe class Wrapping
{
    /// <summary>Returns a pass over the base level, with the coordinates wrapped.</summary>
    public static FilterPass Prepare(Batch* batch, BoundTexture* texture, Coordinates coordinates, Filter filter)
    {
        var pass = new FilterPass { Texture = texture, S = coordinates.S, T = coordinates.T, R = coordinates.R, Filter = filter };
        if (texture->Shape == TextureShape.Cube)
            (pass.S, pass.T) = ProjectOntoFaces(batch, texture, coordinates);

        // The filters repeat powers of two themselves, because for the byte filter that is only a mask.
        if (!texture->RepeatsPowersOfTwo)
        {
            pass.S = WrapAxis(batch, texture, 0, pass.S);
            pass.T = WrapAxis(batch, texture, 1, pass.T);
        }
        if (texture->Shape == TextureShape.Volume)
            pass.R = WrapAxis(batch, texture, 2, pass.R);
        return pass;
    }

    /// <summary>Whether a filter can reach the border past the texture's far edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReachesBorder(this Wrap wrap, Filter filter) =>
        wrap is Wrap.ClampToBorder or Wrap.MirrorClampToBorder || (filter == Filter.Linear && wrap is Wrap.Clamp or Wrap.MirrorClamp);

    /// <summary>Whether it can reach the border before the near edge, where a mirroring mode has the texture itself instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReachesNearBorder(this Wrap wrap, Filter filter) => !wrap.Mirrors() && wrap.ReachesBorder(filter);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Mirrors(this Wrap wrap) =>
        wrap is Wrap.MirroredRepeat or Wrap.MirrorClampToEdge or Wrap.MirrorClamp or Wrap.MirrorClampToBorder;

    private static (NativeSpan<Vector<float>> S, NativeSpan<Vector<float>> T) ProjectOntoFaces(
        Batch* batch, BoundTexture* texture, Coordinates directions)
    {
        Coordinates result = batch->Sampler.Wrapped;
        Vector<int> levelCount = Lane.All(texture->LevelCount);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            var direction = new Wide3(directions.S[i], directions.T[i], directions.R[i]);
            var faces = new CubeFaces(direction);
            (result.S[i], result.T[i]) = faces.Project(direction);

            // Both factors are small, and a 16-bit product is quicker than a 32-bit one, which SSE2 lacks.
            batch->Sampler.Faces[i] = Shorts.Dot(faces.Index, levelCount);
        }
        return (result.S, result.T);
    }

    private static NativeSpan<Vector<float>> WrapAxis(Batch* batch, BoundTexture* texture, int axis, NativeSpan<Vector<float>> source)
    {
        Wrap wrap = texture->WrapOf(axis);
        if (wrap is Wrap.ClampToEdge or Wrap.ClampToBorder)
            return source;

        var result = batch->Sampler.Wrapped[axis];
        nint count = batch->Count;
        if (wrap == Wrap.Repeat)
        {
            for (nint i = 0; i < count; i++)
                result[i] = source[i] - Lane.Floor(source[i]);
        }
        else if (wrap == Wrap.MirroredRepeat)
        {
            // The mirrored coordinate is the distance to the nearest even number.
            for (nint i = 0; i < count; i++)
            {
                Vector<float> nearestEven = Lane.Floor(Lane.MultiplyAdd(source[i], Lane.All(0.5f), Lane.All(0.5f))) * 2f;
                result[i] = Vector.Abs(source[i] - nearestEven);
            }
        }
        else
        {
            float farEdge = texture->Shape == TextureShape.Rectangle ? texture->Levels->SizeAlong(axis) : 1;
            Vector<float> limit = Lane.All(wrap is Wrap.Clamp or Wrap.MirrorClamp ? farEdge : float.MaxValue);

            // Clearing the sign bit mirrors a coordinate about zero.
            Vector<float> clearedBits = Lane.All(wrap.Mirrors() ? float.NegativeZero : 0);
            for (nint i = 0; i < count; i++)
                result[i] = Lane.Clamp(Vector.AndNot(source[i], clearedBits), Vector<float>.Zero, limit);
        }
        return result;
    }
}
