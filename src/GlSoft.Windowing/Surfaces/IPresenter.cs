namespace GlSoft.Windowing.Surfaces;

/// <summary>A window system's end of a <see cref="Surface"/>: it knows the size, and makes colour buffers that it can show.</summary>
internal interface IPresenter : IDisposable
{
    /// <summary>The size of the window. It may lag a little, and must then be cheap, unless it has to be <paramref name="exact"/>.</summary>
    (int Width, int Height) Size(bool exact);

    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    ColorBuffer CreateBuffer(int width, int height);

    /// <summary>Called on the program's thread before a buffer is shown or fetched: what the program did to the window goes first.</summary>
    void AwaitProgram();
}
