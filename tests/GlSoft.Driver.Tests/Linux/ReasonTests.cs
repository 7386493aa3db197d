using System.Runtime.InteropServices;
using System.Text;
using System.Xml.Linq;

namespace GlSoft.Driver.Tests.Linux;

/// <summary>The reason of an error names what was refused.</summary>
public sealed unsafe class ReasonTests : DriverTest
{
    private const int BadEnum = 0x7E57, Negative = -12345, Unused = 54321, BadBits = 0x7E570000;

    public ReasonTests()
        : base(1, 1) => gl.Enable(GL_DEBUG_OUTPUT);

    [Fact]
    public void Every_command_names_the_bad_argument_that_it_refuses()
    {
        void* zeroes = NativeMemory.AllocZeroed(1 << 20);
        string[] numbers = [$"0x{BadEnum:X}", $"{Negative}", $"{Unused}", $"0x{Unused:X}"];
        List<string> nameless = [];
        int refusals = 0;
        foreach (XElement command in XElement.Load("/usr/share/khronos-api/gl.xml").Element("commands")!.Elements())
        {
            string name = command.Element("proto")!.Element("name")!.Value;
            if (Library.Ask(name) == 0)
                continue;
            NativeMemory.Clear(zeroes, 4096);
            nint[] integers = [.. command.Elements("param").Select(parameter => BadValueOf(parameter, (nint)zeroes)).OfType<nint>()];
            Call(Library.Ask(name), integers, command.Value.Contains("GLdouble") ? Negative : AsFloatArgument(Negative));
            GLEnum error = gl.GetError();
            string message = TakeMessage();
            if (error is not (GL_INVALID_ENUM or GL_INVALID_VALUE))
                continue;
            refusals++;
            if (!numbers.Any(message.Contains))
                nameless.Add(message);
        }
        NativeMemory.Free(zeroes);
        Assert.True(nameless.Count == 0, string.Join('\n', nameless));
        Assert.True(refusals > 500, $"only {refusals} commands refused");
    }

    [Fact]
    public void A_constant_appears_by_its_name_even_where_its_extension_is_not_offered()
    {
        gl.Enable(GL_TEXTURE_MIN_FILTER);
        AssertReason(GL_INVALID_ENUM, "glEnable: cap GL_TEXTURE_MIN_FILTER is not a capability");
        gl.Enable((GLEnum)0x9047);
        AssertReason(GL_INVALID_ENUM, "glEnable: cap GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX is not a capability");
        gl.Enable(GL_NONE);
        AssertReason(GL_INVALID_ENUM, "glEnable: cap GL_NONE is not a capability");
    }

    [Fact]
    public void Numbers_and_objects_appear_as_they_were_given()
    {
        gl.LineWidth(-0.1f);
        AssertReason(GL_INVALID_VALUE, "glLineWidth: width -0.1 is not positive");
        gl.Clear(0x12345u);
        AssertReason(GL_INVALID_VALUE, "glClear: mask 0x12345 has a bit that names no buffer");
        gl.BindTexture(GL_TEXTURE_2D, 77);
        gl.BindTexture(GL_TEXTURE_3D, 77);
        AssertReason(GL_INVALID_OPERATION, "glBindTexture: texture 77 was first bound to another target than GL_TEXTURE_3D");
    }

    [Fact]
    public void An_error_that_a_list_defers_keeps_its_value_for_a_later_listener()
    {
        gl.Disable(GL_DEBUG_OUTPUT);
        gl.NewList(1, GL_COMPILE);
        gl.DrawArrays(GL_TEXTURE_2D, 0, 3);
        gl.EndList();
        AssertError(GL_NO_ERROR);
        gl.Enable(GL_DEBUG_OUTPUT);
        gl.CallList(1);
        AssertReason(GL_INVALID_ENUM, "glDrawArrays: mode GL_TEXTURE_2D is not a kind of primitive");
    }

    [Fact]
    public void The_window_systems_name_tokens_versions_and_profiles()
    {
        string[] expected =
        [
            "OSMesaCreateContextAttribs failed: OpenGL 4.6 (core profile) is not offered: the highest version is ",
            "OSMesaCreateContextAttribs failed: a context cannot have OSMESA_DEPTH_BITS = -3",
            "eglBindAPI failed: api EGL_OPENVG_API is not offered",
            "eglCreateContext failed: OpenGL 4.5 (compatibility profile) is not offered",
            "eglCreateContext failed: a context cannot have EGL_RED_SIZE = 0x0008",
            "eglDestroySurface failed: there is no surface 0xBAD0",
            "glXQueryContext failed: there is no context 0xBAD0",
        ];
        string[] lines = OwnProcess.Run(MakeBadWindowSystemCalls, ("GLSOFT_DEBUG", "1")).Errors.TrimEnd().Split('\n');
        Assert.Equal(expected.Length, lines.Length);
        Assert.All(expected.Zip(lines), pair => Assert.StartsWith("GlSoft: " + pair.First, pair.Second));
    }

    /// <summary>The oldest message of the debug log, or nothing.</summary>
    internal static string TakeMessage()
    {
        byte* text = stackalloc byte[4096];
        int length = 1;
        var take = (delegate* unmanaged<uint, int, void*, void*, void*, void*, int*, byte*, uint>)Library.Find("glGetDebugMessageLog");
        take(1, 4096, null, null, null, null, &length, text);
        return Encoding.UTF8.GetString(text, length - 1);
    }

    private static void MakeBadWindowSystemCalls()
    {
        const int Profile = 0x33, Core = 0x34, Major = 0x36, Minor = 0x37, DepthBits = 0x30;
        const int EglNone = 0x3038, EglMajor = 0x3098, EglMinor = 0x30FB, EglProfile = 0x30FD, EglRedSize = 0x3024;
        const int OpenVG = 0x30A1, OpenGL = 0x30A2, Surfaceless = 0x31DD;
        Call("OSMesaCreateContextAttribs", List(Profile, Core, Major, 4, Minor, 6, 0));
        Call("OSMesaCreateContextAttribs", List(DepthBits, -3, 0));
        nint display = Call("eglGetPlatformDisplay", Surfaceless);
        Call("eglInitialize", display);
        Call("eglBindAPI", OpenVG);
        Call("eglBindAPI", OpenGL);
        Call("eglCreateContext", display, 0, 0, List(EglMajor, 4, EglMinor, 5, EglProfile, 2, EglNone));
        Call("eglCreateContext", display, 0, 0, List(EglRedSize, 8, EglNone));
        Call("eglDestroySurface", display, 0xBAD0);
        Call("glXQueryContext", 0, 0xBAD0);

        static nint List(params int[] values) => GCHandle.Alloc(values, GCHandleType.Pinned).AddrOfPinnedObject();
    }

    /// <summary>Null for a floating-point parameter, which is passed apart from the others.</summary>
    private static nint? BadValueOf(XElement parameter, nint zeroes) => parameter.Element("ptype")?.Value switch
    {
        _ when parameter.Value.Contains('*') => parameter.Element("name")!.Value == "ptr" ? Unused : zeroes,
        "GLfloat" or "GLdouble" or "GLclampf" or "GLclampd" => null,
        "GLenum" => BadEnum,
        "GLbitfield" => BadBits,
        "GLint" or "GLsizei" or "GLintptr" or "GLsizeiptr" or "GLintptrARB" or "GLsizeiptrARB" => Negative,
        "GLuint" or "GLhandleARB" or "GLsync" => Unused,
        _ => 0,
    };

    private static nint Call(string name, params nint[] arguments) => Call(Library.Find(name), arguments, 0);

    /// <summary>A float is passed in the low half of the register that a double would fill.</summary>
    private static double AsFloatArgument(float value) => BitConverter.UInt64BitsToDouble(BitConverter.SingleToUInt32Bits(value));

    /// <summary>On 64-bit Linux a function ignores the arguments that it does not declare.</summary>
    private static nint Call(nint function, nint[] arguments, double f)
    {
        nint[] a = [.. arguments, .. new nint[16]];
        return ((delegate* unmanaged<
            nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, nint,
            double, double, double, double, double, double, double, double, nint>)function)(
            a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14], a[15], f, f, f, f, f, f, f, f);
    }

    private static void AssertReason(GLEnum error, string reason)
    {
        AssertError(error);
        Assert.EndsWith(" in " + reason, TakeMessage());
    }
}
