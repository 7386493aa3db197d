using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>
/// The state of semantic analysis: what the rules of the language need to know about the shader so far. The rules themselves are
/// extension methods, with a class in this folder for each topic. Everything in GLSL is declared before its use, so the parser has
/// each construct checked as soon as it has read it, and the only tree is the checked one.
/// </summary>
internal sealed class Checker(TranslationUnit unit)
{
    /// <summary>Large constant arrays can make folding as costly as lowering, so it has the same limit.</summary>
    private readonly Budget foldingBudget = new();
    private readonly Dictionary<string, List<Overload>> builtInsByName = [];

    public TranslationUnit Unit { get; } = unit;

    public Dialect Dialect => Unit.Dialect;

    public Scopes Scopes { get; } = new(unit);

    /// <summary>The function whose body is being read.</summary>
    public Function? CurrentFunction { get; set; }

    /// <summary>Whether the expression that is being read has to be constant, as the size of an array does.</summary>
    public bool ExpectsConstant { get; set; }

    /// <summary>The prototypes of a built-in function are parsed once for each shader that calls it.</summary>
    public List<Overload> BuiltInOverloads(string name)
    {
        if (!builtInsByName.TryGetValue(name, out List<Overload>? overloads))
        {
            overloads = BuiltInFunctions.Find(name, Dialect.Stage);
            builtInsByName[name] = overloads;
        }
        return overloads;
    }

    /// <summary>Makes an operation, or folds it to its value if all the operands are constant.</summary>
    public Expression FoldOrOperate(Position position, GlslType type, Computation compute, params Expression[] operands)
    {
        if (!Array.TrueForAll(operands, operand => operand is Constant))
            return new PureOperation(position, type, compute, operands);
        Scalar[][] values = Array.ConvertAll(operands, operand => ((Constant)operand).Value);
        foreach (Scalar[] value in values)
            foldingBudget.Spend(value.Length, position);
        return new Constant(position, type, compute(values));
    }

    /// <summary>Folds the access of a constant to the part that it selects, which begins at the given scalar.</summary>
    public Expression FoldAccess(Access access, int firstScalar)
    {
        if (access.Whole is not Constant whole)
            return access;
        int count = access.Type.Scalars;
        foldingBudget.Spend(count, access.Position);
        return new Constant(access.Position, access.Type, whole.Value[firstScalar..(firstScalar + count)]);
    }
}
