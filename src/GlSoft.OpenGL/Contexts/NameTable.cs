using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// The names of one kind of object. Generated names are the lowest free ones, and a program may also choose any other.
/// Every member is safe across threads.
/// </summary>
public class NameTable(Lock guard)
{
    /// <summary>No name above this is generated, which bounds the bitmap at 8 MB.</summary>
    public const uint HighestGeneratedName = (1 << 26) - 1;

    /// <summary>Names below this are found in an array, without the lock; the others are hashed.</summary>
    private const uint DirectNames = 4096;

    private NamedObject?[] direct = [];
    private Dictionary<uint, NamedObject>? hashed;

    /// <summary>A bit for each name in use, as far as generating names has had to look. Zero is never a name.</summary>
    private ulong[] used = [1];
    private int firstWordWithRoom;

    public bool HasObjects
    {
        get
        {
            lock (guard)
                return hashed is { Count: > 0 } || Array.Exists(direct, static found => found != null);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NamedObject? FindObject(uint name)
    {
        NamedObject?[] objects = direct;
        return name < (uint)objects.Length ? objects[name] : FindHashed(name);
    }

    /// <summary>Whether the name has an object, or has been generated and not deleted since.</summary>
    public bool IsInUse(uint name)
    {
        lock (guard)
            return name != 0 && (IsMarked(name) || FindObject(name) != null);
    }

    /// <summary>Reserves a name for each element, or none at all.</summary>
    /// <exception cref="OutOfMemoryException">There are not that many names left.</exception>
    public void Generate(Span<uint> names)
    {
        lock (guard)
        {
            uint name = NextFree((uint)firstWordWithRoom * 64);
            for (int i = 0; i < names.Length; i++, name = NextFree(name + 1))
            {
                if (name > HighestGeneratedName)
                    throw new InsufficientMemoryException();
                names[i] = name;
            }
            foreach (uint generated in names)
                Mark(generated);
            firstWordWithRoom = (int)(name / 64);
        }
    }

    /// <summary>Reserves consecutive names and returns the first, or 0 where there is no such range.</summary>
    public uint GenerateRange(uint count)
    {
        if (count is 0 or > HighestGeneratedName)
            return 0;
        lock (guard)
        {
            uint first = NextFree((uint)firstWordWithRoom * 64);
            firstWordWithRoom = (int)(first / 64);
            for (uint name = first; name - first < count;)
            {
                if (first + count - 1 > HighestGeneratedName)
                    return 0;
                uint free = NextFree(name);
                if (free != name)
                    first = free;
                name = free + 1;
            }
            for (uint name = first; name - first < count; name++)
                Mark(name);
            return first;
        }
    }

    /// <summary>Takes over the object's first reference, and deletes any object that had its name.</summary>
    public void Add(NamedObject added)
    {
        uint name = added.Name;
        lock (guard)
        {
            NamedObject? replaced = FindObject(name);
            if (name >= DirectNames)
            {
                (hashed ??= [])[name] = added;
            }
            else
            {
                if (name >= direct.Length)
                    Array.Resize(ref direct, (int)Math.Max(32, BitOperations.RoundUpToPowerOf2(name + 1)));
                Volatile.Write(ref direct[name], added);
            }
            if (name / 64 < used.Length)
                Mark(name);
            Drop(replaced);
        }
    }

    /// <summary>Frees the name and releases the table's reference to its object. Zero and unused names are ignored.</summary>
    public void Delete(uint name)
    {
        if (name == 0)
            return;
        lock (guard)
        {
            NamedObject? deleted = FindObject(name);
            if (name < direct.Length)
                direct[name] = null;
            else
                hashed?.Remove(name);
            if (IsMarked(name))
            {
                used[name / 64] &= ~(1ul << (int)name);
                firstWordWithRoom = Math.Min(firstWordWithRoom, (int)(name / 64));
            }
            Drop(deleted);
        }
    }

    /// <summary>Deletes consecutive names. A range that is mostly unused costs no more than the names in use do.</summary>
    public void DeleteRange(uint first, uint count)
    {
        long end = Math.Min((long)first + count, 1L << 32);
        lock (guard)
        {
            long listed = Math.Max(used.Length * 64L, direct.Length);
            long walked = hashed != null && count <= hashed.Count ? end : Math.Min(end, listed);
            for (long name = first; name < walked; name++)
                Delete((uint)name);
            if (hashed == null || walked == end)
                return;
            foreach (var entry in hashed)
            {
                if (entry.Key >= first && entry.Key < end)
                    Delete(entry.Key);
            }
        }
    }

    public void DeleteAll() => DeleteRange(1, uint.MaxValue);

    private static void Drop(NamedObject? dropped)
    {
        if (dropped == null)
            return;
        dropped.IsDeleted = true;
        dropped.Release();
    }

    private NamedObject? FindHashed(uint name)
    {
        if (name < DirectNames)
            return null;
        lock (guard)
            return hashed != null && hashed.TryGetValue(name, out NamedObject? found) ? found : null;
    }

    private bool IsMarked(uint name) => name / 64 < used.Length && (used[name / 64] & (1ul << (int)name)) != 0;

    private void Mark(uint name) => used[name / 64] |= 1ul << (int)name;

    /// <summary>The lowest free name from the given one on; it is above the highest generated name where there is none.</summary>
    private uint NextFree(uint name)
    {
        for (; name <= HighestGeneratedName; name = (name | 63) + 1)
        {
            if (name / 64 >= used.Length)
                GrowBitmap();
            ulong free = ~used[name / 64] >> (int)name;
            if (free != 0)
                return name + (uint)BitOperations.TrailingZeroCount(free);
        }
        return name;
    }

    private void GrowBitmap()
    {
        Array.Resize(ref used, used.Length * 2);
        uint covered = (uint)used.Length * 64;
        for (uint name = covered / 2; name < Math.Min(covered, direct.Length); name++)
        {
            if (direct[name] != null)
                Mark(name);
        }
        if (hashed == null)
            return;
        foreach (var entry in hashed)
        {
            if (entry.Key < covered)
                Mark(entry.Key);
        }
    }
}

public sealed class NameTable<T>(Lock guard) : NameTable(guard)
    where T : NamedObject
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Find(uint name) => Unsafe.As<T>(FindObject(name));
}
