using GlSoft.Windowing.Surfaces;

namespace GlSoft.Windowing.Tests;

public sealed class ResizeHintsTests
{
    private readonly ResizeHints hints = new();

    [Fact]
    public void A_split_screen_costs_round_trips_in_its_first_frame_only()
    {
        (int, int, int, int)[] views = [(0, 0, 800, 600), (0, 0, 400, 300), (400, 0, 400, 300), (0, 0, 256, 256), (20, 20, 90, 90)];
        Assert.Equal([false, true, false, true, false], views.Select(view => hints.SuggestResize(view, 800, 600)));
        hints.NextFrame();
        Assert.DoesNotContain(views, view => hints.SuggestResize(view, 800, 600));
    }

    [Fact]
    public void Ever_new_viewports_cost_a_few_round_trips_in_a_frame()
    {
        Assert.Equal(4, Enumerable.Range(1, 100).Count(size => hints.SuggestResize((0, 0, size, size), 800, 600)));
        hints.NextFrame();
        Assert.True(hints.SuggestResize((10, 10, 800, 600), 800, 600));
    }
}
