/*
 * The system's libGL.so.1 exports every command there is, so programs link to ones that they call only after checking the
 * version. With immediate binding, which distributions use, the loader refuses to start them if one is missing.
 *
 * Each registered name is therefore a weak symbol here, which a real export replaces. Its stub passes its own address to
 * Unoffered.cs, which works out the name from that. The stubs are assembly because thousands of C functions would each take
 * an entry in the unwind tables, and would not lie at equal steps.
 */
#if defined(__x86_64__)
#define STUB_CODE "0: lea 0b(%rip), %rdi\n jmp refuse_unoffered_command@PLT\n"
#elif defined(__aarch64__)
#define STUB_CODE "0: adr x0, 0b\n b refuse_unoffered_command\n"
#endif

/* Each stub takes 16 bytes, which must agree with StubBytes in Unoffered.cs. */
#define STUB ".balign 16\n" STUB_CODE

#define COMMAND(name) ".balign 16\n .weak " #name "\n .type " #name ", %function\n" #name ":\n" STUB_CODE
__asm__(".pushsection .text\n .balign 16\n first_stub:\n"
#include "../Generated/linkable.h"
        /* Two more, for the names of OpenGL and of GLX that are not registered. */
        STUB STUB ".popsection\n");
#undef COMMAND

extern const char first_stub[] __attribute__((visibility("hidden")));

const char *unoffered_stubs(void)
{
    return first_stub;
}

/* The names in the order of the stubs, in the form that NameList.cs reads. */
const char *unoffered_names(int *length)
{
#define COMMAND(name) " " #name " ;"
    static const char names[] =
#include "../Generated/linkable.h"
        COMMAND(gl...) COMMAND(glX...);

    *length = sizeof names - 1;
    return names;
}
