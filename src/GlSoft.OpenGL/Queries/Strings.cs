using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs;

namespace GlSoft.OpenGL.Queries;

/// <summary>GetString's answers for one kind of context. They are never freed, for programs keep the pointers.</summary>
internal sealed unsafe class Strings(ContextCapabilities context)
{
    private readonly nint vendor = Marshal.StringToCoTaskMemUTF8(Identity.Vendor);
    private readonly nint renderer = Marshal.StringToCoTaskMemUTF8(Identity.Renderer);
    private readonly nint version = Marshal.StringToCoTaskMemUTF8(VersionOf(context));
    private readonly nint language = Marshal.StringToCoTaskMemUTF8(LanguageOf(context));

    /// <summary>The core profile lists its extensions only one by one (OpenGL 3.3 core, section E.2.2).</summary>
    private readonly nint extensions = context.Api == Api.Core ? 0 : Marshal.StringToCoTaskMemUTF8(ExtensionList.Compose(context));

    public byte* Find(GLenum name) => (byte*)(name switch
    {
        GL_VENDOR => vendor,
        GL_RENDERER => renderer,
        GL_VERSION => version,
        GL_SHADING_LANGUAGE_VERSION => language,
        GL_EXTENSIONS => extensions,
        _ => 0,
    });

    /// <summary>OpenGL ES prescribes its prefixes, and version 1 has no room for a vendor's words. Profiles are named as by Mesa.</summary>
    private static string VersionOf(ContextCapabilities context)
    {
        const string Driver = " GlSoft " + Identity.Release;
        string number = context.ReportedVersion.ToString();
        return context.Api switch
        {
            Api.Es1 => "OpenGL ES-CM " + number,
            Api.Es2 => "OpenGL ES " + number + Driver,
            Api.Core => number + " (Core Profile)" + Driver,
            _ => number + (context.Version.IsAtLeast(3, 2) ? " (Compatibility Profile)" : "") + Driver,
        };
    }

    /// <summary>Version 120 reads 1.20.</summary>
    private static string LanguageOf(ContextCapabilities context) =>
        (context.IsEs ? "OpenGL ES GLSL ES " : "") + AsciiText.Digits(LanguageOptions.HighestVersion(context)).Insert(1, ".");
}
