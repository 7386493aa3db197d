using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Fragments;

/// <summary>The state that each draw buffer has of its own: whether it blends, and its colour mask (EXT_draw_buffers2).</summary>
public static class IndexedStateCommands
{
    public static void EnableIndexedEXT(Context gl, GLenum target, uint index)
    {
        if (FindCapability(gl, target, index) is { Exists: true } capability)
            capability.Set(gl, true);
    }

    public static void DisableIndexedEXT(Context gl, GLenum target, uint index)
    {
        if (FindCapability(gl, target, index) is { Exists: true } capability)
            capability.Set(gl, false);
    }

    public static bool IsEnabledIndexedEXT(Context gl, GLenum target, uint index) =>
        FindCapability(gl, target, index) is { Exists: true, IsEnabled: true };

    public static void ColorMaskIndexedEXT(Context gl, uint index, bool red, bool green, bool blue, bool alpha)
    {
        if (!CheckDrawBuffer(gl, index))
            return;
        var masks = gl.ColorBuffer.ColorMasks.With((int)index, WriteMaskCommands.ChannelsOf(red, green, blue, alpha));
        gl.Change(ref gl.ColorBuffer.ColorMasks, masks, Dirty.Fragments);
    }

    public static void GetBooleanIndexedvEXT(Context gl, GLenum target, uint index, Results data) => Get(gl, target, index, data);

    public static void GetIntegerIndexedvEXT(Context gl, GLenum target, uint index, Results data) => Get(gl, target, index, data);

    private static void Get(Context gl, GLenum target, uint index, Results data)
    {
        if (target == GL_COLOR_WRITEMASK)
        {
            if (CheckDrawBuffer(gl, index))
                FragmentTopic.PutChannels(data, gl.ColorBuffer.ColorMasks[(int)index]);
        }
        else if (FindCapability(gl, target, index) is { Exists: true } capability)
        {
            data.Put(capability.IsEnabled);
        }
    }

    private static Capability FindCapability(Context gl, GLenum target, uint index)
    {
        if (target != GL_BLEND)
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not state that this command takes an index of");
        else if (CheckDrawBuffer(gl, index))
            return new Capability(ref gl.ColorBuffer.BlendingBuffers, (int)index, Dirty.Fragments);
        return default;
    }

    /// <summary>The error is that of OpenGL 3.0, whose commands these are aliases of. The extension says INVALID_OPERATION.</summary>
    private static bool CheckDrawBuffer(Context gl, uint index) =>
        index < gl.Capabilities.Limits.DrawBuffers || gl.Refuse(GL_INVALID_VALUE, $"index {index} is not below MAX_DRAW_BUFFERS");
}
