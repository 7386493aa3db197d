namespace GlSoft.Demo.Windows;

/// <summary>A window whose context is current, and whose swaps wait for the display.</summary>
internal interface IWindow : IDisposable
{
    (int Width, int Height) Size { get; }

    /// <summary>Handles what has happened. False once the window has been closed, or Escape pressed.</summary>
    bool StaysOpen();

    void Swap();

    void SetTitle(string title);
}
