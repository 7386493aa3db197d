using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Calls;

/// <summary>
/// Makes calls. The registry alone gives too few valid ones, so the maker remembers the calls that the driver accepted and
/// varies those, and mixes in recipes that reach states which take many calls to set up.
/// </summary>
internal sealed class CallMaker
{
    private const int RememberedPerFunction = 64;

    private readonly Registry registry;
    private readonly Function[] functions;
    private readonly List<List<Call>> recipes;
    private readonly Dictionary<string, List<Call>> accepted = [];
    private readonly Dictionary<string, long[]> groups = [];

    public CallMaker(Registry registry)
    {
        this.registry = registry;

        // Of the hundreds of forms of Vertex, Color and their like, each gets a smaller share. Aliases get none.
        static int Share(Function function) => function.Name.Any(char.IsDigit) && !function.Name.Contains('D') ? 1 : 6;
        functions = [.. registry.Functions.Values.DistinctBy(f => f.Address).SelectMany(f => Enumerable.Repeat(f, Share(f)))];
        string text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Recipes.txt"));
        recipes = [.. text.Split("\n\n").Select(recipe => Call.ParseAll(recipe.Split('\n'), registry))];
    }

    /// <summary>An endless stream, which depends on the random numbers and on what has been accepted so far.</summary>
    public IEnumerable<Call> Make(Random random)
    {
        while (true)
        {
            if (random.Next(12) == 0)
            {
                foreach (Call call in random.Pick(recipes))
                    yield return random.Next(12) == 0 ? Vary(random, call) : call;
                continue;
            }
            Function function = random.Pick(functions);
            yield return accepted.TryGetValue(function.Name, out List<Call>? known) && random.Next(4) > 0
                ? Vary(random, random.Pick(known))
                : new Call(function, [.. function.Parameters.Select(parameter => Argument(random, parameter))]);

            // Nearly everything is refused between Begin and End, or only recorded in a list, so neither may last long.
            if (function.Name is "glBegin" or "glNewList" or "glCallList" or "glCallLists" || random.Next(40) == 0)
                yield return new Call(registry.Functions[function.Name == "glBegin" || random.Next(2) == 0 ? "glEnd" : "glEndList"], []);
        }
    }

    public void NoteAccepted(Random random, Call call)
    {
        if (!accepted.TryGetValue(call.Name, out List<Call>? known))
            accepted[call.Name] = known = [];
        if (known.Count < RememberedPerFunction)
            known.Add(call);
        else
            known[random.Next(known.Count)] = call;
    }

    private Call Vary(Random random, Call call)
    {
        long[] arguments = [.. call.Arguments];
        for (int changes = arguments.Length == 0 ? 0 : random.Next(1, 3); changes > 0; changes--)
        {
            int i = random.Next(arguments.Length);
            arguments[i] = Argument(random, call.Function.Parameters[i], arguments[i]);
        }
        return call with { Arguments = arguments };
    }

    private long Argument(Random random, Parameter parameter, long old = 0)
    {
        if (parameter.IsVector || parameter.Name == "param")
        {
            long oldValue = parameter.IsReal ? (long)BitConverter.Int64BitsToDouble(old) : old;
            double value = random.Next(2) == 0 ? Constant(random, "", oldValue) : random.Next(2) == 0 ? random.Integer() : random.Real();
            return parameter.IsReal ? BitConverter.DoubleToInt64Bits(value) : (int)value;
        }
        return parameter switch
        {
            { IsPointer: true } => random.Next(10) == 0 ? 0 : random.Next(1, 1 << random.Next(1, 12)),
            { IsReal: true } => BitConverter.DoubleToInt64Bits(random.Real()),
            { Type: "GLboolean" } => random.Next(3),
            { Type: "GLbitfield" } when random.Next(8) == 0 => uint.MaxValue,
            { Type: "GLbitfield" } => Constant(random, parameter.Group, 0) | Constant(random, parameter.Group, 0),
            { Type: "GLenum" } or { Name: "internalformat" } => Constant(random, parameter.Group, old),
            { Type: "GLintptr" or "GLsizeiptr" } when random.Next(30) == 0 =>
                random.Pick([long.MaxValue, long.MaxValue - 3, long.MinValue, 1L << 50]),
            _ => random.Integer(),
        };
    }

    /// <summary>The registry's groups have gaps, which a value's neighbours and the whole list fill.</summary>
    private long Constant(Random random, string groupName, long old)
    {
        if (!groups.TryGetValue(groupName, out long[]? group))
            groups[groupName] = group = registry.Group(groupName);
        return random.Next(20) switch
        {
            0 => (uint)random.Integer(),
            < 5 when old != 0 => (uint)(old + random.Next(-4, 5)),
            < 18 when group.Length > 0 => random.Pick(group),
            _ => random.Pick(registry.Constants),
        };
    }
}
