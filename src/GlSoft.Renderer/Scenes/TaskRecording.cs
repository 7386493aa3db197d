using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Fragments.Stages;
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
            AddClear(recorder, box, attachment, output.Encode(request.Color), output.WriteMask);
        }
    }

    private static void ClearDepthAndStencil(Recorder recorder, PixelBox box, in ClearRequest request)
    {
        Attachment depth = recorder.State.Target.Depth, stencil = recorder.State.Target.Stencil;
        UInt128 depthValue = 0, depthMask = 0, stencilValue = 0, stencilMask = 0;
        if (request.ClearsDepth && depth.Image.Exists)
        {
            var routines = DepthRoutines.For(depth.Image);
            depthValue = routines.Encode((float)request.Depth);
            depthMask = routines.DepthMask;
        }
        if (stencil.Image.Exists)
        {
            int shift = 32 * StencilTest.WordOf(stencil.Image.Format);
            stencilValue = (UInt128)request.Stencil << shift;
            stencilMask = (UInt128)request.StencilMask << shift;
        }

        if (depth.Image == stencil.Image && depth.Slice == stencil.Slice)
        {
            AddClear(recorder, box, depth, depthValue | stencilValue, depthMask | stencilMask);
            return;
        }
        AddClear(recorder, box, depth, depthValue, depthMask);
        AddClear(recorder, box, stencil, stencilValue, stencilMask);
    }

    private static void AddClear(Recorder recorder, PixelBox box, in Attachment attachment, UInt128 value, UInt128 mask)
    {
        if (mask != 0)
            Add(recorder, box, TileTask.Clear(attachment, value, mask));
    }

    private static void Add(Recorder recorder, PixelBox box, in TileTask task) =>
        recorder.Add(new Primitive { Kind = PrimitiveKind.Task, Box = box, Data = recorder.Scene.Recorded.Copy(task) });
}
