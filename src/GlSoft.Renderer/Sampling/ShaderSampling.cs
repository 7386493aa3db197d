using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Sampling;

/// <summary>A shader's texture lookups (GLSL 1.20, section 8.7), through the same sampler as fixed function's.</summary>
internal static unsafe class ShaderSampling
{
    private const int PixelsPerQuad = 4;

    /// <summary>Uses the batch's count, its sampler's arrays and some of its colours.</summary>
    public static void Sample(Batch* batch, BoundTexture* texture, Invocation* invocation, TextureRequest* request, bool inBytes)
    {
        int count = invocation->Vectors;
        batch->Count = count;
        Coordinates coordinates = batch->Sampler.Interpolated;
        for (int c = 0; c < (texture->NeedsR ? 3 : 2); c++)
        {
            var values = new Span<Vector<float>>(coordinates[c].At(0, count), count);
            ushort array = request->ArrayOf(TextureOperand.Coordinates, c);
            if (c == 2 && array == TextureRequest.NoArray)
                array = request->ArrayOf(TextureOperand.Reference);
            if (array == TextureRequest.NoArray || (c == 1 && texture->Shape == TextureShape.Line))
                values.Fill(Lane.All(c == 1 ? 0.5f : 0));
            else
                new Span<Vector<float>>(invocation->Array(array), count).CopyTo(values);
        }

        if (inBytes)
            Sample<ByteColor, ByteFilter>(batch, texture, invocation, request);
        else
            Sample<FloatColor, FloatFilter>(batch, texture, invocation, request);
    }

    private static void Sample<T, TFilter>(Batch* batch, BoundTexture* texture, Invocation* invocation, TextureRequest* request)
        where T : unmanaged, IColor<T>
        where TFilter : struct, ITexelFilter<T>
    {
        var colors = batch->Colors<T>(ColorSlot.Texture0);
        if (!texture->NeedsLevelOfDetail || request->Mode.Level == LevelChoice.Implicit)
            Sampler<T, TFilter>.Sample(
                batch, texture, texture->NeedsLevelOfDetail ? LevelOfDetail.Choose(batch, texture) : default, colors);
        else
            SampleAtOwnLevels<T, TFilter>(
                batch, texture, LevelsOf(batch, texture, invocation, request), request->Mode.Level == LevelChoice.Biased);

        // Channels that nobody wants go to an array that nobody reads.
        Vector<float>** channels = stackalloc Vector<float>*[4];
        for (int channel = 0; channel < 4; channel++)
            channels[channel] = request->Results[channel] == TextureRequest.NoArray
                ? batch->Sampler.Probe.S.Start
                : invocation->Array(request->Results[channel]);
        if (texture->Sampler.Swizzle is { } swizzle)
            Samplers.Rearrange(colors, batch->Count, swizzle);
        Vector<float>* red = channels[0], green = channels[1], blue = channels[2], alpha = channels[3];
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            FloatColor color = T.ToFloats(colors[i]);
            red[i] = color.Red;
            green[i] = color.Green;
            blue[i] = color.Blue;
            alpha[i] = color.Alpha;
        }
    }

    /// <summary>
    /// The sampler has one level for each quad. Where a quad's pixels ask for different ones, each gets a pass of its own.
    /// </summary>
    private static void SampleAtOwnLevels<T, TFilter>(Batch* batch, BoundTexture* texture, NativeSpan<Vector<float>> levels, bool areBiases)
        where T : unmanaged, IColor<T>
        where TFilter : struct, ITexelFilter<T>
    {
        NativeSpan<T> colors = batch->Colors<T>(ColorSlot.Texture0), pass = batch->Colors<T>(ColorSlot.Texture0 + 1);
        var perQuad = batch->Colors<Vector<float>>(ColorSlot.Operand0).As<float>();
        Vector<int> corners = (PixelBlock.Columns & Vector<int>.One) + (PixelBlock.Rows << 1);
        nint count = batch->Count;
        for (int corner = 0; corner < PixelsPerQuad; corner++)
        {
            int lane = (corner & 1) + (corner / 2 * PixelBlock.Width);
            Vector<int> differs = default;
            for (nint i = 0; i < count + 3; i++)
            {
                Vector<float>* level = levels.At(Math.Min(i, count - 1));
                for (int quad = 0; quad < PixelBlock.Quads; quad++)
                    perQuad[(i * PixelBlock.Quads) + quad] = ((float*)level)[lane + (2 * quad)];
                differs |= Vector.AsVectorInt32(*level ^ PixelBlock.SpreadQuads(perQuad.At(i * PixelBlock.Quads)));
            }

            LevelSummary summary = LevelOfDetail.Choose(batch, texture, (Vector<float>*)perQuad.Start, measures: areBiases);
            Sampler<T, TFilter>.Sample(batch, texture, summary, corner == 0 ? colors : pass);
            if (corner == 0 && differs == Vector<int>.Zero)
                return;
            for (nint i = 0; i < count && corner > 0; i++)
                colors[i] = T.Select(Vector.Equals(corners, Lane.All(corner)), pass[i], colors[i]);
        }
    }

    private static NativeSpan<Vector<float>> LevelsOf(Batch* batch, BoundTexture* texture, Invocation* invocation, TextureRequest* request)
    {
        var levels = batch->Colors<Vector<float>>(ColorSlot.Operand0 + 1);
        MipLevel* level = texture->Levels;
        var size = Wide3.All(texture->Shape == TextureShape.Rectangle
            ? new Vector4(1, 1, 0, 0)
            : new Vector4(level->Width, texture->Axes > 1 ? level->Height : 0, texture->Axes > 2 ? level->Depth : 0, 0));
        for (nint i = 0; i < batch->Count; i++)
        {
            if (request->Mode.Level != LevelChoice.Gradients)
            {
                levels[i] = Read(invocation, request->ArrayOf(TextureOperand.Level), i);
                continue;
            }

            Wide3 across = Read(invocation, request->Operands + (int)TextureOperand.GradientX, i), up = Read(invocation, request->Operands + (int)TextureOperand.GradientY, i);
            if (texture->Shape == TextureShape.Cube)
            {
                Wide3 direction = Read(invocation, request->Operands, i);
                var face = new CubeFaces(direction);
                (across, up) = (face.Change(direction, across), face.Change(direction, up));
            }
            (across, up) = (across * size, up * size);
            levels[i] = Exponentials.Log2(Lane.Max(Wide3.Dot(across, across), Wide3.Dot(up, up))) * 0.5f;
        }
        return levels;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Read(Invocation* invocation, ushort array, nint index) =>
        array == TextureRequest.NoArray ? Vector<float>.Zero : invocation->Array(array)[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 Read(Invocation* invocation, ushort* arrays, nint index) =>
        new(Read(invocation, arrays[0], index), Read(invocation, arrays[1], index), Read(invocation, arrays[2], index));
}
