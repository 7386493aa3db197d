using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Vertices;

/// <summary>
/// The usual case of each command that is called for every vertex. These only move bits: they cannot throw, and the host's
/// floating-point mode means nothing to them, so an export tries them before it sets up any guard. Where one returns false it has
/// changed nothing, and the method of the same name in <see cref="VertexCommands"/> runs.
/// </summary>
public static class VertexShortcuts
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Vertex(Context gl, Vector4 position) => (gl.Gate & Gate.Compiling) == 0 && gl.Batch.TryAdd(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Color(Context gl, Vector4 color) => !gl.IsColorIndexed && Set(gl, VertexAttribute.Color, color);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Normal(Context gl, Vector4 normal) => Set(gl, VertexAttribute.Normal, normal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TexCoord(Context gl, Vector4 coordinates) => Set(gl, VertexAttribute.TexCoord0, coordinates);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MultiTexCoord(Context gl, GLenum target, Vector4 coordinates) =>
        target - GL_TEXTURE0 < RendererLimits.TextureUnits && Set(gl, VertexAttribute.TexCoord0 + (int)(target - GL_TEXTURE0), coordinates);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Set(Context gl, VertexAttribute attribute, Vector4 value) =>
        (gl.Gate & Gate.Compiling) == 0 && gl.Batch.TrySet(attribute, value);
}
