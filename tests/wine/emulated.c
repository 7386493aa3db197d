/* Mends three things for 32-bit Wine under QEMU's user-mode emulation. It includes no headers, so it needs no 32-bit SDK. */
typedef void (*handler)(int number, void *information, int *context);

struct action {
    handler handle;
    char rest[136];
};

void *dlsym(void *scope, const char *name);
int strcmp(const char *left, const char *right);

#define NEXT(name) ((__typeof__(name) *)dlsym((void *)-1, #name))

enum { SIGSEGV = 11, TRAP_NUMBER_IN_CONTEXT = 17, PAGE_FAULT = 14, MOST_ARGUMENTS = 64 };

static handler wines_handler;

/* QEMU 7 does not say which trap a SIGSEGV was, and Wine must know. */
static void name_the_trap(int number, void *information, int *context)
{
    if (context[TRAP_NUMBER_IN_CONTEXT] == -1)
        context[TRAP_NUMBER_IN_CONTEXT] = PAGE_FAULT;
    wines_handler(number, information, context);
}

int sigaction(int number, const struct action *wanted, struct action *old)
{
    if (number != SIGSEGV || !wanted || (unsigned long)wanted->handle <= 1)
        return NEXT(sigaction)(number, wanted, old);
    struct action ours = *wanted;
    wines_handler = wanted->handle;
    ours.handle = name_the_trap;
    return NEXT(sigaction)(number, &ours, old);
}

/* A 32-bit child needs QEMU too. */
int execv(const char *path, char *const *arguments)
{
    if (strcmp(path, "/usr/lib/wine/wine") != 0)
        return NEXT(execv)(path, arguments);
    char *emulated[MOST_ARGUMENTS + 2] = { "/usr/bin/qemu-i386", (char *)path };
    for (int i = 1; i < MOST_ARGUMENTS && arguments[i]; i++)
        emulated[i + 1] = arguments[i];
    return NEXT(execv)(emulated[0], emulated);
}

/*
 * QEMU 7 has one GDT for all threads, so a thread that reloads fs or gs gets the segment of the newest thread. Entries of the LDT
 * can differ. Wine takes one for fs when the GDT is full, and gs, the C library's, moves to one when a thread starts.
 */

enum { MODIFY_LDT = 123, SET_THREAD_AREA = 243, GDT_GS = 0x33, FIRST_LDT_ENTRY = 4096, LDT_ENTRIES = 4096 };

struct segment {
    int entry;
    void *base;
    unsigned limit, flags;
};

struct start {
    void *(*run)(void *);
    void *argument;
};

long syscall(long number, ...);
void *malloc(unsigned size);
void free(void *memory);

static struct segment this_threads(int entry)
{
    struct segment segment = { entry, 0, 0xFFFFF, 0x51 }; /* 32 bits, counted in pages, usable */
    __asm__ volatile("mov %%gs:0, %0" : "=r"(segment.base));
    return segment;
}

static void load_gs(int selector) { __asm__ volatile("mov %0, %%gs" : : "r"(selector) : "memory"); }

static void move_gs_to_ldt(void)
{
    static int threads;
    struct segment segment = this_threads(FIRST_LDT_ENTRY + __atomic_fetch_add(&threads, 1, __ATOMIC_SEQ_CST) % LDT_ENTRIES);
    syscall(MODIFY_LDT, 0x11, &segment, sizeof segment);
    load_gs(segment.entry << 3 | 7);
}

__attribute__((constructor)) static void fill_gdt(void)
{
    for (struct segment spare = this_threads(-1); syscall(SET_THREAD_AREA, &spare) == 0;)
        spare.entry = -1;
    move_gs_to_ldt();
}

static void *start_thread(void *copy)
{
    move_gs_to_ldt();
    struct start start = *(struct start *)copy;
    free(copy);
    return start.run(start.argument);
}

/* The C library gives a new thread the entry that gs names, which must be the GDT's. */
int pthread_create(void *thread, const void *attributes, void *(*run)(void *), void *argument)
{
    static char is_creating;
    struct start *start = malloc(sizeof *start);
    *start = (struct start){ run, argument };
    struct segment segment = this_threads(GDT_GS >> 3);
    int own;
    __asm__ volatile("mov %%gs, %0" : "=r"(own));
    while (__atomic_test_and_set(&is_creating, __ATOMIC_ACQUIRE))
        continue;
    syscall(SET_THREAD_AREA, &segment);
    load_gs(GDT_GS);
    int result = NEXT(pthread_create)(thread, attributes, start_thread, start);
    load_gs(own);
    __atomic_clear(&is_creating, __ATOMIC_RELEASE);
    return result;
}
