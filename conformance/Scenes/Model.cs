using System.Numerics;
using static GlSoft.Conformance.Scenes.Gl;

namespace GlSoft.Conformance.Scenes;

/// <summary>A finely divided tube that winds round a ring and hides parts of itself, and the ways to hand it to a driver.</summary>
internal sealed unsafe class Model
{
    private readonly Vertex[] vertices;
    private readonly uint[] indices;

    public Model(int triangles)
    {
        int around = (int)Math.Sqrt(triangles / 48.0), along = triangles / (2 * around);

        // Pinned, since arrays point to them.
        vertices = GC.AllocateArray<Vertex>(along * around, pinned: true);
        indices = GC.AllocateArray<uint>(6 * vertices.Length, pinned: true);
        for (int at = 0; at < vertices.Length; at++)
        {
            (int ring, int step) = Math.DivRem(at, around);
            vertices[at] = VertexAt(MathF.Tau * ring / along, MathF.Tau * step / around);
            uint Index(int rings, int steps) => (uint)(((ring + rings) % along * around) + ((step + steps) % around));
            ReadOnlySpan<uint> quad = [Index(0, 0), Index(1, 0), Index(1, 1), Index(0, 0), Index(1, 1), Index(0, 1)];
            quad.CopyTo(indices.AsSpan(6 * at));
        }
    }

    public int Triangles => indices.Length / 3;

    /// <summary>With a call for each normal and each vertex.</summary>
    public void DrawImmediately(int firstTriangle, int count)
    {
        glBegin(GL_TRIANGLES);
        fixed (Vertex* all = vertices)
        {
            foreach (uint index in indices.AsSpan(3 * firstTriangle, 3 * count))
            {
                glNormal3fv((float*)&all[index].Normal);
                glVertex3fv((float*)&all[index].Position);
            }
        }
        glEnd();
    }

    /// <summary>Makes that many display lists of equal parts, and returns the first.</summary>
    public uint Compile(int parts)
    {
        uint first = glGenLists(parts);
        for (int part = 0; part < parts; part++)
        {
            glNewList(first + (uint)part, GL_COMPILE);
            DrawImmediately(part * (Triangles / parts), Triangles / parts);
            glEndList();
        }
        return first;
    }

    /// <summary>Sets up vertex arrays, in buffer objects or in the program's memory, and returns what draws them.</summary>
    public Action Arrays(uint mode, bool inBuffers)
    {
        fixed (Vertex* points = vertices)
        fixed (uint* order = indices)
        {
            if (inBuffers)
            {
                Upload(GL_ARRAY_BUFFER, points, vertices.Length * sizeof(Vertex));
                Upload(GL_ELEMENT_ARRAY_BUFFER, order, indices.Length * sizeof(uint));
            }
            glInterleavedArrays(GL_N3F_V3F, 0, inBuffers ? null : points);
            nint elements = inBuffers ? 0 : (nint)order;
            return mode == GL_TRIANGLES
                ? () => glDrawElements(mode, indices.Length, GL_UNSIGNED_INT, (void*)elements)
                : () => glDrawArrays(mode, 0, vertices.Length);
        }
    }

    private static void Upload(uint target, void* data, int bytes)
    {
        uint name;
        glGenBuffers(1, &name);
        glBindBuffer(target, name);
        glBufferData(target, bytes, data, GL_STATIC_DRAW);
    }

    private static Vector3 Spine(float t) =>
        new((2 + MathF.Cos(5 * t)) * MathF.Cos(3 * t), (2 + MathF.Cos(5 * t)) * MathF.Sin(3 * t), MathF.Sin(5 * t));

    private static Vertex VertexAt(float along, float around)
    {
        Vector3 ahead = Spine(along + 0.01f) - Spine(along - 0.01f), side = Vector3.Normalize(Vector3.Cross(ahead, Vector3.UnitZ));
        Vector3 normal = (side * MathF.Cos(around)) + (Vector3.Normalize(Vector3.Cross(side, ahead)) * MathF.Sin(around));
        return new Vertex
        {
            Normal = normal,
            Position = Spine(along) + (0.4f * normal),
        };
    }

    private struct Vertex
    {
        public Vector3 Normal, Position;
    }
}
