using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>
/// Changes a texture's images without disturbing the draws that are queued with them. Callers hold the share group's lock.
/// Running out of memory leaves the old image.
/// </summary>
internal static class LevelStorage
{
    /// <summary>Gives a level a new description and memory, which is blank unless the caller will write all of it.</summary>
    public static ref TextureLevel Specify(Context gl, in ImageAddress address, TextureLevel description, bool willBeFilled)
    {
        // A program that specifies a video frame again and again gets the same memory whenever no draw still needs it.
        if (willBeFilled && address.Array.HasStorageFor(description))
        {
            ref TextureLevel reused = ref Open(gl, address, keepsTexels: false);
            reused.ReportedFormat = description.ReportedFormat;
            return ref reused;
        }
        gl.Textures.Withdraw(address.Texture);
        ref TextureLevel level = ref address.Texture.ChangeLevel(address.Face, address.Level);
        gl.Device.ReclaimOrphans();
        description.Allocate(blank: !willBeFilled);
        level.Release();
        level = description;
        return ref level;
    }

    /// <summary>A level with texels, to write to.</summary>
    public static ref TextureLevel Open(Context gl, in ImageAddress address, bool keepsTexels)
    {
        gl.Textures.Withdraw(address.Texture);
        ref TextureLevel level = ref address.Texture.ChangeLevel(address.Face, address.Level);
        if (keepsTexels)
            level.MakeTexels();
        (level.Image, level.LacksTexels) = (gl.Device.PrepareWrite(level.Image, keepsTexels), false);
        return ref level;
    }

    /// <summary>Specifies a level, and transfers pixels, if there are any, to a region of it.</summary>
    public static void Define(Context gl, in ImageAddress address, in TextureLevel description, in PixelSource source, TexelRegion region)
    {
        lock (gl.Shared.Lock)
        {
            // A histogram or minmax sink leaves texture memory as it is (section 3.6.5), as far as the new image has the same.
            bool isFilled = source.View.Exists && region.Covers(description) && source.Fills(description.Format!);
            bool staysAsItIs = source.View.Exists && source.IsDiscarded(description.Format!) && address.Array.HasStorageFor(description);
            ref TextureLevel level = ref staysAsItIs
                ? ref Open(gl, address, keepsTexels: true)
                : ref Specify(gl, address, description, isFilled);
            level.ReportedFormat = description.ReportedFormat;
            Write(ref level, source, region);
            MipmapGeneration.FollowChange(gl, address, changed: null);
        }
    }

    /// <summary>Transfers pixels to a region of a level.</summary>
    public static void Update(Context gl, in ImageAddress address, in PixelSource source, TexelRegion region)
    {
        if (!source.View.Exists || region.IsEmpty)
            return;
        bool isFilled = region.Covers(address.Array) && source.Fills(address.Array.Format!);
        Write(ref Open(gl, address, keepsTexels: !isFilled), source, region);
        MipmapGeneration.FollowChange(gl, address, region.Box);
    }

    private static void Write(ref TextureLevel level, in PixelSource source, TexelRegion region)
    {
        if (!source.View.Exists || region.IsEmpty)
            return;
        level.MakeTexels();
        PixelView destination = level.View.Region(region.X, region.Y, region.Z, region.Width, region.Height, region.Depth);
        PixelPipeline.Transfer(source.View, destination, source.Transfer, source.Dimensions);
        if (level.Format!.IsPaletted)
            TruncateIndices(level.Image, region, level.Format.IndexBits);
        level.FinishWrite(region.Box, region.Z, region.Depth);
    }

    private static void TruncateIndices(Image indices, TexelRegion region, int bits)
    {
        int size = indices.BytesPerTexel;
        if (bits == 8 * size)
            return;
        for (int z = region.Z; z < region.Z + region.Depth; z++)
        {
            for (int y = region.Y; y < region.Y + region.Height; y++)
            {
                // The bits to clear are all in an index's last byte, which is its highest.
                Span<byte> bytes = indices.Row<byte>(y, z).Slice(region.X * size, region.Width * size);
                for (int i = size - 1; i < bytes.Length; i += size)
                    bytes[i] &= (byte)((1 << (bits % 8)) - 1);
            }
        }
    }
}
