namespace GlSoft.Driver.Tests.Fragments;

/// <summary>Occlusion queries (section 4.1.7), timer queries, conditional rendering and ARB_sync.</summary>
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
    public void A_query_may_ask_only_whether_any_sample_passed()
    {
        Count(1, () => gl.Recti(0, 0, 4, 4), GL_ANY_SAMPLES_PASSED);
        Count(2, () => gl.Recti(40, 40, 44, 44), GL_ANY_SAMPLES_PASSED);
        Assert.Equal([1, 0], [Result(1), Result(2)]);
    }

    [Fact]
    public void A_query_keeps_its_target_and_only_a_timer_may_run_beside_it()
    {
        Count(1, () => Count(2, () => gl.Recti(0, 0, 2, 2), GL_TIME_ELAPSED));
        Assert.Equal(4, Result(1));
        Action[] refused =
        [
            () => gl.BeginQuery(GL_ANY_SAMPLES_PASSED, 1),
            () => gl.QueryCounter(2, GL_TIMESTAMP),
            () => gl.QueryCounter(0, GL_TIMESTAMP),
            () => Count(1, () => gl.BeginQuery(GL_ANY_SAMPLES_PASSED, 3)),
            () => Count(1, () => gl.EndQuery(GL_ANY_SAMPLES_PASSED)),
            () => gl.BeginConditionalRender(2, GL_QUERY_WAIT),
            () => Count(1, () => gl.BeginConditionalRender(1, GL_QUERY_WAIT)),
            () => Under(1, () => gl.BeginQuery(GL_SAMPLES_PASSED, 1)),
            () => Under(1, () => gl.BeginConditionalRender(1, GL_QUERY_WAIT)),
            gl.EndConditionalRender,
        ];
        Assert.All(refused, call =>
        {
            call();
            AssertError(GL_INVALID_OPERATION);
        });
        gl.BeginQuery(GL_TIMESTAMP, 3);
        AssertError(GL_INVALID_ENUM);
        gl.BeginConditionalRender(3, GL_QUERY_WAIT);
        AssertError(GL_INVALID_VALUE);
    }

    [Fact]
    public void Timers_and_timestamps_are_readings_of_one_clock()
    {
        long before, first, elapsed, last, after;
        gl.GetInteger64v(GL_TIMESTAMP, &before);
        gl.QueryCounter(1, GL_TIMESTAMP);
        Count(2, () => gl.Recti(0, 0, 32, 32), GL_TIME_ELAPSED);
        gl.QueryCounter(3, GL_TIMESTAMP);
        gl.GetQueryObjecti64v(3, GL_QUERY_RESULT, &last);
        gl.GetQueryObjecti64v(2, GL_QUERY_RESULT, &elapsed);
        gl.GetQueryObjecti64v(1, GL_QUERY_RESULT, &first);
        gl.GetInteger64v(GL_TIMESTAMP, &after);
        long[] readings = [before, first, first + elapsed, last, after];
        Assert.Equal(readings.Order(), readings);
        Assert.True(elapsed > 0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Drawing_is_discarded_under_a_query_that_counted_nothing(int samples)
    {
        Count(1, () => gl.Recti(0, 0, samples, 1));
        Lists.ListTests.Compile(1, () => gl.Recti(0, 0, 8, 8));
        gl.VertexPointer(2, GL_SHORT, 0, Native<short>(0, 0, 8, 0, 0, 8));
        gl.EnableClientState(GL_VERTEX_ARRAY);
        Action[] draws =
        [
            () => gl.Recti(0, 0, 8, 8),
            () => gl.CallList(1),
            () => gl.DrawArrays(GL_TRIANGLES, 0, 3),
            () => gl.Clear(GL_COLOR_BUFFER_BIT),
            () => gl.Bitmap(1, 1, 0, 0, 0, 0, Native<byte>(0x80)),
            () => gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Native(uint.MaxValue)),
        ];
        Assert.All(draws, draw =>
        {
            gl.ClearColor(0, 0, 0, 1);
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.ClearColor(1, 1, 1, 1);
            Under(1, () => gl.RasterPos2i(1, 1));
            Under(1, draw);
            AssertPixel(1, 1, samples == 0 ? Rgba.Black : Rgba.White);
            Assert.Equal(1, Integers(GL_CURRENT_RASTER_POSITION, 4)[0]);
        });
    }

    [Fact]
    public void A_condition_that_need_not_be_waited_for_holds_once_its_result_has_been_read()
    {
        Count(1, () => { });
        Assert.Equal(0, Result(1));
        Under(1, () => Count(2, () => gl.Recti(0, 0, 4, 4)), GL_QUERY_NO_WAIT);
        Assert.Equal(0, Result(2));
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

    private static void Count(uint query, Action draw, GLEnum target = GL_SAMPLES_PASSED)
    {
        gl.BeginQuery(target, query);
        draw();
        gl.EndQuery(target);
    }

    private static void Under(uint condition, Action draw, GLEnum mode = GL_QUERY_WAIT)
    {
        gl.BeginConditionalRender(condition, mode);
        draw();
        gl.EndConditionalRender();
    }

    private static int Result(uint query, GLEnum name = GL_QUERY_RESULT)
    {
        int value = -1;
        gl.GetQueryObjectiv(query, name, &value);
        return value;
    }
}
