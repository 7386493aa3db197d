/* Replaces entries of this dll's import table. The structures are those of Microsoft's "PE Format", section "The .idata Section". */
#include "hooks.h"

IMPORT BOOL WINAPI VirtualProtect(void *start, size_t size, DWORD protection, DWORD *previous);

enum { PAGE_READWRITE = 4 };

/* Where the file says that its PE header is, and where that header says that the import directory is. */
enum { PE_HEADER_POINTER = 0x3C, IMPORT_DIRECTORY_POINTER = sizeof(void *) == 8 ? 144 : 128 };

/* The directory has one of these for each imported dll. Its fields are offsets from the start of the image. */
struct import_descriptor {
    DWORD lookup_table, time_stamp, forwarder_chain, dll_name, address_table;
};

struct import_by_name {
    unsigned short hint;
    char name[1];
};

static const size_t IMPORTED_BY_ORDINAL = (size_t)1 << (8 * sizeof(size_t) - 1);

static void *in_image(size_t offset)
{
    return (void *)((size_t)&__ImageBase + offset);
}

static int has_name(size_t lookup_entry, const char *name)
{
    if (lookup_entry & IMPORTED_BY_ORDINAL)
        return FALSE;
    const struct import_by_name *import = in_image(lookup_entry);
    return strcmp(import->name, name) == 0;
}

static void **find_import(const char *name)
{
    DWORD pe_header = *(DWORD *)in_image(PE_HEADER_POINTER);
    DWORD directory = *(DWORD *)in_image(pe_header + IMPORT_DIRECTORY_POINTER);
    for (const struct import_descriptor *dll = in_image(directory); dll->dll_name != 0; dll++) {
        const size_t *lookup_table = in_image(dll->lookup_table);
        void **address_table = in_image(dll->address_table);
        for (int i = 0; lookup_table[i] != 0; i++) {
            if (has_name(lookup_table[i], name))
                return &address_table[i];
        }
    }
    return NULL;
}

void *replace_import(const char *name, void *replacement)
{
    void **entry = find_import(name);
    if (entry == NULL)
        return NULL;

    void *original = *entry;
    DWORD protection;
    if (VirtualProtect(entry, sizeof *entry, PAGE_READWRITE, &protection)) {
        *entry = replacement;
        VirtualProtect(entry, sizeof *entry, protection, &protection);
    }
    return original;
}
