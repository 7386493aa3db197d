using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using ShaderBuilder = GlSoft.Shaders.Ir.ShaderBuilder;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Turns one stage into IR by walking its main, with every call inlined. Its parts meet here.</summary>
internal sealed class Lowerer
{
    private readonly Dictionary<Variable, Memory> locals = [];

    public Lowerer(Executable executable, ProgramLayout layout, bool unrolls)
    {
        Executable = executable;
        Samplers = new Samplers(Builder);
        Uniforms = new StageUniforms(Builder, Samplers, layout.Uniforms, executable);
        Globals = new StageGlobals(this, layout);
        Expressions = new ExpressionLowerer(this);
        Statements = new StatementLowerer(this, unrolls);
    }

    public Executable Executable { get; }

    public ShaderBuilder Builder { get; } = new();

    public Budget Budget { get; } = new();

    public Nesting Nesting { get; } = new();

    public Samplers Samplers { get; }

    public StageUniforms Uniforms { get; }

    public StageGlobals Globals { get; }

    public ExpressionLowerer Expressions { get; }

    public StatementLowerer Statements { get; }

    public static Place Whole(Memory memory, GlslType type) => new(memory, 0, type.Scalars);

    public Lowerer LowerMain()
    {
        Globals.Initialize();
        Statements.Inline(Executable.Main);
        return this;
    }

    public Place PlaceOf(Variable variable) => Whole(variable.IsGlobal ? Globals.MemoryOf(variable) : locals[variable], variable.Type);

    /// <summary>Starts a new life of a local variable or a parameter. There is no recursion, so its last one is over.</summary>
    public void Declare(Variable variable, Scalar[]? initial)
    {
        GlslType type = variable.SizedType;
        Budget.Spend(type.Scalars);
        locals[variable] = variable.IsAssigned
            ? VariableMemory.Local(Builder, type, initial)
            : Uniforms.Fixed(type, initial ?? new Scalar[type.Scalars]);
    }
}
