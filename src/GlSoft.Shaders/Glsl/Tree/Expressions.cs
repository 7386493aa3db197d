using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>A checked expression. Every conversion in it, even an implicit one, is an <see cref="PureOperation"/> of its own.</summary>
internal abstract record Expression(Position Position, GlslType Type);

/// <summary>The value of a literal or of a constant expression (GLSL 1.20, section 4.3.3).</summary>
internal sealed record Constant(Position Position, GlslType Type, Scalar[] Value) : Expression(Position, Type);

/// <summary>The name of a variable, whether it is read or written.</summary>
internal sealed record VariableUse(Position Position, Variable Variable) : Expression(Position, Variable.Type);

/// <summary>A part of a value. It can be assigned to if the whole can.</summary>
internal abstract record Access(Position Position, GlslType Type, Expression Whole) : Expression(Position, Type);

/// <summary>An element of an array, a column of a matrix or a component of a vector: <c>whole[index]</c>.</summary>
internal sealed record Subscript(Position Position, Expression Whole, Expression Index) : Access(Position, Whole.Type.Part, Whole);

/// <summary>A field of a structure: <c>whole.field</c>.</summary>
internal sealed record FieldAccess(Position Position, Expression Whole, Field Field) : Access(Position, Field.Type, Whole);

/// <summary>Components of a vector in any order: <c>whole.zyx</c>.</summary>
internal sealed record Swizzle(Position Position, Expression Whole, int[] Components)
    : Access(Position, BasicTypes.Of(Whole.Type.Base, Components.Length), Whole);

/// <summary>An operator, a constructor or a built-in function. It evaluates all its operands, in order, and has no side effects.</summary>
internal sealed record PureOperation(Position Position, GlslType Type, Computation Compute, Expression[] Operands)
    : Expression(Position, Type);

/// <summary>A call of a texture lookup function. Its operands are the sampler, the coordinates, and any level, bias or gradients.</summary>
internal sealed record TextureLookup(Position Position, TextureFunction Function, Expression[] Operands)
    : Expression(Position, BasicTypes.Vector(4));

/// <summary>An assignment, an increment or a decrement.</summary>
/// <param name="Combine">Computes the new value from the old one and <paramref name="Value"/>. It is null for a plain <c>=</c>.</param>
/// <param name="YieldsOldValue">Whether the expression's value is the target's old one, as for a postfix <c>++</c>.</param>
internal sealed record Assignment(
    Position Position, Expression Target, Expression Value, Computation? Combine = null, bool YieldsOldValue = false)
    : Expression(Position, Target.Type);

/// <summary>The operator <c>?:</c>, which evaluates only one of its choices. The short-circuit operators become this too.</summary>
internal sealed record ConditionalExpression(Position Position, GlslType Type, Expression Condition, Expression IfTrue, Expression IfFalse)
    : Expression(Position, Type);

/// <summary>The comma operator, which evaluates all its parts and has the value of the last.</summary>
internal sealed record Sequence(Position Position, List<Expression> Parts) : Expression(Position, Parts[^1].Type);

/// <summary>A call of a function that a shader declares. Its definition may be in another shader of the stage.</summary>
internal sealed record Call(Position Position, Function Function, Expression[] Arguments) : Expression(Position, Function.Result);
