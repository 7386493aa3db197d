using GlSoft.OpenGL.Programs.Uniforms;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.Linking;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>
/// One successful link, with the values of its uniforms. It is counted by references: its program object holds one, and so does each
/// context that uses it, because it stays in use when a later link of that program fails (OpenGL 2.1, section 2.15.2).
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

    /// <summary>This is null if the stage is left to fixed function, and so is <see cref="Fragment"/>.</summary>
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
