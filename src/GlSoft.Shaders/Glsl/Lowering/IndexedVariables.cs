using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>
/// Decides which variables live in local memory: those with a subscript that is still not constant after inlining and unrolling. That
/// shows only while lowering, when it is too late for the variable's earlier uses, so such a find has the stage lowered again.
/// </summary>
/// <param name="inMemory">The variables that earlier attempts have found.</param>
/// <param name="mayFindMore">False in the last attempt, where any further such subscript takes a select for each element.</param>
internal sealed class IndexedVariables(ShaderBuilder builder, HashSet<Variable> inMemory, bool mayFindMore)
{
    /// <summary>GLSL has no recursion, so all lives of a variable can share its memory.</summary>
    private readonly Dictionary<Variable, LocalMemoryBacking> backings = [];

    /// <summary>Whether this attempt has found another variable, which makes its IR worthless.</summary>
    public bool HasFoundMore { get; private set; }

    public bool IsInMemory(Variable variable) => inMemory.Contains(variable);

    /// <summary>Starts a new life of a variable that is in memory.</summary>
    public Backing Initialize(Variable variable, Scalar[]? initial)
    {
        LocalMemoryBacking backing = BackingOf(variable);
        backing.Initialize(initial);
        return backing;
    }

    /// <summary>Gives the backing of a variable that is not in memory, wrapped so as to notice if it should be.</summary>
    public Backing Watch(Variable variable, Backing backing)
    {
        bool canMove = mayFindMore && (variable.Type.HasArray || variable.Type.IsMatrix) && !variable.Type.HasSampler;
        return canMove ? new WatchedBacking(this, variable, backing) : backing;
    }

    private LocalMemoryBacking BackingOf(Variable variable)
    {
        if (!backings.TryGetValue(variable, out LocalMemoryBacking? backing))
        {
            backing = new LocalMemoryBacking(builder, variable.SizedType);
            backings.Add(variable, backing);
        }
        return backing;
    }

    private Backing ChooseBacking(Variable variable, Backing current, DynamicOffset offset)
    {
        if (!offset.IsWorthMemory || !builder.IsReachable)
            return current;
        inMemory.Add(variable);
        HasFoundMore = true;
        return BackingOf(variable);
    }

    /// <summary>After a find it goes on in memory, without its old contents, so that one attempt can find all such variables.</summary>
    private sealed class WatchedBacking(IndexedVariables owner, Variable variable, Backing current) : Backing
    {
        public override Scalar Read(int scalar) => current.Read(scalar);

        public override void Write(int scalar, Scalar value) => current.Write(scalar, value);

        public override Scalar Read(int scalar, DynamicOffset offset, Budget budget)
        {
            current = owner.ChooseBacking(variable, current, offset);
            return current.Read(scalar, offset, budget);
        }

        public override void Write(int scalar, DynamicOffset offset, Scalar value, Budget budget)
        {
            current = owner.ChooseBacking(variable, current, offset);
            current.Write(scalar, offset, value, budget);
        }
    }
}
