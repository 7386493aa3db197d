using System.Runtime.CompilerServices;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>A blend factor as a type, so that a stage can be compiled for it.</summary>
internal interface IBlendFactor
{
    static abstract ByteColor Of(ByteColor source, ByteColor destination);
}

/// <summary>The blend factors that old programs use most (OpenGL 2.1, table 4.2).</summary>
internal static class BlendFactors
{
    /// <summary>A value times a factor. The compiler keeps only one of the three cases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Weigh<TFactor>(ByteColor value, ByteColor source, ByteColor destination)
        where TFactor : struct, IBlendFactor
    {
        if (typeof(TFactor) == typeof(Zero))
            return default;
        if (typeof(TFactor) == typeof(One))
            return value;
        return value * TFactor.Of(source, destination);
    }

    public struct Zero : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => default;
    }

    public struct One : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => ByteColor.One;
    }

    public struct SourceColor : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => source;
    }

    public struct SourceAlpha : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => ByteColor.SpreadAlpha(source);
    }

    public struct DestinationColor : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => destination;
    }

    public struct DestinationAlpha : IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => ByteColor.SpreadAlpha(destination);
    }

    public struct OneMinus<TFactor> : IBlendFactor
        where TFactor : struct, IBlendFactor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ByteColor Of(ByteColor source, ByteColor destination) => ByteColor.Invert(TFactor.Of(source, destination));
    }
}
