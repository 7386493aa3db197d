using ClangSharp;
using ClangSharp.Interop;
using GlSoft.Generator.Writers;
using static ClangSharp.Interop.CXTypeKind;

namespace GlSoft.Generator.Interop;

/// <summary>Holds each export against the function that C headers declare under its name: arguments must travel the same way.</summary>
internal static class SignatureCheck
{
    public const string LinuxHeaders = """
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
        """;

    /// <summary>The exports that differ from their declarations, or that have none.</summary>
    public static IEnumerable<string> Problems(CHeaders headers, IEnumerable<Export> exports)
    {
        var declared = headers.All<FunctionDecl>().DistinctBy(function => function.Name).ToDictionary(function => function.Name);
        foreach (Export export in exports)
        {
            string ours = Signature(Passing(export.Result), export.Parameters.Select(parameter => Passing(parameter.Type)));
            foreach (string name in export.Names)
            {
                string theirs = declared.TryGetValue(name, out FunctionDecl? function)
                    ? Signature(Passing(function.ReturnType.Handle), function.Parameters.Select(parameter => Passing(parameter.Type.Handle)))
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
