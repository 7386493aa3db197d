using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>A checked statement. Names are already resolved to variables, so the tree has no scopes.</summary>
internal abstract record Statement(Position Position);

internal sealed record Block(Position Position, List<Statement> Statements) : Statement(Position);

/// <summary>An expression that is evaluated for its side effects.</summary>
internal sealed record ExpressionStatement(Expression Expression) : Statement(Expression.Position);

/// <summary>The start of a local variable's life.</summary>
internal sealed record Declaration(Variable Variable, Expression? Initializer) : Statement(Variable.Position);

internal sealed record IfStatement(Position Position, Expression Condition, Statement Then, Statement? Else) : Statement(Position);

/// <summary>A loop of any of the three kinds. Each iteration runs the body and then the step.</summary>
/// <param name="Condition">It is null for a <c>for</c> loop that has none.</param>
/// <param name="TestsFirst">Whether the condition is tested before the first iteration too, which only <c>do</c> omits.</param>
internal sealed record Loop(Position Position, LoopCondition? Condition, Statement Body, Expression? Step, bool TestsFirst)
    : Statement(Position)
{
    /// <summary>Whether a <c>break</c> or a <c>return</c> in its body can leave it.</summary>
    public bool HasExit { get; init; }
}

/// <param name="Declared">The variable that the condition declares and initializes with its value, if there is one.</param>
internal sealed record LoopCondition(Expression Value, Variable? Declared);

internal enum JumpKind : byte
{
    Break,
    Continue,
    Return,
    Discard,
}

/// <param name="Value">The value that a <c>return</c> gives, if it gives one.</param>
internal sealed record Jump(Position Position, JumpKind Kind, Expression? Value = null) : Statement(Position);
