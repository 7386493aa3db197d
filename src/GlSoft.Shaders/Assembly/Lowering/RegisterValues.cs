using System.Diagnostics;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>
/// The registers of a program while it is lowered. There are no branches, so a register is just the IR values that it was last given,
/// and swizzles, write masks and moves leave no instructions behind. What the specifications leave undefined at the start is zero.
/// </summary>
internal sealed class RegisterValues(ShaderBuilder ir, ParsedProgram program, ParameterLayout parameters)
{
    private const int X = 0, Z = 2, W = 3;

    private readonly Value4[] temporaries = new Value4[program.TemporaryCount];
    private readonly Value[] addresses = new Value[program.AddressRegisterCount];

    /// <summary>Each slot has four entries, which are null until they are written.</summary>
    private readonly Value?[] results = new Value?[(int)Slot.Count * Value4.Count];

    public ref Value? Result(Slot slot, int component) => ref results[((int)slot * Value4.Count) + component];

    public Value4 Read(SourceOperand operand) => Value4.From(i =>
    {
        SwizzledComponent component = operand.Swizzle[i];
        Value value = component.Source switch
        {
            ComponentSource.Zero => Value.Float(0),
            ComponentSource.One => Value.Float(1),
            _ => ReadComponent(operand, (int)component.Source),
        };
        return component.IsNegated ? ir.Negate(value) : value;
    });

    public void Write(Register register, int component, Value value)
    {
        switch (register.File)
        {
            case RegisterFile.Temporary:
                temporaries[register.Index][component] = value;
                break;
            case RegisterFile.Address:
                addresses[register.Index] = value;
                break;
            default:
                WriteResult((Slot)register.Index, component, value);
                break;
        }
    }

    /// <summary>Makes the results that were written the outputs of the kernel.</summary>
    public void EmitResults()
    {
        for (Slot slot = 0; slot < Slot.Count; slot++)
        {
            for (int component = 0; component < Value4.Count; component++)
            {
                if (Result(slot, component) is { } value)
                    ir.Set(ir.Output(slot, component), value);
            }
        }
    }

    private Value ReadComponent(SourceOperand operand, int component)
    {
        int index = operand.Register.Index;
        return operand.Register.File switch
        {
            RegisterFile.Temporary => temporaries[index][component],
            RegisterFile.Attribute => ReadAttribute((Slot)index, component),
            RegisterFile.Parameter => parameters.Read(program.Parameters[index], component),
            RegisterFile.Array => parameters.ReadElement(index, ElementIndex(operand.Address), component),
            _ => throw new UnreachableException(),
        };
    }

    private Value ElementIndex(RelativeAddress address) => ir.Add(addresses[address.AddressRegister], Value.Float(address.Offset));

    /// <summary>The normal is (x, y, z, 1) and the fog coordinate is (f, 0, 0, 1) (ARB_vertex_program, table X.2).</summary>
    private Value ReadAttribute(Slot slot, int component) => (slot, component) switch
    {
        (Slot.Normal or Slot.Fog, W) => Value.Float(1),
        (Slot.Fog, not X) => Value.Float(0),
        (Slot.Position, _) when !program.IsVertex => FragmentPosition.Read(ir, program.Conventions, component, parameters.Read),

        // Generic attribute zero is the position.
        (Slot.Generic0, _) => ir.Input(Slot.Position, component),
        _ => ir.Input(slot, component),
    };

    /// <summary>A scalar result takes only one component of its register: z for the depth, and x for the others.</summary>
    private void WriteResult(Slot slot, int component, Value value)
    {
        int? onlyComponent = slot switch
        {
            Slot.Fog or Slot.PointSize => X,
            Slot.Depth => Z,
            _ => null,
        };
        if (onlyComponent == null)
            Result(slot, component) = value;
        else if (component == onlyComponent)
            Result(slot, X) = value;
    }
}
