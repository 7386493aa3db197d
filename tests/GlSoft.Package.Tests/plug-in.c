/* A dll that leaves a frame unfinished, and cleans up as the process ends, as static destructors do. Other threads are dead by then. */
#include <windows.h>
#include <GL/gl.h>

static void say(const char *text)
{
    DWORD written;
    WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), text, lstrlenA(text), &written, 0);
}

__declspec(dllexport) void start(void)
{
    static const PIXELFORMATDESCRIPTOR format = { sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER };
    HDC dc = GetDC(CreateWindowA("STATIC", "", WS_POPUP, 0, 0, 1000, 1000, 0, 0, 0, 0));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
    wglMakeCurrent(dc, wglCreateContext(dc));
    say((const char *)glGetString(GL_VENDOR));
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glColor4f(1, 1, 1, 0.1f);
    for (int layer = 0; layer < 2000; layer++)
        glRectf(-1, -1, 1, 1);
    SwapBuffers(dc);
    Sleep(20);
    ExitProcess(0);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    if (reason == DLL_PROCESS_DETACH) {
        glFinish();
        wglDeleteContext(wglGetCurrentContext());
        say(" has ended");
    }
    return TRUE;
}
