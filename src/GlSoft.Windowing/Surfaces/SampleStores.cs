using System.Runtime.InteropServices;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Multisampling;

namespace GlSoft.Windowing.Surfaces;

/// <summary>
/// The samples of a <see cref="BufferSet"/>'s buffers, each made on first use. They belong to a buffer's role and not to its image, so
/// the three images that take turns as the back buffer need only one store.
/// </summary>
internal sealed class SampleStores(int width, int height) : IDisposable
{
    private readonly List<Entry> entries = [];

    public ReadOnlySpan<Entry> All => CollectionsMarshal.AsSpan(entries);

    /// <summary>Contexts of different configs may share a window, and each count of samples then has its own.</summary>
    public SampleStore Of(DrawableBuffer buffer, TexelFormat format, int samples)
    {
        foreach (Entry entry in entries)
        {
            if (entry.Buffer == buffer && entry.Format == format && entry.Store.Count == samples)
                return entry.Store;
        }
        entries.EnsureCapacity(entries.Count + 1);
        entries.Add(new Entry(buffer, format, SampleStore.Allocate(format, width, height, samples)));
        return entries[^1].Store;
    }

    /// <summary>Must go with a direct write to the front buffer's image. No drawing may be queued.</summary>
    public void ForgetFront()
    {
        foreach (Entry entry in entries)
        {
            if (entry.Buffer == DrawableBuffer.Front)
                entry.Store.ForgetSamples();
        }
    }

    /// <summary>For when the front buffer becomes another image. Queued drawing may still be using the old samples.</summary>
    public void DropFront()
    {
        for (int i = entries.Count - 1; i >= 0; i--)
        {
            if (entries[i].Buffer != DrawableBuffer.Front)
                continue;
            entries[i].Store.Release();
            entries.RemoveAt(i);
        }
    }

    public void Dispose()
    {
        foreach (Entry entry in entries)
            entry.Store.Release();
    }

    public readonly record struct Entry(DrawableBuffer Buffer, TexelFormat Format, SampleStore Store);
}
