using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Tree;

internal abstract record Statement(Position Position);

internal sealed record Block(Position Position, List<Statement> Statements) : Statement(Position);

internal sealed record Evaluation(Expression Expression) : Statement(Expression.Position);

internal sealed record Declaration(Variable Variable, Expression? Initializer) : Statement(Variable.Position);

internal sealed record Branch(Position Position, Expression Condition, Statement Then, Statement? Else) : Statement(Position);

/// <summary>Each round runs the body and then the step. A 'while' or 'for' tests before the body, a 'do' after it.</summary>
internal sealed record Loop(Position Position, Condition? Condition, Statement Body, Expression? Step, bool TestsFirst)
    : Statement(Position)
{
    /// <summary>Whether a jump in its body can leave it.</summary>
    public bool HasExit { get; init; }
}

/// <param name="Declared">The variable that it declares, if any, and gives its value to.</param>
internal sealed record Condition(Expression Value, Variable? Declared);

internal enum JumpKind : byte
{
    Break,
    Continue,
    Return,
    Discard,
}

internal sealed record Jump(Position Position, JumpKind Kind, Expression? Value = null) : Statement(Position);
