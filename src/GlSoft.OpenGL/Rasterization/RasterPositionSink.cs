using System.Diagnostics;
using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>Has the renderer transform, light and clip the raster position, so that it is treated exactly as a vertex is.</summary>
public sealed unsafe class RasterPositionSink(Context gl) : IPrimitiveSink
{
    public bool WantsAttributes => true;

    /// <summary>Sets the raster position's vertex and its valid bit. The state must be applied, with no vertices pending.</summary>
    public void Process(Vector4 position)
    {
        ref VertexInputs inputs = ref gl.Batch.Inputs;
        inputs.Streamed = 1u << (int)VertexAttribute.Position;
        inputs.Streams[(int)VertexAttribute.Position] =
            new VertexStream { Data = (byte*)&position, Stride = sizeof(Vector4), Components = 4 };
        gl.Raster.IsValid = false;

        IPrimitiveSink? previous = gl.Device.Sink;
        gl.Device.Sink = this;
        KeepPointsBeyondSides(true);
        try
        {
            gl.Device.Draw(inputs, [new PrimitiveRun(Topology.Points, 0, 1)]);
        }
        finally
        {
            gl.Device.Sink = previous;
            KeepPointsBeyondSides(false);
        }
    }

    public void Point(in WindowVertex vertex) =>
        (gl.Raster.Vertex, gl.Raster.IsValid) = (vertex, !float.IsNaN(vertex.Position.X + vertex.Position.Y));

    public void Line(in WindowVertex from, in WindowVertex to, bool resetsStipple) => throw new UnreachableException();

    public void Polygon(ReadOnlySpan<WindowVertex> vertices) => throw new UnreachableException();

    private void KeepPointsBeyondSides(bool keeps)
    {
        if (gl.Transform.KeepsRasterPosition)
            gl.Device.ChangeRaster().KeepsPointsBeyondSides = keeps;
    }
}
