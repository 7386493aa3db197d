using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Turns one stage into IR by walking its main, with every call inlined. It holds the parts that share the work.</summary>
internal sealed class Lowerer
{
    /// <summary>
    /// One attempt finds the variables that belong in memory, and a second finds those whose subscripts come from these. A limit keeps
    /// a longer chain from multiplying the time.
    /// </summary>
    private const int MostAttempts = 3;

    private readonly Dictionary<Variable, Backing> locals = [];

    private Lowerer(JoinedStage joinedStage, ProgramLayout layout, bool unrolls, HashSet<Variable> inMemory, bool isLastAttempt)
    {
        JoinedStage = joinedStage;
        Samplers = new Samplers(Builder);
        Uniforms = new StageUniforms(Builder, Samplers, layout.Uniforms, joinedStage);
        IndexedVariables = new IndexedVariables(Builder, inMemory, mayFindMore: !isLastAttempt);
        Globals = new StageGlobals(this, layout);
        Expressions = new ExpressionLowerer(this);
        Statements = new StatementLowerer(this, unrolls);
    }

    public JoinedStage JoinedStage { get; }

    public ShaderBuilder Builder { get; } = new();

    public Budget Budget { get; } = new();

    public Nesting Nesting { get; } = new();

    public Samplers Samplers { get; }

    public StageUniforms Uniforms { get; }

    public IndexedVariables IndexedVariables { get; }

    public StageGlobals Globals { get; }

    public ExpressionLowerer Expressions { get; }

    public StatementLowerer Statements { get; }

    /// <returns>The lowerer whose builder has the stage.</returns>
    public static Lowerer LowerMain(JoinedStage joinedStage, ProgramLayout layout, bool unrolls)
    {
        HashSet<Variable> inMemory = [];
        for (int attempt = 1; ; attempt++)
        {
            var lowerer = new Lowerer(joinedStage, layout, unrolls, inMemory, isLastAttempt: attempt == MostAttempts);
            try
            {
                lowerer.Globals.Initialize();
                lowerer.Statements.Inline(joinedStage.Main);
            }
            catch (ShaderLimitException) when (lowerer.IndexedVariables.HasFoundMore)
            {
                // The stage may well fit once those variables are in memory.
            }
            if (!lowerer.IndexedVariables.HasFoundMore)
                return lowerer;
        }
    }

    public Place PlaceOf(Variable variable) =>
        Place.Whole(variable.IsGlobal ? Globals.BackingOf(variable) : locals[variable], variable.Type);

    /// <summary>Starts a new life of a local variable or a parameter. There is no recursion, so its last one is over.</summary>
    public void Declare(Variable variable, Scalar[]? initial)
    {
        Budget.Spend(variable.SizedType.Scalars);
        locals[variable] = MakeBacking(variable, initial);
    }

    private Backing MakeBacking(Variable variable, Scalar[]? initial)
    {
        GlslType type = variable.SizedType;
        if (IndexedVariables.IsInMemory(variable))
            return IndexedVariables.Initialize(variable, initial);
        if (variable.IsAssigned)
            return IndexedVariables.Watch(variable, VariableBacking.Local(Builder, type, initial));

        Scalar[] value = initial ?? Scalar.Zeros(type);
        if (Array.TrueForAll(value, scalar => scalar.IsConstant))
            return Uniforms.BackingOf(type, value);
        return IndexedVariables.Watch(variable, new ReadOnlyBacking(scalar => value[scalar]));
    }
}
