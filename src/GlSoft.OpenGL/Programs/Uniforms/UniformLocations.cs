using System.Runtime.InteropServices;
using System.Text;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Uniforms;

/// <summary>What a location stands for: a uniform, or one element of an array of them.</summary>
/// <param name="Offset">Where it begins among the program's uniform words.</param>
/// <param name="Remaining">How many elements there are from this one on.</param>
internal readonly record struct UniformElement(
    BasicType Type, int Offset, int Remaining, bool IsArray, bool FeedsVertices, bool FeedsFragments)
{
    /// <summary>Answers with the element's value, which is in the given words of its program.</summary>
    public void Query(ReadOnlySpan<uint> programWords, Results results)
    {
        ReadOnlySpan<uint> words = programWords.Slice(Offset, Type.Components);
        if (Type.Base == BaseType.Float)
        {
            results.Put(MemoryMarshal.Cast<uint, float>(words));
            return;
        }
        foreach (uint word in words)
            results.Put((int)word);
    }
}

/// <summary>Numbers a linked program's uniforms from zero. An array's elements have consecutive locations, as programs assume.</summary>
internal sealed class UniformLocations
{
    /// <summary>Programs look names up in every frame, so a name of usual length is looked up without allocating.</summary>
    private const int LongestUsualName = 256;

    private readonly Dictionary<string, int> firstLocations = new(StringComparer.Ordinal);
    private readonly UniformElement[] elements;

    public UniformLocations(LinkedProgram linked)
    {
        int count = 0;
        foreach (ActiveUniform uniform in linked.Uniforms)
            count += uniform.Offset < 0 ? 0 : uniform.Count;
        elements = new UniformElement[count];

        bool[] ofVertices = ReadBy(linked.Vertex, linked), ofFragments = ReadBy(linked.Fragment, linked);
        int location = 0;
        for (int index = 0; index < linked.Uniforms.Length; index++)
        {
            var (name, type, length, isArray, offset) = linked.Uniforms[index];

            // Built-in state is listed, but has no location.
            if (offset < 0)
                continue;
            firstLocations[name] = location;
            for (int i = 0; i < length; i++)
            {
                elements[location++] =
                    new UniformElement(type, offset + (i * type.Components), length - i, isArray, ofVertices[index], ofFragments[index]);
            }
        }
    }

    public bool TryGet(int location, out UniformElement element)
    {
        bool exists = (uint)location < (uint)elements.Length;
        element = exists ? elements[location] : default;
        return exists;
    }

    /// <summary>The location of a name such as <c>lights[2].colors[1]</c>, or -1.</summary>
    public int Find(ReadOnlySpan<byte> name)
    {
        int open = name.LastIndexOf((byte)'[');
        if (name is not [.., (byte)']'] || open < 0)
            return FindFirst(name);
        int first = FindFirst(name[..open]);
        int index = ParseIndex(name[(open + 1)..^1]);
        return first >= 0 && elements[first].IsArray && (uint)index < elements[first].Remaining ? first + index : -1;
    }

    /// <summary>For each of the program's uniforms, whether the stage reads it.</summary>
    private static bool[] ReadBy(LinkedStage stage, LinkedProgram linked)
    {
        var isRead = new bool[linked.Uniforms.Length];
        foreach (int index in stage.Uniforms)
            isRead[index] = true;
        return isRead;
    }

    /// <summary>A decimal number without a sign, blanks or leading zeros (OpenGL 4.3, section 7.3.1), or -1.</summary>
    private static int ParseIndex(ReadOnlySpan<byte> digits)
    {
        const int MostDigits = 9;
        bool hasLeadingZero = digits is [(byte)'0', _, ..];
        if (digits.Length is 0 or > MostDigits || hasLeadingZero || digits.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
            return -1;
        int value = 0;
        foreach (byte digit in digits)
            value = (value * 10) + digit - '0';
        return value;
    }

    private int FindFirst(ReadOnlySpan<byte> name)
    {
        Span<char> text = name.Length <= LongestUsualName ? stackalloc char[name.Length] : new char[name.Length];
        Encoding.Latin1.GetChars(name, text);
        return firstLocations.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int location) ? location : -1;
    }
}
