using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;

namespace GlSoft.Renderer.Vertices;

/// <summary>Converts the values of a vertex attribute to four floats each. The common formats have loops of their own.</summary>
internal static unsafe class VertexFetch
{
    private interface IFormat
    {
        static abstract Vector128<float> Read(VertexSource* source, byte* element);
    }

    /// <summary>Components that a source lacks are taken from this (OpenGL 2.1, section 2.7).</summary>
    private static Vector128<float> Defaults => Vector128.Create(0, 0, 0, 1f);

    /// <summary>Writes the value for each index, <paramref name="stride"/> vectors after the one before.</summary>
    public static void Run(VertexSource* source, ReadOnlySpan<uint> indices, Vector4* values, nint stride)
    {
        switch (source->Type, source->Components)
        {
            case (ComponentType.Float, 4):
                Run<Float4>(source, indices, values, stride);
                break;
            case (ComponentType.Float, 3):
                Run<Float3>(source, indices, values, stride);
                break;
            case (ComponentType.Float, 2):
                Run<Float2>(source, indices, values, stride);
                break;
            case (ComponentType.UnsignedByte, >= 3) when source->Normalized && !source->Bgra:
                Run<ByteColors>(source, indices, values, stride);
                break;
            default:
                Run<AnyFormat>(source, indices, values, stride);
                break;
        }
    }

    private static void Run<TFormat>(VertexSource* source, ReadOnlySpan<uint> indices, Vector4* values, nint stride)
        where TFormat : struct, IFormat
    {
        byte* data = source->Data;
        nuint sourceStride = (uint)source->Stride;
        foreach (uint index in indices)
        {
            TFormat.Read(source, data + (index * sourceStride)).Store((float*)values);
            values += stride;
        }
    }

    private struct Float4 : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element) => Vector128.Load((float*)element);
    }

    /// <summary>This loads a fourth float and discards it. <see cref="NativeHeap.Slack"/> makes that safe at a block's end.</summary>
    private struct Float3 : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element)
        {
            Vector128<float> firstThree = Vector128.Create(-1, -1, -1, 0).AsSingle();
            return (Vector128.Load((float*)element) & firstThree) | Defaults;
        }
    }

    private struct Float2 : IFormat
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element) => Simd128.LoadLowHalf((float*)element, Defaults);
    }

    /// <summary>This loads a fourth byte even for three components, as <see cref="Float3"/> does.</summary>
    private struct ByteColors : IFormat
    {
        private const uint OpaqueAlpha = 0xFF000000;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> Read(VertexSource* source, byte* element)
        {
            uint packed = Unsafe.ReadUnaligned<uint>(element) | (source->Components == 3 ? OpaqueAlpha : 0);
            Vector128<byte> bytes = Vector128.CreateScalarUnsafe(packed).AsByte();
            Vector128<int> components = Vector128.WidenLower(Vector128.WidenLower(bytes)).AsInt32();
            return Vector128.ConvertToSingle(components) / byte.MaxValue;
        }
    }

    /// <summary>Normalized integers are converted as OpenGL 2.1, table 2.9 says.</summary>
    private struct AnyFormat : IFormat
    {
        public static Vector128<float> Read(VertexSource* source, byte* element)
        {
            Vector4 value = source->Type switch
            {
                ComponentType.Float => Convert((float*)element, source->Components),
                ComponentType.Double => Convert((double*)element, source->Components),
                ComponentType.Half => Convert((Half*)element, source->Components),
                ComponentType.Byte => Signed((sbyte*)element, source, range: byte.MaxValue),
                ComponentType.Short => Signed((short*)element, source, range: ushort.MaxValue),
                ComponentType.Int => Signed((int*)element, source, range: uint.MaxValue),
                ComponentType.UnsignedByte => Unsigned(element, source, range: byte.MaxValue),
                ComponentType.UnsignedShort => Unsigned((ushort*)element, source, range: ushort.MaxValue),
                _ => Unsigned((uint*)element, source, range: uint.MaxValue),
            };
            return source->Bgra ? Vector128.Shuffle(value.AsVector128(), Vector128.Create(2, 1, 0, 3)) : value.AsVector128();
        }

        /// <summary>A normalized component c becomes (2c + 1) / range.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector4 Signed<T>(T* element, VertexSource* source, double range)
            where T : unmanaged, INumberBase<T> =>
            Convert(element, source->Components, scale: source->Normalized ? 2 / range : 1, bias: source->Normalized ? 1 / range : 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector4 Unsigned<T>(T* element, VertexSource* source, double range)
            where T : unmanaged, INumberBase<T> => Convert(element, source->Components, scale: source->Normalized ? 1 / range : 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector4 Convert<T>(T* element, int components, double scale = 1, double bias = 0)
            where T : unmanaged, INumberBase<T> => new(
                (float)((double.CreateTruncating(element[0]) * scale) + bias),
                components > 1 ? (float)((double.CreateTruncating(element[1]) * scale) + bias) : 0,
                components > 2 ? (float)((double.CreateTruncating(element[2]) * scale) + bias) : 0,
                components > 3 ? (float)((double.CreateTruncating(element[3]) * scale) + bias) : 1);
    }
}
