using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;
using GlSoft.OpenGL.Framebuffers;
using static GlSoft.OpenGL.Dispatch.Guarded;

namespace GlSoft.OpenGL.Tests;

/// <summary>What the reasons of errors cost, and that the source has none that leaves its value out.</summary>
public sealed unsafe partial class ReasonTests : IDisposable
{
    private static int callbacks;

    private readonly Context gl = new(new DrawableFormat(false, true, false, false, false, false), null);

    /// <summary>A call of Fail or Refuse, up to the end of its statement's line.</summary>
    [GeneratedRegex(@"\b(?:Fail|Refuse)\(\s*(GL_\w+),(.*?)\)[;,]?(?: break;| return;)?$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Refusal { get; }

    /// <summary>Text that is joined to or chosen between outside the handler, which allocates a string for each error.</summary>
    [GeneratedRegex(@"""\s*\+\s*[^\s$]|^\s*""[^""]*""\s*\+|\?\s*\$""")]
    private static partial Regex Allocation { get; }

    /// <summary>The bad value is in the words where only one is possible: a null pointer, or zero.</summary>
    [GeneratedRegex(@"\$""[^""]*\{|\bnull\b|\b0\b")]
    private static partial Regex NamedValue { get; }

    [Fact]
    public void Each_reason_in_the_source_names_the_bad_value_and_builds_no_string()
    {
        var refusals = Directory.GetFiles(Path.Combine(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Refusal.Matches(File.ReadAllText(file)))
            .Select(match => (Error: match.Groups[1].Value, Reason: match.Groups[2].Value)).ToList();
        Assert.True(refusals.Count > 250, $"only {refusals.Count} were found");
        Assert.All(refusals, refusal => Assert.DoesNotMatch(Allocation, refusal.Reason));
        Assert.All(
            refusals.Where(refusal => refusal.Error is "GL_INVALID_ENUM" or "GL_INVALID_VALUE"),
            refusal => Assert.Matches(NamedValue, refusal.Reason));
    }

    [Fact]
    public void A_refused_call_allocates_nothing_while_nobody_listens()
    {
        Assert.Equal(0, AllocatedBy(() =>
        {
            Enable(gl, GL_TEXTURE_MIN_FILTER);
            LineWidth(gl, -1);
            TexImage2D(gl, GL_TEXTURE_2D, 0, 12345, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        }));
        Assert.Equal(GL_INVALID_ENUM, GetError(gl));
    }

    [Fact]
    public void A_lack_of_memory_reaches_the_log_and_the_callback_without_memory()
    {
        Enable(gl, GL_DEBUG_OUTPUT);
        Assert.Equal(0, AllocatedBy(() => gl.Errors.Record(GL_OUT_OF_MEMORY, "there is not enough memory")));
        Assert.Equal(0, AllocatedBy(() => gl.Fail(GL_OUT_OF_MEMORY, $"{gl.Errors.Output.Log.Count} texels of {GL_RGBA} are too many")));
        Assert.Equal(4, gl.Errors.Output.Log.Count);

        DebugMessageCallback(gl, (delegate* unmanaged<GLenum, GLenum, uint, GLenum, int, byte*, void*, void>)&Count, null);
        Assert.Equal(0, AllocatedBy(() => gl.Errors.Record(GL_OUT_OF_MEMORY, "there is not enough memory")));
        Assert.Equal(2, callbacks);
    }

    [Fact]
    public void Every_value_of_the_table_is_found_under_one_of_its_names()
    {
        ILookup<uint, string> names = Enum.GetNames<GLenum>().ToLookup(name => (uint)Enum.Parse<GLenum>(name));
        Assert.All(names.Where(same => same.Key >= 0x100), same => Assert.Contains(Written((GLenum)same.Key), same));
        Assert.Equal("0x7E57", Written((GLenum)0x7E57));
        Assert.Equal("0xFFFFFFF0", Written((GLenum)0xFFFFFFF0));
    }

    public void Dispose() => gl.Dispose();

    [UnmanagedCallersOnly]
    private static void Count(GLenum source, GLenum type, uint id, GLenum severity, int length, byte* text, void* argument) => callbacks++;

    private static string Written(GLenum constant)
    {
        var writer = new MessageWriter(stackalloc byte[MessageWriter.ErrorLength]);
        writer.Write(constant);
        return System.Text.Encoding.ASCII.GetString(writer.Written);
    }

    /// <summary>By the second run of an action, as the first also compiles it.</summary>
    private static long AllocatedBy(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
