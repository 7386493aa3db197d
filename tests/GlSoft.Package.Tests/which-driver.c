/* A Windows program that imports opengl32.dll, as old ones do, and prints its renderer. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include <GL/gl.h>

void start(void)
{
    static const PIXELFORMATDESCRIPTOR format = { sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL };
    HDC dc = GetDC(CreateWindowA("STATIC", "", WS_POPUP, 0, 0, 8, 8, 0, 0, 0, 0));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
    wglMakeCurrent(dc, wglCreateContext(dc));
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    DWORD written;
    WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), renderer, lstrlenA(renderer), &written, 0);
    ExitProcess(0);
}
