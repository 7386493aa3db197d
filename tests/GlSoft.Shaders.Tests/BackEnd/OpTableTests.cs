namespace GlSoft.Shaders.Tests.BackEnd;

/// <summary>Goes through the table itself, so a new op is tested as soon as it has a row.</summary>
public sealed class OpTableTests
{
    private static readonly int[] OddFloats = Array.ConvertAll<float, int>(
        [
            0, -0f, 0.5f, -0.5f, 1, -1, -2.5f, 1e-40f, -8388607.5f, 2147483648f, -2147483648f, float.MaxValue, float.MinValue,
            float.PositiveInfinity, float.NegativeInfinity, float.NaN,
        ],
        BitConverter.SingleToInt32Bits);

    private static readonly int[] OddInts = [0, 1, -1, 2, -7, 31, 32, 65536, 16777217, 0x7E8A53B1, int.MaxValue, int.MinValue];

    private static IEnumerable<OpDefinition> Rows => Enumerable.Range(0, (int)Op.Count).Select(op => OpTable.Of((Op)op));

    private static IEnumerable<OpDefinition> Arithmetic => Rows.Where(row => row.Evaluate != null && !row.Has(OpTraits.Alias));

    [Fact]
    public void Every_op_has_a_row() => Assert.Equal(Enumerable.Range(0, (int)Op.Count), Rows.Select(row => (int)row.Op));

    [Fact]
    public void The_algebraic_properties_hold_for_the_evaluators()
    {
        foreach (OpDefinition row in Arithmetic.Where(row => row.OperandCount > 1))
        {
            // The identities of floats leave aside the sign of zero, and what is not finite.
            bool isFloat = row.Operands[0] == TypeRule.Float;
            int[] operands = isFloat ? Array.FindAll(OddFloats, IsPositiveAndFinite) : OddInts;
            foreach (int a in operands)
            {
                if (row.Identity is int identity)
                    Assert.True(row.Fold(a, identity, 0, 0) == a, $"{row.Op}'s identity");
                if (row.Absorbing is int absorbing)
                    Assert.True(row.Fold(a, absorbing, 0, 0) == absorbing, $"{row.Op}'s absorbing element");
                if (row.Has(OpTraits.Idempotent))
                    Assert.True(row.Fold(a, a, 0, 0) == a, $"{row.Op} is idempotent");
                if (row.Has(OpTraits.Commutative))
                    Assert.True(operands.All(b => row.Fold(a, b, 0, 0) == row.Fold(b, a, 0, 0)), $"{row.Op} is commutative");
            }
        }

        static bool IsPositiveAndFinite(int bits) => BitConverter.Int32BitsToSingle(bits) is > 0 and <= float.MaxValue;
    }

    [Theory]
    [MemberData(nameof(Host.Jits), MemberType = typeof(Host))]
    public void Each_op_gives_the_interpreters_bits_for_odd_values_and_repeated_operands(Engine engine)
    {
        foreach (OpDefinition row in Arithmetic)
        {
            bool takesFloats = row.Operands[^1] is TypeRule.Float or TypeRule.Same;
            ScalarType type = takesFloats ? ScalarType.Float : ScalarType.Int;
            for (int shape = 0; shape < 4 * 3 * 3; shape++)
            {
                using Host interpreted = Host.Of(Engine.Interpreter, Build), compiled = Host.Of(engine, Build);
                compiled.Vectors = interpreted.Vectors = Invocation.MostVectors;
                int[] inputs = new Random(shape).GetItems(takesFloats ? OddFloats : OddInts, 3 * compiled.Lanes);
                Assert.True(Bits(interpreted).SequenceEqual(Bits(compiled)), $"{row.Op}, shape {shape}");

                // The shape says which inputs the later operands are, and which input, if any, is needed afterwards.
                Value[] Build(ShaderBuilder b)
                {
                    Value[] all = [.. Enumerable.Range(0, 3).Select(port => b.Negate(Host.Input(b, port, type)))];
                    Value first = row.Op == Op.Select ? b.Less(all[0], all[1]) : all[0];
                    Value second = row.OperandCount > 1 ? all[shape % 3] : default;
                    Value third = row.OperandCount > 2 ? all[shape / 3 % 3] : default;
                    if (row.Op is Op.ShiftLeft or Op.ShiftRightArithmetic or Op.ShiftRightLogical)
                        second = b.And(second, Value.Int(31));
                    Value result = b.Graph.Emit(row.Op, first, second, third, immediate: shape % 32);
                    return shape / 9 < all.Length ? [result, b.Abs(all[shape / 9])] : [result];
                }

                // Which NaN an op gives is not defined.
                IEnumerable<int> Bits(Host host) => host.RunOnBits((port, lane) => inputs[(3 * lane) + port]).SelectMany(lanes => lanes)
                    .Select(bits => row.Result == TypeRule.Float && float.IsNaN(BitConverter.Int32BitsToSingle(bits)) ? -1 : bits);
            }
        }
    }
}
