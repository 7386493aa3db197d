namespace GlSoft.Shaders.Glsl;

/// <summary>
/// What a GLSL program may use. Those up to <see cref="CombinedTextureImageUnits"/> are what OpenGL reports and the gl_Max constants
/// hold. The others bound the time and memory that a shader can cost the compiler.
/// </summary>
public static class GlslLimits
{
    public const int Lights = 8;
    public const int ClipPlanes = 8;
    public const int TextureUnits = 8;
    public const int TextureCoords = 8;
    public const int VertexAttribs = 16;
    public const int VaryingFloats = 64;
    public const int DrawBuffers = 8;

    /// <summary>The uniform scalars that one stage may read.</summary>
    public const int UniformComponents = 16384;

    /// <summary>The samplers that one stage may use.</summary>
    public const int TextureImageUnits = 16;

    /// <summary>The samplers that all the stages may use together.</summary>
    public const int CombinedTextureImageUnits = 16;

    /// <summary>The length of a shader's source, with all its strings joined.</summary>
    public const int SourceBytes = 4 << 20;

    /// <summary>The length of a name or a number.</summary>
    public const int TokenLength = 1 << 15;

    /// <summary>The tokens of a shader once its macros are expanded.</summary>
    public const int Tokens = 1 << 20;

    /// <summary>The tokens that expanding a shader's macros copies, including those that a later macro drops.</summary>
    public const int MacroSteps = 1 << 22;

    /// <summary>How deep statements, operands, macro arguments and inlined calls may lie within each other, all counted together.</summary>
    public const int Nesting = 2048;

    /// <summary>How many structures may lie within each other.</summary>
    public const int StructNesting = 32;

    /// <summary>The scalars in one array or structure.</summary>
    public const int TypeScalars = 1 << 18;

    /// <summary>Compiling stops at this many errors.</summary>
    public const int Errors = 20;

    /// <summary>The log leaves out any warnings after this many.</summary>
    public const int Warnings = 100;

    /// <summary>The functions that may share one name.</summary>
    public const int Overloads = 256;

    /// <summary>A loop is unrolled if it ends within this many rounds and <see cref="UnrolledWork"/>; otherwise it stays a loop.</summary>
    public const int UnrolledRounds = 64;

    /// <summary>The <see cref="Steps"/> and instructions that unrolling one loop may take, with the loops inside it.</summary>
    public const int UnrolledWork = 1 << 15;

    /// <summary>The <see cref="Steps"/> and instructions that unrolling all the loops of a stage may take.</summary>
    public const int UnrolledWorkOfStage = 1 << 17;

    /// <summary>The operators, statements and scalars that a stage comes to once its calls are inlined and its loops unrolled.</summary>
    public const int Steps = 1 << 22;
}
