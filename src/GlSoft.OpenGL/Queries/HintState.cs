using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Queries;

/// <summary>HINT_BIT (table 6.27). Hints are kept, and change nothing that is drawn.</summary>
public sealed class HintState : IStateTopic
{
    /// <summary>Each target's mode, less DONT_CARE.</summary>
    private Eight<byte> modes;

    private static ReadOnlySpan<GLenum> Targets =>
    [
        GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT, GL_FOG_HINT,
        GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT, GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
    ];

    public bool TrySet(GLenum target, GLenum mode)
    {
        int place = Targets.Find(target);
        if (place < 0 || mode is not (GL_DONT_CARE or GL_FASTEST or GL_NICEST))
            return false;
        modes[place] = (byte)(mode - GL_DONT_CARE);
        return true;
    }

    public bool TryGet(GLenum name, Results results)
    {
        int place = Targets.Find(name);
        if (place >= 0)
            results.Put(GL_DONT_CARE + modes[place]);
        return place >= 0;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    private sealed class Saved : SavedAttributes
    {
        private Eight<byte> modes;

        public override uint Groups => GL_HINT_BIT;

        public override void Save(Context gl, uint mask) => modes = gl.Hints.modes;

        public override void Restore(Context gl, uint mask) => gl.Hints.modes = modes;
    }
}
