using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>A checked expression. Every conversion in it, even an implicit one, is an operation of its own.</summary>
internal abstract record Expression(Position Position, GlslType Type);

/// <summary>The value of a constant expression (GLSL 1.20, section 4.3.3).</summary>
internal sealed record Constant(Position Position, GlslType Type, Scalar[] Value) : Expression(Position, Type);

internal sealed record VariableUse(Position Position, Variable Variable) : Expression(Position, Variable.Type);

/// <summary>A part of a value, which can be assigned to if the whole can.</summary>
internal abstract record Access(Position Position, GlslType Type, Expression Whole) : Expression(Position, Type);

internal sealed record Subscript(Position Position, Expression Whole, Expression Index) : Access(Position, Whole.Type.Part, Whole);

internal sealed record FieldAccess(Position Position, Expression Whole, Field Field) : Access(Position, Field.Type, Whole);

internal sealed record Swizzle(Position Position, Expression Whole, int[] Components)
    : Access(Position, BasicTypes.Of(Whole.Type.Base, Components.Length), Whole);

/// <summary>An operator, a constructor or a built-in function: it evaluates all its operands, in order, and changes nothing.</summary>
internal sealed record Operation(Position Position, GlslType Type, Computation Compute, Expression[] Operands) : Expression(Position, Type);

internal sealed record TextureLookup(Position Position, TextureFunction Function, Expression[] Operands)
    : Expression(Position, BasicTypes.Vector(4));

/// <param name="Combine">Makes the new value of the old one and <paramref name="Value"/>; null for '='.</param>
/// <param name="YieldsOld">True for a postfix '++' or '--'.</param>
internal sealed record Assignment(
    Position Position, Expression Target, Expression Value, Computation? Combine = null, bool YieldsOld = false)
    : Expression(Position, Target.Type);

/// <summary>'?:', and with a constant for one choice '&amp;&amp;' and '||'.</summary>
internal sealed record Choice(Position Position, GlslType Type, Expression Condition, Expression IfTrue, Expression IfFalse)
    : Expression(Position, Type);

internal sealed record Sequence(Position Position, List<Expression> Parts) : Expression(Position, Parts[^1].Type);

internal sealed record Call(Position Position, Function Function, Expression[] Arguments) : Expression(Position, Function.Result);
