using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The stages that texture environments and the colour sum are made of (OpenGL 2.1, sections 3.8.13 and 3.9).</summary>
internal static unsafe class Combining<T>
    where T : unmanaged, IColor<T>
{
    /// <summary>A function of a stage's operands A to D.</summary>
    private interface IFunction
    {
        /// <summary>Whether the result can lie outside [0, 1] although the operands do not. Other results need no clamp.</summary>
        static abstract bool CanOverflow { get; }

        static abstract T Apply(in T a, in T b, in T c, in T d);
    }

    /// <summary>The stage that takes the colour from operand A, and alpha from operand B.</summary>
    public static delegate*<Batch*, Stage*, void> MergeAlpha => &Run<ColorAndAlpha>;

    /// <summary>The stage that adds the colour of operand B, but not its alpha, to operand A.</summary>
    public static delegate*<Batch*, Stage*, void> SumColors => &Run<ColorSum>;

    private static T Half
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.All(new Vector4(0.5f));
    }

    /// <summary>The stage that applies a function of two or more operands.</summary>
    public static delegate*<Batch*, Stage*, void> StageFor(CombineFunction function) => function switch
    {
        CombineFunction.Modulate => &Run<Modulate>,
        CombineFunction.Add => &Run<Add>,
        CombineFunction.AddSigned => &Run<AddSigned>,
        CombineFunction.Subtract => &Run<Subtract>,
        CombineFunction.Interpolate => &Run<Interpolate>,
        CombineFunction.Dot3 => &Run<Dot3>,
        CombineFunction.AddProducts => &Run<AddProducts>,
        CombineFunction.AddProductsSigned => &Run<AddProductsSigned>,
        _ => &Run<SubtractProducts>,
    };

    /// <summary>The stage that makes a combiner's operand of operand A, or null where that can stand as it is.</summary>
    public static delegate*<Batch*, Stage*, void> StageForOperand(bool spreadsAlpha, bool inverts) => (spreadsAlpha, inverts) switch
    {
        (false, false) => null,
        (false, true) => &Run<OneMinusColor>,
        (true, false) => &Run<Alpha>,
        (true, true) => &Run<OneMinusAlpha>,
    };

    /// <summary>Fills the target with the colour that the data points to.</summary>
    public static void Constant(Batch* batch, Stage* stage)
    {
        T color = T.All(*(Vector4*)stage->Data);
        var target = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = color;
    }

    /// <summary>Clamps the target to [0, 1].</summary>
    public static void Clamp(Batch* batch, Stage* stage)
    {
        var target = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = T.Clamp(target[i]);
    }

    private static void Run<TFunction>(Batch* batch, Stage* stage)
        where TFunction : struct, IFunction
    {
        NativeSpan<T> a = batch->Colors<T>(stage->A), b = batch->Colors<T>(stage->B);
        NativeSpan<T> c = batch->Colors<T>(stage->C), d = batch->Colors<T>(stage->D);
        NativeSpan<T> target = batch->Colors<T>(stage->Target);

        // Byte colours are chosen only while colours are clamped, so their loop need not ask.
        bool clamps = TFunction.CanOverflow && (typeof(T) == typeof(ByteColor) || batch->Program->ClampsColors);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            T result = TFunction.Apply(a[i], b[i], c[i], d[i]);
            target[i] = clamps ? T.Clamp(result) : result;
        }
    }

    private struct OneMinusColor : IFunction
    {
        public static bool CanOverflow => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Invert(a);
    }

    private struct Alpha : IFunction
    {
        public static bool CanOverflow => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.SpreadAlpha(a);
    }

    private struct OneMinusAlpha : IFunction
    {
        public static bool CanOverflow => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Invert(T.SpreadAlpha(a));
    }

    private struct ColorAndAlpha : IFunction
    {
        public static bool CanOverflow => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.WithAlpha(a, b);
    }

    private struct ColorSum : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.WithAlpha(a + b, a);
    }

    private struct Modulate : IFunction
    {
        public static bool CanOverflow => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => a * b;
    }

    private struct Add : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => a + b;
    }

    private struct AddSigned : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => a + b - Half;
    }

    private struct Subtract : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => a - b;
    }

    private struct Interpolate : IFunction
    {
        public static bool CanOverflow => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Mix(b, a, c);
    }

    private struct AddProducts : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => (a * b) + (c * d);
    }

    private struct AddProductsSigned : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => (a * b) + (c * d) - Half;
    }

    private struct SubtractProducts : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => (a * b) - (c * d);
    }

    /// <summary>It is computed in floats even for byte colours, because the factor of four would magnify their rounding.</summary>
    private struct Dot3 : IFunction
    {
        public static bool CanOverflow => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d)
        {
            var half = FloatColor.Gray(Lane.All(0.5f));
            FloatColor products = (T.ToFloats(a) - half) * (T.ToFloats(b) - half);
            Vector<float> dot = products.Red + products.Green + products.Blue;
            return T.FromFloats(FloatColor.Gray(dot * 4f));
        }
    }
}
