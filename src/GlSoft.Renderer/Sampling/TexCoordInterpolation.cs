using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Interpolates the coordinates that a texture needs, and divides them by q.</summary>
internal static unsafe class TexCoordInterpolation
{
    private const int S = 0, T = 1, R = 2, Q = 3;

    public static void Run(Batch* batch, BoundTexture* texture, nint attribute)
    {
        var blocks = batch->Blocks;
        NativeSpan<Vector<float>> weightsB = batch->WeightsB, weightsC = batch->WeightsC;
        Coordinates result = batch->Sampler.Interpolated;
        nint count = batch->Count;
        for (nint i = 0; i < count; i++)
        {
            Gradient* gradient = blocks[i].Source->Attribute(attribute);
            Vector<float> weightB = weightsB[i], weightC = weightsC[i];
            Vector<float> s = gradient->Evaluate(S, weightB, weightC), t = gradient->Evaluate(T, weightB, weightC);
            result.S[i] = s;
            result.T[i] = t;
        }
        if (texture->NeedsR)
        {
            for (nint i = 0; i < count; i++)
                result.R[i] = blocks[i].Source->Attribute(attribute)->Evaluate(R, weightsB[i], weightsC[i]);
        }

        // A cube map takes a direction, and ignores q (OpenGL 1.5, section 3.8.6).
        if (batch->HasProjectiveCoordinates && texture->Shape != TextureShape.Cube)
        {
            for (nint i = 0; i < count; i++)
            {
                Vector<float> q = blocks[i].Source->Attribute(attribute)->Evaluate(Q, weightsB[i], weightsC[i]);
                result.S[i] /= q;
                result.T[i] /= q;
                if (texture->NeedsR)
                    result.R[i] /= q;
            }
        }

        // A line is sampled as a plane, through the middle of its one row.
        if (texture->Shape == TextureShape.Line)
        {
            for (nint i = 0; i < count; i++)
                result.T[i] = Lane.All(0.5f);
        }
    }
}
