using GlSoft.Conformance.Running;
using GlSoft.Conformance.Soak;

namespace GlSoft.Conformance.Tests;

public sealed class SoakTests
{
    [Fact]
    public void Warming_up_and_noise_are_no_growth() =>
        Assert.Empty(Usage.Growth(Samples(round => new Usage(round < 5 ? 10 * round : 200 + (round % 3), 3, 9, round < 5 ? 1 : 3))));

    [Fact]
    public void Each_kind_of_growth_is_named()
    {
        Assert.Equal(["memory"], Usage.Growth(Samples(round => new Usage(200 + (0.25 * round), 3, 9, 3))));
        Assert.Equal(["threads", "files", "shared segments"], Usage.Growth(Samples(round => new Usage(200, round, round, round / 39))));
    }

    [Fact]
    public void Three_rounds_give_no_verdict() =>
        Assert.Throws<HarnessException>(() => Usage.Growth(Samples(_ => new Usage(200, 3, 9, 3))[..3]));

    private static List<Usage> Samples(Func<int, Usage> ofRound) => [.. Enumerable.Range(0, 40).Select(ofRound)];
}
