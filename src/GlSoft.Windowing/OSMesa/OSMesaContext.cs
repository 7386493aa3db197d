using System.Runtime.InteropServices;
using GlSoft.OpenGL;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Windowing.Contexts;
using GlSoft.Windowing.Surfaces;

namespace GlSoft.Windowing.OSMesa;

/// <summary>
/// A context with a surface of its own, whose "window" is the program's memory. Drawing goes to our image, which starts as a
/// copy of that memory and is copied back at a flush: the renderer's threads never touch the program's.
/// </summary>
internal sealed unsafe class OSMesaContext(int format, DrawableFormat buffers, OSMesaContext? shareWith, ContextRequest request)
    : RenderContext(buffers, shareWith, request), IPresenter
{
    private Surface? surface;
    private uint* depthCopy;

    public nint Handle { get; set; }

    public ClientBuffer Client { get; set; } = new(0, format, GL_UNSIGNED_BYTE, RowLength: 0, IsBottomUp: true);

    public int Width { get; private set; }

    public int Height { get; private set; }

    public bool TryMakeCurrent(nint address, GLenum type, int width, int height)
    {
        ClientBuffer next = Client with { Address = address, Type = type };
        if (!next.IsValid)
            return ErrorLog.Fail(false, $"the buffer {address:X} is null, or the type {type} does not suit the context's format");
        if (Math.Min(width, height) < 1 || Math.Max(width, height) > Surface.LargestSize)
            return ErrorLog.Fail(false, $"a side of {width}x{height} is below 1 or above {Surface.LargestSize}");
        if (IsInUse && Current != this)
            return ErrorLog.Fail(false, $"context {Handle:X} is current to another thread");
        if (Current == this && (next, width, height) == (Client, Width, Height))
            return true;

        // The program may have freed the old memory, so nothing more is written to it.
        if (Current == this)
            LetGo();
        (Client, Width, Height) = (next, width, height);
        if (surface?.Format.Color != next.Storage)
        {
            surface?.Dispose();
            surface = new Surface(Gl.Format with { Color = next.Storage }, this);
        }
        surface.InvalidateFront();
        return TryMakeCurrent(surface, surface);
    }

    /// <summary>A copy of the depth buffer as 32-bit fractions, which holds until the next call. The context must be current.</summary>
    public uint* CopyDepth()
    {
        if (Current != this || !Gl.Format.HasDepth)
            return null;
        Finish();
        Image depth = BindingOf(surface!)!.DepthStencil();
        depthCopy = (uint*)NativeMemory.Realloc(depthCopy, (nuint)Width * (nuint)Height * sizeof(uint));
        uint* to = depthCopy;
        for (int y = 0; y < Height; y++)
        {
            foreach (uint texel in depth.Row<uint>(Client.IsBottomUp ? y : Height - 1 - y)[..Width])
                *to++ = depth.Format == TexelFormat.Depth32 ? texel : WidenDepth24(texel);
        }
        return depthCopy;
    }

    /// <summary>Writes nothing more, since programs often free their memory first.</summary>
    public void Abandon()
    {
        if (Current == this)
            LetGo();
        Destroy();
    }

    (int Width, int Height) IPresenter.Size(bool exact) => (Width, Height);

    ColorBuffer IPresenter.CreateBuffer(int width, int height) => new CopiedBuffer(this, width, height);

    void IDisposable.Dispose()
    {
        NativeMemory.Free(depthCopy);
        depthCopy = null;
    }

    protected override void OnDisposed() => surface?.Dispose();

    /// <summary>The depth's top byte takes the place of the stencil index, so that the farthest depth becomes all ones.</summary>
    private static uint WidenDepth24(uint texel) => (texel & ~0xFFu) | (texel >> 24);

    private sealed class CopiedBuffer(OSMesaContext context, int width, int height)
        : ColorBuffer(Image.Allocate(context.Client.Storage, width, height))
    {
        public override void Fetch() => context.Client.Transfer(Image, toClient: false);

        protected override void Show(PixelBox box) => context.Client.Transfer(Image, toClient: true);
    }
}
