using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The steps that texture environments and the colour sum are made of (OpenGL 1.5, sections 3.8.13 and 3.9).</summary>
internal static unsafe class Combining<T>
    where T : unmanaged, IColor<T>
{
    private interface IFunction
    {
        static abstract T Apply(in T a, in T b, in T c, in T d);
    }

    public static delegate*<Batch*, Stage*, void> MergeAlpha => &Run<ColorAndAlpha>;

    public static delegate*<Batch*, Stage*, void> SumColors => &Run<ColorSum>;

    /// <summary>The stage that applies a function to operands A to D, and clamps the result.</summary>
    public static delegate*<Batch*, Stage*, void> For(CombineFunction function) => function switch
    {
        CombineFunction.Replace => &Run<Same>,
        CombineFunction.Modulate => &Run<Product>,
        CombineFunction.Add => &Run<Sum>,
        CombineFunction.AddSigned => &Run<SignedSum>,
        CombineFunction.Subtract => &Run<Difference>,
        CombineFunction.Interpolate => &Run<Mixture>,
        CombineFunction.Dot3 => &Run<Dot3>,
        CombineFunction.AddProducts => &Run<ProductSum>,
        CombineFunction.AddProductsSigned => &Run<SignedProductSum>,
        _ => &Run<ProductDifference>,
    };

    /// <summary>The stage that modifies operand A, or null where it stands as it is.</summary>
    public static delegate*<Batch*, Stage*, void> For(bool alpha, bool inverted) => (alpha, inverted) switch
    {
        (false, false) => null,
        (false, true) => &Run<Inverse>,
        (true, false) => &Run<AlphaOnly>,
        (true, true) => &Run<InverseAlpha>,
    };

    /// <summary>Fills the target with the colour that the data points to.</summary>
    public static void Constant(Batch* batch, Stage* stage)
    {
        T color = T.All(*(Vector4*)stage->Data);
        var target = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = color;
    }

    private static void Run<TFunction>(Batch* batch, Stage* stage)
        where TFunction : struct, IFunction
    {
        NativeSpan<T> a = batch->Colors<T>(stage->A), b = batch->Colors<T>(stage->B);
        NativeSpan<T> c = batch->Colors<T>(stage->C), d = batch->Colors<T>(stage->D), target = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = TFunction.Apply(a[i], b[i], c[i], d[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LessHalf(T color) => T.Clamp(color - T.All(new Vector4(0.5f)));

    private struct Same : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => a;
    }

    private struct Inverse : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Invert(a);
    }

    private struct AlphaOnly : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.SpreadAlpha(a);
    }

    private struct InverseAlpha : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Invert(T.SpreadAlpha(a));
    }

    private struct ColorAndAlpha : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.WithAlpha(a, b);
    }

    private struct ColorSum : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.WithAlpha(T.Clamp(a + b), a);
    }

    private struct Product : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => a * b;
    }

    private struct Sum : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Clamp(a + b);
    }

    private struct SignedSum : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => LessHalf(a + b);
    }

    private struct Difference : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Clamp(a - b);
    }

    private struct Mixture : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Mix(b, a, c);
    }

    private struct ProductSum : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Clamp((a * b) + (c * d));
    }

    private struct SignedProductSum : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => LessHalf((a * b) + (c * d));
    }

    private struct ProductDifference : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d) => T.Clamp((a * b) - (c * d));
    }

    private struct Dot3 : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply(in T a, in T b, in T c, in T d)
        {
            var half = FloatColor.Gray(Lane.All(0.5f));
            FloatColor product = (T.ToFloats(a) - half) * (T.ToFloats(b) - half);
            return T.FromFloats(FloatColor.Gray(Lane.Saturate((product.Red + product.Green + product.Blue) * 4f)));
        }
    }
}
