using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Lists;

/// <summary>Where a list keeps its copy of what a pointer covered. The default stands for a null pointer.</summary>
internal readonly unsafe struct Kept(nuint offset)
{
    private readonly nuint end = offset + 1;

    public void* In(byte* kept) => end == 0 ? null : kept + end - 1;
}

/// <summary>The same for <see cref="Parameters"/>.</summary>
internal readonly unsafe struct KeptParameters(Kept values, NumberType type, bool isScalar)
{
    public Parameters In(byte* kept) => new(values.In(kept), type, isScalar);
}
