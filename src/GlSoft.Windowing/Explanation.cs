using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;
using GlSoft.Windowing.Contexts;

namespace GlSoft.Windowing;

/// <summary>
/// Why a window system's command failed, from an interpolated string such as <c>$"attribute {name:EGL} is not known"</c>.
/// While there is no log, the string's values are not even evaluated.
/// </summary>
[InterpolatedStringHandler]
internal unsafe struct Explanation
{
    private Room room;
    private int length;

    public Explanation(int literalLength, int formattedCount, out bool isHeard) => isHeard = Log.IsOn;

    [UnscopedRef]
    public readonly ReadOnlySpan<byte> Text => room[..length];

    [UnscopedRef]
    private MessageWriter Rest => new(room[length..]);

    public static implicit operator Explanation(string text)
    {
        var explanation = new Explanation(text.Length, 0, out bool isHeard);
        if (isHeard)
            explanation.AppendLiteral(text);
        return explanation;
    }

    public void AppendLiteral(string? text)
    {
        MessageWriter writer = Rest;
        writer.Write(text);
        length += writer.Written.Length;
    }

    public void AppendFormatted(string? text) => AppendLiteral(text);

    public void AppendFormatted(byte* text)
    {
        MessageWriter writer = Rest;
        writer.Quote(text);
        length += writer.Written.Length;
    }

    public void AppendFormatted(GLenum constant)
    {
        MessageWriter writer = Rest;
        writer.Write(constant);
        length += writer.Written.Length;
    }

    public void AppendFormatted(long number)
    {
        MessageWriter writer = Rest;
        writer.Write(number);
        length += writer.Written.Length;
    }

    /// <summary>The formats EGL, GLX, WGL and OSMESA give the name of that API's token. X, or a nameless token, is hexadecimal.</summary>
    public void AppendFormatted(long token, string format) => AppendFormatted(token < 0 ? (uint)token : (nuint)token, format);

    public void AppendFormatted(nuint token, string format)
    {
        ReadOnlySpan<byte> names = format switch
        {
            "EGL" => TokenNames.Egl,
            "GLX" => TokenNames.Glx,
            "WGL" => TokenNames.Wgl,
            "OSMESA" => TokenNames.OSMesa,
            _ => [],
        };
        MessageWriter writer = Rest;
        writer.WriteToken(token, format, names);
        length += writer.Written.Length;
    }

    public void AppendFormatted(ApiVersion version)
    {
        AppendFormatted(version.Major);
        AppendLiteral(".");
        AppendFormatted(version.Minor);
    }

    /// <summary>Such as "OpenGL 3.3 (core profile, forward-compatible)".</summary>
    public void AppendFormatted(in ContextRequest request)
    {
        AppendLiteral("OpenGL ");
        AppendFormatted(new ApiVersion(request.Major, request.Minor));
        AppendLiteral(request.AsksForCore ? " (core profile" : " (compatibility profile");
        AppendLiteral(request.ForwardCompatible ? ", forward-compatible" : "");
        AppendLiteral(request.ColorIndexed ? ", colour-index)" : ")");
    }

    [InlineArray(256)]
    private struct Room
    {
        private byte first;
    }
}
