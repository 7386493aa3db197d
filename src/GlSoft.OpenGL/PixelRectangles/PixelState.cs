using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.PixelRectangles;

public sealed class PixelState(Context gl) : IStateTopic
{
    public PixelStore Pack = PixelStore.Initial, Unpack = PixelStore.Initial;

    private readonly PixelTransfer transfer = new();

    /// <summary>The transfer operations, with the colour matrix as it is now.</summary>
    public PixelTransfer Transfer
    {
        get
        {
            transfer.ColorMatrix = gl.Matrices.Color.Top;
            return transfer;
        }
    }

    public bool TryGet(GLenum name, Results results) => false;

    public void Dispose()
    {
    }
}
