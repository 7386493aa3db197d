using System.Numerics;

namespace GlSoft.Renderer.Fragments.Depth;

/// <summary>
/// How a depth buffer holds window z. The rasteriser and the depth stages are compiled once for each format.
/// A "word" is the first 32 bits of a texel, or all of a smaller one. It may hold a stencil index beside the depth.
/// </summary>
internal interface IDepthFormat
{
    static abstract int BytesPerTexel { get; }

    /// <summary>The bits of a word that hold depth.</summary>
    static abstract uint DepthMask { get; }

    /// <summary>The depth that stands for a window z in [0, 1].</summary>
    static abstract Vector<int> Quantize(Vector<float> z);

    /// <summary>A number within ±2^30 that has the sign of the stored depth minus the given one, for a <see cref="RangeTest"/>.</summary>
    static abstract Vector<int> Compare(Vector<int> words, Vector<int> depth);

    /// <summary>The words with the given depth in the lanes of the mask.</summary>
    static abstract Vector<int> ReplaceWhere(Vector<int> mask, Vector<int> words, Vector<int> depth);

    /// <summary>
    /// The r of polygon offset (OpenGL 3.0, section 3.6.5): a change of window z that is sure to change the depth of every fragment
    /// of a polygon whose largest z is given.
    /// </summary>
    static abstract float ResolvableDifference(float largestZ);
}
