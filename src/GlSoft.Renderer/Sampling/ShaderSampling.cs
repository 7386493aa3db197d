using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Sampling;

/// <summary>A shader's texture lookups (GLSL 1.20, section 8.7), through the same sampler as fixed function's.</summary>
internal static unsafe class ShaderSampling
{
    private const int S = 0, T = 1, R = 2;
    private const int QuadSide = 2, PixelsPerQuad = QuadSide * QuadSide;

    /// <summary>The sampler reads a 1D texture as an image of one row, and this t is in the middle of it.</summary>
    private const float MiddleOfRow = 0.5f;

    /// <summary>Sets the batch's count to the invocation's, and works in its sampler's arrays and in <see cref="ShaderSlots"/>.</summary>
    public static void Sample(Batch* batch, BoundTexture* texture, Invocation* invocation, TextureRequest* request, bool filtersInBytes)
    {
        batch->Count = invocation->Vectors;
        SetCoordinate(batch, S, invocation, request->ArrayOf(TextureOperand.Coordinates, S), missing: 0);
        ushort t = texture->Shape == TextureShape.Line ? TextureRequest.NoArray : request->ArrayOf(TextureOperand.Coordinates, T);
        SetCoordinate(batch, T, invocation, t, missing: MiddleOfRow);
        if (texture->NeedsR)
        {
            // The sampler takes a depth comparison's reference as r, as fixed function gives it.
            ushort reference = request->ArrayOf(TextureOperand.Reference);
            ushort r = reference != TextureRequest.NoArray ? reference : request->ArrayOf(TextureOperand.Coordinates, R);
            SetCoordinate(batch, R, invocation, r, missing: 0);
        }

        if (filtersInBytes)
            Sample<ByteColor, ByteFilter>(batch, texture, invocation, request);
        else
            Sample<FloatColor, FloatFilter>(batch, texture, invocation, request);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetCoordinate(Batch* batch, int axis, Invocation* invocation, ushort array, float missing)
    {
        int count = invocation->Vectors;
        var values = new Span<Vector<float>>(batch->Sampler.Interpolated[axis].At(0, count), count);
        if (array == TextureRequest.NoArray)
            values.Fill(Lane.All(missing));
        else
            new Span<Vector<float>>(invocation->Array(array), count).CopyTo(values);
    }

    private static void Sample<TColor, TFilter>(Batch* batch, BoundTexture* texture, Invocation* invocation, TextureRequest* request)
        where TColor : unmanaged, IColor<TColor>
        where TFilter : struct, ITexelFilter<TColor>
    {
        NativeSpan<TColor> texels = batch->Colors<TColor>(ShaderSlots.Texels);
        if (!texture->NeedsLevelOfDetail || request->Mode.Level == LevelChoice.Implicit)
        {
            LevelSummary levels = texture->NeedsLevelOfDetail ? LevelOfDetail.Choose(batch, texture) : default;
            Sampler<TColor, TFilter>.Sample(batch, texture, levels, texels);
        }
        else
        {
            NativeSpan<Vector<float>> pixelLevels = PixelLevelsOf(batch, texture, invocation, request);
            SampleAtPixelLevels<TColor, TFilter>(batch, texture, pixelLevels, areBiases: request->Mode.Level == LevelChoice.Biased);
        }
        if (texture->Sampler.Swizzle is { } swizzle)
            Samplers.Rearrange(texels, batch->Count, swizzle);

        Vector<float>* red = ResultArray(batch, invocation, request, 0), green = ResultArray(batch, invocation, request, 1);
        Vector<float>* blue = ResultArray(batch, invocation, request, 2), alpha = ResultArray(batch, invocation, request, 3);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            FloatColor color = TColor.ToFloats(texels[i]);
            red[i] = color.Red;
            green[i] = color.Green;
            blue[i] = color.Blue;
            alpha[i] = color.Alpha;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float>* ResultArray(Batch* batch, Invocation* invocation, TextureRequest* request, int channel) =>
        request->Results[channel] == TextureRequest.NoArray
            ? batch->Colors<Vector<float>>(ShaderSlots.UnusedChannels).Start
            : invocation->Array(request->Results[channel]);

    /// <summary>
    /// The sampler has one level for each quad. Where a quad's pixels ask for different ones, each corner gets a pass of its own.
    /// </summary>
    private static void SampleAtPixelLevels<TColor, TFilter>(
        Batch* batch, BoundTexture* texture, NativeSpan<Vector<float>> pixelLevels, bool areBiases)
        where TColor : unmanaged, IColor<TColor>
        where TFilter : struct, ITexelFilter<TColor>
    {
        NativeSpan<TColor> texels = batch->Colors<TColor>(ShaderSlots.Texels), ofPass = batch->Colors<TColor>(ShaderSlots.TexelsOfPass);
        Vector<float>* quadLevels = batch->Colors<Vector<float>>(ShaderSlots.QuadLevels).Start;
        bool doAllCornersAgree = TakeLevelsOfCorner(batch, pixelLevels, corner: 0);
        Sampler<TColor, TFilter>.Sample(batch, texture, LevelOfDetail.Choose(batch, texture, quadLevels, measures: areBiases), texels);
        if (doAllCornersAgree)
            return;

        Vector<int> cornerOfLane = (PixelBlock.Columns & Vector<int>.One) + (PixelBlock.Rows * QuadSide);
        for (int corner = 1; corner < PixelsPerQuad; corner++)
        {
            TakeLevelsOfCorner(batch, pixelLevels, corner);
            Sampler<TColor, TFilter>.Sample(batch, texture, LevelOfDetail.Choose(batch, texture, quadLevels, measures: areBiases), ofPass);
            Vector<int> isCorner = Vector.Equals(cornerOfLane, Lane.All(corner));
            for (nint i = 0; i < batch->Count; i++)
                texels[i] = TColor.Select(isCorner, ofPass[i], texels[i]);
        }
    }

    /// <summary>Gives each quad the level of one of its pixels. Corners are numbered along the lower row and then the upper.</summary>
    /// <returns>Whether every pixel has its quad's level.</returns>
    private static bool TakeLevelsOfCorner(Batch* batch, NativeSpan<Vector<float>> pixelLevels, int corner)
    {
        // Levels are chosen for four blocks at a time, so the last block stands in for up to three more.
        const int PaddingBlocks = 3;
        NativeSpan<float> quadLevels = batch->Colors<Vector<float>>(ShaderSlots.QuadLevels).As<float>();
        int laneInFirstQuad = (corner % QuadSide) + (corner / QuadSide * PixelBlock.Width);
        Vector<int> differences = Vector<int>.Zero;
        for (nint i = 0, count = batch->Count; i < count + PaddingBlocks; i++)
        {
            Vector<float>* ofPixels = pixelLevels.At(Math.Min(i, count - 1));
            float* ofQuads = quadLevels.At(i * PixelBlock.Quads, PixelBlock.Quads);
            for (int quad = 0; quad < PixelBlock.Quads; quad++)
                ofQuads[quad] = ((float*)ofPixels)[laneInFirstQuad + (QuadSide * quad)];
            differences |= Vector.AsVectorInt32(*ofPixels ^ PixelBlock.SpreadQuads(ofQuads));
        }
        return differences == Vector<int>.Zero;
    }

    /// <summary>Each pixel's bias or level, as it is given or as its gradients make it (OpenGL 2.1, section 3.8.8).</summary>
    private static NativeSpan<Vector<float>> PixelLevelsOf(
        Batch* batch, BoundTexture* texture, Invocation* invocation, TextureRequest* request)
    {
        NativeSpan<Vector<float>> levels = batch->Colors<Vector<float>>(ShaderSlots.PixelLevels);
        if (request->Mode.Level != LevelChoice.Gradients)
        {
            for (nint i = 0; i < batch->Count; i++)
                levels[i] = Read(invocation, request->ArrayOf(TextureOperand.Level), i);
            return levels;
        }

        var texelsPerUnit = Wide3.All(TexelsPerUnit(texture));
        for (nint i = 0; i < batch->Count; i++)
        {
            Wide3 inX = ReadAxes(invocation, request, TextureOperand.GradientX, i);
            Wide3 inY = ReadAxes(invocation, request, TextureOperand.GradientY, i);
            if (texture->Shape == TextureShape.Cube)
            {
                Wide3 direction = ReadAxes(invocation, request, TextureOperand.Coordinates, i);
                var faces = new CubeFaces(direction);
                inX = faces.Change(direction, inX);
                inY = faces.Change(direction, inY);
            }
            inX *= texelsPerUnit;
            inY *= texelsPerUnit;
            Vector<float> squaredScale = Lane.Max(Wide3.Dot(inX, inX), Wide3.Dot(inY, inY));
            levels[i] = Exponentials.Log2(squaredScale) * 0.5f;
        }
        return levels;
    }

    /// <summary>How many texels of the base level a unit of each coordinate spans.</summary>
    private static Vector4 TexelsPerUnit(BoundTexture* texture)
    {
        if (texture->Shape == TextureShape.Rectangle)
            return new Vector4(1, 1, 0, 0);
        MipLevel* level = texture->Levels;
        return new Vector4(level->Width, texture->Axes > 1 ? level->Height : 0, texture->Axes > 2 ? level->Depth : 0, 0);
    }

    /// <summary>An operand that is not given is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Read(Invocation* invocation, ushort array, nint vector) =>
        array == TextureRequest.NoArray ? Vector<float>.Zero : invocation->Array(array)[vector];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3 ReadAxes(Invocation* invocation, TextureRequest* request, TextureOperand operand, nint vector) => new(
        Read(invocation, request->ArrayOf(operand, S), vector),
        Read(invocation, request->ArrayOf(operand, T), vector),
        Read(invocation, request->ArrayOf(operand, R), vector));
}
