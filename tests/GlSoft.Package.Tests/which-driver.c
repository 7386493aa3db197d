/* A Windows program that imports opengl32.dll, as old ones do, and prints its renderer and its command line. */
#define WIN32_LEAN_AND_MEAN
#include <stdio.h>
#include <windows.h>
#include <GL/gl.h>

int main(int count, char **arguments)
{
    static const PIXELFORMATDESCRIPTOR format = { sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL };
    HDC dc = GetDC(CreateWindowA("STATIC", "", WS_POPUP, 0, 0, 8, 8, 0, 0, 0, 0));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
    wglMakeCurrent(dc, wglCreateContext(dc));
    printf("%s %s", (const char *)glGetString(GL_RENDERER), GetCommandLineA());
    return count - 1;
}
