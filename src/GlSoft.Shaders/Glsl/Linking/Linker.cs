using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using ShaderLimitException = GlSoft.Shaders.Ir.ShaderLimitException;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// Links one program (OpenGL 2.1, section 2.15.2). It joins the shaders of each stage, lowers each stage to IR, and compiles that to a
/// kernel. Uniforms and varyings get their places while the stages are lowered, so only those that reachable code reads take any.
/// </summary>
internal sealed class Linker
{
    private readonly LinkOptions options;
    private readonly bool unrollsLoops;
    private readonly LinkLog log;
    private readonly TypeMatcher types = new();
    private LinkedStage vertex = LinkedStage.None;
    private LinkedStage fragment = LinkedStage.None;

    private Linker(LinkOptions options, bool unrollsLoops)
    {
        this.options = options;
        this.unrollsLoops = unrollsLoops;
        log = new LinkLog(options.IsLenient);
    }

    public static LinkedProgram Link(CompiledShader[] shaders, LinkOptions options)
    {
        try
        {
            return new Linker(options, unrollsLoops: true).LinkOrRefuse(shaders);
        }
        catch (ShaderLimitException)
        {
            // Unrolling must never be what makes a shader too large.
            return new Linker(options, unrollsLoops: false).LinkOrRefuse(shaders);
        }
    }

    /// <summary>Releases any kernel that it has made, unless it returns a program that owns it.</summary>
    private LinkedProgram LinkOrRefuse(CompiledShader[] shaders)
    {
        bool hasSucceeded = false;
        try
        {
            LinkedProgram program = LinkStages(shaders);
            hasSucceeded = program.Succeeded;
            return program;
        }
        catch (GlslException error)
        {
            return new LinkedProgram { Log = log.FinishWith(error) };
        }
        catch (ShaderLimitException error) when (!unrollsLoops)
        {
            return new LinkedProgram { Log = log.FinishWith(new GlslException(error.Message)) };
        }
        finally
        {
            if (!hasSucceeded)
            {
                vertex.Release();
                fragment.Release();
            }
        }
    }

    private LinkedProgram LinkStages(CompiledShader[] shaders)
    {
        JoinedStage? vertexShaders = Join(shaders, ShaderStage.Vertex);
        JoinedStage? fragmentShaders = Join(shaders, ShaderStage.Fragment);
        SharedGlobals uniforms = JoinUniforms(vertexShaders, fragmentShaders);
        List<Variable> attributes = vertexShaders?.GlobalsOf(Storage.Attribute).FindAll(attribute => attribute.IsUsed) ?? [];
        var layout = new ProgramLayout(
            new UniformLayout(uniforms),
            new VaryingLayout(vertexShaders, fragmentShaders, types, log),
            new AttributeLayout(attributes, options.AttributeLocations));

        // The fragment stage comes first, because the varyings that it reads are the only ones that the vertex stage must compute.
        if (fragmentShaders != null)
            fragment = Compile(Lowerer.LowerMain(fragmentShaders, layout, unrollsLoops));
        if (vertexShaders != null)
            vertex = CompileVertexStage(vertexShaders, attributes, ref layout);
        if (vertex.Samplers.Length + fragment.Samplers.Length > GlslLimits.CombinedTextureImageUnits)
            throw new GlslException($"the stages together use more than {GlslLimits.CombinedTextureImageUnits} samplers");

        // Programs expect to find a uniform that has an initializer, whether or not it is read.
        foreach (Variable uniform in uniforms.All.FindAll(uniform => uniform.Initializer != null))
            layout.Uniforms.PlaceUniform(uniform);
        return Finish(layout);
    }

    private LinkedProgram Finish(ProgramLayout layout)
    {
        ActiveAttribute[] attributes = layout.Attributes.ListActive();
        if (log.HasErrors)
            return new LinkedProgram { Log = log.Finish() };
        return new LinkedProgram
        {
            Succeeded = true,
            Log = log.Finish(),
            Vertex = vertex,
            Fragment = fragment,
            Uniforms = [.. layout.Uniforms.Active],
            Attributes = attributes,
            InitialValues = [.. layout.Uniforms.Values],
        };
    }

    /// <summary>
    /// An attribute that only unreachable code names is not active, and must leave its location to the others. Lowering is what finds
    /// that out, so in that case the attributes are laid out again and the stage is lowered a second time.
    /// </summary>
    private LinkedStage CompileVertexStage(JoinedStage shaders, List<Variable> namedAttributes, ref ProgramLayout layout)
    {
        Lowerer lowered = Lowerer.LowerMain(shaders, layout, unrollsLoops);
        List<Variable> activeAttributes = namedAttributes.FindAll(lowered.Globals.Uses);
        if (activeAttributes.Count < namedAttributes.Count)
        {
            layout = layout with { Attributes = new AttributeLayout(activeAttributes, options.AttributeLocations) };
            lowered = Lowerer.LowerMain(shaders, layout, unrollsLoops);
        }
        lowered.Globals.SendVaryings(fragment.Kernel.Exists ? fragment.Kernel.Inputs : []);
        return Compile(lowered);
    }

    private LinkedStage Compile(Lowerer lowered) => new(
        KernelCompiler.Compile(lowered.Builder, options.KernelOptions),
        [.. lowered.Samplers.Textures],
        [.. lowered.Uniforms.State],
        [.. lowered.Uniforms.Active]);

    /// <summary>Returns null if the program has no shader of that stage.</summary>
    private JoinedStage? Join(CompiledShader[] shaders, ShaderStage stage)
    {
        List<TranslationUnit> units = [];
        foreach (CompiledShader shader in shaders)
        {
            if (shader.Stage == stage)
                units.Add(shader.Unit ?? throw new GlslException("a shader has not been compiled successfully"));
        }
        return units.Count > 0 ? new JoinedStage(stage, units, types) : null;
    }

    /// <summary>Unlike other global variables, uniforms are shared between the stages (GLSL 1.20, section 4.3.5).</summary>
    private SharedGlobals JoinUniforms(params ReadOnlySpan<JoinedStage?> stages)
    {
        var uniforms = new SharedGlobals(types);
        foreach (JoinedStage? stage in stages)
        {
            foreach (Variable uniform in stage?.GlobalsOf(Storage.Uniform) ?? [])
                uniforms.Add(uniform);
        }
        return uniforms;
    }
}
