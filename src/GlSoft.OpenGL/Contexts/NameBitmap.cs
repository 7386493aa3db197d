using System.Numerics;

namespace GlSoft.OpenGL.Contexts;

/// <summary>A bit for each name in use, from zero up to a length that only grows. Zero is never a name, and so never free.</summary>
internal sealed class NameBitmap
{
    private const int WordBits = 64;

    private ulong[] words = [1];

    public uint Length => (uint)words.Length * WordBits;

    public bool Has(uint name) => name < Length && (words[name / WordBits] & (1ul << (int)name)) != 0;

    public void Double() => Array.Resize(ref words, words.Length * 2);

    /// <summary>Names beyond the length are left out.</summary>
    public void Set(uint first, uint count, bool isUsed)
    {
        uint end = (uint)Math.Min((long)first + count, Length);
        for (uint name = first; name < end; name = (name | (WordBits - 1)) + 1)
        {
            ulong bits = (end - name >= WordBits ? ulong.MaxValue : (1ul << (int)(end - name)) - 1) << (int)name;
            ref ulong word = ref words[name / WordBits];
            word = isUsed ? word | bits : word & ~bits;
        }
    }

    /// <summary>The first name from <paramref name="first"/> on that is used, or free. It is the end where none before that is.</summary>
    public uint Find(uint first, uint end, bool isUsed)
    {
        if (first >= end)
            return end;
        ulong skipped = isUsed ? 0 : ulong.MaxValue;
        int at = (int)(first / WordBits);
        ulong bits = (words[at] ^ skipped) & (ulong.MaxValue << (int)first);
        if (bits == 0)
        {
            int distance = words.AsSpan((at + 1)..(int)((end + WordBits - 1) / WordBits)).IndexOfAnyExcept(skipped);
            if (distance < 0)
                return end;
            at += distance + 1;
            bits = words[at] ^ skipped;
        }
        return Math.Min(end, (uint)((at * WordBits) + BitOperations.TrailingZeroCount(bits)));
    }
}
