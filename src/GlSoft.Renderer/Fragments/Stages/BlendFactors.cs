using System.Runtime.CompilerServices;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Fragments.Stages;

internal interface IBlendFactor
{
    /// <summary>The value times the factor.</summary>
    static abstract T Weigh<T>(T value, T source, T destination)
        where T : unmanaged, IColor<T>;
}

/// <summary>The blend factors of OpenGL 1.1 as types. The flag makes a factor one minus itself.</summary>
internal static class BlendFactors
{
    public struct Zero : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Weigh<T>(T value, T source, T destination)
            where T : unmanaged, IColor<T> => default;
    }

    public struct One : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Weigh<T>(T value, T source, T destination)
            where T : unmanaged, IColor<T> => value;
    }

    public struct SourceColor<TInverted> : IBlendFactor
        where TInverted : struct, IFlag
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Weigh<T>(T value, T source, T destination)
            where T : unmanaged, IColor<T> => Times<T, TInverted>(value, source);
    }

    public struct SourceAlpha<TInverted> : IBlendFactor
        where TInverted : struct, IFlag
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Weigh<T>(T value, T source, T destination)
            where T : unmanaged, IColor<T> => Times<T, TInverted>(value, T.SpreadAlpha(source));
    }

    public struct DestinationColor<TInverted> : IBlendFactor
        where TInverted : struct, IFlag
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Weigh<T>(T value, T source, T destination)
            where T : unmanaged, IColor<T> => Times<T, TInverted>(value, destination);
    }

    public struct DestinationAlpha<TInverted> : IBlendFactor
        where TInverted : struct, IFlag
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Weigh<T>(T value, T source, T destination)
            where T : unmanaged, IColor<T> => Times<T, TInverted>(value, T.SpreadAlpha(destination));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Times<T, TInverted>(T value, T factor)
        where T : unmanaged, IColor<T>
        where TInverted : struct, IFlag => value * (TInverted.IsSet ? T.Invert(factor) : factor);
}
