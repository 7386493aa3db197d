using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The stage of an occlusion query (OpenGL 2.1, section 4.1.7). Its data is a <see cref="SampleCounter"/>.</summary>
internal static unsafe class SampleCounting
{
    public static void Run(Batch* batch, Stage* stage)
    {
        // A mask is -1 where a fragment is alive, so subtracting it counts the fragment.
        Vector<int> counts = Vector<int>.Zero;
        for (nint i = 0, count = batch->Count; i < count; i++)
            counts -= batch->Masks[i];
        ((SampleCounter*)stage->Data)->Add(Vector.Sum(counts));
    }
}
