using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Arrays;
using GlSoft.OpenGL.AssemblyPrograms;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Diagnostics;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Evaluators;
using GlSoft.OpenGL.Feedback;
using GlSoft.OpenGL.Fragments;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Lighting;
using GlSoft.OpenGL.Lists;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.OpenGL.Programs;
using GlSoft.OpenGL.Queries;
using GlSoft.OpenGL.QueryObjects;
using GlSoft.OpenGL.Rasterization;
using GlSoft.OpenGL.Textures;
using GlSoft.OpenGL.Transform;
using GlSoft.OpenGL.Vertices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// All the state of one OpenGL context, and its device. It holds no rules: commands live with their topics, and the fields here
/// mirror the specification's attribute groups. One thread at a time may use a context.
/// </summary>
public sealed class Context : IDisposable
{
    public Gate Gate;
    public Dirty Dirty = Dirty.All;

    /// <summary>The command that is running, for error messages.</summary>
    public string Command = "";

    /// <summary>The C function that the program last called, for the guards to look up.</summary>
    public GlFunction Function;

    public RasterPosition Raster;
    public PointAttributes Points = new();
    public LineAttributes Lines = new();
    public PolygonAttributes Polygons = new();
    public PolygonStipple PolygonStipple;
    public FogAttributes Fog = new();
    public ScissorAttributes Scissor;
    public MultisampleAttributes Multisample = new();
    public StencilAttributes Stencil = new();
    public DepthAttributes Depth = new();
    public ColorBufferAttributes ColorBuffer = new();
    public ViewportAttributes Viewport = new();
    public TransformAttributes Transform = new();

    [ThreadStatic]
    private static Context? current;

    private int appliedGeneration;
    private bool framebufferIsComplete;
    private bool hasHadDrawable;

    public Context(DrawableFormat format, Context? shareWith, bool debug = false, ContextCapabilities? capabilities = null)
    {
        Log.Start();
        Capabilities = capabilities ?? ContextCapabilities.Default;
        Gate = Capabilities.IsRestricted ? Gate.Restricted : Gate.None;
        Format = format;
        IsDebug = debug;
        Shared = shareWith?.Shared ?? new ShareGroup();
        Device = new Device(Settings.Threads);
        Raster = RasterPosition.Initial(format.ColorIndexed);
        ((Span<uint>)PolygonStipple).Fill(uint.MaxValue);
        Rasterization = new RasterTopic(this);
        Fragments = new FragmentTopic(this);
        Errors = new ErrorState(this);
        Immediate = new ImmediateMode(this);
        CurrentValues = new CurrentValues(this);
        Matrices = new MatrixState(this);
        Lighting = new LightState(this);
        Buffers = new BufferBindings(this);
        Feedback = new FeedbackState(this);
        QueryObjects = new QueryObjectState(this);
        Pixels = new PixelState(this);
        Textures = new TextureState(this);
        Framebuffers = new FramebufferState(this);
        Lists = new ListState(this);
        Programs = new ProgramState(this);
        AssemblyPrograms = new AssemblyProgramState(this);
        Attributes = new AttributeStack(this, isClient: false);
        ClientAttributes = new AttributeStack(this, isClient: true);
        Topics =
        [
            Fragments, Rasterization, Textures, Lighting, Matrices, CurrentValues, Arrays, Buffers, Pixels, Framebuffers, Lists,
            Programs, AssemblyPrograms, Evaluators, Feedback, QueryObjects, Hints, Errors,
        ];
        Directory = new TopicDirectory(Topics);
        Shared.Join();
    }

    /// <summary>The calling thread's context.</summary>
    public static Context? Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => current;
        set
        {
            current = value;
            VertexShortcuts.FollowContext();
        }
    }

    public ContextCapabilities Capabilities { get; }

    public DrawableFormat Format { get; }

    public bool IsDebug { get; }

    public bool IsColorIndexed => Format.ColorIndexed;

    public bool IsInsideBeginEnd => (Gate & Gate.InsideBeginEnd) != 0;

    public ShareGroup Shared { get; private set; }

    public Device Device { get; }

    public ErrorState Errors { get; }

    public VertexBatch Batch { get; } = new();

    public ImmediateMode Immediate { get; }

    public CurrentValues CurrentValues { get; }

    public ArrayState Arrays { get; } = new();

    public MatrixState Matrices { get; }

    public LightState Lighting { get; }

    public RasterTopic Rasterization { get; }

    public FragmentTopic Fragments { get; }

    public EvaluatorState Evaluators { get; } = new();

    public HintState Hints { get; } = new();

    public RasterPositionSink RasterSink => field ??= new RasterPositionSink(this);

    public BufferBindings Buffers { get; }

    public FeedbackState Feedback { get; }

    public PixelState Pixels { get; }

    public TextureState Textures { get; }

    public FramebufferState Framebuffers { get; }

    public ListState Lists { get; }

    public ProgramState Programs { get; }

    public AssemblyProgramState AssemblyPrograms { get; }

    public AttributeStack Attributes { get; }

    public AttributeStack ClientAttributes { get; }

    internal QueryObjectState QueryObjects { get; }

    /// <summary>In the order in which their attributes are saved and restored.</summary>
    internal IStateTopic[] Topics { get; }

    internal TopicDirectory Directory { get; }

    /// <summary>
    /// Records an error of the running command, which must then return having changed nothing. The reason names what was refused.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fail(GLenum error, [InterpolatedStringHandlerArgument("")] Reason reason) => Errors.Raise(error, reason.PieceCount);

    /// <summary>Records an error that no argument's value explains.</summary>
    public void Fail(GLenum error, string reason) => Errors.Raise(error, reason);

    /// <summary>Fails in a check that returns whether it passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refuse(GLenum error, [InterpolatedStringHandlerArgument("")] Reason reason)
    {
        Errors.Raise(error, reason.PieceCount);
        return false;
    }

    /// <summary>Fails in such a check, where no argument's value explains the error.</summary>
    public bool Refuse(GLenum error, string reason)
    {
        Errors.Raise(error, reason);
        return false;
    }

    /// <summary>Stores a value unless it is there already. Vertices that were specified under the old one are drawn first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Change<T>(ref T stored, in T value, Dirty dirties)
        where T : unmanaged
    {
        if (Bits.AreSame(stored, value))
            return;
        FlushVertices();
        stored = value;
        Dirty |= dirties;
    }

    /// <summary>Draws the vertices that Begin and End have batched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FlushVertices()
    {
        if ((Gate & Gate.VerticesPending) != 0)
            Immediate.Flush();
    }

    /// <summary>
    /// Brings the device's state up to date, and says whether to draw. An incomplete framebuffer is an error; a condition of rendering
    /// that has failed is none.
    /// </summary>
    public bool PrepareDraw() => CheckFramebuffer() && !QueryObjects.DiscardsDrawing;

    /// <summary>The same for a command that runs shaders, which may be unfit to run (OpenGL 2.1, section 2.15.4).</summary>
    public bool PrepareShading() => PrepareVertices() && !QueryObjects.DiscardsDrawing;

    /// <summary>The same for a command that does more than draw, and so goes on whatever the condition.</summary>
    public bool PrepareVertices() => CheckFramebuffer() && (Programs.Fault is not { } fault || RefusePrograms(fault));

    /// <summary>Only brings the device's state up to date, and says whether the framebuffer is complete.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ApplyState()
    {
        if (Dirty != Dirty.None || appliedGeneration != Shared.Generation)
            ApplyDirtyState();
        return framebufferIsComplete;
    }

    /// <summary>Attaches the window system's framebuffers, or none. The first sets the viewport and the scissor box to its size.</summary>
    public void Bind(IDrawable? draw, IDrawable? read)
    {
        FlushVertices();
        Framebuffers.Bind(draw, read);
        if (draw != null && !hasHadDrawable)
        {
            hasHadDrawable = true;
            Scissor.Rectangle = Viewport.Rectangle = (0, 0, draw.Width, draw.Height);
        }
        Dirty = Dirty.All;
    }

    /// <summary>Says that a bound drawable's images are no longer the same ones.</summary>
    public void DrawableChanged() => Dirty |= Dirty.Framebuffer;

    /// <summary>Takes on the attribute groups in the mask from another context.</summary>
    public void CopyAttributes(Context source, uint mask)
    {
        source.FlushVertices();
        FlushVertices();
        Attributes.CopyFrom(source, mask);
    }

    /// <summary>Moves to another context's share group. Fails where this one has named objects or shares already.</summary>
    public bool TryShareWith(Context other)
    {
        if (Shared == other.Shared || !Shared.IsUnused)
            return Shared == other.Shared;
        FlushVertices();
        Shared.Leave();
        Shared = other.Shared;
        Shared.Join();
        Textures.FollowShareGroup();
        Dirty = Dirty.All;
        return true;
    }

    /// <summary>Call it once, when the context is current on no thread.</summary>
    public void Dispose()
    {
        Device.Dispose();
        Attributes.DiscardAll();
        ClientAttributes.DiscardAll();
        foreach (IStateTopic topic in Topics)
            topic.Dispose();
        Shared.Leave();
        NativeHeap.FreeKeptBlocks();
    }

    private bool CheckFramebuffer() => ApplyState() || RefuseIncompleteFramebuffer();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RefuseIncompleteFramebuffer()
    {
        GLenum status;
        lock (Shared.Lock)
            status = Framebuffers.Draw.Status;
        return Refuse(GL_INVALID_FRAMEBUFFER_OPERATION, $"the draw framebuffer's status is {status}");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RefusePrograms(string fault) => Programs.Current is { } program
        ? Refuse(GL_INVALID_OPERATION, $"with program {program.Name} in use, {fault}")
        : Refuse(GL_INVALID_OPERATION, fault);

    private void ApplyDirtyState()
    {
        int generation = Shared.Generation;
        Dirty dirty = generation == appliedGeneration ? Dirty : Dirty | Dirty.Textures | Dirty.Framebuffer;
        if ((dirty & (Dirty.Textures | Dirty.Framebuffer | Dirty.Programs)) != 0)
        {
            lock (Shared.Lock)
            {
                if ((dirty & Dirty.Framebuffer) != 0)
                {
                    framebufferIsComplete = Framebuffers.Apply();
                    dirty |= Dirty;
                }
                if ((dirty & Dirty.Textures) != 0)
                    Textures.Apply();
                if ((dirty & (Dirty.Textures | Dirty.Programs)) != 0)
                    Dirty = dirty |= Programs.ApplyStages();
            }
        }
        if ((dirty & Dirty.Transform) != 0)
            Matrices.ApplyTransform();
        if ((dirty & Dirty.TextureMatrices) != 0)
            Matrices.ApplyTextureMatrices();
        if ((dirty & Dirty.Lighting) != 0)
            Lighting.Apply();
        if ((dirty & Dirty.Raster) != 0)
            Rasterization.Apply();
        if ((dirty & Dirty.Fragments) != 0)
            Fragments.Apply();
        Programs.ApplyUniforms(dirty);

        // Only now, so that running out of memory above leaves it all to be tried again.
        Dirty = Programs.FollowsColor ? Dirty.TrackedColor : Dirty.None;
        appliedGeneration = generation;
    }
}
