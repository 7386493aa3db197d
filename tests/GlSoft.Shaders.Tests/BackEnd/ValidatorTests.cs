using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders.Tests.BackEnd;

public sealed class ValidatorTests
{
    private static readonly Dictionary<string, Action<ShaderBuilder>> Faults = new()
    {
        ["operand 2 of the wrong type"] = b => b.Add(Host.Input(b, 0), Value.Int(2)),
        ["operand 3 of the wrong type"] = b => b.Select(b.Less(Host.Input(b, 0), 1f), Value.Int(1), Value.Uint(2)),
        ["raw bits for a bool"] = b => b.Uniform(0, ScalarType.Bool),
        ["too many operands"] = b => b.Graph.Emit(Op.Floor, Host.Input(b, 0), 1f),
        ["not defined before it"] = b => b.SquareRoot(Host.Input(new ShaderBuilder(), 0)),
        ["outside local memory"] = b => b.Clear(new LocalArray(b.Allocate(4).FirstWord, 5)),
        ["has no end"] = b => b.Loop(),
        ["outside its loop"] = b =>
        {
            ScalarVariable sum = b.Declare();
            b.Loop();
            Value inside = b.Add(b.Get(sum), 1f);
            b.End();
            b.SquareRoot(inside);
        },
    };

    public static TheoryData<string> Reasons => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void Each_fault_is_named(string reason)
    {
        var builder = new ShaderBuilder();
        Faults[reason](builder);
        Assert.Contains(reason, GraphValidator.FindFault(builder.Graph));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_dump_has_the_IR_and_the_code(bool allowJit)
    {
        var b = new ShaderBuilder();
        b.Set(b.Output(Slot.Color, 1), b.SquareRoot(b.Subtract(Host.Input(b, 6), 0.5f)));
        string dump = "";
        Kernel kernel = KernelCompiler.Compile(b, new KernelOptions(allowJit, listing => dump = listing));
        Assert.Contains("%0 = Float Input Generic0+1.z\n  %1 = Float Subtract %0, 0.5\n", dump);
        Assert.Contains(kernel.IsMachineCode ? "sqrtps " : "a0 = SquareRoot a0\n", dump);
        Assert.Contains("Outputs: Color.y in a0", dump);
        kernel.Block.Release();
    }
}
