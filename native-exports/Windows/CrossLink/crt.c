/*
 * The parts of MSVC's static C runtime that the .NET runtime needs, for linking on Linux. A link with MSVC uses nothing in this
 * folder, so nothing here may change how the driver behaves.
 */
typedef __SIZE_TYPE__ size_t;
typedef void (*action)(void);

void *malloc(size_t size);
void free(void *memory);

#ifdef _WIN64
#define SYMBOL(x64, x86) __asm__(x64)
#else
#define SYMBOL(x64, x86) __asm__(x86)
#endif
#define IN_SECTION(name) __attribute__((section(name), used))

/* Start and end */

enum { MOST_EXIT_ACTIONS = 32 };

/* The linker sorts sections by what follows the dollar sign, so A and Z enclose every static constructor. */
IN_SECTION(".CRT$XCA") static const action constructors_begin = 0;
IN_SECTION(".CRT$XCZ") static const action constructors_end = 0;

static action exit_actions[MOST_EXIT_ACTIONS];
static int exit_action_count;
size_t __security_cookie = 1;
int _fltused;

/* This is not optimised, because the compiler takes the two ends for unrelated objects. */
__attribute__((optnone, noinline)) static void run_all(const action *next, const action *end)
{
    for (; next < end; next++) {
        if (*next)
            (*next)();
    }
}

int atexit(action added)
{
    int place = __atomic_fetch_add(&exit_action_count, 1, __ATOMIC_SEQ_CST);
    if (place >= MOST_EXIT_ACTIONS)
        __builtin_trap();
    exit_actions[place] = added;
    return 0;
}

void start_runtime(void)
{
    __security_cookie = ((size_t)__builtin_readcyclecounter() ^ (size_t)__builtin_frame_address(0)) | 1;
    run_all(&constructors_begin, &constructors_end);
}

void run_exit_actions(void)
{
    while (exit_action_count > 0)
        exit_actions[--exit_action_count]();
}

/* Thread-local storage. The linker points the image's TLS directory at _tls_used. */

IN_SECTION(".tls") char _tls_start = 0;
IN_SECTION(".tls$ZZZ") char _tls_end = 0;
IN_SECTION(".CRT$XDA") static const action tls_constructors_begin = 0;
IN_SECTION(".CRT$XDZ") static const action tls_constructors_end = 0;
IN_SECTION(".CRT$XLA") static const action tls_callbacks_begin = 0;
IN_SECTION(".CRT$XLZ") static const action tls_callbacks_end = 0;

unsigned _tls_index;
__thread char __tls_guard;

const struct {
    const void *start, *end, *index, *callbacks;
    unsigned zero_fill, flags;
} _tls_used = { &_tls_start, &_tls_end, &_tls_index, &tls_callbacks_begin + 1, 0, 0 };

/* Each use of a C++ thread_local tests the guard, so constructing them on demand is enough. */
void __dyn_tls_on_demand_init(void)
{
    if (__tls_guard)
        return;
    __tls_guard = 1;
    run_all(&tls_constructors_begin, &tls_constructors_end);
}

void __stdcall __dyn_tls_init(void *module, unsigned reason, void *reserved) {}

/* C++'s nothrow new, and delete */

const char nothrow __asm__("?nothrow@std@@3Unothrow_t@1@B") = 0;
void *new_one(size_t, void *) SYMBOL("??2@YAPEAX_KAEBUnothrow_t@std@@@Z", "??2@YAPAXIABUnothrow_t@std@@@Z");
void *new_many(size_t, void *) SYMBOL("??_U@YAPEAX_KAEBUnothrow_t@std@@@Z", "??_U@YAPAXIABUnothrow_t@std@@@Z");
void delete_one(void *, size_t) SYMBOL("??3@YAXPEAX_K@Z", "??3@YAXPAXI@Z");
void delete_many(void *) SYMBOL("??_V@YAXPEAX@Z", "??_V@YAXPAX@Z");

void *new_one(size_t size, void *tag) { return malloc(size ? size : 1); }
void *new_many(size_t size, void *tag) { return new_one(size, tag); }
void delete_one(void *memory, size_t size) { free(memory); }
void delete_many(void *memory) { free(memory); }

/* Stack protection and exception frames */

void __report_rangecheckfailure(void) { __builtin_trap(); }

#ifdef _WIN64
enum { EXCEPTION_CONTINUE_SEARCH = 1 };

/* MSVC's version checks the stack cookie again while unwinding. This one only tells the system to look for the next handler. */
int __GSHandlerCheck(void *record, void *frame, void *context, void *dispatch) { return EXCEPTION_CONTINUE_SEARCH; }
#else
void __fastcall __security_check_cookie(size_t cookie);
int _except_handler4_common(size_t *cookie, void *check, void *record, void *frame, void *context, void *dispatch);

int _except_handler4(void *record, void *frame, void *context, void *dispatch)
{
    return _except_handler4_common(&__security_cookie, __security_check_cookie, record, frame, context, dispatch);
}
#endif
