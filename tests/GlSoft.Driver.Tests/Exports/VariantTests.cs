namespace GlSoft.Driver.Tests.Exports;

/// <summary>Each way in which generated code adapts arguments. On x86 they also show that arguments of each size arrive whole.</summary>
public sealed unsafe class VariantTests() : DriverTest(4, 4)
{
    [Fact]
    public void Integer_colours_are_mapped_by_table_2_9()
    {
        gl.Color4ub(255, 0, 51, 255);
        Assert.Equal([1, 0, 0.2f, 1], Floats(GL_CURRENT_COLOR, 4), Near);
        gl.Color3b(127, -128, 0);
        Assert.Equal([1, -1, 1 / 255f, 1], Floats(GL_CURRENT_COLOR, 4), Near);
        gl.Color3s(short.MaxValue, short.MinValue, 0);
        Assert.Equal([1, -1, 1 / 65535f, 1], Floats(GL_CURRENT_COLOR, 4), Near);
        gl.Color4ui(uint.MaxValue, 0, 1u << 31, 0);
        Assert.Equal([1, 0, 0.5f, 0], Floats(GL_CURRENT_COLOR, 4), Near);
    }

    [Fact]
    public void Coordinates_keep_their_values_and_are_filled_with_zero_and_one()
    {
        gl.TexCoord4d(1.5, 2.5, 3.5, 4.5);
        Assert.Equal([1.5f, 2.5f, 3.5f, 4.5f], Floats(GL_CURRENT_TEXTURE_COORDS, 4));
        gl.TexCoord1s(-7);
        Assert.Equal([-7, 0, 0, 1], Floats(GL_CURRENT_TEXTURE_COORDS, 4));
    }

    [Fact]
    public void A_vector_form_reads_only_its_own_components()
    {
        using var values = GuardedMemory.Of(3.0, 4.0);
        gl.TexCoord2dv((double*)values.Data);
        Assert.Equal([3, 4, 0, 1], Floats(GL_CURRENT_TEXTURE_COORDS, 4));
    }

    [Fact]
    public void A_null_vector_is_an_error_that_changes_nothing()
    {
        gl.Color3fv(null);
        AssertError(GL_INVALID_VALUE);
        Assert.Equal([1, 1, 1, 1], Floats(GL_CURRENT_COLOR, 4));
    }

    [Fact]
    public void A_matrix_of_doubles_keeps_its_order()
    {
        using var matrix = GuardedMemory.Of<double>([.. Enumerable.Range(1, 16).Select(i => (double)i)]);
        gl.LoadMatrixd((double*)matrix.Data);
        Assert.Equal(Enumerable.Range(1, 16), Integers(GL_MODELVIEW_MATRIX, 16));
    }

    [Fact]
    public void Any_truth_value_but_zero_is_true()
    {
        gl.DepthMask(false);
        ((delegate* unmanaged<byte, void>)Library.Find("glDepthMask"))(2);
        Assert.Equal(1, Integer(GL_DEPTH_WRITEMASK));
    }

    [Fact]
    public void An_alias_is_the_same_function()
    {
        Assert.NotEqual(0, Library.Ask("glActiveTexture"));
        Assert.Equal(Library.Ask("glActiveTexture"), Library.Ask("glActiveTextureARB"));
    }

    [Theory]
    [InlineData("glNoSuchFunction")]
    [InlineData("glBegi")]
    [InlineData("Begin")]
    [InlineData("")]
    [InlineData(";")]
    [InlineData("glActiveTexture glActiveTextureARB")]
    [InlineData("glBeginBeginBeginBeginBeginBeginBeginBeginBeginBeginBeginBeginBeginBegin")]
    public void A_name_that_the_library_lacks_has_no_address(string name) => Assert.Equal(0, Library.Ask(name));

    private static bool Near(float left, float right) => Math.Abs(left - right) < 1e-6f;
}
