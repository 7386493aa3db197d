using ClangSharp;
using ClangSharp.Interop;
using GlSoft.Generator.Writers;
using static ClangSharp.Interop.CXTypeKind;

namespace GlSoft.Generator.Interop;

/// <summary>Holds each export against the function that C headers declare under its name: arguments must travel the same way.</summary>
internal static class SignatureCheck
{
    private const string LinuxHeaders = """
        #define GL_GLEXT_PROTOTYPES
        #define GLX_GLXEXT_PROTOTYPES
        #define EGL_EGLEXT_PROTOTYPES
        #include <GL/gl.h>
        #include <GL/glext.h>
        #include <GL/glx.h>
        #include <GL/glxext.h>
        #include <GL/osmesa.h>
        #include <EGL/egl.h>
        #include <EGL/eglext.h>
        #include <glvnd/libglxabi.h>
        #include <glvnd/libeglabi.h>
        """;

    /// <summary>No header that Debian has declares the Drv functions, or those that opengl32.dll exports for GDI's own use.</summary>
    private const string WindowsHeaders = """
        #define WGL_WGLEXT_PROTOTYPES
        #include <windows.h>
        #include <GL/gl.h>
        #include <GL/wglext.h>
        __typeof__(ChoosePixelFormat) wglChoosePixelFormat;
        __typeof__(DescribePixelFormat) wglDescribePixelFormat;
        __typeof__(GetPixelFormat) wglGetPixelFormat;
        __typeof__(SetPixelFormat) wglSetPixelFormat;
        __typeof__(SwapBuffers) wglSwapBuffers;
        __typeof__(wglGetProcAddress) wglGetDefaultProcAddress;
        """;

    /// <summary>The exports that differ from their declarations, or that have none.</summary>
    public static IEnumerable<string> Problems(IReadOnlyList<(Export Export, Platform Platform)> all)
    {
        var isForWindows = all.ToLookup(entry => entry.Platform == Platform.Windows, entry => entry.Export);
        var wgl = isForWindows[true].Where(export => export.Name.StartsWith("wgl", StringComparison.Ordinal));
        return Problems(LinuxHeaders, forWindows: false, isForWindows[false]).Concat(Problems(WindowsHeaders, forWindows: true, wgl));
    }

    private static IEnumerable<string> Problems(string source, bool forWindows, IEnumerable<Export> exports)
    {
        using var headers = new CHeaders(source, forWindows);
        var declared = headers.All<FunctionDecl>().DistinctBy(function => function.Name).ToDictionary(function => function.Name);
        foreach (Export export in exports)
        {
            string ours = Signature(Passing(export.Result), export.Parameters.Select(parameter => Passing(parameter.Type)));
            foreach (string name in export.Names)
            {
                string theirs = declared.TryGetValue(name, out FunctionDecl? function)
                    ? Signature(
                        Passing(function.ReturnType.Handle), function.Parameters.Select(parameter => Passing(parameter.Type.Handle)))
                    : "not declared";
                if (ours != theirs)
                    yield return $"{name} is exported as {ours}, but in the C headers it is {theirs}";
            }
        }
    }

    private static string Signature(string result, IEnumerable<string> parameters) => $"{result}({string.Join(", ", parameters)})";

    private static string Passing(string managed) => managed switch
    {
        "void" or "float" or "double" => managed,
        "byte" or "sbyte" => "8 bits",
        "short" or "ushort" => "16 bits",
        "int" or "uint" or "GLenum" => "32 bits",
        "long" or "ulong" or "nint" or "nuint" => "64 bits",
        _ => managed.Contains('*') ? "64 bits" : managed,
    };

    private static string Passing(CXType type) => (type = type.CanonicalType).kind switch
    {
        CXType_Void or CXType_Float or CXType_Double or CXType_Record => type.ToString(),
        CXType_ConstantArray or CXType_IncompleteArray => "64 bits",
        _ => $"{type.SizeOf * 8} bits",
    };
}
