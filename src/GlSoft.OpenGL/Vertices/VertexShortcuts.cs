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
    /// <summary>
    /// The batch of the calling thread's context, or null where commands need more: in a display list, in colour-index mode, or in
    /// an API that lacks some of them. These calls take as long as their chain of loads, which is shorter from here than through the
    /// context.
    /// </summary>
    [field: ThreadStatic]
    public static VertexBatch? Batch { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Vertex(VertexBatch batch, Vector4 position) => batch.TryAdd(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Color(VertexBatch batch, Vector4 color) => batch.TrySet(VertexAttribute.Color, color);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Normal(VertexBatch batch, Vector4 normal) => batch.TrySet(VertexAttribute.Normal, normal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TexCoord(VertexBatch batch, Vector4 coordinates) => batch.TrySet(VertexAttribute.TexCoord0, coordinates);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MultiTexCoord(VertexBatch batch, GLenum target, Vector4 coordinates) =>
        target - GL_TEXTURE0 < RendererLimits.TextureUnits
        && batch.TrySet(VertexAttribute.TexCoord0 + (int)(target - GL_TEXTURE0), coordinates);

    /// <summary>Must follow each change of the thread's context, and of whether that compiles a list.</summary>
    internal static void FollowContext() =>
        Batch = Context.Current is { IsColorIndexed: false } gl && (gl.Gate & (Gate.Compiling | Gate.Restricted)) == 0 ? gl.Batch : null;
}
