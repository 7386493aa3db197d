using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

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
    private TransformState transform;
    private LightingState lighting;
    private Eight<TexCoordState> texCoords;
    private RasterState raster;
    private Eight<TextureUnitState> units;
    private FragmentState fragments;

    /// <param name="threads">How many threads draw; the caller's is one of them. All devices share the same workers.</param>
    public Device(int threads) => Threads = threads;

    public static int VectorBits => System.Numerics.Vector<byte>.Count * 8;

    public int Threads { get; }

    /// <summary>While set, primitives go here and nothing is drawn.</summary>
    public IPrimitiveSink? Sink { get; set; }

    public ref TransformState ChangeTransform() => ref transform;

    public ref LightingState ChangeLighting() => ref lighting;

    public ref TexCoordState ChangeTexCoords(int unit) => ref texCoords[unit];

    public ref RasterState ChangeRaster() => ref raster;

    public ref TextureUnitState ChangeTextureUnit(int unit) => ref units[unit];

    public ref FragmentState ChangeFragments() => ref fragments;

    /// <summary>Holds references to the target's images until the next call. Setting the same target again costs nothing.</summary>
    public void SetTarget(in RenderTarget target) => Pending();

    public void Clear(in ClearRequest request) => Pending();

    /// <summary>Draws runs that lie in ascending order. Many short runs in one call are much cheaper than a call for each.</summary>
    public void Draw(in VertexInputs inputs, ReadOnlySpan<PrimitiveRun> runs) => Pending();

    /// <summary>The indices are read during the call.</summary>
    public void DrawIndexed(in VertexInputs inputs, Topology topology, IndexType type, void* indices, int count) => Pending();

    /// <summary>
    /// Draws a fragment with the origin's attributes for each set bit in the box. Rows run from the bottom, each
    /// (width + 7) / 8 bytes, with the leftmost pixel in the highest bit. The bits are read during the call.
    /// </summary>
    public void DrawBitmap(in WindowVertex origin, PixelBox box, ReadOnlySpan<byte> bits) => Pending();

    /// <summary>
    /// Draws an image's texels as fragments from the origin's position. A colour image gives their colour, a depth image
    /// their depth, and the origin all else.
    /// </summary>
    public void DrawImage(in WindowVertex origin, Image image, float zoomX, float zoomY) => Pending();

    /// <summary>Queues a copy between colour images of one size and format. It is free where a clear of it all follows.</summary>
    public void Copy(Image source, Image destination) => Pending();

    /// <summary>Starts the work so far, and returns its fence. Waits, helping, while too much is queued.</summary>
    public long Submit(ICompletion? then = null) => Pending();

    /// <summary>Safe on any thread.</summary>
    public bool IsDone(long fence) => Pending() > 0;

    /// <summary>Helps with the work until the fence is passed.</summary>
    public void Wait(long fence) => Pending();

    public void Finish() => Wait(Submit());

    /// <summary>Waits until no queued work of this device draws to the image. Call it before reading texels.</summary>
    public void PrepareRead(Image image) => Pending();

    /// <summary>
    /// Returns the image to write texels to, in place, where no queued draw sees it. That is the same image, if need be after
    /// a wait, or a new one that takes over the caller's reference: a copy, or old memory unless <paramref name="keepsTexels"/>.
    /// </summary>
    public Image PrepareWrite(Image image, bool keepsTexels) => Pending() > 0 ? image : default;

    /// <summary>Waits until no queued work of this device uses the image, so that texels can be written to this very image.</summary>
    public void PrepareWriteInPlace(Image image) => Pending();

    public void Dispose() => Pending();

    private long Pending() => Threads;
}
