/* Mends two things for 32-bit Wine under QEMU's user-mode emulation. It includes no headers, so it needs no 32-bit SDK. */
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
