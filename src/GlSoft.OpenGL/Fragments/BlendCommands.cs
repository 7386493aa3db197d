using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>Blending and logical operations (OpenGL 2.1, sections 4.1.8 and 4.1.10).</summary>
public static class BlendCommands
{
    public static void BlendFunc(Context gl, GLenum sfactor, GLenum dfactor)
    {
        if (!CheckFactors(gl, sfactor, dfactor, out BlendFactor source, out BlendFactor destination))
            return;
        SetFactors(gl, ref gl.ColorBuffer.BlendColor, source, destination);
        SetFactors(gl, ref gl.ColorBuffer.BlendAlpha, source, destination);
    }

    public static void BlendFuncSeparate(Context gl, GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha, GLenum dfactorAlpha)
    {
        if (!CheckFactors(gl, sfactorRGB, dfactorRGB, out BlendFactor source, out BlendFactor destination)
            || !CheckFactors(gl, sfactorAlpha, dfactorAlpha, out BlendFactor alphaSource, out BlendFactor alphaDestination))
        {
            return;
        }
        SetFactors(gl, ref gl.ColorBuffer.BlendColor, source, destination);
        SetFactors(gl, ref gl.ColorBuffer.BlendAlpha, alphaSource, alphaDestination);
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
            gl.Fail(GL_INVALID_ENUM, $"mode {(color < 0 ? modeRGB : modeAlpha)} is not a blend equation");
            return;
        }
        ref ColorBufferAttributes buffer = ref gl.ColorBuffer;
        gl.Change(ref buffer.BlendColor, buffer.BlendColor with { Equation = (BlendEquation)color }, Dirty.Fragments);
        gl.Change(ref buffer.BlendAlpha, buffer.BlendAlpha with { Equation = (BlendEquation)alpha }, Dirty.Fragments);
        gl.Change(ref buffer.BlendsByLogicOp, false, Dirty.Fragments);
    }

    public static void BlendColor(Context gl, float red, float green, float blue, float alpha) =>
        gl.Change(ref gl.ColorBuffer.BlendConstant, Clamp.ToNumber(new Vector4(red, green, blue, alpha)), Dirty.Fragments);

    public static void LogicOp(Context gl, GLenum opcode)
    {
        if (opcode is >= GL_CLEAR and <= GL_SET)
            gl.Change(ref gl.ColorBuffer.LogicOp, (LogicOp)(opcode - GL_CLEAR), Dirty.Fragments);
        else
            gl.Fail(GL_INVALID_ENUM, $"opcode {opcode} is not a logical operation");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CheckFactors(Context gl, GLenum sfactor, GLenum dfactor, out BlendFactor source, out BlendFactor destination)
    {
        int sourcePlace = FragmentNames.BlendFactors.Find(sfactor), destinationPlace = FragmentNames.BlendFactors.Find(dfactor);
        (source, destination) = ((BlendFactor)sourcePlace, (BlendFactor)destinationPlace);
        return ((sourcePlace | destinationPlace) >= 0 && dfactor != GL_SRC_ALPHA_SATURATE)
            || gl.Refuse(GL_INVALID_ENUM, $"{(sourcePlace < 0 ? sfactor : dfactor)} is not a blend factor of its side");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetFactors(Context gl, ref BlendFunction function, BlendFactor source, BlendFactor destination)
    {
        if (function.Source == source && function.Destination == destination)
            return;
        gl.FlushVertices();
        function = function with { Source = source, Destination = destination };
        gl.Dirty |= Dirty.Fragments;
    }
}
