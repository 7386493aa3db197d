using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>
/// A copy from one buffer to another that passes by the fragment operations. From a multisampled buffer it resolves, to one it gives
/// every sample the value, and between two it copies each sample (EXT_framebuffer_multisample).
/// </summary>
internal readonly struct BufferCopy
{
    private bool CopiesColors { get; init; }

    private bool Interpolates { get; init; }

    private bool CopiesDepth { get; init; }

    private byte StencilMask { get; init; }

    public static BufferCopy OfColors(bool interpolates) => new() { CopiesColors = true, Interpolates = interpolates };

    /// <summary>Copies depths, the stencil bits in the mask, or both.</summary>
    public static BufferCopy OfDepthAndStencil(bool copiesDepth, byte stencilMask) =>
        new() { CopiesDepth = copiesDepth, StencilMask = stencilMask };

    /// <summary>A buffer that either framebuffer lacks is silently left out.</summary>
    public void Run(Context gl, in Stretch stretch, BufferImage source, BufferImage destination)
    {
        if (!source.Exists || !destination.Exists)
            return;
        UInt128 bits = CopiesColors ? UInt128.MaxValue : SampleTransfer.BitsOf(destination.Image, CopiesDepth, StencilMask);
        source.PrepareRead(gl.Device, stretch.Read);
        gl.Device.PrepareWriteInPlace(destination.Image);
        if (source.Samples.Exists && source.Samples.Count == destination.Samples.Count)
        {
            CopyEachSample(gl, stretch, source, destination, bits);
            return;
        }
        if (source.Samples.Exists && source.IsSrgb)
            SampleTransfer.ResolveAgain(source.Attachment, stretch.Read, gl.ColorBuffer.ConvertsSrgb);
        CopyTexels(gl, stretch, source, destination);
        destination.FinishWrite(stretch.Written, bits);
    }

    private static Image AllocateLike(Image image) => Image.Allocate(image.Format, image.Width, image.Height, zeroed: false);

    /// <summary>Each sample goes through two ordinary images, between which it is flipped or converted as any pixel would be.</summary>
    private void CopyEachSample(Context gl, in Stretch stretch, BufferImage source, BufferImage destination, UInt128 bits)
    {
        Image read = default, written = default;
        try
        {
            read = AllocateLike(source.Image);
            written = AllocateLike(destination.Image);
            for (int sample = 0; sample < source.Samples.Count; sample++)
            {
                SampleTransfer.ReadSample(source.Attachment, sample, stretch.Read, read);
                CopyTexels(gl, stretch, source with { Image = read }, destination with { Image = written });
                SampleTransfer.WriteSample(written, destination.Attachment, sample, stretch.Written, bits);
            }
            SampleTransfer.Resolve(destination.Attachment, stretch.Written);
        }
        finally
        {
            read.Release();
            written.Release();
        }
    }

    private void CopyTexels(Context gl, in Stretch stretch, BufferImage source, BufferImage destination)
    {
        // Colour indices are not numbers to interpolate. sRGB is converted as OpenGL 4.6 core, section 18.3.1, says.
        bool convertsSrgb = gl.ColorBuffer.ConvertsSrgb;
        if (!CopiesColors)
            stretch.CopyDepthAndStencil(source.WholeTexels, destination.WholeTexels, CopiesDepth, StencilMask);
        else if (gl.Format.ColorIndexed)
            stretch.CopyColors(source.WholeTexels, destination.WholeTexels, interpolates: false);
        else
            stretch.CopyColors(source.ColorView(convertsSrgb), destination.ColorView(convertsSrgb), Interpolates);
    }
}
