namespace GlSoft.Windowing.Surfaces;

/// <summary>A window system's end of a <see cref="Surface"/>: it knows the size, and makes colour buffers that it can show.</summary>
internal interface IPresenter : IDisposable
{
    /// <summary>Whether it is a window, and not a pixmap, a bitmap or memory.</summary>
    bool IsWindow => false;

    /// <summary>The size of the window. Unless it has to be <paramref name="exact"/>, it may lag a little and must be cheap.</summary>
    (int Width, int Height) Size(bool exact);

    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    ColorBuffer CreateBuffer(int width, int height);
}
