using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Workers;

namespace GlSoft.Renderer;

/// <summary>Is told, on any thread, that the work before it is done. It must neither throw nor call the device.</summary>
public interface ICompletion
{
    void Complete();
}

/// <summary>
/// The renderer's whole interface: a queue of drawing that all cores carry out in order. One thread at a time may use a device.
/// <para>
/// Each Change method returns a group of state to edit, and the next draw takes a snapshot of it. Queued work pins the images,
/// buffers, kernels and counters that it uses, so those that the state names need to be alive only during a draw call.
/// </para>
/// </summary>
public sealed unsafe class Device : IDisposable
{
    /// <summary>Up to this size, copying an image that queued draws read is cheaper than waiting for them.</summary>
    private const int LargestImageCopied = 300 << 10;

    private readonly DeviceState state = new();
    private readonly SceneQueue queue;
    private readonly Recorder recorder;
    private DeferredCopy deferredCopy;

    /// <param name="threads">How many threads draw. The caller's is one of them, and all devices share the others.</param>
    public Device(int threads)
    {
        Threads = threads;
        queue = new SceneQueue(threads);
        recorder = new Recorder(state, queue);
    }

    public static int VectorBits => Vector<byte>.Count * 8;

    public int Threads { get; }

    /// <summary>While this is set, primitives go to it and nothing is drawn.</summary>
    public IPrimitiveSink? Sink
    {
        get => recorder.Sink;
        set => recorder.Sink = value;
    }

    /// <summary>Tells whether all that happens to a fragment within the scissor box is that its colour is stored.</summary>
    public bool WritesColorsUnchanged => state.WritesColorsUnchanged;

    /// <summary>The format for the colours that are given to <see cref="DrawImage"/> under the present state.</summary>
    public TexelFormat ColorImageFormat => state.ColorImageFormat;

    /// <summary>Tells whether <see cref="Finish"/> would have nothing to wait for.</summary>
    public bool IsIdle => recorder.Scene.IsEmpty && !deferredCopy.IsPending && queue.IsEmpty;

    /// <inheritdoc cref="DeviceState.ForcesFloats"/>
    internal bool ForcesFloats
    {
        init => state.ForcesFloats = value;
    }

    public ref TransformState ChangeTransform() => ref Change(DirtyState.Transform).Transform;

    public ref LightingState ChangeLighting() => ref Change(DirtyState.Lighting).Lighting;

    public ref TexCoordState ChangeTexCoords(int unit) => ref Change((DirtyState)((int)DirtyState.TexCoords0 << unit)).TexCoords[unit];

    public ref RasterState ChangeRaster() => ref Change(DirtyState.Raster).Raster;

    public ref TextureUnitState ChangeTextureUnit(int unit) => ref Change(DirtyState.FragmentPrograms).Units[unit];

    public ref FragmentState ChangeFragments() => ref Change(DirtyState.FragmentPrograms).Fragments;

    public ref ShaderState ChangeVertexShader() => ref Change(DirtyState.VertexShader).VertexShader;

    public ref ShaderState ChangeFragmentShader() => ref Change(DirtyState.FragmentPrograms).FragmentShader;

    /// <summary>The device retains the target's images until the next call. Setting the same target again costs nothing.</summary>
    public void SetTarget(in RenderTarget target) => recorder.SetTarget(target);

    public void Clear(in ClearRequest request)
    {
        if (deferredCopy.IsPending && OverwritesAllOf(deferredCopy.Destination, request))
            deferredCopy.Cancel();
        if (request.ClearsColors)
            RecordCopyBeforeDrawing();
        TaskRecording.Clear(recorder, request);
    }

    /// <summary>Tells whether a draw within the box would be clipped away whole, and so may be left out.</summary>
    public bool IsOutOfView(in BoundingBox box) =>
        !state.VertexShader.Kernel.Exists && box.IsOutside(state.Transform.ModelView * state.Transform.Projection);

    /// <summary>Draws runs that lie in ascending order. Many short runs in one call are much cheaper than a call for each.</summary>
    public void Draw(in VertexInputs inputs, ReadOnlySpan<PrimitiveRun> runs)
    {
        RecordCopyBeforeDrawing();
        DrawSplitter.Draw(recorder, inputs, runs);
    }

    /// <summary>The indices are read only during the call.</summary>
    public void DrawIndexed(in VertexInputs inputs, Topology topology, IndexType type, void* indices, int count)
    {
        RecordCopyBeforeDrawing();
        DrawSplitter.DrawIndexed(recorder, inputs, topology, type, indices, count);
    }

    /// <summary>
    /// Draws a fragment with the origin's attributes for each set bit in the box. Rows run from the bottom up, and each has
    /// (width + 7) / 8 bytes with the leftmost pixel in the highest bit. The bits are read only during the call.
    /// </summary>
    public void DrawBitmap(in WindowVertex origin, PixelBox box, ReadOnlySpan<byte> bits, byte samples = SampleGroup.AllSamples)
    {
        RecordCopyBeforeDrawing();
        PixelRecording.Bitmap(recorder, origin, box, bits, samples);
    }

    /// <summary>
    /// Draws an image's texels as fragments, starting at the origin's position. A colour image gives them their colour, and a depth
    /// image their depth. Everything else comes from the origin.
    /// </summary>
    public void DrawImage(in WindowVertex origin, Image image, float zoomX, float zoomY, byte samples = SampleGroup.AllSamples)
    {
        RecordCopyBeforeDrawing();
        PixelRecording.Image(recorder, origin, image, zoomX, zoomY, samples);
    }

    /// <summary>Queues a copy between colour images of one size and format. It is skipped if a full clear follows.</summary>
    public void Copy(Image source, Image destination)
    {
        deferredCopy.Record(recorder);
        deferredCopy = new DeferredCopy(source, destination);
    }

    /// <summary>Starts the work so far, and returns its fence. While too much is queued, it helps with the work first.</summary>
    public long Submit(ICompletion? then = null)
    {
        deferredCopy.Record(recorder);
        return recorder.Submit(then);
    }

    /// <summary>This is the one method that any thread may call at any time.</summary>
    public bool IsDone(long fence) => queue.IsDone(fence);

    /// <summary>Helps with the work until the fence is passed.</summary>
    public void Wait(long fence) => queue.Wait(fence);

    public void Finish() => Wait(Submit());

    /// <summary>Tells whether any drawing has been dropped for lack of memory since the last call.</summary>
    public bool TakeMemoryFailure() => queue.TakeMemoryFailure();

    /// <summary>Waits until no queued work of this device draws to the image. Call it before reading texels.</summary>
    public void PrepareRead(Image image)
    {
        if (image == deferredCopy.Destination)
            deferredCopy.Record(recorder);
        long fence = recorder.Scene.Target.Has(image) ? recorder.Submit() : queue.LastFenceDrawingTo(image);
        Wait(fence);
    }

    /// <summary>
    /// Returns an image whose texels the caller may write without any queued draw seeing that. It is either the same image, after a wait
    /// if need be, or a new one that takes over the caller's reference. A new one is uninitialised unless <paramref name="keepsTexels"/>.
    /// </summary>
    public Image PrepareWrite(Image image, bool keepsTexels)
    {
        if (!image.Block.IsShared || !IsWorthReplacing(image, keepsTexels))
        {
            PrepareWriteInPlace(image);
            return image;
        }

        ReclaimOrphans();
        Image fresh = keepsTexels ? image.Duplicate() : Image.Allocate(image.Format, image.Width, image.Height, image.Depth, zeroed: false);
        image.Release();
        return fresh;
    }

    /// <summary>Waits until no queued work of this device uses the image, so that texels can be written to this very image.</summary>
    public void PrepareWriteInPlace(Image image)
    {
        if (image.Block.IsShared)
            Finish();
        image.ForgetNotes();
    }

    /// <summary>
    /// Starts or finishes the queued work, if it keeps too much deleted or replaced storage alive. Every draw does this. Call it also
    /// before allocating storage, so that a program which deletes its objects and makes new ones does not need room for both.
    /// </summary>
    public void ReclaimOrphans() => recorder.EnforceLimits();

    public void Dispose()
    {
        deferredCopy.Cancel();
        SetTarget(default);
        Finish();
        recorder.Dispose();
        queue.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DeviceState Change(DirtyState groups)
    {
        recorder.MarkDirty(groups);
        return state;
    }

    /// <summary>An image that is being drawn to, or that lies in a window system's memory, cannot be exchanged for another.</summary>
    private bool IsWorthReplacing(Image image, bool keepsTexels)
    {
        bool isTarget = state.Target.Has(image) || recorder.Scene.Target.Has(image) || queue.LastFenceDrawingTo(image) != 0;
        bool isCostlyToCopy = keepsTexels && image.Block.Length > LargestImageCopied;
        return !isTarget && !image.IsWrapped && !isCostlyToCopy;
    }

    private bool OverwritesAllOf(Image image, in ClearRequest request)
    {
        Attachment color = state.Target.Color;
        return color.Image == image
            && state.TargetBounds.Intersect(request.Scissor) == image.Bounds
            && new ColorOutput(color, request.ColorMasks, request.IndexMask, request.ConvertsSrgb).WritesEveryBit;
    }

    /// <summary>A deferred copy must come before any drawing to either of its images.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RecordCopyBeforeDrawing()
    {
        if (deferredCopy.IsPending && Sink == null && deferredCopy.Involves(state.Target))
            deferredCopy.Record(recorder);
    }
}
