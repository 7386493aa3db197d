using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>What is written to the buffers: masks and clear values (OpenGL 2.1, sections 4.2.2 and 4.2.3).</summary>
public static class WriteMaskCommands
{
    public static void ColorMask(Context gl, bool red, bool green, bool blue, bool alpha) =>
        gl.Change(ref gl.ColorBuffer.ColorMasks, new ColorMasks(ChannelsOf(red, green, blue, alpha)), Dirty.Fragments);

    public static void IndexMask(Context gl, uint mask) => gl.Change(ref gl.ColorBuffer.IndexMask, mask, Dirty.Fragments);

    public static void DepthMask(Context gl, bool flag) => gl.Change(ref gl.Depth.Writes, flag, Dirty.Fragments);

    public static void ClearColor(Context gl, float red, float green, float blue, float alpha) =>
        gl.ColorBuffer.ClearColor = Clamp.ToNumber(new Vector4(red, green, blue, alpha));

    public static void ClearIndex(Context gl, float index) => gl.ColorBuffer.ClearIndex = index;

    public static void ClearDepth(Context gl, double depth) => gl.Depth.Clear = Clamp.ToUnit(depth);

    public static void ClearStencil(Context gl, int value) => gl.Stencil.Clear = value;

    internal static ColorChannels ChannelsOf(bool red, bool green, bool blue, bool alpha) =>
        (red ? ColorChannels.Red : 0) | (green ? ColorChannels.Green : 0) | (blue ? ColorChannels.Blue : 0)
        | (alpha ? ColorChannels.Alpha : 0);
}
