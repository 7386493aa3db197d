using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Scenes;

/// <summary>Records clears and copies as <see cref="TileTask"/>s.</summary>
internal static unsafe class TaskRecording
{
    private const uint StencilBits = 0xFF;

    public static void Clear(Recorder recorder, in ClearRequest request)
    {
        RenderTarget target = recorder.State.Target;
        PixelBox box = recorder.State.TargetBounds.Intersect(request.Scissor);
        if (box.IsEmpty)
            return;
        for (int i = 0; i < ColorAttachments.Count; i++)
        {
            Attachment attachment = target.Colors[i];
            if (!attachment.Image.Exists)
                continue;
            var output = new ColorOutput(attachment, request.ColorMask, request.IndexMask);
            Clear(recorder, box, attachment, output.Encode(request.Color), output.Written);
        }

        // Rounded as the rasteriser rounds, so that a polygon at the clear depth is equal to it.
        uint depth = (uint)Lane.Round(Lane.Saturate(Lane.All((float)request.Depth)) * FragmentProgram.DepthOne)[0] << 8;
        bool clearsDepth = request.ClearsDepth && target.Depth.Image.Exists;
        bool together = clearsDepth && target.Depth.Image == target.Stencil.Image && target.Depth.Slice == target.Stencil.Slice;
        if (clearsDepth && target.Depth.Image.Format == TexelFormat.Depth32)
            Clear(recorder, box, target.Depth, depth | (depth >> 24), uint.MaxValue);
        else if (clearsDepth)
            Clear(recorder, box, target.Depth, depth | request.Stencil, ~StencilBits | (together ? request.StencilMask : 0u));
        if (!together && target.Stencil.Image.Exists)
            Clear(recorder, box, target.Stencil, request.Stencil, request.StencilMask);
    }

    /// <summary>The destination is in the target.</summary>
    public static void Copy(Recorder recorder, Image source, Image destination)
    {
        recorder.Scene.Hold(source.Block);
        Add(recorder, destination.Bounds, new TileTask
        {
            Target = new Surface(new Attachment(destination)),
            Source = new Surface(new Attachment(source)),
            BytesPerTexel = destination.Format.BytesPerTexel(),
            IsColor = true,
            Marks = new ClearMarks(new Attachment(destination), creates: true),
        });
    }

    private static void Clear(Recorder recorder, PixelBox box, in Attachment attachment, ulong value, ulong mask)
    {
        if (mask == 0)
            return;
        TexelFormat format = attachment.Image.Format;
        ulong repeat = format.BytesPerTexel() == sizeof(uint) ? (1ul << 32) + 1 : 1;
        Add(recorder, box, new TileTask
        {
            Target = new Surface(attachment),
            Value = value * repeat,
            Mask = mask * repeat,
            BytesPerTexel = format.BytesPerTexel(),
            IsColor = !format.IsDepth(),
            Marks = new ClearMarks(attachment, creates: true),
            ImageBounds = attachment.Image.Bounds,
        });
    }

    private static void Add(Recorder recorder, PixelBox box, in TileTask task) =>
        recorder.Add(new Primitive { Kind = PrimitiveKind.Task, Box = box, Data = recorder.Scene.Recorded.Copy(task) });
}
