using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>Blending (section 4.1.8) and logical operations (section 4.1.10).</summary>
public static class BlendCommands
{
    public static void BlendFunc(Context gl, GLenum sfactor, GLenum dfactor) => BlendFuncSeparate(gl, sfactor, dfactor, sfactor, dfactor);

    public static void BlendFuncSeparate(Context gl, GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha)
    {
        ref ColorBufferAttributes buffer = ref gl.ColorBuffer;
        if (WithFactors(buffer.BlendColor, sfactorRGB, dfactorRGB) is not { } color
            || WithFactors(buffer.BlendAlpha, sfactorAlpha, dfactorAlpha) is not { } alpha)
        {
            gl.Fail(GL_INVALID_ENUM, "an argument is not a blend factor of its side");
            return;
        }
        gl.Change(ref buffer.BlendColor, color, Dirty.Fragments);
        gl.Change(ref buffer.BlendAlpha, alpha, Dirty.Fragments);
    }

    public static void BlendEquation(Context gl, GLenum mode)
    {
        if (mode == GL_LOGIC_OP)
            gl.Change(ref gl.ColorBuffer.BlendsByLogicOp, true, Dirty.Fragments);
        else
            BlendEquationSeparate(gl, mode, mode);
    }

    public static void BlendEquationSeparate(Context gl, GLenum modeRGB, GLenum modeAlpha)
    {
        var (color, alpha) = (FragmentNames.BlendEquations.Find(modeRGB), FragmentNames.BlendEquations.Find(modeAlpha));
        if ((color | alpha) < 0)
        {
            gl.Fail(GL_INVALID_ENUM, "the mode is not a blend equation");
            return;
        }
        ref ColorBufferAttributes buffer = ref gl.ColorBuffer;
        gl.Change(ref buffer.BlendColor, buffer.BlendColor with { Equation = (BlendEquation)color }, Dirty.Fragments);
        gl.Change(ref buffer.BlendAlpha, buffer.BlendAlpha with { Equation = (BlendEquation)alpha }, Dirty.Fragments);
        gl.Change(ref buffer.BlendsByLogicOp, false, Dirty.Fragments);
    }

    public static void BlendColor(Context gl, float red, float green, float blue, float alpha) =>
        gl.Change(ref gl.ColorBuffer.BlendConstant, Clamp.ToUnit(new Vector4(red, green, blue, alpha)), Dirty.Fragments);

    public static void LogicOp(Context gl, GLenum opcode)
    {
        if (opcode is >= GL_CLEAR and <= GL_SET)
            gl.Change(ref gl.ColorBuffer.LogicOp, (LogicOp)(opcode - GL_CLEAR), Dirty.Fragments);
        else
            gl.Fail(GL_INVALID_ENUM, "opcode is not a logical operation");
    }

    private static BlendFunction? WithFactors(BlendFunction function, GLenum sourceName, GLenum destinationName)
    {
        var (source, destination) = (FragmentNames.BlendFactors.Find(sourceName), FragmentNames.BlendFactors.Find(destinationName));
        if ((source | destination) < 0 || destinationName == GL_SRC_ALPHA_SATURATE)
            return null;
        return function with { Source = (BlendFactor)source, Destination = (BlendFactor)destination };
    }
}
