using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Tests.Memory;

public sealed unsafe class OrphanTests
{
    private const int Size = 1 << 20, Overhead = 256;

    [Fact]
    public void A_pinned_block_counts_once_and_only_after_its_last_owner_has_gone()
    {
        var block = SharedBlock.Allocate(Size, outsideBytes: Size);
        Assert.False(block.IsShared);
        block.Retain();
        block.Pin();
        block.Release();
        Assert.True(block.IsShared);
        Assert.Equal(0, SharedBlock.OrphanedBytes([block]));

        long before = SharedBlock.BytesEverOrphaned;
        block.Release();
        Assert.InRange(SharedBlock.OrphanedBytes([block, block]), 2 * Size, (2 * Size) + Overhead);
        Assert.True(SharedBlock.BytesEverOrphaned >= before + (2 * Size));
        block.Unpin();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_part_is_an_orphan_once_neither_it_nor_the_whole_has_an_owner(bool releasesPartFirst)
    {
        var part = SharedBlock.Allocate(Size);
        var whole = SharedBlock.Allocate(1, parts: [part]);
        whole.Pin();
        (releasesPartFirst ? part : whole).Release();
        Assert.InRange(SharedBlock.OrphanedBytes([whole]), 0, Overhead);

        (releasesPartFirst ? whole : part).Release();
        Assert.InRange(SharedBlock.OrphanedBytes([whole]), Size, Size + Overhead);
        whole.Unpin();
    }

    [Fact]
    public void A_part_is_shared_for_as_long_as_the_whole_lives()
    {
        var part = SharedBlock.Allocate(Size);
        var whole = SharedBlock.Allocate(1, parts: [part]);
        whole.Pin();
        whole.Release();
        Assert.True(part.IsShared);

        whole.Unpin();
        Assert.False(part.IsShared);
        part.Release();
    }
}
