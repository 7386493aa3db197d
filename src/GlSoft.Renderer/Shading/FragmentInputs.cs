using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;
using Sources = GlSoft.Renderer.Shading.FragmentKernels.Sources;

namespace GlSoft.Renderer.Shading;

/// <summary>Fills the arrays of a fragment kernel's inputs, for the blocks of a batch.</summary>
internal static unsafe class FragmentInputs
{
    private const int X = 0, Y = 1, W = 3;
    private const float PixelCenter = 0.5f;

    /// <summary>How many components one pass interpolates, as a constant for which the pass is compiled.</summary>
    private interface IComponentCount
    {
        static abstract int Value { get; }
    }

    public static void Write(Batch* batch, ReadOnlySpan<Port> ports, Sources sources)
    {
        while (!ports.IsEmpty)
        {
            Port port = ports[0];
            int written = 1;
            if (port is { Slot: Slot.Position, Component: X or Y })
                WritePixelCenters(batch, port);
            else if (port.Slot == Slot.Position)
                WriteDepthsOrInverseWs(batch, port, hasImageDepths: (sources & Sources.ImageDepths) != 0);
            else if (port.Slot == Slot.FrontFacing)
                WriteFacing(batch, port);
            else if (port.Slot == Slot.Color && (sources & Sources.ImageColors) != 0)
                WriteImageColors(batch, port);
            else
                written = InterpolateAdjacent(batch, ports, hasCentroids: (sources & Sources.Centroids) != 0);

            if (port.Slot == Slot.Fog && (sources & Sources.SignedFog) != 0)
                DropSigns(batch, port);
            ports = ports[written..];
        }
    }

    private static void WritePixelCenters(Batch* batch, Port port)
    {
        NativeSpan<Vector<float>> values = batch->Kernels.ArrayOf(port);
        NativeSpan<BlockOrigin> blocks = batch->Blocks;
        bool isX = port.Component == X;
        Vector<float> withinBlock = Lane.ToFloat(isX ? PixelBlock.Columns : PixelBlock.Rows) + Lane.All(PixelCenter);
        for (nint i = 0, count = batch->Count; i < count; i++)
            values[i] = Lane.ToFloat(Lane.All(isX ? blocks[i].X : blocks[i].Y)) + withinBlock;
    }

    private static void WriteDepthsOrInverseWs(Batch* batch, Port port, bool hasImageDepths)
    {
        NativeSpan<Vector<float>> values = batch->Kernels.ArrayOf(port);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Planes* planes = &batch->Blocks[i].Source->Planes;
            (Vector<float> x, Vector<float> y) = batch->Blocks[i].Offsets;
            if (port.Component == W)
                values[i] = planes->Evaluate(W, x, y);
            else
                values[i] = hasImageDepths ? batch->Depths[i] : planes->DepthAt(x, y);
        }
    }

    /// <summary>The input is (1, 0, 0, 1) for a front face, and (0, 0, 0, 1) for a back face.</summary>
    private static void WriteFacing(Batch* batch, Port port)
    {
        NativeSpan<Vector<float>> values = batch->Kernels.ArrayOf(port);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            bool isFront = !batch->Blocks[i].Source->Primitive->Has(PrimitiveTraits.BackFacing);
            bool isOne = port.Component == W || (port.Component == X && isFront);
            values[i] = Lane.All(isOne ? 1f : 0f);
        }
    }

    private static void WriteImageColors(Batch* batch, Port port)
    {
        NativeSpan<Vector<float>> values = batch->Kernels.ArrayOf(port);
        NativeSpan<FloatColor> colors = batch->Colors<FloatColor>(ColorSlot.Primary);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            var channels = (Vector<float>*)colors.At(i);
            values[i] = channels[port.Component];
        }
    }

    private static void DropSigns(Batch* batch, Port port)
    {
        NativeSpan<Vector<float>> values = batch->Kernels.ArrayOf(port);
        for (nint i = 0, count = batch->Count; i < count; i++)
            values[i] = Vector.Abs(values[i]);
    }

    /// <summary>Interpolates the first port together with those for the next components of its slot.</summary>
    /// <returns>How many ports that is.</returns>
    private static int InterpolateAdjacent(Batch* batch, ReadOnlySpan<Port> ports, bool hasCentroids)
    {
        int count = 1;
        while (count < ports.Length && Continues(ports[count], ports[count - 1]))
            count++;
        bool atCentroid = hasCentroids && ports[0].IsCentroid;
        switch (count)
        {
            case 1:
                Interpolate<OneComponent>(batch, ports, atCentroid);
                break;
            case 2:
                Interpolate<TwoComponents>(batch, ports, atCentroid);
                break;
            case 3:
                Interpolate<ThreeComponents>(batch, ports, atCentroid);
                break;
            default:
                Interpolate<FourComponents>(batch, ports, atCentroid);
                break;
        }
        return count;
    }

    private static bool Continues(Port port, Port previous) =>
        port.Slot == previous.Slot && port.Component == previous.Component + 1 && port.IsCentroid == previous.IsCentroid;

    private static void Interpolate<TCount>(Batch* batch, ReadOnlySpan<Port> ports, bool atCentroid)
        where TCount : struct, IComponentCount
    {
        KernelHost* host = &batch->Kernels;
        NativeSpan<Vector<float>> first = host->ArrayOf(ports[0]);
        NativeSpan<Vector<float>> second = TCount.Value > 1 ? host->ArrayOf(ports[1]) : default;
        NativeSpan<Vector<float>> third = TCount.Value > 2 ? host->ArrayOf(ports[2]) : default;
        NativeSpan<Vector<float>> fourth = TCount.Value > 3 ? host->ArrayOf(ports[3]) : default;
        NativeSpan<Vector<float>> weightsB = atCentroid ? batch->CentroidWeightsB : batch->WeightsB;
        NativeSpan<Vector<float>> weightsC = atCentroid ? batch->CentroidWeightsC : batch->WeightsC;
        nint attribute = batch->Program->Layout.IndexOf(ports[0].Slot), firstComponent = ports[0].Component;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            // The address is moved along to the first component, so that the others are at constant offsets from it.
            var gradient = (Gradient*)((float*)batch->Blocks[i].Source->Attribute(attribute) + firstComponent);
            Vector<float> weightB = weightsB[i], weightC = weightsC[i];
            first[i] = gradient->Evaluate(0, weightB, weightC);
            if (TCount.Value > 1)
                second[i] = gradient->Evaluate(1, weightB, weightC);
            if (TCount.Value > 2)
                third[i] = gradient->Evaluate(2, weightB, weightC);
            if (TCount.Value > 3)
                fourth[i] = gradient->Evaluate(3, weightB, weightC);
        }
    }

    private struct OneComponent : IComponentCount
    {
        public static int Value => 1;
    }

    private struct TwoComponents : IComponentCount
    {
        public static int Value => 2;
    }

    private struct ThreeComponents : IComponentCount
    {
        public static int Value => 3;
    }

    private struct FourComponents : IComponentCount
    {
        public static int Value => 4;
    }
}
