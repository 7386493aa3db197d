/* The library's thread-local variables: how they are reached, and how a thread gets them back as new. */
#include "glue.h"

#include <link.h>
#include <stddef.h>
#include <string.h>

/*
 * Every call reads two of the runtime's thread-local variables, which its compiler does through __tls_get_addr. Once any code reads a
 * variable with the initial-exec model, the linker turns all those calls into one load. The price is about 300 bytes of the room
 * that glibc keeps for such variables in libraries that are loaded late.
 */
#define INITIAL_EXEC __attribute__((tls_model("initial-exec"), visibility("hidden")))

extern __thread char tls_CurrentThread INITIAL_EXEC;
extern __thread char tls_InlinedThreadStatics INITIAL_EXEC;

/* Nothing calls this function. It exists so that the linker sees an initial-exec read of each variable. */
__attribute__((used, retain)) static char read_initial_exec(void)
{
    return tls_CurrentThread | tls_InlinedThreadStatics;
}

/* The linker defines this at the address that the library is loaded at. */
extern const ElfW(Ehdr) __ehdr_start __attribute__((visibility("hidden")));

/* As the ELF ABI for thread-local storage defines them. */
struct tls_index {
    unsigned long module, offset;
};
void *__tls_get_addr(struct tls_index *index);

/* The segment that holds the variables' initial values, and where their block lies from any thread's thread pointer. */
KEPT_ACROSS_FORK static const ElfW(Phdr) *template;
KEPT_ACROSS_FORK static ptrdiff_t block_offset;

static int inspect_library(struct dl_phdr_info *library, size_t info_bytes, void *unused)
{
    if (library->dlpi_addr != (ElfW(Addr))&__ehdr_start)
        return 0;
    for (int i = 0; i < library->dlpi_phnum; i++) {
        if (library->dlpi_phdr[i].p_type == PT_TLS)
            template = &library->dlpi_phdr[i];
    }
    char *block = __tls_get_addr(&(struct tls_index){ library->dlpi_tls_modid, 0 });
    block_offset = block - (char *)__builtin_thread_pointer();
    return 1;
}

__attribute__((constructor)) static void find_thread_locals(void)
{
    dl_iterate_phdr(inspect_library, NULL);
}

/* Gives the calling thread's variables their initial values, so that the runtime takes it for a thread that it has never seen. */
void reset_thread_locals(void)
{
    char *block = (char *)__builtin_thread_pointer() + block_offset;
    memset(block, 0, template->p_memsz);
    memcpy(block, (const char *)&__ehdr_start + template->p_vaddr, template->p_filesz);
}
