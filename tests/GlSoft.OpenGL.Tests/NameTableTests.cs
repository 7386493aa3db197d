using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Tests;

public sealed class NameTableTests
{
    private readonly NameTable<Counted> table = new(new Lock());

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void It_behaves_as_a_set_that_hands_out_its_lowest_free_names(int seed)
    {
        var random = new Random(seed);
        HashSet<uint> used = [];
        List<Counted> made = [];
        for (int step = 0; step < 400; step++)
        {
            // Names among the generated ones, and far beyond.
            uint name = (uint)(random.Next(8) == 0 ? random.NextInt64(1, 1L << 32) : random.Next(1, 6000));
            int count = random.Next(1, 300);
            switch (random.Next(4))
            {
                case 0:
                    uint[] names = new uint[count];
                    table.Generate(names);
                    Assert.Equal(From(1, int.MaxValue).Where(free => !used.Contains(free)).Take(count), names);
                    used.UnionWith(names);
                    break;
                case 1:
                    Assert.All(From(table.GenerateRange((uint)count), count), free => Assert.True(free != 0 && used.Add(free)));
                    break;
                case 2:
                    made.Add(new Counted(name));
                    table.Add(made[^1]);
                    used.Add(name);
                    break;
                default:
                    table.DeleteRange(name, (uint)count * 4);
                    used.RemoveWhere(other => other >= name && other - name < count * 4);
                    break;
            }
            Assert.Equal(used.Contains(name), table.IsInUse(name));
        }
        Assert.All(made, item => Assert.Equal(table.Find(item.Name) == item ? 0 : 1, item.TimesFreed));
        table.DeleteAll();
        Assert.All(made, item => Assert.Equal(1, item.TimesFreed));
    }

    [Fact]
    public void A_range_beyond_the_limit_is_refused() => Assert.Equal(0u, table.GenerateRange(NameTable.HighestGeneratedName + 1));

    [Fact]
    public void A_bound_object_outlives_its_name()
    {
        var item = new Counted(3);
        Counted? binding = null;
        table.Add(item);
        NamedObject.Assign(ref binding, item);
        table.Delete(3);
        Assert.Equal((true, 0), (item.IsDeleted, item.TimesFreed));
        NamedObject.Assign(ref binding, null);
        Assert.Equal(1, item.TimesFreed);
    }

    [Fact]
    public void Ranges_go_round_chosen_names_and_return_to_freed_ones()
    {
        Counted[] chosen = [new(65_535), new(65_536), new(200_000)];
        Array.ForEach(chosen, table.Add);
        Assert.Equal([65_537u, 200_001u], [table.GenerateRange(100_000), table.GenerateRange(100_000)]);
        table.DeleteRange(65_000, 135_001);
        Assert.All(chosen, item => Assert.Equal(1, item.TimesFreed));
        Assert.Equal([false, true], [table.IsInUse(200_000), table.IsInUse(200_001)]);
        Assert.Equal(65_000u, table.GenerateRange(135_001));
    }

    [Fact]
    public void A_gap_that_was_passed_over_is_used_when_nothing_else_is_left()
    {
        table.Add(new Counted(10));
        Assert.Equal(11u, table.GenerateRange(NameTable.HighestGeneratedName - 10));
        Assert.Equal([0u, 1u, 0u], [table.GenerateRange(10), table.GenerateRange(9), table.GenerateRange(1)]);
        Assert.Throws<InsufficientMemoryException>(() => table.Generate(new uint[1]));
    }

    [Fact]
    public void A_held_object_outlives_its_name_and_a_freed_one_cannot_be_held()
    {
        var item = new Counted(3);
        table.Add(item);
        Assert.Same(item, table.Hold(3));
        table.Delete(3);
        Assert.Equal((null, 0), (table.Hold(3), item.TimesFreed));
        item.Release();
        Assert.Equal((false, 1), (item.TryRetain(), item.TimesFreed));
    }

    private static IEnumerable<uint> From(uint first, int count) => Enumerable.Range(0, count).Select(i => first + (uint)i);

    private sealed class Counted(uint name) : NamedObject(name)
    {
        public int TimesFreed { get; private set; }

        protected override void Free() => TimesFreed++;
    }
}
