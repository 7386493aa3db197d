using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Queries;

/// <summary>GetString's answers. They are made on first use and never freed, for programs keep the pointers.</summary>
internal static unsafe class Strings
{
    private static readonly nint Vendor = Marshal.StringToCoTaskMemUTF8(Identity.Vendor);
    private static readonly nint Renderer = Marshal.StringToCoTaskMemUTF8(Identity.Renderer);
    private static readonly nint Version = Marshal.StringToCoTaskMemUTF8(Identity.VersionText);
    private static readonly nint Language = Marshal.StringToCoTaskMemUTF8("1.20");
    private static readonly nint Extensions = Marshal.StringToCoTaskMemUTF8(ExtensionList.Compose());

    public static byte* Find(GLenum name) => (byte*)(name switch
    {
        GL_VENDOR => Vendor,
        GL_RENDERER => Renderer,
        GL_VERSION => Version,
        GL_SHADING_LANGUAGE_VERSION => Language,
        GL_EXTENSIONS => Extensions,
        _ => 0,
    });
}
