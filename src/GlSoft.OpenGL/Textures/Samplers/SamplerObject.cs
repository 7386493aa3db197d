using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Textures.Samplers;

/// <summary>Takes the place of the sampling parameters of any texture on its units. Hold the share group's lock to change it.</summary>
internal sealed class SamplerObject(uint name) : NamedObject(name)
{
    private static long lastStamp;
    private SamplingParameters parameters = new(isRectangle: false);

    public ref readonly SamplingParameters Parameters => ref parameters;

    /// <summary>Unique to this object as it is now, and never 0.</summary>
    public long Stamp { get; private set; } = Interlocked.Increment(ref lastStamp);

    public void SetParameters(in SamplingParameters changed) => (parameters, Stamp) = (changed, Interlocked.Increment(ref lastStamp));

    protected override void Free()
    {
    }
}
