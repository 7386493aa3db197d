using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;

namespace GlSoft.OpenGL.Programs.Stages;

/// <summary>What runs in place of one stage's fixed function, in either language. It holds no reference to its kernel.</summary>
/// <param name="kernel">Drawing is an error while it does not exist.</param>
/// <param name="uniformCount">How many uniform words the kernel reads.</param>
/// <param name="state">Those of them that are OpenGL's state.</param>
internal abstract class StageProgram(Kernel kernel, int uniformCount, StateBinding[] state)
{
    public Kernel Kernel => kernel;

    public int UniformCount => uniformCount;

    public StateBinding[] State => state;

    /// <summary>The changes after which <see cref="State"/> may have other values.</summary>
    public Dirty Dependencies { get; } = StateVectors.DependenciesOf(state);

    /// <summary>Element n feeds the kernel's texture n. A change to it makes <see cref="Dirty.Programs"/>.</summary>
    public TextureUse[] Textures { get; protected init; } = [];

    /// <summary>Moves with each change to what <see cref="WriteUniforms"/> writes, which also makes <see cref="Dirty.Uniforms"/>.</summary>
    public uint Version { get; set; }

    /// <summary>Writes every word but those of <see cref="State"/>, which it may overwrite.</summary>
    public abstract void WriteUniforms(Context gl, Span<uint> uniforms);
}
