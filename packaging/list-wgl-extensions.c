/* Prints the extensions of OpenGL and WGL that a Windows program is offered. */
#define WIN32_LEAN_AND_MEAN
#include <stdio.h>
#include <windows.h>
#include <GL/gl.h>

typedef const char *(WINAPI *get_extensions)(HDC);

int main(void)
{
    static const PIXELFORMATDESCRIPTOR format = { sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL };
    HDC dc = GetDC(CreateWindowA("STATIC", "", WS_POPUP, 0, 0, 8, 8, 0, 0, 0, 0));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
    wglMakeCurrent(dc, wglCreateContext(dc));
    get_extensions of_wgl = (get_extensions)wglGetProcAddress("wglGetExtensionsStringARB");
    printf("%s %s\n", (const char *)glGetString(GL_EXTENSIONS), of_wgl(dc));
    return 0;
}
