/*
 * opengl32.dll runs on any SSE2 processor, and hands over to its AVX2 twin where it can. Each export is a jump through a pointer.
 * Every context comes from a function of the window system, so those choose first; until then every export just returns zero,
 * and neither dll's runtime starts. It includes no headers, so that MSVC and clang both compile it without an SDK.
 */
typedef unsigned short wchar;

#define IMPORT __declspec(dllimport)
IMPORT unsigned __stdcall GetModuleFileNameW(void *module, wchar *path, unsigned room);
IMPORT int __stdcall GetModuleHandleExW(unsigned flags, const void *name, void **module);
IMPORT void __stdcall SetLastError(unsigned code);
IMPORT void *__stdcall GetProcAddress(void *module, const char *name);
IMPORT void *__stdcall LoadLibraryW(const wchar *path);
IMPORT int __stdcall InitOnceExecuteOnce(void **once, int(__stdcall *action)(void **, void *, void **), void *argument, void **result);
void __cpuidex(int registers[4], int leaf, int subleaf);
unsigned long long _xgetbv(unsigned which);
extern char __ImageBase;
unsigned use_default_float_mode(void);
void restore_float_mode(unsigned saved);
void wrap_runtime_imports(void *dll);

static void choose_once(void);
static __declspec(thread) char is_shut_out;

#define NOTHING
#define DEFINE(result, give, name, parameters, arguments, first)                                                  \
    result __stdcall name parameters;                                                                             \
    static result __stdcall idle_##name parameters { give (result)0; }                                            \
    static result(__stdcall *volatile target_##name) parameters = idle_##name;                                    \
    static result(__stdcall *chosen_##name) parameters;                                                           \
    static result __stdcall guarded_##name parameters { give is_shut_out ? (result)0 : chosen_##name arguments; } \
    result __stdcall jump_##name parameters                                                                       \
    {                                                                                                             \
        first;                                                                                                    \
        give target_##name arguments;                                                                             \
    }

#define JUMP(result, give, name, parameters, arguments) DEFINE(result, give, name, parameters, arguments, NOTHING)
#define CHOOSE_AND_JUMP(result, give, name, parameters, arguments) DEFINE(result, give, name, parameters, arguments, choose_once())
#include "../Generated/jumps.h"
#undef JUMP
#undef CHOOSE_AND_JUMP

#define JUMP(result, give, name, parameters, arguments) \
    { #name, (void *)name, (void *)guarded_##name, (void **)&chosen_##name, (void *volatile *)&target_##name },
#define CHOOSE_AND_JUMP JUMP
static const struct {
    const char *name;
    void *own, *guarded, **chosen;
    void *volatile *target;
} exports[] = {
#include "../Generated/jumps.h"
};

enum { EXPORT_COUNT = sizeof exports / sizeof *exports, LONGEST_PATH = 1024 };

static int has_bits(int leaf, int which, unsigned bits)
{
    int registers[4];
    __cpuidex(registers, leaf & 0x80000000, 0);
    if ((unsigned)registers[0] < (unsigned)leaf)
        return 0;
    __cpuidex(registers, leaf, 0);
    return (registers[which] & bits) == bits;
}

/* All of x86-64-v3, and a system that saves the wide registers. */
static int can_run_twin(void)
{
    enum { EBX = 1, ECX = 2 };
    enum { SSE3 = 1, SSSE3 = 1 << 9, FMA = 1 << 12, SSE4 = 3 << 19, MOVBE = 1 << 22, POPCNT = 1 << 23, OSXSAVE = 1 << 27, AVX = 1 << 28 };
    enum { BMI1 = 1 << 3, AVX2 = 1 << 5, BMI2 = 1 << 8, LZCNT = 1 << 5, XMM_AND_YMM = 6 };
    return has_bits(1, ECX, SSE3 | SSSE3 | FMA | SSE4 | MOVBE | POPCNT | OSXSAVE | AVX) && has_bits(7, EBX, BMI1 | AVX2 | BMI2)
        && has_bits(0x80000001, ECX, LZCNT) && (_xgetbv(0) & XMM_AND_YMM) == XMM_AND_YMM;
}

/* Only from this dll's own folder, whatever this dll has been renamed to. */
static void *load_twin(void)
{
    static const wchar name[] = L"glsoft-avx2.dll";
    static wchar path[LONGEST_PATH + sizeof name / sizeof *name];
    unsigned length = GetModuleFileNameW(&__ImageBase, path, LONGEST_PATH);
    if (length == 0 || length == LONGEST_PATH)
        return 0;
    while (length > 0 && path[length - 1] != '\\')
        length--;
    for (unsigned i = 0; i < sizeof name / sizeof *name; i++)
        path[length + i] = name[i];
    return LoadLibraryW(path);
}

/* All exports move, or none does. */
static int __stdcall choose(void **once, void *argument, void **result)
{
    void *twin = can_run_twin() ? load_twin() : 0;
    for (int i = 0; twin && i < EXPORT_COUNT; i++) {
        if (!GetProcAddress(twin, exports[i].name))
            twin = 0;
    }
    for (int i = 0; i < EXPORT_COUNT; i++)
        *exports[i].target = *exports[i].chosen = twin ? GetProcAddress(twin, exports[i].name) : exports[i].own;
    wrap_runtime_imports(twin ? twin : &__ImageBase);

    /* A runtime keeps only its own dll loaded. After a FreeLibrary, a new copy of this one would be idle beside a current context. */
    enum { PIN = 1, FROM_ADDRESS = 4 };
    void *self;
    GetModuleHandleExW(PIN | FROM_ADDRESS, &__ImageBase, &self);

    /* The runtime starts within the first call, before that call has saved the host's mode, and can reset the x87 unit. */
    unsigned mode = use_default_float_mode();
    target_glFlush();
    if (mode)
        restore_float_mode(mode);
    return 1;
}

/* The runtime has let go of this thread. A program's own thread-local destructors run later still, and their calls do nothing. */
void shut_out_this_thread(void)
{
    is_shut_out = 1;
    for (int i = 0; i < EXPORT_COUNT; i++)
        *exports[i].target = exports[i].guarded;
}

/* Whether the call comes from some dll's DllMain. The lock has had its place in the process's block since the first NT. */
static int holds_loader_lock(void)
{
    enum { UNCOUNTED = 2, LOADER_LOCK = sizeof(void *) == 8 ? 34 : 40 };
    void *ntdll = 0;
    GetModuleHandleExW(UNCOUNTED, L"ntdll.dll", &ntdll);
    void **(__stdcall *process_block)(void) = GetProcAddress(ntdll, "RtlGetCurrentPeb");
    int(__stdcall *is_held)(void *) = GetProcAddress(ntdll, "RtlIsCriticalSectionLockedByThread");
    return process_block && is_held && is_held(process_block()[LOADER_LOCK]);
}

/* The runtime waits for a thread that it starts, and no thread can start under the loader's lock. There the call fails instead. */
static void choose_once(void)
{
    enum { ERROR_POSSIBLE_DEADLOCK = 1131 };
    static void *once;
    static volatile int has_chosen;
    if (has_chosen)
        return;
    if (holds_loader_lock())
        SetLastError(ERROR_POSSIBLE_DEADLOCK);
    else
        has_chosen = InitOnceExecuteOnce(&once, choose, 0, 0);
}
