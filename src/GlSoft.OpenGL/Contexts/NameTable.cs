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
    private const uint DirectNames = 1 << 16;

    /// <summary>It reaches as far as generating names has had to look.</summary>
    private readonly NameBitmap used = new();
    private NamedObject?[] direct = [];
    private Dictionary<uint, NamedObject>? hashed;

    /// <summary>No name below this is free.</summary>
    private uint lowestFree;

    /// <summary>Where the last search for a range ended. The next goes on from there, so small gaps are not tried each time.</summary>
    private uint nextRange;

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
            return name != 0 && (used.Has(name) || FindObject(name) != null);
    }

    /// <summary>Reserves a name for each element, or none at all.</summary>
    /// <exception cref="OutOfMemoryException">There are not that many names left.</exception>
    public void Generate(Span<uint> names)
    {
        lock (guard)
        {
            uint next = lowestFree;
            foreach (ref uint name in names)
            {
                name = NextFree(next);
                if (name > HighestGeneratedName)
                    throw new InsufficientMemoryException();
                next = name + 1;
            }
            used.Set(lowestFree, next - lowestFree, isUsed: true);
            lowestFree = next;
        }
    }

    /// <summary>Reserves consecutive names and returns the first, or 0 where there is no such range.</summary>
    public uint GenerateRange(uint count)
    {
        if (count is 0 or > HighestGeneratedName)
            return 0;
        lock (guard)
        {
            if ((FindRange(nextRange, count) ?? FindRange(lowestFree, count)) is not { } first)
                return 0;
            used.Set(first, count, isUsed: true);
            nextRange = first + count;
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
            used.Set(name, 1, isUsed: true);
            Drop(replaced);
        }
    }

    /// <summary>Frees the name and releases the table's reference to its object. Zero and unused names are ignored.</summary>
    public void Delete(uint name) => DeleteRange(name, 1);

    /// <summary>Deletes consecutive names. A range that is mostly unused costs no more than the names in use do.</summary>
    public void DeleteRange(uint first, uint count)
    {
        long end = Math.Min((long)first + count, 1L << 32);
        first = Math.Max(first, 1);
        if (first >= end)
            return;
        lock (guard)
        {
            used.Set(first, (uint)(end - first), isUsed: false);
            (lowestFree, nextRange) = (Math.Min(lowestFree, first), Math.Min(nextRange, first));
            for (uint name = first; name < Math.Min(end, direct.Length); name++)
            {
                NamedObject? deleted = direct[name];
                direct[name] = null;
                Drop(deleted);
            }
            if (hashed != null && end > DirectNames)
                DeleteHashed(hashed, first, end);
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

    private static void DeleteHashed(Dictionary<uint, NamedObject> objects, uint first, long end)
    {
        if (end - first <= objects.Count)
        {
            for (long name = first; name < end; name++)
                Drop(objects.Remove((uint)name, out NamedObject? deleted) ? deleted : null);
            return;
        }
        foreach (var (name, deleted) in objects)
        {
            if (name >= first && name < end && objects.Remove(name))
                Drop(deleted);
        }
    }

    private NamedObject? FindHashed(uint name)
    {
        if (name < DirectNames)
            return null;
        lock (guard)
            return hashed != null && hashed.TryGetValue(name, out NamedObject? found) ? found : null;
    }

    /// <summary>The lowest free name from the given one on; it is above the highest generated name where there is none.</summary>
    private uint NextFree(uint name)
    {
        while ((name = used.Find(name, used.Length, isUsed: false)) == used.Length && name <= HighestGeneratedName)
            GrowBitmap();
        return name;
    }

    private uint? FindRange(uint start, uint count)
    {
        for (uint first = NextFree(start); first + count - 1 <= HighestGeneratedName;)
        {
            while (first + count > used.Length)
                GrowBitmap();
            uint taken = used.Find(first, first + count, isUsed: true);
            if (taken == first + count)
                return first;
            first = NextFree(taken);
        }
        return null;
    }

    /// <summary>The new half must show the names that the program has chosen itself.</summary>
    private void GrowBitmap()
    {
        used.Double();
        for (uint name = used.Length / 2; name < Math.Min(used.Length, direct.Length); name++)
            used.Set(name, 1, direct[name] != null);
        if (hashed == null)
            return;
        foreach (var (name, _) in hashed)
            used.Set(name, 1, isUsed: true);
    }
}

public sealed class NameTable<T>(Lock guard) : NameTable(guard)
    where T : NamedObject
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Find(uint name) => Unsafe.As<T>(FindObject(name));

    /// <summary>Finds an object and takes a reference to it, even while another thread deletes or replaces it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Hold(uint name)
    {
        T? found;
        do
            found = Find(name);
        while (found != null && !found.TryRetain());
        return found;
    }
}
