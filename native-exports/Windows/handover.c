/*
 * The exports of opengl32.dll, which runs on any SSE2 processor and hands over to its AVX2 twin where it can. Each export is a jump
 * through a pointer. Every context comes from a function of the window system, so those functions choose where the pointers lead.
 * Until then every export returns zero, and neither dll's runtime starts.
 */
#include "../float-mode.h"
#include "loader-lock.h"
#include "twin.h"

typedef BOOL(WINAPI *INIT_ONCE_ACTION)(void **once, void *argument, void **result);

IMPORT BOOL WINAPI InitOnceExecuteOnce(void **once, INIT_ONCE_ACTION action, void *argument, void **result);
IMPORT BOOL WINAPI GetModuleHandleExW(DWORD flags, const void *name_or_address, HANDLE *module);

enum { GET_MODULE_HANDLE_EX_FLAG_PIN = 1, GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS = 4 };

static void choose_once(void);

/*
 * jumps.h has a JUMP line for each OpenGL function, and a CHOOSE_AND_JUMP line for each function of the window system. RETURN is
 * "return", or NOTHING for a function without a result. The first pass over it defines, for each NAME:
 *   NAME         this dll's own function, in C#;
 *   idle_NAME    the function that returns zero;
 *   target_NAME  the pointer;
 *   jump_NAME    the jump, which baseline.def exports as NAME.
 */
#define NOTHING
#define DEFINE_EXPORT(RESULT, RETURN, NAME, PARAMETERS, ARGUMENTS, FIRST_STEP) \
    RESULT WINAPI NAME PARAMETERS;                                             \
    static RESULT WINAPI idle_##NAME PARAMETERS { RETURN (RESULT)0; }          \
    static RESULT(WINAPI *volatile target_##NAME) PARAMETERS = idle_##NAME;    \
    RESULT WINAPI jump_##NAME PARAMETERS                                       \
    {                                                                          \
        FIRST_STEP;                                                            \
        RETURN target_##NAME ARGUMENTS;                                        \
    }
#define JUMP(RESULT, RETURN, NAME, PARAMETERS, ARGUMENTS) DEFINE_EXPORT(RESULT, RETURN, NAME, PARAMETERS, ARGUMENTS, NOTHING)
#define CHOOSE_AND_JUMP(RESULT, RETURN, NAME, PARAMETERS, ARGUMENTS) \
    DEFINE_EXPORT(RESULT, RETURN, NAME, PARAMETERS, ARGUMENTS, choose_once())
#include "../Generated/jumps.h"
#undef JUMP
#undef CHOOSE_AND_JUMP

/* The second pass makes a table of them. */
#define JUMP(RESULT, RETURN, NAME, PARAMETERS, ARGUMENTS) { #NAME, (void *)NAME, (void *volatile *)&target_##NAME },
#define CHOOSE_AND_JUMP JUMP
static const struct {
    const char *name;
    void *own_function;
    void *volatile *target;
} exports[] = {
#include "../Generated/jumps.h"
};

enum { EXPORT_COUNT = sizeof exports / sizeof *exports };

static BOOL has_every_export(HANDLE twin)
{
    for (int i = 0; i < EXPORT_COUNT; i++) {
        if (GetProcAddress(twin, exports[i].name) == NULL)
            return FALSE;
    }
    return TRUE;
}

/* A runtime keeps only its own dll loaded. After a FreeLibrary, a new copy of this one would be idle beside a current context. */
static void stay_loaded(void)
{
    HANDLE self;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, &__ImageBase, &self);
}

/* The runtime starts within the first call, before that call has saved the host's mode, and can reset the x87 unit. */
static void start_runtime_in_default_mode(void)
{
    unsigned host_mode = use_default_float_mode();
    target_glFlush();
    if (host_mode != 0)
        restore_float_mode(host_mode);
}

/* Each dll has its own contexts, so either all exports lead to the twin or none does. */
static BOOL WINAPI choose(void **once, void *argument, void **result)
{
    DWORD host_error = GetLastError();
    HANDLE twin = load_twin();
    BOOL uses_twin = twin != NULL && has_every_export(twin);
    for (int i = 0; i < EXPORT_COUNT; i++)
        *exports[i].target = uses_twin ? GetProcAddress(twin, exports[i].name) : exports[i].own_function;
    stay_loaded();
    start_runtime_in_default_mode();
    SetLastError(host_error);
    return TRUE;
}

/* The runtime cannot start under the loader's lock, so a first call fails there, and a later one tries again. */
static void choose_once(void)
{
    static void *once;
    static volatile BOOL has_chosen;
    if (has_chosen)
        return;
    if (holds_loader_lock())
        SetLastError(ERROR_POSSIBLE_DEADLOCK);
    else
        has_chosen = InitOnceExecuteOnce(&once, choose, NULL, NULL);
}
