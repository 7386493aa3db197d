namespace GlSoft.Driver.Tests.Exports;

/// <summary>The settings for programs that were wrong from the start.</summary>
public sealed unsafe class CompatibilitySettingTests() : DriverTest(1, 1)
{
    private static string All => gl.GetStringS(GL_EXTENSIONS);

    [Fact]
    public void A_year_cuts_the_string_after_that_years_extensions()
    {
        string listed = OwnProcess.Run(PrintExtensions, ("GLSOFT_EXTENSION_YEAR", "1999")).Output;
        Assert.StartsWith(listed, All);
        Assert.Contains("GL_ARB_multitexture ", listed);
        Assert.DoesNotContain("GL_ARB_vertex_buffer_object ", listed);
    }

    [Fact]
    public void A_length_keeps_the_whole_names_that_fit_with_the_last_zero()
    {
        string fitting = All[..(All.IndexOf(' ', 500) + 1)];
        Assert.Equal(fitting, OwnProcess.Run(PrintExtensions, ("GLSOFT_EXTENSION_LENGTH", $"{fitting.Length + 1}")).Output);
        string shorter = OwnProcess.Run(PrintExtensions, ("GLSOFT_EXTENSION_LENGTH", $"{fitting.Length}")).Output;
        Assert.Equal(fitting.Split(' ')[..^2], shorter.Split(' ')[..^1]);
    }

    [Fact]
    public void Hiding_a_name_leaves_the_names_that_start_with_it() => Assert.Equal(
        All.Replace("GL_EXT_texture ", "").Replace("GL_ARB_multitexture ", ""),
        OwnProcess.Run(PrintExtensions, ("GLSOFT_HIDE_EXTENSIONS", "GL_EXT_texture, gl_arb_multitexture")).Output);

    [Fact]
    public void A_name_is_hidden_without_its_prefix_and_one_that_is_not_offered_is_reported()
    {
        Child child = OwnProcess.Run(PrintExtensions, ("GLSOFT_HIDE_EXTENSIONS", "ARB_sync GL_ARB_multitextur"));
        Assert.Equal(All.Replace("GL_ARB_sync ", ""), child.Output);
        Assert.EndsWith("GL_ARB_multitextur, which is not in OpenGL's extension string; did you mean GL_ARB_multitexture?\n", child.Errors);
    }

    [Fact]
    public void A_misspelt_variable_is_reported_without_debugging() =>
        Assert.Contains("GLSOFT_THREAD is not a setting", OwnProcess.Run(PrintExtensions, ("GLSOFT_THREAD", "2")).Errors);

    [Theory]
    [InlineData("0", "True")]
    [InlineData("1", "False")]
    public void Clamping_to_the_edge_keeps_the_border_colour_out(string setting, string showsSeam) =>
        Assert.Equal(showsSeam, OwnProcess.Run(PrintWhetherClampShowsASeam, ("GLSOFT_CLAMP_TO_EDGE", setting)).Output);

    private static void PrintExtensions()
    {
        using var context = new DriverContext(1, 1);
        Console.Write(All);
    }

    private static void PrintWhetherClampShowsASeam()
    {
        using var context = new DriverContext(1, 1);
        uint white = uint.MaxValue;
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &white);
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        gl.Enable(GL_TEXTURE_2D);
        gl.TexCoord2f(0, 0.5f);
        gl.Recti(-1, -1, 1, 1);
        int wrap;
        gl.GetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
        Assert.Equal((int)GL_CLAMP, wrap);
        Console.Write(Pixel(0, 0) != Rgba.White);
    }
}
