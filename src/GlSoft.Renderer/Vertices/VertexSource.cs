using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;

namespace GlSoft.Renderer.Vertices;

/// <summary>One attribute of a segment's vertices, in memory that the scene owns or holds. A constant has a stride of zero.</summary>
internal unsafe struct VertexSource
{
    public byte* Data;
    public int Stride;
    public ComponentType Type;
    public byte Components;
    public bool Normalized, Bgra;

    private interface IFormat
    {
        static abstract Vector128<float> Read(VertexSource* source, byte* element);
    }

    /// <summary>Whether every value is sure to lie between zero and one.</summary>
    public readonly bool IsUnit => Normalized && Type is ComponentType.UnsignedByte or ComponentType.UnsignedShort;

    private static ReadOnlySpan<byte> ComponentSizes => [4, 8, 1, 1, 2, 2, 4, 4, 2];

    public static int SizeOf(ComponentType type) => ComponentSizes[(int)type];

    /// <summary>Writes the chosen vertices' values as four floats each, <paramref name="stride"/> vectors apart.</summary>
    public static void Read(VertexSource* source, ReadOnlySpan<uint> chosen, Vector4* values, nint stride)
    {
        switch (source->Type, source->Components)
        {
            case (ComponentType.Float, 4):
                Read<Float4>(source, chosen, values, stride);
                break;
            case (ComponentType.Float, 3):
                Read<Float3>(source, chosen, values, stride);
                break;
            case (ComponentType.Float, 2):
                Read<Float2>(source, chosen, values, stride);
                break;
            case (ComponentType.UnsignedByte, >= 3) when source->Normalized && !source->Bgra:
                Read<ByteColors>(source, chosen, values, stride);
                break;
            default:
                Read<AnyFormat>(source, chosen, values, stride);
                break;
        }
    }

    private static void Read<TFormat>(VertexSource* source, ReadOnlySpan<uint> chosen, Vector4* values, nint stride)
        where TFormat : struct, IFormat
    {
        byte* data = source->Data;
        nuint step = (uint)source->Stride;
        foreach (uint vertex in chosen)
        {
            TFormat.Read(source, data + (vertex * step)).Store((float*)values);
            values += stride;
        }
    }

    private struct Float4 : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element) => Vector128.Load((float*)element);
    }

    /// <summary>Reads past the element, into <see cref="NativeHeap.Slack"/> at the most.</summary>
    private struct Float3 : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element) =>
            (Vector128.Load((float*)element) & Vector128.Create(-1, -1, -1, 0).AsSingle()) | Vector128.Create(0, 0, 0, 1f);
    }

    private struct Float2 : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element) =>
            Simd128.LoadLowHalf((float*)element, Vector128.Create(0, 0, 0, 1f));
    }

    private struct ByteColors : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element)
        {
            uint bytes = Unsafe.ReadUnaligned<uint>(element) | (source->Components == 3 ? 0xFF000000 : 0);
            Vector128<uint> wide = Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalarUnsafe(bytes).AsByte()));
            return Vector128.ConvertToSingle(wide.AsInt32()) / 255f;
        }
    }

    /// <summary>Integers convert as OpenGL 1.5's table 2.9 says.</summary>
    private struct AnyFormat : IFormat
    {
        public static Vector128<float> Read(VertexSource* source, byte* element)
        {
            bool scales = source->Normalized;
            Vector4 value = source->Type switch
            {
                ComponentType.Float => Convert((float*)element, source->Components, 1, 0),
                ComponentType.Double => Convert((double*)element, source->Components, 1, 0),
                ComponentType.Half => Convert((Half*)element, source->Components, 1, 0),
                ComponentType.Byte => Signed((sbyte*)element, source, byte.MaxValue),
                ComponentType.Short => Signed((short*)element, source, ushort.MaxValue),
                ComponentType.Int => Signed((int*)element, source, uint.MaxValue),
                ComponentType.UnsignedByte => Convert(element, source->Components, scales ? 1.0 / byte.MaxValue : 1, 0),
                ComponentType.UnsignedShort => Convert((ushort*)element, source->Components, scales ? 1.0 / ushort.MaxValue : 1, 0),
                _ => Convert((uint*)element, source->Components, scales ? 1.0 / uint.MaxValue : 1, 0),
            };
            return source->Bgra ? Vector128.Shuffle(value.AsVector128(), Vector128.Create(2, 1, 0, 3)) : value.AsVector128();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector4 Signed<T>(T* element, VertexSource* source, double range)
            where T : unmanaged, INumberBase<T> =>
            Convert(element, source->Components, source->Normalized ? 2 / range : 1, source->Normalized ? 1 / range : 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector4 Convert<T>(T* element, int components, double scale, double bias)
            where T : unmanaged, INumberBase<T> => new(
                (float)((double.CreateTruncating(element[0]) * scale) + bias),
                components > 1 ? (float)((double.CreateTruncating(element[1]) * scale) + bias) : 0,
                components > 2 ? (float)((double.CreateTruncating(element[2]) * scale) + bias) : 0,
                components > 3 ? (float)((double.CreateTruncating(element[3]) * scale) + bias) : 1);
    }
}
