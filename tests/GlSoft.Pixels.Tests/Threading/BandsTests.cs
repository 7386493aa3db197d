using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Tests.Threading;

public sealed class BandsTests
{
    [Theory]
    [InlineData(1, Bands.LeastSharedCost)]
    [InlineData(1000, 1)]
    [InlineData(1000, 1000)]
    [InlineData(37, Bands.LeastSharedCost)]
    public void Each_row_is_done_once_while_several_threads_offer_work(int rows, long costOfRow) => Parallel.For(0, 200, _ =>
    {
        int[] visits = new int[rows];
        Bands.Run(new Each(row => Interlocked.Increment(ref visits[row])), rows, costOfRow);
        Assert.Equal(-1, visits.AsSpan().IndexOfAnyExcept(1));
    });

    [Fact]
    public void An_exception_in_any_band_reaches_the_caller()
    {
        for (int failing = 0; failing < 64; failing++)
        {
            var work = new Each(row => ArgumentOutOfRangeException.ThrowIfEqual(row, failing));
            Assert.Throws<ArgumentOutOfRangeException>(() => Bands.Run(work, 64, Bands.LeastSharedCost));
        }
    }

    private readonly struct Each(Action<int> visit) : IRowWork
    {
        public void Run(int firstRow, int count)
        {
            for (int row = firstRow; row < firstRow + count; row++)
                visit(row);
        }
    }
}
