using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>An int has 32 bits wherever it goes.</summary>
public unsafe class IntegerTests : ProgramTest
{
    private const int Large = 0x7E8A53B1;

    private const string ParkMiller = """
        int next(int seed) {
            int k = seed / 127773;
            seed = 16807 * (seed - k * 127773) - 2836 * k;
            return seed < 0 ? seed + 2147483647 : seed;
        }
        int after(int count, int seed) { for (int i = 0; i < count; i++) seed = next(seed); return seed; }
        """;

    [Theory]
    [InlineData("n", Large, Large)]
    [InlineData("n + 0x7E8A53B1", 2, Large + 2)]
    [InlineData("n * 0x7E8A53B1", 16807, unchecked(16807 * Large))]
    [InlineData("n / 3", -Large, -Large / 3)]
    [InlineData("n / (n - n)", 5, 0)]
    [InlineData("n / -1", int.MinValue, int.MinValue)]
    [InlineData("int(n == 16777216) + 2 * int(n > 16777216)", 16777217, 2)]
    [InlineData("int(float(n))", 16777217, 16777216)]
    [InlineData("ivec3(1, 0x7E8A53B1, 3)[n]", 1, Large)]
    [InlineData("int[](0, 1, 2, 3, 4, 5, 6, 7, 8, 0x7E8A53B1)[n]", 9, Large)]
    public void An_expression_is_exact_whether_constant_uniform_or_varying(string expression, int n, int expected)
    {
        Assert.Equal(expected, Evaluate($"const int n = {n + 1L} - 1;", expression, n));
        Assert.Equal(expected, Evaluate("int n = given;", expression, n));
        Assert.Equal(expected, Evaluate("int n = given + int(gl_Vertex.x);", expression, n));
    }

    /// <summary>Park and Miller give this as the check of their minimal standard generator.</summary>
    [Fact]
    public void A_Park_Miller_generator_reaches_its_known_value() =>
        Assert.Equal(1043618065, Evaluate("", "after(given, 1 + int(gl_Vertex.x))", 10_000));

    [Fact]
    public void A_uniform_is_queried_with_all_its_bits()
    {
        uint program = Show("vec4(pair, initialized, 1)", "uniform ivec2 pair; uniform int initialized = 0x7E8A53B1;");
        gl.Uniform2i(Location("pair"), 16777217, int.MinValue);
        int* integers = stackalloc int[3];
        float* floats = stackalloc float[2];
        gl.GetUniformiv(program, Location("pair"), integers);
        gl.GetUniformiv(program, Location("initialized"), integers + 2);
        gl.GetUniformfv(program, Location("pair"), floats);
        Assert.Equal([16777217, int.MinValue, Large], new Span<int>(integers, 3).ToArray());
        Assert.Equal([16777216f, int.MinValue], new Span<float>(floats, 2).ToArray());
    }

    [Fact]
    public void An_int_parameter_is_converted_on_its_way_out()
    {
        Show("vec4(run())", "void set(out int i) { i = 3; } float run() { float f; set(f); return f / 2; }");
        Assert.Equal(1.5f, Shown().X);
    }

    /// <summary>The result comes back in two parts, each of which a float holds exactly.</summary>
    private int Evaluate(string declaration, string expression, int given)
    {
        Show("run()", $$"""
            uniform int given;
            {{ParkMiller}}
            vec4 run() { {{declaration}} int r = {{expression}}; return vec4(r / 65536, r - r / 65536 * 65536, 0, 1); }
            """);
        gl.Uniform1i(Location("given"), given);
        Vector4 parts = Shown();
        return ((int)parts.X * 65536) + (int)parts.Y;
    }
}
