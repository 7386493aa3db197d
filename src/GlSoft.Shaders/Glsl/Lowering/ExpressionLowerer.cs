using System.Diagnostics;
using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Lowers an expression to the scalars of its value. Operands are evaluated from left to right.</summary>
internal sealed class ExpressionLowerer(Lowerer lowerer)
{
    private readonly Budget budget = lowerer.Budget;

    public Scalar[] Evaluate(Expression expression)
    {
        using Nesting.Level level = lowerer.Nesting.Enter(expression.Position);
        budget.Spend(1 + expression.Type.Scalars, expression.Position);
        return expression switch
        {
            Constant constant => constant.Value,
            VariableUse or Access => Locate(expression).Read(budget),
            PureOperation operation => operation.Compute(Array.ConvertAll(operation.Operands, Evaluate)),
            TextureLookup lookup => lowerer.Samplers.LookUp(lookup.Position, lookup.Function, Array.ConvertAll(lookup.Operands, Evaluate)),
            Assignment assignment => Assign(assignment),
            ConditionalExpression conditional => Choose(conditional),
            Sequence sequence => sequence.Parts.ConvertAll(Evaluate)[^1],
            Call call => Call(call),
            _ => throw new UnreachableException(),
        };
    }

    private Place Locate(Expression expression)
    {
        using Nesting.Level level = lowerer.Nesting.Enter(expression.Position);
        budget.Spend(1);
        return expression switch
        {
            VariableUse use => lowerer.PlaceOf(use.Variable),
            FieldAccess access => Locate(access.Whole).Part(access.Field.Offset, access.Type.Scalars),
            Swizzle swizzle => Locate(swizzle.Whole).Swizzle(swizzle.Components),
            Subscript subscript => LocateElement(subscript),
            Constant constant => Place.Whole(lowerer.Uniforms.BackingOf(constant.Type, constant.Value), constant.Type),
            _ => Place.Whole(lowerer.Uniforms.BackingOf(expression.Type, Evaluate(expression)), expression.Type),
        };
    }

    private Place LocateElement(Subscript subscript)
    {
        Place whole = Locate(subscript.Whole);
        int size = subscript.Type.Scalars;

        // The checker has seen to the range of a constant, and the array may have no declared size to clamp it to.
        if (subscript.Index is Constant constant)
            return whole.Part(constant.Value[0].Integer * size, size);
        Scalar index = Evaluate(subscript.Index)[0];
        return whole.Subscript(index, subscript.Whole.Type.PartCount, size);
    }

    private Scalar[] Assign(Assignment assignment)
    {
        Place target = Locate(assignment.Target);
        Scalar[] old = assignment.Combine == null ? [] : target.Read(budget);
        Scalar[] value = Evaluate(assignment.Value);
        value = assignment.Combine?.Invoke([old, value]) ?? value;
        target.Write(value, budget);
        return assignment.YieldsOldValue ? old : value;
    }

    private Scalar[] Choose(ConditionalExpression conditional)
    {
        Scalar condition = Evaluate(conditional.Condition)[0];
        if (condition.IsConstant)
            return Evaluate(condition.IsTrue ? conditional.IfTrue : conditional.IfFalse);
        lowerer.Builder.If(condition.Value);
        Scalar[] ifTrue = Evaluate(conditional.IfTrue);
        lowerer.Builder.Else();
        Scalar[] ifFalse = Evaluate(conditional.IfFalse);
        lowerer.Builder.End();
        return Computations.Map(ifTrue.Length, i => Scalar.Select(condition, ifTrue[i], ifFalse[i]));
    }

    /// <summary>Arguments are copied in and out (GLSL 1.20, section 6.1.1).</summary>
    private Scalar[] Call(Call call)
    {
        Function function = lowerer.JoinedStage.DefinitionOf(call.Function);
        Variable[] parameters = function.Parameters;
        var targets = new Place[parameters.Length];
        var values = new Scalar[]?[parameters.Length];
        for (int i = 0; i < parameters.Length; i++)
        {
            if (parameters[i].Storage == Storage.In)
                values[i] = Evaluate(call.Arguments[i]);
            else
                targets[i] = Locate(call.Arguments[i]);
            if (parameters[i].Storage == Storage.InOut)
                values[i] = targets[i].Read(budget);
        }
        for (int i = 0; i < parameters.Length; i++)
            lowerer.Declare(parameters[i], values[i]);

        Scalar[] result = lowerer.Statements.Inline(function);
        for (int i = 0; i < parameters.Length; i++)
        {
            if (parameters[i].Storage != Storage.In)
                CopyOut(parameters[i], targets[i], call.Arguments[i]);
        }
        return result;
    }

    /// <summary>An int parameter may be copied out to a float argument.</summary>
    private void CopyOut(Variable parameter, Place target, Expression argument)
    {
        Scalar[] value = lowerer.PlaceOf(parameter).Read(budget);
        if (parameter.Type.Base != argument.Type.Base)
            value = Scalar.ConvertAll(value, argument.Type.Base);
        target.Write(value, budget);
    }
}
