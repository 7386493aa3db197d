using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The blend state of one attachment.</summary>
internal struct BlendSetup
{
    public Vector4 Constant;
    public BlendFunction Color, Alpha;
}

/// <summary>A blend function for byte colours as a type, so that a stage can be compiled for it.</summary>
internal unsafe interface IBlend
{
    static abstract ByteColor Apply(ByteColor source, ByteColor destination, BlendSetup* setup);
}

/// <summary>Blending (OpenGL 2.1, section 4.1.8): the common functions each without a branch, and one for any state.</summary>
internal static unsafe class Blending
{
    /// <summary>Any blend function, in either precision. The result may lie outside [0, 1].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Unclamped<T>(T source, T destination, BlendSetup* setup)
        where T : unmanaged, IColor<T>
    {
        T color = Evaluate(&setup->Color, source, destination, setup);
        if (setup->Alpha == setup->Color)
            return color;
        T alpha = Evaluate(&setup->Alpha, source, destination, setup);
        return T.WithAlpha(color, alpha);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Evaluate<T>(BlendFunction* function, T source, T destination, BlendSetup* setup)
        where T : unmanaged, IColor<T>
    {
        if (function->Equation == BlendEquation.Min)
            return T.Min(source, destination);
        if (function->Equation == BlendEquation.Max)
            return T.Max(source, destination);
        T weightedSource = Weigh(source, function->Source, source, destination, setup);
        T weightedDestination = Weigh(destination, function->Destination, source, destination, setup);
        return function->Equation switch
        {
            BlendEquation.Add => weightedSource + weightedDestination,
            BlendEquation.Subtract => weightedSource - weightedDestination,
            _ => weightedDestination - weightedSource,
        };
    }

    /// <summary>A factor of zero removes its term altogether, even where that is an infinity or not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Weigh<T>(T value, BlendFactor factor, T source, T destination, BlendSetup* setup)
        where T : unmanaged, IColor<T> => factor switch
        {
            BlendFactor.Zero => default,
            BlendFactor.One => value,
            _ => value * ValueOf(factor, source, destination, setup),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ValueOf<T>(BlendFactor factor, T source, T destination, BlendSetup* setup)
        where T : unmanaged, IColor<T>
    {
        T value = factor.WithoutOneMinus() switch
        {
            BlendFactor.SourceColor => source,
            BlendFactor.SourceAlpha => T.SpreadAlpha(source),
            BlendFactor.DestinationAlpha => T.SpreadAlpha(destination),
            BlendFactor.DestinationColor => destination,
            BlendFactor.ConstantColor => T.All(setup->Constant),
            BlendFactor.ConstantAlpha => T.SpreadAlpha(T.All(setup->Constant)),
            _ => SourceAlphaSaturate(source, destination),
        };
        return factor.IsOneMinus() ? T.Invert(value) : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SourceAlphaSaturate<T>(T source, T destination)
        where T : unmanaged, IColor<T>
    {
        T room = T.Min(source, T.Invert(destination));
        return T.WithAlpha(T.SpreadAlpha(room), T.One);
    }

    public struct Replace : IBlend
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Apply(ByteColor source, ByteColor destination, BlendSetup* setup) => source;
    }

    /// <summary>Adds the source and the destination, each times its factor.</summary>
    public struct Sum<TSource, TDestination> : IBlend
        where TSource : struct, IBlendFactor
        where TDestination : struct, IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Apply(ByteColor source, ByteColor destination, BlendSetup* setup)
        {
            ByteColor weightedSource = BlendFactors.Weigh<TSource>(source, source, destination);
            ByteColor weightedDestination = BlendFactors.Weigh<TDestination>(destination, source, destination);

            // One term alone cannot overflow.
            if (typeof(TSource) == typeof(BlendFactors.Zero))
                return weightedDestination;
            if (typeof(TDestination) == typeof(BlendFactors.Zero))
                return weightedSource;
            return ByteColor.Min(weightedSource + weightedDestination, ByteColor.One);
        }
    }

    /// <summary>The usual transparency. It is rounded once, where a <see cref="Sum{TSource, TDestination}"/> rounds each term.</summary>
    public struct Over : IBlend
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Apply(ByteColor source, ByteColor destination, BlendSetup* setup) =>
            ByteColor.Mix(destination, source, ByteColor.SpreadAlpha(source));
    }

    /// <summary>The usual transparency for the colour, while alpha is the source's plus a part of the destination's.</summary>
    public struct OverWithAlpha<TDestination> : IBlend
        where TDestination : struct, IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Apply(ByteColor source, ByteColor destination, BlendSetup* setup)
        {
            ByteColor color = Over.Apply(source, destination, setup);
            ByteColor alpha = Sum<BlendFactors.One, TDestination>.Apply(source, destination, setup);
            return ByteColor.WithAlpha(color, alpha);
        }
    }

    public struct General : IBlend
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Apply(ByteColor source, ByteColor destination, BlendSetup* setup) =>
            ByteColor.Clamp(Unclamped(source, destination, setup));
    }
}
