using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Workers;

namespace GlSoft.Renderer;

/// <summary>Is told, on any thread, that the work before it is done. It must not throw or call the device.</summary>
public interface ICompletion
{
    void Complete();
}

/// <summary>
/// The renderer's one door: a queue of drawing that all cores carry out in order. One thread at a time may use a device.
/// Each Change method returns a group of state to edit, which the next draw takes a snapshot of. The device holds its own
/// references to the images, chains and counters of queued work; those in its state need only be alive at the next draw.
/// </summary>
public sealed unsafe class Device : IDisposable
{
    /// <summary>Up to this size, copying an image that queued draws read is cheaper than waiting for them.</summary>
    private const int LargestImageCopied = 300 << 10;

    private readonly DeviceState state = new();
    private readonly SceneQueue queue;
    private readonly Recorder recorder;

    /// <summary>A copy that is put off until its images are next used, in case a clear makes it needless.</summary>
    private (Image Source, Image Destination) pendingCopy;

    /// <param name="threads">How many threads draw; the caller's is one of them. All devices share the same workers.</param>
    public Device(int threads)
    {
        Threads = threads;
        queue = new SceneQueue(threads);
        recorder = new Recorder(state, queue);
    }

    public static int VectorBits => Vector<byte>.Count * 8;

    public int Threads { get; }

    /// <summary>While set, primitives go here and nothing is drawn.</summary>
    public IPrimitiveSink? Sink
    {
        get => recorder.Sink;
        set => recorder.Sink = value;
    }

    /// <summary>Whether all that happens to a fragment within the scissor box is that its colour is stored.</summary>
    public bool WritesColorsUnchanged => state.WritesColorsUnchanged;

    /// <summary>The format for the colours that are given to <see cref="DrawImage"/> under the present state.</summary>
    public TexelFormat ColorImageFormat => state.ColorImageFormat;

    /// <summary>Whether <see cref="Finish"/> would have nothing to wait for.</summary>
    public bool IsIdle => recorder.Scene.IsEmpty && !pendingCopy.Source.Exists && queue.IsEmpty;

    internal bool ForcesFloats
    {
        init => state.ForcesFloats = value;
    }

    public ref TransformState ChangeTransform() => ref MarkDirty(DirtyState.Transform).Transform;

    public ref LightingState ChangeLighting() => ref MarkDirty(DirtyState.Lighting).Lighting;

    public ref TexCoordState ChangeTexCoords(int unit) => ref MarkDirty((DirtyState)((int)DirtyState.TexCoords0 << unit)).TexCoords[unit];

    public ref RasterState ChangeRaster() => ref MarkDirty(DirtyState.Raster).Raster;

    public ref TextureUnitState ChangeTextureUnit(int unit) => ref MarkDirty(DirtyState.FragmentPrograms).Units[unit];

    public ref FragmentState ChangeFragments() => ref MarkDirty(DirtyState.FragmentPrograms).Fragments;

    public ref ShaderState ChangeVertexShader() => ref MarkDirty(DirtyState.VertexShader).VertexShader;

    public ref ShaderState ChangeFragmentShader() => ref MarkDirty(DirtyState.FragmentPrograms).FragmentShader;

    /// <summary>Holds references to the target's images until the next call. Setting the same target again costs nothing.</summary>
    public void SetTarget(in RenderTarget target)
    {
        if (target == state.Target)
            return;
        recorder.Submit();
        foreach (Image image in target.Images)
            image.Retain();
        foreach (Image image in state.Target.Images)
            image.Release();
        state.SetTarget(target);
    }

    public void Clear(in ClearRequest request)
    {
        Attachment color = state.Target.Color;
        if (color.Image.Exists && color.Image == pendingCopy.Destination
            && state.TargetBounds.Intersect(request.Scissor) == color.Image.Bounds
            && new ColorOutput(color, request.ColorMasks, request.IndexMask, request.ConvertsSrgb).WritesEveryBit)
        {
            ForgetCopy();
        }
        if (request.ClearsColors)
            PrepareDrawing();
        TaskRecording.Clear(recorder, request);
    }

    /// <summary>Whether a draw within the box would be clipped away whole, and so may be left out.</summary>
    public bool IsOutOfView(in BoundingBox box) =>
        !state.VertexShader.Kernel.Exists && box.IsOutside(state.Transform.ModelView * state.Transform.Projection);

    /// <summary>Draws runs that lie in ascending order. Many short runs in one call are much cheaper than a call for each.</summary>
    public void Draw(in VertexInputs inputs, ReadOnlySpan<PrimitiveRun> runs)
    {
        PrepareDrawing();
        DrawSplitter.Draw(recorder, inputs, runs);
    }

    /// <summary>The indices are read during the call.</summary>
    public void DrawIndexed(in VertexInputs inputs, Topology topology, IndexType type, void* indices, int count)
    {
        PrepareDrawing();
        DrawSplitter.DrawIndexed(recorder, inputs, topology, type, indices, count);
    }

    /// <summary>
    /// Draws a fragment with the origin's attributes for each set bit in the box. Rows run from the bottom, each
    /// (width + 7) / 8 bytes, with the leftmost pixel in the highest bit. The bits are read during the call.
    /// </summary>
    public void DrawBitmap(in WindowVertex origin, PixelBox box, ReadOnlySpan<byte> bits)
    {
        PrepareDrawing();
        PixelRecording.Bitmap(recorder, origin, box, bits);
    }

    /// <summary>
    /// Draws an image's texels as fragments from the origin's position. A colour image gives their colour, a depth image
    /// their depth, and the origin all else.
    /// </summary>
    public void DrawImage(in WindowVertex origin, Image image, float zoomX, float zoomY)
    {
        PrepareDrawing();
        PixelRecording.Image(recorder, origin, image, zoomX, zoomY);
    }

    /// <summary>Queues a copy between colour images of one size and format. It is free where a clear of it all follows.</summary>
    public void Copy(Image source, Image destination)
    {
        RecordCopy();
        pendingCopy = (source.Retain(), destination.Retain());
    }

    /// <summary>Starts the work so far, and returns its fence. Waits, helping, while too much is queued.</summary>
    public long Submit(ICompletion? then = null)
    {
        RecordCopy();
        return recorder.Submit(then);
    }

    /// <summary>Safe on any thread.</summary>
    public bool IsDone(long fence) => queue.IsDone(fence);

    /// <summary>Helps with the work until the fence is passed.</summary>
    public void Wait(long fence) => queue.Wait(fence);

    public void Finish() => Wait(Submit());

    /// <summary>Whether any drawing has been dropped for lack of memory since the last call.</summary>
    public bool TakeMemoryFailure() => queue.TakeMemoryFailure();

    /// <summary>Waits until no queued work of this device draws to the image. Call it before reading texels.</summary>
    public void PrepareRead(Image image)
    {
        if (image == pendingCopy.Destination)
            RecordCopy();
        Wait(recorder.Scene.Target.Has(image) ? recorder.Submit() : queue.LastFenceDrawingTo(image));
    }

    /// <summary>
    /// Returns the image to write texels to, in place, where no queued draw sees it. That is the same image, if need be after
    /// a wait, or a new one that takes over the caller's reference: a copy, or old memory unless <paramref name="keepsTexels"/>.
    /// </summary>
    public Image PrepareWrite(Image image, bool keepsTexels)
    {
        if (!image.Block.IsShared)
        {
            image.ForgetNotes();
            return image;
        }
        bool isTarget = state.Target.Has(image) || recorder.Scene.Target.Has(image) || queue.LastFenceDrawingTo(image) != 0;
        if (isTarget || image.IsWrapped || (keepsTexels && image.Block.Length > LargestImageCopied))
        {
            PrepareWriteInPlace(image);
            return image;
        }

        ReclaimOrphans();
        Image fresh = keepsTexels ? image.Duplicate() : Image.Allocate(image.Format, image.Width, image.Height, image.Depth, zeroed: false);
        image.Release();
        return fresh;
    }

    /// <summary>
    /// Starts or finishes the queued work, if it keeps too much deleted or replaced storage alive. Every draw does this. Call it also
    /// before allocating storage, so that a program which deletes its objects and makes new ones does not need room for both.
    /// </summary>
    public void ReclaimOrphans() => recorder.EnforceLimits();

    /// <summary>Waits until no queued work of this device uses the image, so that texels can be written to this very image.</summary>
    public void PrepareWriteInPlace(Image image)
    {
        if (image.Block.IsShared)
            Finish();
        image.ForgetNotes();
    }

    public void Dispose()
    {
        ForgetCopy();
        SetTarget(default);
        Finish();
        recorder.Dispose();
        queue.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DeviceState MarkDirty(DirtyState groups)
    {
        recorder.MarkDirty(groups);
        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareDrawing()
    {
        if (pendingCopy.Source.Exists && Sink == null
            && (state.Target.Has(pendingCopy.Destination) || state.Target.Has(pendingCopy.Source)))
        {
            RecordCopy();
        }
    }

    private void RecordCopy()
    {
        var (source, destination) = pendingCopy;
        if (!source.Exists)
            return;
        RenderTarget target = state.Target;
        foreach (Image image in target.Images)
            image.Retain();
        try
        {
            if (!target.Has(destination))
                SetTarget(new RenderTarget(new ColorAttachments(new Attachment(destination))));
            TaskRecording.Copy(recorder, source, destination);
        }
        finally
        {
            SetTarget(target);
            foreach (Image image in target.Images)
                image.Release();
            ForgetCopy();
        }
    }

    private void ForgetCopy()
    {
        pendingCopy.Source.Release();
        pendingCopy.Destination.Release();
        pendingCopy = default;
    }
}
