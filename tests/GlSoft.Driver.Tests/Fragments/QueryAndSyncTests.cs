namespace GlSoft.Driver.Tests.Fragments;

/// <summary>Occlusion queries (section 4.1.7) and ARB_sync.</summary>
public sealed unsafe class QueryAndSyncTests : GeometryTest
{
    public QueryAndSyncTests() => UsePixelCoordinates();

    [Fact]
    public void A_query_counts_the_fragments_that_pass_the_depth_test_while_it_is_active()
    {
        gl.Enable(GL_DEPTH_TEST);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        gl.Recti(0, 0, 4, 10);
        gl.ColorMask(false, false, false, false);
        Count(1, () => gl.Recti(0, 0, 10, 10));
        gl.Recti(0, 0, 32, 20);
        Count(2, () => gl.Clear(GL_DEPTH_BUFFER_BIT));
        Count(3, () => gl.Recti(0, 0, 32, 32));
        Assert.Equal([60, 0, 1024], [Result(1), Result(2), Result(3)]);
    }

    [Fact]
    public void Beginning_again_forgets_the_draws_that_are_still_queued()
    {
        Count(1, () => gl.Recti(0, 0, 32, 32));
        Count(1, () => gl.Recti(0, 0, 2, 3));
        Assert.Equal(6, Result(1));
    }

    [Fact]
    public void Polling_alone_brings_results_and_in_order()
    {
        Count(1, () => gl.Recti(0, 0, 32, 32));
        Count(2, () => gl.Recti(0, 0, 1, 1));
        Assert.True(SpinWait.SpinUntil(() => Result(2, GL_QUERY_RESULT_AVAILABLE) == 1, TimeSpan.FromMinutes(5)));
        gl.Recti(0, 0, 32, 32);
        Assert.Equal(1, Result(1, GL_QUERY_RESULT_AVAILABLE));
    }

    [Fact]
    public void An_active_query_can_be_neither_read_nor_nested()
    {
        uint name;
        gl.GenQueries(1, &name);
        Assert.False(gl.IsQuery(name));
        gl.BeginQuery(GL_SAMPLES_PASSED, name);
        Assert.True(gl.IsQuery(name));
        Result(name);
        AssertError(GL_INVALID_OPERATION);
        gl.BeginQuery(GL_SAMPLES_PASSED, name + 1);
        AssertError(GL_INVALID_OPERATION);
        gl.Recti(0, 0, 4, 4);
        gl.DeleteQueries(1, &name);
        gl.Recti(0, 0, 32, 32);
        AssertAll(Rgba.White);
    }

    [Fact]
    public void A_fence_is_signalled_for_every_context_of_the_group()
    {
        gl.Recti(0, 0, 32, 32);
        nint fence = gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0u);
        using var other = new DriverContext(1, 1, shareWith: Context);
        gl.WaitSync(fence, 0u, ulong.MaxValue);
        Assert.Equal(GL_ALREADY_SIGNALED, gl.ClientWaitSync(fence, 0u, 0));
        int status, length;
        gl.GetSynciv(fence, GL_SYNC_STATUS, 1, &length, &status);
        Assert.Equal((1, GL_SIGNALED), (length, (GLEnum)status));
        gl.DeleteSync(fence);
        Assert.False(gl.IsSync(fence));
    }

    [Fact]
    public void A_handle_that_is_no_fence_is_refused()
    {
        Assert.Equal(GL_WAIT_FAILED, gl.ClientWaitSync(-12345, 0u, 1));
        AssertError(GL_INVALID_VALUE);
        gl.DeleteSync(77);
        AssertError(GL_INVALID_VALUE);
    }

    private static void Count(uint query, Action draw)
    {
        gl.BeginQuery(GL_SAMPLES_PASSED, query);
        draw();
        gl.EndQuery(GL_SAMPLES_PASSED);
    }

    private static int Result(uint query, GLEnum name = GL_QUERY_RESULT)
    {
        int value = -1;
        gl.GetQueryObjectiv(query, name, &value);
        return value;
    }
}
