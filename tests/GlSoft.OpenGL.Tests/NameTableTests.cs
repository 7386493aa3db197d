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
            // Names on both sides of where the table changes from an array to a hash, and far beyond.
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

    private static IEnumerable<uint> From(uint first, int count) => Enumerable.Range(0, count).Select(i => first + (uint)i);

    private sealed class Counted(uint name) : NamedObject(name)
    {
        public int TimesFreed { get; private set; }

        protected override void Free() => TimesFreed++;
    }
}
