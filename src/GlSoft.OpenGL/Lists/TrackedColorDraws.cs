using System.Numerics;
using GlSoft.OpenGL.Arrays;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Lists;

/// <summary>
/// Draws a list's primitives for a shader whose material uniforms follow the current colour. A list joins primitives of all
/// colours, so they must be taken apart again: each gets the colour of its last vertex.
/// </summary>
internal static class TrackedColorDraws
{
    /// <summary>The batch's inputs describe the vertices.</summary>
    public static void Draw(Context gl, ReadOnlySpan<PrimitiveRun> runs)
    {
        if ((gl.Batch.Inputs.Streamed & (1ul << (int)VertexAttribute.Color)) == 0)
        {
            gl.ApplyState();
            gl.Device.Draw(gl.Batch.Inputs, runs);
            return;
        }

        var colors = new ClientArray { Stream = gl.Batch.Inputs.Streams[(int)VertexAttribute.Color] };
        foreach (PrimitiveRun run in runs)
        {
            int size = run.Topology.IsSeparate() ? run.Topology.FewestVertices() : run.Count, end = run.First + run.Count;
            for (int first = run.First, next; first < end; first = next)
            {
                Vector4 color = colors.Read((uint)(first + size - 1));
                for (next = first + size; next < end && colors.Read((uint)(next + size - 1)) == color;)
                    next += size;
                gl.Batch[VertexAttribute.Color] = color;
                gl.ApplyState();
                gl.Device.Draw(gl.Batch.Inputs, [new PrimitiveRun(run.Topology, first, next - first)]);
            }
        }
    }
}
