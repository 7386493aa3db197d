/*
 * The collector of .NET 10 never commits the last page of its table of regions, and so crashes once its heap is nearly full
 * (https://github.com/dotnet/runtime/issues/129681). That table lies at the end of a range of reserved addresses. This wrapper
 * cannot tell which range that is, so it commits the last page of every one.
 */
#include "glue.h"

#include <sys/mman.h>
#include <unistd.h>

void *__real_mmap64(void *address, size_t bytes, int protection, int flags, int file, off_t offset);

void *__wrap_mmap64(void *address, size_t bytes, int protection, int flags, int file, off_t offset)
{
    char *mapped = __real_mmap64(address, bytes, protection, flags, file, offset);
    size_t page_bytes = sysconf(_SC_PAGESIZE);
    int is_reservation = mapped != MAP_FAILED && address == NULL && protection == PROT_NONE;
    if (is_reservation && bytes > page_bytes) {
        char *last_page = mapped + (bytes - 1) / page_bytes * page_bytes;
        mprotect(last_page, page_bytes, PROT_READ | PROT_WRITE);
    }
    return mapped;
}
