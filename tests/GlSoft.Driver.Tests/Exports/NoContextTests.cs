using System.Reflection;

namespace GlSoft.Driver.Tests.Exports;

public sealed unsafe class NoContextTests() : DriverTest(4, 4)
{
    private static IEnumerable<MethodInfo> Functions => typeof(NoContextTests).Assembly.GetTypes()
        .Where(type => type.Namespace == "GlSoft.Driver.Tests" && type.Name.EndsWith("Bindings", StringComparison.Ordinal))
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static));

    [Fact]
    public void Every_function_answers_zero_and_leaves_the_released_context_alone()
    {
        gl.ClearColor(0, 1, 0, 1);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        DriverContext.ReleaseCurrent();

        Assert.True(Functions.Count() > 336);
        Assert.All(Functions, function => Assert.True(IsZero(CallWithZeros(function))));

        Context.MakeCurrent();
        Assert.Equal([0, 1, 0, 1], Floats(GL_COLOR_CLEAR_VALUE, 4));
        AssertAll(Rgba.Green);
    }

    [Fact]
    public void A_query_without_a_context_writes_nothing()
    {
        DriverContext.ReleaseCurrent();
        int value = 77;
        gl.GetInteger(GL_MAX_LIGHTS, &value);
        Assert.Equal(77, value);
    }

    [Fact]
    public void A_context_is_current_only_on_its_own_thread()
    {
        var other = new Thread(() => gl.Enable(GL_BLEND));
        other.Start();
        other.Join();
        Assert.False(gl.IsEnabled(GL_BLEND));
    }

    /// <summary>OUT_OF_MEMORY is what an exception becomes, so it would show a null pointer that no command checked.</summary>
    [Theory]
    [InlineData("outside")]
    [InlineData("inside Begin and End")]
    [InlineData("in a list")]
    public void With_a_context_no_function_throws_at_zeros_and_null_pointers(string place) => Assert.All(Functions, function =>
    {
        using var context = new DriverContext(4, 4);
        if (place == "in a list")
            gl.NewList(1, GL_COMPILE);
        else if (place != "outside")
            gl.Begin(GL_POINTS);
        CallWithZeros(function);
        Assert.NotEqual(GL_OUT_OF_MEMORY, FirstErrorAfter(place));
    });

    private static GLEnum FirstErrorAfter(string place)
    {
        if (place == "in a list")
        {
            gl.EndList();
            gl.CallList(1);
        }
        gl.End();
        return gl.GetError();
    }

    private static object? CallWithZeros(MethodInfo function) =>
        function.Invoke(null, [gl, .. new object?[function.GetParameters().Length - 1]]);

    private static bool IsZero(object? result) =>
        result == null || (result is Pointer ? Pointer.Unbox(result) == null : result.Equals(Activator.CreateInstance(result.GetType())));
}
