using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Fragments.Stages;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// The stage of the depth and stencil tests for samples (OpenGL 2.1, section 4.1.11). Each sample of a block becomes a block of its
/// own in the spare batch. The ordinary stage runs on those, and its masks become the coverage. This struct is the stage's data.
/// </summary>
internal unsafe struct SampleDepthStencil
{
    /// <summary>The ordinary stage. Where stencil is tested, its data is a <see cref="StencilTest"/>.</summary>
    public Stage PixelStage;

    /// <summary>A store does not exist if its test is off. The two are often the same store.</summary>
    public SampleStore Depth, Stencil;

    /// <summary>Splits a block of the stencil store. It is a pointer because that store may have another depth format.</summary>
    public delegate*<in TileSamples, int, void> SplitStencil;

    /// <summary>Whether a shader or an image gives the depth. That is then the same for all samples of a pixel.</summary>
    public bool ReplacesDepth;

    public static void Run<TDepth>(Batch* batch, Stage* stage)
        where TDepth : struct, IDepthFormat
    {
        var tests = (SampleDepthStencil*)stage->Data;
        SamplePattern* pattern = batch->Program->Samples->Pattern;

        // A batch lies within one tile, so its first block tells which.
        int x = batch->Blocks[0].X, y = batch->Blocks[0].Y;

        // The ordinary stage gets copies of its program and its data, which point at this tile's samples.
        FragmentProgram program = *batch->Program;
        Stage ordinary = tests->PixelStage;
        StencilTest stencilTest;
        if (tests->Depth.Exists)
        {
            TileSamples depths = tests->Depth.TileAt(x, y);
            program.Depth = depths.AsColumnOfBlocks;
            for (nint i = 0; i < batch->Count; i++)
                DepthBlock.Split<TDepth>(depths, TileBlocks.NumberAt(batch->Blocks[i].X, batch->Blocks[i].Y));
        }
        if (tests->Stencil.Exists)
        {
            TileSamples indices = tests->Stencil.TileAt(x, y);
            stencilTest = new StencilTest(*(StencilTest*)ordinary.Data, indices.AsColumnOfBlocks);
            ordinary.Data = &stencilTest;
            tests->SplitStencilBlocks(batch, indices);
        }

        batch->Spare->Program = &program;
        nint blocksAtOnce = Batch.MostBlocks / pattern->Count;
        for (nint first = 0; first < batch->Count; first += blocksAtOnce)
        {
            nint end = Math.Min(first + blocksAtOnce, batch->Count);
            for (nint i = first; i < end; i++)
                tests->AppendSamples(batch, pattern, i);
            ordinary.Run(batch->Spare, &ordinary);
            CollectCoverage(batch, pattern, first, end);
            batch->Spare->Count = 0;
        }
    }

    private static void CollectCoverage(Batch* batch, SamplePattern* pattern, nint first, nint end)
    {
        Vector<int>* masks = batch->Spare->Masks.Start;
        for (nint i = first; i < end; i++)
        {
            ulong passed = 0;
            for (int sample = 0; sample < pattern->Count; sample++)
                passed |= SamplePattern.CoverageOfSample(Lane.Signs(*masks++), sample);
            batch->SetCoverage(i, passed);
        }
    }

    private readonly void SplitStencilBlocks(Batch* batch, in TileSamples indices)
    {
        for (nint i = 0; i < batch->Count; i++)
        {
            int block = TileBlocks.NumberAt(batch->Blocks[i].X, batch->Blocks[i].Y);
            SplitStencil(indices, block);

            // The stencil operations may write any sample, so the header's index no longer stands for them.
            indices.DepthBlocks[block].StencilVaries = true;
        }
    }

    private readonly void AppendSamples(Batch* batch, SamplePattern* pattern, nint index)
    {
        BlockOrigin origin = batch->Blocks[index];
        int block = TileBlocks.NumberAt(origin.X, origin.Y);
        FragmentProgram* program = batch->Program;
        Interpolants* source = origin.Source;
        var plane = DepthPlane.Of(source->Planes, origin.X - source->ReferenceX, origin.Y - source->ReferenceY);
        Vector<float> nearest = Lane.All(program->NearestDepth), farthest = Lane.All(program->FarthestDepth);
        ulong coverage = batch->LiveCoverage(pattern, index);
        Batch* spare = batch->Spare;
        for (int sample = 0; sample < pattern->Count; sample++)
        {
            nint next = spare->Count++;
            spare->Blocks[next] = new BlockOrigin { Source = source, X = 0, Y = TileSamples.RowOf(block, sample, pattern->Count) };
            spare->Masks[next] = Lane.FromSigns(SamplePattern.PixelsOfSample(coverage, sample));
            spare->Depths[next] = ReplacesDepth ? batch->Depths[index] : Lane.Clamp(plane.At(pattern, sample), nearest, farthest);
        }
    }
}
