using System.Runtime.CompilerServices;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

internal unsafe interface IBlend
{
    static abstract T Apply<T>(T source, T destination, BlendState* state)
        where T : unmanaged, IColor<T>;
}

/// <summary>Blend functions: the usual ones each without a branch, and one for all others (OpenGL 1.5, section 4.1.8).</summary>
internal static unsafe class Blending
{
    public struct Replace : IBlend
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply<T>(T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T> => source;
    }

    /// <summary>Adds source and destination, each times a factor that is known when this is compiled.</summary>
    public struct Sum<TSource, TDestination> : IBlend
        where TSource : struct, IBlendFactor
        where TDestination : struct, IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply<T>(T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T>
        {
            T first = TSource.Weigh(source, source, destination), second = TDestination.Weigh(destination, source, destination);
            if (typeof(TSource) == typeof(BlendFactors.Zero) || typeof(TDestination) == typeof(BlendFactors.Zero))
                return typeof(TSource) == typeof(BlendFactors.Zero) ? second : first;
            return T.Min(first + second, T.Invert(default));
        }
    }

    /// <summary>The usual transparency, rounded once.</summary>
    public struct Over : IBlend
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply<T>(T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T> => T.Mix(destination, source, T.SpreadAlpha(source));
    }

    /// <summary>The usual transparency for colour, with an alpha that adds up the source's and a part of the destination's.</summary>
    public struct OverWithAlpha<TDestination> : IBlend
        where TDestination : struct, IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply<T>(T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T> =>
            T.WithAlpha(Over.Apply(source, destination, state), Sum<BlendFactors.One, TDestination>.Apply(source, destination, state));
    }

    public struct General : IBlend
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Apply<T>(T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T>
        {
            T color = Equation(&state->Color, source, destination, state);
            return state->Alpha == state->Color ? color : T.WithAlpha(color, Equation(&state->Alpha, source, destination, state));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Equation<T>(BlendFunction* function, T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T>
        {
            if (function->Equation >= BlendEquation.Min)
                return function->Equation == BlendEquation.Min ? T.Min(source, destination) : T.Max(source, destination);
            T first = source * Factor(function->Source, source, destination, state);
            T second = destination * Factor(function->Destination, source, destination, state);
            if (function->Equation == BlendEquation.Add)
                return T.Clamp(first + second);
            return T.Clamp(function->Equation == BlendEquation.Subtract ? first - second : second - first);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Factor<T>(BlendFactor factor, T source, T destination, BlendState* state)
            where T : unmanaged, IColor<T>
        {
            T value = (BlendFactor)((int)factor & ~1) switch
            {
                BlendFactor.Zero => default,
                BlendFactor.SourceColor => source,
                BlendFactor.SourceAlpha => T.SpreadAlpha(source),
                BlendFactor.DestinationAlpha => T.SpreadAlpha(destination),
                BlendFactor.DestinationColor => destination,
                BlendFactor.ConstantColor => T.All(state->Constant),
                BlendFactor.ConstantAlpha => T.SpreadAlpha(T.All(state->Constant)),
                _ => T.WithAlpha(T.SpreadAlpha(T.Min(source, T.Invert(destination))), T.Invert(default)),
            };
            return ((int)factor & 1) != 0 ? T.Invert(value) : value;
        }
    }
}
