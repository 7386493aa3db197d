using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>Where the values of an array element go: to the vertex commands, or into a display list.</summary>
internal interface IElementSink
{
    static abstract void Vertex(Context gl, Vector4 position);

    static abstract void Color(Context gl, Vector4 color);

    static abstract void Index(Context gl, float index);

    static abstract void Other(Context gl, VertexAttribute attribute, Vector4 value);
}
