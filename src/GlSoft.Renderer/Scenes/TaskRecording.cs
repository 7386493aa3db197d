using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Scenes;

/// <summary>Records clears and copies as <see cref="TileTask"/>s.</summary>
internal static unsafe class TaskRecording
{
    public static void Clear(Recorder recorder, in ClearRequest request)
    {
        PixelBox box = recorder.State.TargetBounds.Intersect(request.Scissor);
        if (box.IsEmpty)
            return;
        if (request.ClearsColors)
            ClearColors(recorder, box, request);
        ClearDepthAndStencil(recorder, box, request);
    }

    /// <summary>The destination must be in the target.</summary>
    public static void Copy(Recorder recorder, Image source, Image destination)
    {
        recorder.Scene.Hold(source.Block);
        Add(recorder, destination.Bounds, TileTask.Copy(source, destination));
    }

    private static void ClearColors(Recorder recorder, PixelBox box, in ClearRequest request)
    {
        foreach (Attachment attachment in recorder.State.Target.Colors)
        {
            var output = new ColorOutput(attachment, request.ColorMasks, request.IndexMask, request.ConvertsSrgb);
            AddClear(recorder, box, attachment, output.Encode(request.Color), output.WriteMask, z: 0);
        }
    }

    private static void ClearDepthAndStencil(Recorder recorder, PixelBox box, in ClearRequest request)
    {
        Attachment depth = recorder.State.Target.Depth, stencil = recorder.State.Target.Stencil;
        float z = Math.Clamp((float)request.Depth, 0, 1);
        UInt128 depthValue = 0, depthMask = 0, stencilValue = 0, stencilMask = 0;
        if (request.ClearsDepth && depth.Image.Exists)
        {
            var routines = DepthRoutines.For(depth.Image);
            depthValue = routines.Encode(z);
            depthMask = routines.DepthMask;
        }
        if (stencil.Image.Exists)
        {
            int shift = StencilTest.ShiftOf(stencil.Image.Format);
            stencilValue = (UInt128)request.Stencil << shift;
            stencilMask = (UInt128)request.StencilMask << shift;
        }

        if (depth.Image == stencil.Image && depth.Slice == stencil.Slice)
        {
            AddClear(recorder, box, depth, depthValue | stencilValue, depthMask | stencilMask, z);
            return;
        }
        AddClear(recorder, box, depth, depthValue, depthMask, z);
        AddClear(recorder, box, stencil, stencilValue, stencilMask, z);
    }

    private static void AddClear(Recorder recorder, PixelBox box, in Attachment attachment, UInt128 value, UInt128 mask, float z)
    {
        if (mask == 0)
            return;
        SampleClear* samples = attachment.Samples.Exists ? recorder.Scene.Recorded.Copy(new SampleClear(attachment, value, mask, z)) : null;
        Add(recorder, box, TileTask.Clear(attachment, value, mask, samples));
    }

    private static void Add(Recorder recorder, PixelBox box, in TileTask task) =>
        recorder.Add(new Primitive { Kind = PrimitiveKind.Task, Box = box, Data = recorder.Scene.Recorded.Copy(task) });
}
