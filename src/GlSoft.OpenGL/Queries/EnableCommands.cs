using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Queries;

/// <summary>Enable and Disable, for the capabilities of every topic.</summary>
public static class EnableCommands
{
    public static void Enable(Context gl, GLenum cap) => Set(gl, cap, true);

    public static void Disable(Context gl, GLenum cap) => Set(gl, cap, false);

    public static bool IsEnabled(Context gl, GLenum cap) => Check(gl, cap) is { Exists: true, IsEnabled: true };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Capability Check(Context gl, GLenum name)
    {
        if (!gl.Textures.CheckHasState(name))
            return default;
        Capability capability = gl.Directory.FindCapability(name);
        if (!capability.Exists)
            gl.Fail(GL_INVALID_ENUM, $"cap {name} is not a capability");
        return capability;
    }

    private static void Set(Context gl, GLenum name, bool enabled)
    {
        if (name == GL_COLOR_MATERIAL && !enabled)
            gl.Lighting.SettleTrackedMaterials();
        if (Check(gl, name) is { Exists: true } capability)
            capability.Set(gl, enabled);
    }
}
