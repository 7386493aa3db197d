using System.Numerics;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>Lowers for the device, and answers queries of, fog, multisampling, per-fragment operations, masks and colour clamps.</summary>
public sealed class FragmentTopic(Context gl) : IStateTopic
{
    public ColorClamps Clamps = new();

    private FragmentState draft, applied;

    /// <summary>The device compiles its stages again after any change, so it is spared those that are undone before a draw.</summary>
    public void Apply()
    {
        Lower(ref draft);
        if (!Bits.AreSame(draft, applied))
            gl.Device.ChangeFragments() = applied = draft;
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_BLEND => Capability.ForEveryIndex(ref gl.ColorBuffer.BlendingBuffers, Dirty.Fragments),
        GL_FRAMEBUFFER_SRGB => new(ref gl.ColorBuffer.ConvertsSrgb, Dirty.Fragments),
        GL_ALPHA_TEST => new(ref gl.ColorBuffer.TestsAlpha, Dirty.Fragments),
        GL_COLOR_LOGIC_OP => new(ref gl.ColorBuffer.AppliesColorLogicOp, Dirty.Fragments),
        GL_INDEX_LOGIC_OP => new(ref gl.ColorBuffer.AppliesIndexLogicOp, Dirty.Fragments),
        GL_DITHER => new(ref gl.ColorBuffer.Dithers),
        GL_DEPTH_TEST => new(ref gl.Depth.Tests, Dirty.Fragments),
        GL_STENCIL_TEST => new(ref gl.Stencil.Tests, Dirty.Fragments),
        GL_STENCIL_TEST_TWO_SIDE_EXT => new(ref gl.Stencil.TwoSided, Dirty.Fragments),
        GL_SCISSOR_TEST => new(ref gl.Scissor.Tests, Dirty.Fragments),
        GL_FOG => new(ref gl.Fog.Enabled, Dirty.Fragments),
        GL_COLOR_SUM => new(ref gl.Fog.SumsColors, Dirty.Fragments),
        GL_MULTISAMPLE => new(ref gl.Multisample.Enabled, Dirty.Raster),
        GL_SAMPLE_ALPHA_TO_COVERAGE => new(ref gl.Multisample.AlphaToCoverage, Dirty.Fragments),
        GL_SAMPLE_ALPHA_TO_ONE => new(ref gl.Multisample.AlphaToOne, Dirty.Fragments),
        GL_SAMPLE_COVERAGE => new(ref gl.Multisample.AppliesCoverage, Dirty.Fragments),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        ref ColorBufferAttributes buffer = ref gl.ColorBuffer;
        ref StencilSide stencil = ref gl.Stencil.Active;
        var (x, y, width, height) = gl.Scissor.Rectangle;
        switch (name)
        {
            case GL_FOG_COLOR: results.PutColor(gl.Framebuffers.ClampLikeFragments(gl.Fog.Color)); break;
            case GL_FOG_INDEX: results.Put(gl.Fog.Index); break;
            case GL_FOG_DENSITY: results.Put(gl.Fog.Density); break;
            case GL_FOG_START: results.Put(gl.Fog.Start); break;
            case GL_FOG_END: results.Put(gl.Fog.End); break;
            case GL_FOG_MODE: results.Put(FragmentNames.FogModes[gl.Fog.Mode - FogMode.Linear]); break;
            case GL_FOG_COORD_SRC: results.Put(gl.Fog.UsesCoordinate ? GL_FOG_COORD : GL_FRAGMENT_DEPTH); break;
            case GL_FOG_DISTANCE_MODE_NV: results.Put(FragmentNames.FogDistances[(int)gl.Fog.EyeDistance]); break;
            case GL_SAMPLE_COVERAGE_VALUE: results.Put(gl.Multisample.Coverage); break;
            case GL_SAMPLE_COVERAGE_INVERT: results.Put(gl.Multisample.InvertsCoverage); break;
            case GL_SCISSOR_BOX: results.Put(x, y, width, height); break;
            case GL_ALPHA_TEST_FUNC: results.Put(buffer.AlphaTest.Name()); break;
            case GL_ALPHA_TEST_REF: results.PutNormalized(gl.Framebuffers.ClampLikeFragments(new(buffer.AlphaReference)).X); break;
            case GL_ACTIVE_STENCIL_FACE_EXT: results.Put(gl.Stencil.BackIsActive ? GL_BACK : GL_FRONT); break;
            case GL_STENCIL_FUNC: results.Put(stencil.Test.Name()); break;
            case GL_STENCIL_REF: results.Put((int)Lower(stencil).Reference); break;
            case GL_STENCIL_VALUE_MASK: results.Put(stencil.ValueMask); break;
            case GL_STENCIL_WRITEMASK: results.Put(stencil.WriteMask); break;
            case GL_STENCIL_FAIL: results.Put(stencil.Fail.Name()); break;
            case GL_STENCIL_PASS_DEPTH_FAIL: results.Put(stencil.DepthFail.Name()); break;
            case GL_STENCIL_PASS_DEPTH_PASS: results.Put(stencil.Pass.Name()); break;
            case GL_STENCIL_BACK_FUNC: results.Put(gl.Stencil.Back.Test.Name()); break;
            case GL_STENCIL_BACK_REF: results.Put((int)Lower(gl.Stencil.Back).Reference); break;
            case GL_STENCIL_BACK_VALUE_MASK: results.Put(gl.Stencil.Back.ValueMask); break;
            case GL_STENCIL_BACK_WRITEMASK: results.Put(gl.Stencil.Back.WriteMask); break;
            case GL_STENCIL_BACK_FAIL: results.Put(gl.Stencil.Back.Fail.Name()); break;
            case GL_STENCIL_BACK_PASS_DEPTH_FAIL: results.Put(gl.Stencil.Back.DepthFail.Name()); break;
            case GL_STENCIL_BACK_PASS_DEPTH_PASS: results.Put(gl.Stencil.Back.Pass.Name()); break;
            case GL_STENCIL_CLEAR_VALUE: results.Put(gl.Stencil.Clear); break;
            case GL_DEPTH_FUNC: results.Put(gl.Depth.Test.Name()); break;
            case GL_DEPTH_WRITEMASK: results.Put(gl.Depth.Writes); break;
            case GL_DEPTH_CLEAR_VALUE: results.PutNormalized(gl.Depth.Clear); break;
            case GL_BLEND_SRC or GL_BLEND_SRC_RGB: results.Put(buffer.BlendColor.Source.Name()); break;
            case GL_BLEND_DST or GL_BLEND_DST_RGB: results.Put(buffer.BlendColor.Destination.Name()); break;
            case GL_BLEND_SRC_ALPHA: results.Put(buffer.BlendAlpha.Source.Name()); break;
            case GL_BLEND_DST_ALPHA: results.Put(buffer.BlendAlpha.Destination.Name()); break;
            case GL_BLEND_EQUATION: results.Put(NameOfEquation(buffer.BlendColor)); break;
            case GL_BLEND_EQUATION_ALPHA: results.Put(NameOfEquation(buffer.BlendAlpha)); break;
            case GL_BLEND_COLOR: results.PutColor(gl.Framebuffers.ClampLikeFragments(buffer.BlendConstant)); break;
            case GL_LOGIC_OP_MODE: results.Put(GL_CLEAR + (uint)buffer.LogicOp); break;
            case GL_INDEX_WRITEMASK: results.Put(buffer.IndexMask); break;
            case GL_COLOR_CLEAR_VALUE: results.PutColor(gl.Framebuffers.ClampLikeFragments(buffer.ClearColor)); break;
            case GL_INDEX_CLEAR_VALUE: results.Put(buffer.ClearIndex); break;
            case GL_COLOR_WRITEMASK: PutChannels(results, buffer.ColorMasks[0]); break;
            case GL_CLAMP_VERTEX_COLOR: results.Put(Clamps.Vertex); break;
            case GL_CLAMP_FRAGMENT_COLOR: results.Put(Clamps.Fragment); break;
            case GL_CLAMP_READ_COLOR: results.Put(Clamps.Read); break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new SavedFragmentAttributes();

    internal static void PutChannels(Results results, ColorChannels mask)
    {
        for (int channel = 0; channel < 4; channel++)
            results.Put(((int)mask & (1 << channel)) != 0);
    }

    private void Lower(ref FragmentState state)
    {
        ref ColorBufferAttributes buffer = ref gl.ColorBuffer;
        bool isRgba = !gl.IsColorIndexed;
        state.ClampsVertexColors = isRgba && ColorClamps.Applies(Clamps.Vertex, gl.Framebuffers.TargetIsFixedPoint);
        state.ClampsFragmentColors = ColorClamps.Applies(Clamps.Fragment, gl.Framebuffers.TargetIsFixedPoint);

        // Lighting leaves the secondary colour black unless it keeps specular light separate (OpenGL 2.1, sections 2.14.1 and 3.9).
        bool isLit = gl.Lighting.Attributes.Enabled && !gl.Programs.ShadesVertices;
        state.SumsColors = isRgba && (isLit ? gl.Lighting.Attributes.SeparateSpecular : gl.Fog.SumsColors);
        Lower(gl.Fog, isRgba, ref state.Fog);
        state.Scissor = gl.Scissor.Box;
        Lower(gl.Multisample, ref state.Multisample);
        state.AlphaTest = isRgba && buffer.TestsAlpha ? buffer.AlphaTest : Comparison.Always;
        state.AlphaReference = buffer.AlphaReference;
        state.TestsStencil = gl.Stencil.Tests;
        if (state.TestsStencil)
        {
            state.FrontStencil = Lower(gl.Stencil.Front);
            state.BackStencil = Lower(gl.Stencil.TwoSided ? gl.Stencil.TwoSidedBack : gl.Stencil.Back);
        }
        (state.TestsDepth, state.WritesDepth, state.DepthTest) = (gl.Depth.Tests, gl.Depth.Writes, gl.Depth.Test);
        state.Counter = gl.QueryObjects.Counter;

        // The blend equation LOGIC_OP applies only to the draw buffers that blend (EXT_blend_logic_op).
        bool enablesLogicOp = isRgba ? buffer.AppliesColorLogicOp : buffer.AppliesIndexLogicOp;
        byte blendingBuffers = isRgba ? buffer.BlendingBuffers : default;
        state.LogicOpBuffers = enablesLogicOp ? byte.MaxValue : buffer.BlendsByLogicOp ? blendingBuffers : default;
        state.LogicOp = buffer.LogicOp;
        state.Blend.EnabledBuffers = blendingBuffers;
        (state.Blend.Color, state.Blend.Alpha, state.Blend.Constant) = (buffer.BlendColor, buffer.BlendAlpha, buffer.BlendConstant);
        state.ConvertsSrgb = buffer.ConvertsSrgb;
        state.ColorMasks = buffer.ColorMasks;
        state.IndexMask = (byte)buffer.IndexMask;
    }

    private static void Lower(in FogAttributes fog, bool isRgba, ref FogState state)
    {
        (state.Mode, state.Distance) = (fog.Enabled ? fog.Mode : FogMode.None, fog.Distance);
        (state.Density, state.Start, state.End) = (fog.Density, fog.Start, fog.End);
        state.Color = isRgba ? fog.Color : new Vector4(fog.Index / byte.MaxValue, 0, 0, 1);
    }

    private static void Lower(in MultisampleAttributes multisample, ref MultisampleState state)
    {
        (state.AlphaToCoverage, state.AlphaToOne) = (multisample.AlphaToCoverage, multisample.AlphaToOne);
        (state.AppliesCoverage, state.InvertsCoverage) = (multisample.AppliesCoverage, multisample.InvertsCoverage);
        state.Coverage = multisample.Coverage;
    }

    private static StencilFace Lower(in StencilSide side) => new()
    {
        Test = side.Test,
        Reference = (byte)Math.Clamp(side.Reference, 0, byte.MaxValue),
        ValueMask = (byte)side.ValueMask,
        WriteMask = (byte)side.WriteMask,
        Fail = side.Fail,
        DepthFail = side.DepthFail,
        Pass = side.Pass,
    };

    private GLenum NameOfEquation(BlendFunction function) =>
        gl.ColorBuffer.BlendsByLogicOp ? GL_LOGIC_OP : FragmentNames.BlendEquations[(int)function.Equation];
}
