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
            Operation operation => operation.Compute(Array.ConvertAll(operation.Operands, Evaluate)),
            TextureLookup lookup => lowerer.Samplers.LookUp(lookup.Position, lookup.Function, Array.ConvertAll(lookup.Operands, Evaluate)),
            Assignment assignment => Assign(assignment),
            Choice choice => Choose(choice),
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
            Subscript { Index: Constant index } subscript =>
                Locate(subscript.Whole).Part(index.Value[0].Integer * subscript.Type.Scalars, subscript.Type.Scalars),
            Subscript subscript =>
                Locate(subscript.Whole).Pick(Evaluate(subscript.Index)[0], subscript.Whole.Type.PartCount, subscript.Type.Scalars, budget),
            Constant constant => Lowerer.Whole(lowerer.Uniforms.Fixed(constant.Type, constant.Value), constant.Type),
            _ => Lowerer.Whole(lowerer.Uniforms.Fixed(expression.Type, Evaluate(expression)), expression.Type),
        };
    }

    private Scalar[] Assign(Assignment assignment)
    {
        Place target = Locate(assignment.Target);
        Scalar[] old = assignment.Combine == null ? [] : target.Read(budget);
        Scalar[] value = Evaluate(assignment.Value);
        value = assignment.Combine?.Invoke([old, value]) ?? value;
        target.Write(value, budget);
        return assignment.YieldsOld ? old : value;
    }

    private Scalar[] Choose(Choice choice)
    {
        Scalar condition = Evaluate(choice.Condition)[0];
        if (condition.IsConstant)
            return Evaluate(condition.IsTrue ? choice.IfTrue : choice.IfFalse);
        lowerer.Builder.If(condition.In(lowerer.Builder));
        Scalar[] ifTrue = Evaluate(choice.IfTrue);
        lowerer.Builder.Else();
        Scalar[] ifFalse = Evaluate(choice.IfFalse);
        lowerer.Builder.End();
        return Computations.Map(ifTrue.Length, i => Scalar.Select(condition, ifTrue[i], ifFalse[i]));
    }

    /// <summary>Arguments are copied in and out (GLSL 1.20, section 6.1.1).</summary>
    private Scalar[] Call(Call call)
    {
        Function function = lowerer.Executable.DefinitionOf(call.Function);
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
                targets[i].Write(lowerer.PlaceOf(parameters[i]).Read(budget), budget);
        }
        return result;
    }
}
