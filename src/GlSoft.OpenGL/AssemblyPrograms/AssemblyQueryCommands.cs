using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>Section 6.1.12 of both extensions. Whatever loads runs natively, so the native counts and limits are the plain ones.</summary>
public static unsafe class AssemblyQueryCommands
{
    public static void GetProgramivARB(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (gl.AssemblyPrograms.Find(target) is not { Bound: var program })
            return;
        switch (pname)
        {
            case GL_PROGRAM_LENGTH_ARB: results.Put(program.Text.Length); break;
            case GL_PROGRAM_FORMAT_ARB: results.Put(GL_PROGRAM_FORMAT_ASCII_ARB); break;
            case GL_PROGRAM_BINDING_ARB: results.Put(program.Name); break;
            case GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB: results.Put(program.Stage != null); break;
            case GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB: results.Put(AssemblyLimits.LocalParameters); break;
            case GL_MAX_PROGRAM_ENV_PARAMETERS_ARB: results.Put(AssemblyLimits.EnvironmentParameters); break;
            case var _ when Resource(program, pname) is { } count: results.Put(count); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of the programs of {target}"); break;
        }
    }

    /// <summary>The text has no terminator.</summary>
    public static void GetProgramStringARB(Context gl, GLenum target, GLenum pname, byte* text)
    {
        if (gl.AssemblyPrograms.Find(target)?.Bound.Text is not { } stored)
            return;
        if (pname != GL_PROGRAM_STRING_ARB)
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not PROGRAM_STRING_ARB");
        else if (text != null)
            stored.CopyTo(new Span<byte>(text, stored.Length));
    }

    private static int? Resource(AssemblyProgram program, GLenum name)
    {
        ProgramResources used = program.Stage?.Resources ?? default, most = AssemblyLimits.Of(program.Target);
        if (name is >= GL_PROGRAM_INSTRUCTIONS_ARB and <= GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB)
        {
            // Each resource has four names: its count, its limit, and the two native ones.
            int number = (int)(name - GL_PROGRAM_INSTRUCTIONS_ARB);
            ProgramResources of = number % 2 == 0 ? used : most;
            return ((ReadOnlySpan<int>)[of.Instructions, of.Temporaries, of.Parameters, of.Attributes, of.AddressRegisters])[number / 4];
        }
        if (name is >= GL_PROGRAM_ALU_INSTRUCTIONS_ARB and <= GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB
            && program.Target == ProgramTarget.Fragment)
        {
            // The three counts and the three native counts come first, and then their limits.
            int number = (int)(name - GL_PROGRAM_ALU_INSTRUCTIONS_ARB);
            ProgramResources of = number < 6 ? used : most;
            return ((ReadOnlySpan<int>)[of.AluInstructions, of.TextureInstructions, of.TextureIndirections])[number % 3];
        }
        return null;
    }
}
