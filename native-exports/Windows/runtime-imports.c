/* Stands between the runtime and two functions of the system, as the linker's --wrap does on Linux. It includes no headers. */
typedef unsigned short wchar;
typedef void(__stdcall *destructor)(void *value);

#define IMPORT __declspec(dllimport)
IMPORT unsigned __stdcall FlsAlloc(destructor on_end);
IMPORT unsigned __stdcall GetEnvironmentVariableW(const wchar *name, wchar *value, unsigned room);
IMPORT void __stdcall SetLastError(unsigned code);
IMPORT int __stdcall VirtualProtect(void *start, size_t size, unsigned protection, unsigned *before);
void shut_out_this_thread(void);

/* Volatile, or the compiler calls through the very imports that are replaced. */
static unsigned(__stdcall *volatile real_get_variable)(const wchar *, wchar *, unsigned);
static unsigned(__stdcall *volatile real_allocate_slot)(destructor);

/* Any DOTNET_ variables that the user has set are meant for a program in .NET, and not for its driver. */
static unsigned __stdcall get_variable(const wchar *name, wchar *value, unsigned room)
{
    enum { ERROR_ENVVAR_NOT_FOUND = 203 };
    for (int i = 0; "DOTNET_"[i]; i++) {
        if (name[i] != "DOTNET_"[i])
            return real_get_variable(name, value, room);
    }
    SetLastError(ERROR_ENVVAR_NOT_FOUND);
    return 0;
}

static destructor detach_from_runtime;
static __declspec(thread) void *ending_thread;

static void __stdcall note_the_end(void *thread) { ending_thread = thread; }

/* The runtime's one slot lets go of a thread as it ends, and any later call would abort. The host's destructors may still call. */
static unsigned __stdcall allocate_slot(destructor on_end)
{
    if (!on_end || detach_from_runtime)
        return real_allocate_slot(on_end);
    detach_from_runtime = on_end;
    return real_allocate_slot(note_the_end);
}

/* This dll's last chance. It comes after the destructors of all slots, and after the DllMain of every dll that imports this one. */
static void __stdcall on_thread_event(void *module, unsigned reason, void *reserved)
{
    enum { THREAD_DETACH = 3 };
    if (reason == THREAD_DETACH && ending_thread) {
        detach_from_runtime(ending_thread);
        shut_out_this_thread();
    }
}

#pragma section(".CRT$XLB", read)
__declspec(allocate(".CRT$XLB")) void(__stdcall *const thread_events)(void *, unsigned, void *) = on_thread_event;

static void replace_import(char *dll, void *function, void *replacement)
{
    enum { HEADER_OFFSET = 0x3C, ADDRESS_TABLE_ENTRY = sizeof(void *) == 8 ? 232 : 216, PAGE_READWRITE = 4 };
    const unsigned *start_and_size = (unsigned *)(dll + *(unsigned *)(dll + HEADER_OFFSET) + ADDRESS_TABLE_ENTRY);
    void **table = (void **)(dll + start_and_size[0]);
    for (unsigned i = 0, before; i < start_and_size[1] / sizeof *table; i++) {
        if (table[i] == function && VirtualProtect(&table[i], sizeof *table, PAGE_READWRITE, &before)) {
            table[i] = replacement;
            VirtualProtect(&table[i], sizeof *table, before, &before);
        }
    }
}

/* For this dll or its twin, before its runtime starts. */
void wrap_runtime_imports(void *dll)
{
    real_get_variable = GetEnvironmentVariableW;
    real_allocate_slot = FlsAlloc;
    replace_import(dll, real_get_variable, get_variable);
    replace_import(dll, real_allocate_slot, allocate_slot);
}
