using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>
/// What the rules of the language need to know about the shader so far. Everything in GLSL is declared before its use, so the parser
/// has each construct checked as soon as it has read it, and the only tree is the checked one.
/// </summary>
internal sealed class Checker(Unit unit)
{
    private readonly Budget folded = new();

    public Unit Unit { get; } = unit;

    public Dialect Dialect => Unit.Dialect;

    public Scopes Scopes { get; } = new(unit);

    /// <summary>The function whose body is being read.</summary>
    public Function? Function { get; set; }

    /// <summary>Whether a value of one type may stand where the other is expected.</summary>
    public bool Converts(GlslType from, GlslType to) => from.Is(to) || (Dialect.Is120 && from.WidensTo(to));

    public void RequireType(Expression value, GlslType type, string role)
    {
        if (!Converts(value.Type, type))
            throw value.Position.Error($"{role} must be of type {type}, not {value.Type}");
    }

    /// <summary>Requires a value that can be copied or compared as a whole (GLSL 1.20, sections 4.1.7 and 5.7).</summary>
    public void RequireWhole(Expression value, Position position, string action)
    {
        GlslType type = value.Type;
        if (type == BasicTypes.Void || type.HasSampler || type.IsUnsized)
            throw position.Error($"a value of type {type} cannot be {action}");
        if (type.IsArray && !Dialect.Is120)
            throw position.Error($"arrays cannot be {action} without #version 120");
    }

    /// <summary>Requires an l-value (section 5.8), and notes that its variable is written.</summary>
    public void RequireWritable(Expression target, Position position)
    {
        RequireWhole(target, position, "assigned to");
        for (; target is Access access; target = access.Whole)
        {
            if (access is Swizzle swizzle && Accesses.Repeats(swizzle))
                throw position.Error("a swizzle that repeats a component cannot be assigned to");
        }
        if (target is not VariableUse { Variable: var variable })
            throw position.Error(
                target is Constant ? "a constant cannot be assigned to" : "only variables and their parts can be assigned to");
        if (variable.IsReadOnly)
            throw position.Error($"'{variable.Name}' is read-only");
        variable.IsAssigned = true;
        if (variable.Slot is Slot.Color or Slot.Data0 && Dialect.Stage == ShaderStage.Fragment)
            RequireOneColorOutput(position);
    }

    /// <summary>Makes an operation, or its value if all the operands are constant.</summary>
    public Expression Operate(Position position, GlslType type, Computation compute, params Expression[] operands)
    {
        if (!Array.TrueForAll(operands, operand => operand is Constant))
            return new Operation(position, type, compute, operands);
        Scalar[][] values = Array.ConvertAll(operands, operand => ((Constant)operand).Value);
        foreach (Scalar[] value in values)
            folded.Spend(value.Length, position);
        return new Constant(position, type, compute(values));
    }

    /// <summary>The part of a constant that an access picks, from the given scalar on.</summary>
    public Expression Slice(Access access, int start)
    {
        if (access.Whole is not Constant whole)
            return access;
        folded.Spend(access.Type.Scalars, access.Position);
        return new Constant(access.Position, access.Type, whole.Value[start..(start + access.Type.Scalars)]);
    }

    private void RequireOneColorOutput(Position position)
    {
        if (Scopes.FindVariable("gl_FragColor")!.IsAssigned && Scopes.FindVariable("gl_FragData")!.IsAssigned)
            throw position.Error("a shader cannot write to both gl_FragColor and gl_FragData");
    }
}
