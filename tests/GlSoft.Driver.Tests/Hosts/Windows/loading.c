/* Hosts that load the dll themselves. Nothing here names a function of it, so the linker leaves it out. */
#include "host.h"

#define CALL(name) ((__typeof__(&name))GetProcAddress(dll, #name))
#define CALL_OSMESA(name, type) ((type)CALL(wglGetProcAddress)(name))

typedef OSMesaContext(APIENTRY *create_context)(GLenum, OSMesaContext);
typedef GLboolean(APIENTRY *make_current)(OSMesaContext, void *, GLenum, GLsizei, GLsizei);
typedef void(APIENTRY *destroy_context)(OSMesaContext);

static void load_draw_and_unload(void)
{
    static GLuint memory[SIDE * SIDE];
    HMODULE dll = LoadLibraryA("opengl32.dll");
    REQUIRE(dll != NULL);
    OSMesaContext context = CALL_OSMESA("OSMesaCreateContext", create_context)(OSMESA_RGBA, NULL);
    REQUIRE(CALL_OSMESA("OSMesaMakeCurrent", make_current)(context, memset(memory, 0, sizeof memory), GL_UNSIGNED_BYTE, SIDE, SIDE));
    CALL(glRecti)(-1, -1, 1, 1);
    CALL(glFinish)();
    REQUIRE(memory[SIDE] == 0xFFFFFFFF);
    CALL_OSMESA("OSMesaDestroyContext", destroy_context)(context);
    REQUIRE(FreeLibrary(dll));
}

static int count_named_workers(void)
{
    HRESULT(WINAPI *get_name)(HANDLE, WCHAR **) = (void *)GetProcAddress(GetModuleHandleA("kernel32.dll"), "GetThreadDescription");
    int count = 0;
    THREADENTRY32 entry = { sizeof entry };
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    for (BOOL exists = Thread32First(snapshot, &entry); exists; exists = Thread32Next(snapshot, &entry)) {
        if (entry.th32OwnerProcessID != GetCurrentProcessId())
            continue;
        WCHAR *name;
        HANDLE thread = OpenThread(THREAD_QUERY_LIMITED_INFORMATION, FALSE, entry.th32ThreadID);
        REQUIRE(SUCCEEDED(get_name(thread, &name)));
        count += wcscmp(name, L"GlSoft worker") == 0;
        LocalFree(name);
        CloseHandle(thread);
    }
    CloseHandle(snapshot);
    return count;
}

/* Quake's renderers do so at each change of the video mode. */
static void unloads_and_reloads(void)
{
    REQUIRE(GetModuleHandleA("opengl32.dll") == NULL);
    REQUIRE(FreeLibrary(LoadLibraryA("opengl32.dll")));
    load_draw_and_unload();

    /* The driver does not wait for its workers to start. Each opens its handles before it takes its name. */
    while (count_named_workers() < atoi(getenv("GLSOFT_THREADS")) - 1)
        Sleep(1);
    struct usage before = measure_usage();
    for (int round = 0; round < 100; round++)
        load_draw_and_unload();
    struct usage after = measure_usage();

    /* A lock makes its event when a thread first waits for it. */
    REQUIRE(after.threads == before.threads && after.handles <= before.handles + 3);
}

static void ignores_the_settings_of_a_dotnet_host(void)
{
    SetEnvironmentVariableA("DOTNET_GCHeapHardLimit", "1000");
    SetEnvironmentVariableA("DOTNET_GCRegionRange", "1000");
    load_draw_and_unload();
}

int main(int argc, char **argv)
{
    CASE(unloads_and_reloads);
    CASE(ignores_the_settings_of_a_dotnet_host);
    return 2;
}
