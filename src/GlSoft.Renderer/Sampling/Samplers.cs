using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Adds a texture unit's sampling to a program. The texels choose the filter's precision, and not the program.</summary>
internal static unsafe class Samplers
{
    public static void AddStages<T>(StageList stages, in TextureUnitState unit, byte attribute, ColorSlot target, bool forcesFloats)
        where T : unmanaged, IColor<T>
    {
        stages.Scene.Hold(unit.Texture.Block);
        BoundTexture* texture = stages.Keep(new BoundTexture(unit.Texture, unit.Sampler));
        bool filtersBytes = texture->FitsBytes && !forcesFloats;
        bool programHasBytes = typeof(T) == typeof(ByteColor);
        ColorSlot filtered = filtersBytes == programHasBytes ? target : ColorSlot.Unconverted;

        Stage* sampling = stages.Add(
            filtersBytes ? &Sampler<ByteColor, ByteFilter>.Run : &Sampler<FloatColor, FloatFilter>.Run, filtered, data: texture);
        sampling->Argument = attribute;
        if (filtered != target)
            stages.Add(filtersBytes ? &Convert<ByteColor, FloatColor> : &Convert<FloatColor, ByteColor>, target, filtered);
        if (unit.Sampler.Swizzle != null)
            stages.Add(&Rearrange<T>, target, data: texture);
    }

    /// <summary>Applies the swizzle of EXT_texture_swizzle to filtered colours.</summary>
    public static void Rearrange<T>(NativeSpan<T> colors, nint count, Swizzle swizzle)
        where T : unmanaged, IColor<T>
    {
        // A swizzle's sources index this array: the four channels, and then the two constants.
        Vector<float>* inputs = stackalloc Vector<float>[Swizzle.One + 1];
        inputs[Swizzle.Zero] = Vector<float>.Zero;
        inputs[Swizzle.One] = Vector<float>.One;
        for (nint i = 0; i < count; i++)
        {
            *(FloatColor*)inputs = T.ToFloats(colors[i]);
            colors[i] = T.FromFloats(new(inputs[swizzle[0]], inputs[swizzle[1]], inputs[swizzle[2]], inputs[swizzle[3]]));
        }
    }

    private static void Rearrange<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T> =>
        Rearrange(batch->Colors<T>(stage->Target), batch->Count, ((BoundTexture*)stage->Data)->Sampler.Swizzle.GetValueOrDefault());

    private static void Convert<TFrom, TTo>(Batch* batch, Stage* stage)
        where TFrom : unmanaged, IColor<TFrom>
        where TTo : unmanaged, IColor<TTo>
    {
        var source = batch->Colors<TFrom>(stage->A);
        var target = batch->Colors<TTo>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
            target[i] = TTo.FromFloats(TFrom.ToFloats(source[i]));
    }
}
