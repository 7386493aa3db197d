/*
 * The collector of .NET 10 never commits the last page of its table of regions, and so crashes once its heap is nearly full
 * (https://github.com/dotnet/runtime/issues/129681). That table ends a reservation. The linker sends the runtime's calls here (--wrap).
 */
#include <sys/mman.h>
#include <unistd.h>

void *__real_mmap64(void *address, size_t size, int protection, int flags, int file, off_t offset);

void *__wrap_mmap64(void *address, size_t size, int protection, int flags, int file, off_t offset)
{
    char *mapped = __real_mmap64(address, size, protection, flags, file, offset);
    size_t page = sysconf(_SC_PAGESIZE);
    if (mapped != MAP_FAILED && address == NULL && protection == PROT_NONE && size > page)
        mprotect(mapped + (size - 1) / page * page, page, PROT_READ | PROT_WRITE);
    return mapped;
}
