using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Finds where to interpolate centroid varyings: at a point that lies in both the pixel and the primitive (GLSL 1.20, section 4.3.6).
/// That is the pixel's centre where it is inside, and otherwise the sample that lies deepest inside.
/// </summary>
/// <remarks>
/// It goes by the primitive's weights and not by its coverage. Hidden samples may or may not have been taken out of that, and the picture
/// must not depend on which.
/// </remarks>
internal static unsafe class Centroids
{
    /// <summary>The stage that fills in the batch's centroid weights.</summary>
    public static void Run(Batch* batch, Stage* stage)
    {
        SamplePattern* pattern = batch->Program->Samples->Pattern;
        for (nint i = 0; i < batch->Count; i++)
        {
            Vector<float> bestB = batch->WeightsB[i], bestC = batch->WeightsC[i];
            Vector<float> bestDepth = DepthInside(bestB, bestC);
            Vector<int> needsSample = Vector.AndNot(batch->Masks[i], Vector.GreaterThanOrEqual(bestDepth, Vector<float>.Zero));
            if (Lane.Any(needsSample))
            {
                var (x, y) = batch->Blocks[i].Offsets;
                bestDepth = Lane.All(float.NegativeInfinity);
                for (int sample = 0; sample < pattern->Count; sample++)
                {
                    Vector2 offset = pattern->OffsetOf(sample);
                    var (b, c) = batch->Blocks[i].Source->Planes.WeightsAt(x + Lane.All(offset.X), y + Lane.All(offset.Y));
                    Vector<float> depth = DepthInside(b, c);
                    Vector<int> isBetter = needsSample & Vector.GreaterThan(depth, bestDepth);
                    bestB = Lane.Select(isBetter, b, bestB);
                    bestC = Lane.Select(isBetter, c, bestC);
                    bestDepth = Lane.Select(isBetter, depth, bestDepth);
                }
            }
            batch->CentroidWeightsB[i] = bestB;
            batch->CentroidWeightsC[i] = bestC;
        }
    }

    /// <summary>Returns the least of the three barycentric weights, which is negative outside the primitive.</summary>
    private static Vector<float> DepthInside(Vector<float> weightB, Vector<float> weightC) =>
        Lane.Min(Lane.Min(weightB, weightC), Vector<float>.One - weightB - weightC);
}
