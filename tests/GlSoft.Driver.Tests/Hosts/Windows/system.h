/* What the hosts need of Windows. */
#include <windows.h>

#include <GL/gl.h>
#include <GL/glext.h>
#define GLAPIENTRY APIENTRY
#include <GL/osmesa.h>
#define WGL_WGLEXT_PROTOTYPES
#include <GL/wglext.h>
#include <psapi.h>
#include <tlhelp32.h>

/* These are no exports of the dll. */
#define LOOKED_UP(name) ({ static PROC found; (__typeof__(&name))(found ? found : (found = wglGetProcAddress(#name))); })
#define OSMesaCreateContextExt LOOKED_UP(OSMesaCreateContextExt)
#define OSMesaDestroyContext LOOKED_UP(OSMesaDestroyContext)
#define OSMesaGetCurrentContext LOOKED_UP(OSMesaGetCurrentContext)
#define OSMesaMakeCurrent LOOKED_UP(OSMesaMakeCurrent)
#define glAttachShader LOOKED_UP(glAttachShader)
#define glBindBuffer LOOKED_UP(glBindBuffer)
#define glBindFramebuffer LOOKED_UP(glBindFramebuffer)
#define glBindRenderbuffer LOOKED_UP(glBindRenderbuffer)
#define glBufferData LOOKED_UP(glBufferData)
#define glBufferSubData LOOKED_UP(glBufferSubData)
#define glCompileShader LOOKED_UP(glCompileShader)
#define glCreateProgram LOOKED_UP(glCreateProgram)
#define glCreateShader LOOKED_UP(glCreateShader)
#define glDeleteBuffers LOOKED_UP(glDeleteBuffers)
#define glDeleteProgram LOOKED_UP(glDeleteProgram)
#define glDeleteRenderbuffers LOOKED_UP(glDeleteRenderbuffers)
#define glDeleteShader LOOKED_UP(glDeleteShader)
#define glFramebufferRenderbuffer LOOKED_UP(glFramebufferRenderbuffer)
#define glGenFramebuffers LOOKED_UP(glGenFramebuffers)
#define glGenRenderbuffers LOOKED_UP(glGenRenderbuffers)
#define glLinkProgram LOOKED_UP(glLinkProgram)
#define glMapBuffer LOOKED_UP(glMapBuffer)
#define glMapBufferRange LOOKED_UP(glMapBufferRange)
#define glRenderbufferStorage LOOKED_UP(glRenderbufferStorage)
#define glShaderSource LOOKED_UP(glShaderSource)
#define glUnmapBuffer LOOKED_UP(glUnmapBuffer)
#define glUseProgram LOOKED_UP(glUseProgram)
#define glWindowPos2i LOOKED_UP(glWindowPos2i)

/* Divides the rounds of the long cases: Wine is slow to make windows, and 32-bit code may be emulated. */
enum { SLOWNESS = sizeof(void *) == 8 ? 4 : 20 };

struct window {
    HWND handle;
    HDC dc;
    HGLRC context;
};

static inline int start_case(void (*run)(void))
{
    SetErrorMode(SEM_NOGPFAULTERRORBOX);
    run();
    return 0;
}

/* A new window, which is current with a new context. */
static inline struct window open_window(void)
{
    PIXELFORMATDESCRIPTOR format = { sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER, .cColorBits = 24 };
    RegisterClassA(&(WNDCLASSA){ .style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "host" });
    struct window window = { CreateWindowA("host", "", WS_POPUP | WS_VISIBLE, 0, 0, SIDE, SIDE, NULL, NULL, NULL, NULL) };
    window.dc = GetDC(window.handle);
    REQUIRE(SetPixelFormat(window.dc, ChoosePixelFormat(window.dc, &format), &format));
    window.context = wglCreateContext(window.dc);
    REQUIRE(wglMakeCurrent(window.dc, window.context));
    LOOKED_UP(wglSwapIntervalEXT)(0);
    return window;
}

static inline void resize_window(struct window window, int width, int height) { MoveWindow(window.handle, 0, 0, width, height, FALSE); }

static inline void swap_window(struct window window) { SwapBuffers(window.dc); }

static inline void destroy_window(struct window window) { REQUIRE(DestroyWindow(window.handle)); }

/* It is still current when it is destroyed. */
static inline void destroy_window_context(struct window window) { REQUIRE(wglDeleteContext(window.context)); }

static inline int has_window_context(void) { return wglGetCurrentContext() != NULL; }

static inline int count_threads(void)
{
    int count = 0;
    THREADENTRY32 thread = { sizeof thread };
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    for (BOOL exists = Thread32First(snapshot, &thread); exists; exists = Thread32Next(snapshot, &thread))
        count += thread.th32OwnerProcessID == GetCurrentProcessId();
    CloseHandle(snapshot);
    return count;
}

/* Wine answers 0 when asked for either count, so each low value is tried as a handle. */
static inline struct usage measure_usage(void)
{
    int kernel = 0, gdi = 0;
    PROCESS_MEMORY_COUNTERS memory;
    for (UINT_PTR value = 1; value < 2000; value++) {
        kernel += GetHandleInformation((HANDLE)(4 * value), &(DWORD){ 0 }) != 0;
        gdi += GetObjectType((HGDIOBJ)value) != 0;
    }
    REQUIRE(GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory) && memory.WorkingSetSize > 0 && kernel > 0 && gdi > 0);
    return (struct usage){ memory.WorkingSetSize, memory.PeakWorkingSetSize, count_threads(), kernel + gdi };
}

/* Only a 32-bit process can take all the rest. */
static inline void leave_address_space(size_t bytes)
{
    void *left = VirtualAlloc(NULL, bytes, MEM_RESERVE, PAGE_NOACCESS);
    for (size_t size = 256 * MEGABYTE; size >= MEGABYTE; size /= 2) {
        while (VirtualAlloc(NULL, size, MEM_RESERVE, PAGE_NOACCESS)) { }
    }
    REQUIRE(VirtualFree(left, 0, MEM_RELEASE));
}

/* The start of a page that may not be touched, after one that may. */
static inline char *new_guard_page(void)
{
    return (char *)VirtualAlloc(VirtualAlloc(NULL, 2 * 4096, MEM_RESERVE, PAGE_NOACCESS), 4096, MEM_COMMIT, PAGE_READWRITE) + 4096;
}

/* The lowest address of this thread's stack that may be used. The system keeps the last pages for reporting an overflow. */
static inline char *end_of_stack(void)
{
    ULONG_PTR end, start;
    GetCurrentThreadStackLimits(&end, &start);
    return (char *)end + 4 * 4096;
}
