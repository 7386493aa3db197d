using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using ShaderLimitException = GlSoft.Shaders.Ir.ShaderLimitException;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Links one program. The fragment stage is made first, since what it reads decides what the vertex stage must compute.</summary>
internal sealed class Linker(
    CompiledShader[] shaders, IReadOnlyDictionary<string, int> attributeLocations, KernelOptions kernelOptions, bool isLenient, bool unrolls)
{
    private readonly LinkLog log = new(isLenient);
    private readonly TypeMatcher types = new();
    private LinkedStage vertex = LinkedStage.None, fragment = LinkedStage.None;

    public LinkedProgram Refuse(GlslException error) => new() { Log = log.FinishWith(error) };

    public LinkedProgram Link()
    {
        bool hasSucceeded = false;
        try
        {
            LinkedProgram program = Build();
            hasSucceeded = !log.HasErrors;
            return hasSucceeded ? program : new LinkedProgram { Log = program.Log };
        }
        catch (GlslException error)
        {
            return Refuse(error);
        }
        catch (ShaderLimitException error)
        {
            // Unrolling must never be what makes a shader too large.
            return unrolls
                ? new Linker(shaders, attributeLocations, kernelOptions, isLenient, unrolls: false).Link()
                : Refuse(new GlslException(error.Message));
        }
        finally
        {
            if (!hasSucceeded)
                new LinkedProgram { Vertex = vertex, Fragment = fragment }.Release();
        }
    }

    private LinkedStage Compile(Lowerer lowered) => new(
        KernelCompiler.Compile(lowered.Builder, kernelOptions),
        [.. lowered.Samplers.Textures],
        [.. lowered.Uniforms.State],
        [.. lowered.Uniforms.Active]);

    private LinkedProgram Build()
    {
        Executable? vertices = Join(ShaderStage.Vertex), fragments = Join(ShaderStage.Fragment);
        List<Variable> attributes = vertices?.Globals.All.FindAll(global => global is { Storage: Storage.Attribute, IsUsed: true }) ?? [];
        SharedGlobals uniforms = JoinUniforms(vertices, fragments);
        var layout = new ProgramLayout(
            new UniformLayout(uniforms),
            new VaryingLayout(vertices, fragments, types, log),
            new AttributeLayout(attributes, attributeLocations));

        if (fragments != null)
            fragment = Compile(Lowerer.LowerMain(fragments, layout, unrolls));
        if (vertices != null)
        {
            // An attribute that only unreachable code names is not active, and must leave its location to the others.
            Lowerer lowered = Lowerer.LowerMain(vertices, layout, unrolls);
            if (attributes.FindAll(lowered.Globals.Uses) is var active && active.Count < attributes.Count)
            {
                layout = layout with { Attributes = new AttributeLayout(active, attributeLocations) };
                lowered = Lowerer.LowerMain(vertices, layout, unrolls);
            }
            lowered.Globals.SendVaryings(fragment.Kernel.Exists ? fragment.Kernel.Inputs : []);
            vertex = Compile(lowered);
        }
        if (vertex.Samplers.Length + fragment.Samplers.Length > GlslLimits.CombinedTextureImageUnits)
            throw new GlslException($"the stages together use more than {GlslLimits.CombinedTextureImageUnits} samplers");

        // Programs expect to find a uniform that has an initializer, read or not.
        foreach (Variable initialized in uniforms.All.FindAll(uniform => uniform.Initializer != null))
            layout.Uniforms.Place(initialized);

        return new LinkedProgram
        {
            Succeeded = true,
            Log = log.Finish(),
            Vertex = vertex,
            Fragment = fragment,
            Uniforms = [.. layout.Uniforms.Active],
            Attributes = layout.Attributes.List(),
            InitialValues = [.. layout.Uniforms.Values],
        };
    }

    private Executable? Join(ShaderStage stage)
    {
        List<Unit> units = [];
        foreach (CompiledShader shader in shaders)
        {
            if (shader.Stage == stage)
                units.Add(shader.Unit ?? throw new GlslException("a shader has not been compiled successfully"));
        }
        return units.Count > 0 ? new Executable(stage, units, types) : null;
    }

    private SharedGlobals JoinUniforms(params ReadOnlySpan<Executable?> stages)
    {
        var uniforms = new SharedGlobals(types);
        foreach (Executable? stage in stages)
            stage?.Globals.All.FindAll(global => global.Storage == Storage.Uniform).ForEach(uniforms.Add);
        return uniforms;
    }
}
