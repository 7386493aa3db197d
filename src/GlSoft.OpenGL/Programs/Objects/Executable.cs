using GlSoft.OpenGL.Programs.Uniforms;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.Linking;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>
/// One successful link, with the values of its uniforms. Its program holds the first reference and each context that uses it
/// another, as it stays in use through a later link that fails.
/// </summary>
internal sealed class Executable
{
    private readonly LinkedProgram linked;
    private int references = 1;

    public Executable(LinkedProgram linked)
    {
        this.linked = linked;
        Values = [.. linked.InitialValues];
        Vertex = linked.Vertex.Kernel.Exists ? new GlslStage(linked.Vertex, Values) : null;
        Fragment = linked.Fragment.Kernel.Exists ? new GlslStage(linked.Fragment, Values) : null;
        Locations = new UniformLocations(linked);
    }

    /// <summary>Null where the stage is left to fixed function.</summary>
    public GlslStage? Vertex { get; }

    public GlslStage? Fragment { get; }

    /// <summary>The uniform words, laid out as <see cref="ActiveUniform"/> says.</summary>
    public uint[] Values { get; }

    public UniformLocations Locations { get; }

    public ActiveUniform[] Uniforms => linked.Uniforms;

    public ActiveAttribute[] Attributes => linked.Attributes;

    public void Retain() => Interlocked.Increment(ref references);

    public void Release()
    {
        if (Interlocked.Decrement(ref references) == 0)
            linked.Release();
    }
}
