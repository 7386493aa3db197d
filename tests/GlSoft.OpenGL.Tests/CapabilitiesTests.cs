using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;
using GlSoft.Shaders.Glsl.Language;
using static GlSoft.OpenGL.GlFunction;

namespace GlSoft.OpenGL.Tests;

/// <summary>What each API and version has, held against the specifications.</summary>
public sealed unsafe class CapabilitiesTests
{
    private static readonly ContextCapabilities
        Compatibility = ContextCapabilities.Default,
        Core = new(Api.Core, new(3, 3)),
        Es11 = new(Api.Es1, new(1, 1)),
        Es20 = new(Api.Es2, new(2, 0)),
        Es30 = new(Api.Es2, new(3, 0));

    [Fact]
    public void Only_the_compatibility_profile_is_offered_and_it_needs_no_lookups()
    {
        Assert.Equal((Api.Compatibility, new ApiVersion(2, 1)), (Compatibility.Api, Compatibility.Version));
        Assert.False(Compatibility.IsRestricted);
        Assert.All([Api.Core, Api.Es1, Api.Es2], api => Assert.Null(ContextCapabilities.OfferedFor(api)));
    }

    /// <summary>Old programs copy the string into a buffer of 4,096 bytes. It is longest on Windows.</summary>
    [Fact]
    public void The_extension_string_of_a_context_made_the_old_way_is_whole_and_under_4096_bytes()
    {
        string text = ExtensionList.Compose(Compatibility, isOnWindows: true);
        Assert.InRange(text.Length + 1, 1, 4095);
        Assert.StartsWith("GL_WIN_swap_hint ", text);
        Assert.All(Enum.GetValues<Extension>().Where(Compatibility.Has), extension => Assert.Contains($"{extension} ", text));
    }

    [Theory]
    [InlineData(glBegin, "compatibility")]
    [InlineData(glNewList, "compatibility")]
    [InlineData(glColor3f, "compatibility")]
    [InlineData(glColor4f, "compatibility es11")]
    [InlineData(glMatrixMode, "compatibility es11")]
    [InlineData(glPolygonMode, "compatibility core")]
    [InlineData(glVertexAttrib4d, "compatibility core")]
    [InlineData(glVertexAttrib4f, "compatibility core es20 es30")]
    [InlineData(glTexImage3D, "compatibility core es30")]
    [InlineData(glPointSize, "compatibility core es11")]
    [InlineData(glDrawArrays, "compatibility core es11 es20 es30")]
    [InlineData(glProgramStringARB, "compatibility")]
    public void A_function_is_in_the_APIs_that_have_it(GlFunction function, string expected) =>
        Assert.Equal(expected, ThoseThat(context => context.Has(function)));

    [Theory]
    [InlineData(GL_QUADS, "compatibility")]
    [InlineData(GL_CLAMP, "compatibility")]
    [InlineData(GL_LIGHTING, "compatibility es11")]
    [InlineData(GL_LUMINANCE, "compatibility es11 es20 es30")]
    [InlineData(GL_TEXTURE_1D, "compatibility core")]
    [InlineData(GL_TEXTURE_3D, "compatibility core es30")]
    [InlineData(GL_MAJOR_VERSION, "core es30")]
    [InlineData(GL_POINT_SIZE_ARRAY_OES, "")]
    [InlineData(GL_RASTER_POSITION_UNCLIPPED_IBM, "compatibility")]

    // The core profile removes the name CLIP_PLANE0, and keeps its value as CLIP_DISTANCE0.
    [InlineData(GL_CLIP_PLANE0, "compatibility core es11")]

    // ARB_framebuffer_object and OpenGL 3.0 give this one to the compatibility profile only.
    [InlineData(GL_INDEX, "compatibility")]
    public void A_constant_is_in_the_APIs_that_have_it(GLenum constant, string expected) =>
        Assert.Equal(expected, ThoseThat(context => context.Has(constant)));

    [Theory]
    [InlineData(Extension.ARB_imaging, "compatibility")]
    [InlineData(Extension.ARB_sync, "compatibility core")]
    [InlineData(Extension.KHR_debug, "compatibility core es20 es30")]
    [InlineData(Extension.EXT_multi_draw_arrays, "compatibility es11 es20 es30")]
    public void An_extension_is_in_the_APIs_that_its_offer_names(Extension extension, string expected) =>
        Assert.Equal(expected, ThoseThat(context => context.Has(extension)));

    [Fact]
    public void An_extension_begins_at_the_version_that_its_offer_names()
    {
        Assert.False(new ContextCapabilities(Api.Compatibility, new(1, 0)).Has(Extension.KHR_debug));
        Assert.True(new ContextCapabilities(Api.Compatibility, new(1, 1)).Has(Extension.KHR_debug));
    }

    [Fact]
    public void An_extension_takes_its_functions_and_constants_with_it()
    {
        var without = new ContextCapabilities(Api.Compatibility, new(2, 1), Extension.ARB_sync);
        Assert.True(Compatibility.Has(glFenceSync) && Compatibility.Has(GL_SYNC_STATUS));
        Assert.False(without.Has(glFenceSync) || without.Has(GL_SYNC_STATUS));
        Assert.DoesNotContain("GL_ARB_sync ", Text(without, GL_EXTENSIONS));
    }

    [Fact]
    public void A_function_that_the_core_profile_removes_comes_back_with_the_version_that_restores_it()
    {
        Assert.False(new ContextCapabilities(Api.Core, new(4, 2), Extension.KHR_debug).Has(glGetPointerv));
        Assert.True(new ContextCapabilities(Api.Core, new(4, 3), Extension.KHR_debug).Has(glGetPointerv));
    }

    [Theory]
    [InlineData(Api.Compatibility, 2, 1, "2.1 GlSoft ", "1.20", "110 120")]
    [InlineData(Api.Compatibility, 3, 3, "3.3 (Compatibility Profile) GlSoft ", "3.30", "110 120 130 140 150 330")]
    [InlineData(Api.Core, 3, 2, "3.2 (Core Profile) GlSoft ", "1.50", "110 120 130 140 150")]
    [InlineData(Api.Es2, 2, 0, "OpenGL ES 2.0 GlSoft ", "OpenGL ES GLSL ES 1.00", "100")]
    [InlineData(Api.Es2, 3, 0, "OpenGL ES 3.0 GlSoft ", "OpenGL ES GLSL ES 3.00", "100 300 es")]
    public void The_strings_and_the_languages_follow_the_version(Api api, int major, int minor, string version, string glsl, string all)
    {
        var context = new ContextCapabilities(api, new(major, minor));
        Assert.StartsWith(version, Text(context, GL_VERSION));
        Assert.Equal(glsl, Text(context, GL_SHADING_LANGUAGE_VERSION));
        Assert.Equal(all, string.Join(' ', context.Glsl.Versions));
    }

    /// <summary>OpenGL ES 1.1, section 6.1.5, allows nothing after the number.</summary>
    [Fact]
    public void OpenGL_ES_1_names_its_profile_and_has_no_language()
    {
        Assert.Equal("OpenGL ES-CM 1.1", Text(Es11, GL_VERSION));
        Assert.Empty(Es11.Glsl.Versions);
    }

    [Fact]
    public void Shaders_get_the_extensions_that_the_context_has()
    {
        var without = new ContextCapabilities(Api.Compatibility, new(2, 1), Extension.ARB_texture_rectangle);
        Assert.Equal(GlslExtensions.All, Compatibility.Glsl.Extensions);
        Assert.Equal(GlslExtensions.All & ~GlslExtensions.TextureRectangle, without.Glsl.Extensions);
        Assert.Equal(GlslExtensions.None, Es20.Glsl.Extensions);
    }

    private static string? Text(ContextCapabilities context, GLenum name) => Marshal.PtrToStringUTF8((nint)context.Strings.Find(name));

    private static string ThoseThat(Func<ContextCapabilities, bool> has)
    {
        (string Name, ContextCapabilities Context)[] all =
            [("compatibility", Compatibility), ("core", Core), ("es11", Es11), ("es20", Es20), ("es30", Es30)];
        return string.Join(' ', all.Where(entry => has(entry.Context)).Select(entry => entry.Name));
    }
}
