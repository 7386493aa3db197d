/* Finds the AVX2 twin of opengl32.dll. */
#include "twin.h"

IMPORT DWORD WINAPI GetModuleFileNameW(HANDLE module, WCHAR *path, DWORD capacity);
IMPORT HANDLE WINAPI LoadLibraryW(const WCHAR *path);
IMPORT BOOL WINAPI FreeLibrary(HANDLE module);
IMPORT DWORD WINAPI GetThreadErrorMode(void);
IMPORT BOOL WINAPI SetThreadErrorMode(DWORD mode, DWORD *previous);

enum { LONGEST_PATH = 1024, SEM_FAILCRITICALERRORS = 1 };

static const WCHAR TWIN_NAME[] = L"glsoft-avx2.dll";

/* The twin is taken only from this dll's own folder, whatever this dll has been renamed to. */
static const WCHAR *find_twin_path(void)
{
    static WCHAR path[LONGEST_PATH + sizeof TWIN_NAME / sizeof *TWIN_NAME];
    DWORD length = GetModuleFileNameW(&__ImageBase, path, LONGEST_PATH);
    if (length == 0 || length == LONGEST_PATH)
        return NULL;
    while (length > 0 && path[length - 1] != '\\')
        length--;
    memcpy(path + length, TWIN_NAME, sizeof TWIN_NAME);
    return path;
}

/* By default Windows shows a message box for a damaged dll. */
static HANDLE load_silently(const WCHAR *path)
{
    DWORD host_mode = GetThreadErrorMode();
    SetThreadErrorMode(host_mode | SEM_FAILCRITICALERRORS, NULL);
    HANDLE module = LoadLibraryW(path);
    SetThreadErrorMode(host_mode, NULL);
    return module;
}

HANDLE load_twin(void)
{
    const WCHAR *path = find_twin_path();
    HANDLE twin = path == NULL ? NULL : load_silently(path);
    if (twin == NULL)
        return NULL;

    BOOL (*suits_processor)(void) = GetProcAddress(twin, "glsoft_suits_processor");
    if (suits_processor != NULL && suits_processor())
        return twin;
    FreeLibrary(twin);
    return NULL;
}
