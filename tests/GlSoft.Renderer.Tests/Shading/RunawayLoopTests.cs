using GlSoft.Renderer.Shading;
using GlSoft.Shaders.Ir;

namespace GlSoft.Renderer.Tests.Shading;

public sealed unsafe class RunawayLoopTests
{
    [Fact]
    public void A_4K_window_of_endless_loops_costs_fewer_repeats_than_50_batches_at_the_full_limit()
    {
        const int Batches = 3840 * 2160 / 128;
        bool isReported = false;
        var loops = new RunawayLoops(&isReported);
        Assert.Equal(ShaderLimits.LoopRepeats, loops.Limit);
        long repeats = 0;
        for (int batch = 0; batch < Batches; batch++)
        {
            repeats += loops.Limit;
            loops.NoteStoppedBatch();
        }
        Assert.InRange(repeats, 0, 50L * ShaderLimits.LoopRepeats);
        Assert.True(isReported);
    }
}
