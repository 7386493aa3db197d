/* Lets a host watch what the driver asks of the system. */

static inline void write_code(void *place, const void *bytes, size_t size)
{
    DWORD protection;
    REQUIRE(VirtualProtect(place, size, PAGE_EXECUTE_READWRITE, &protection));
    memcpy(place, bytes, size);
    REQUIRE(VirtualProtect(place, size, protection, &protection));
}

/* Overwrites the start of a system function with a jump, for every caller in the process. The original cannot be called again. */
static inline void divert(const char *dll, const char *name, void *replacement)
{
    char *function = (char *)GetProcAddress(LoadLibraryA(dll), name);
    REQUIRE(function != NULL);
#ifdef _WIN64
    struct __attribute__((packed)) {
        BYTE mov_rax[2];
        void *target;
        BYTE jmp_rax[2];
    } jump = { { 0x48, 0xB8 }, replacement, { 0xFF, 0xE0 } };
#else
    struct __attribute__((packed)) {
        BYTE jmp;
        int distance;
    } jump = { 0xE9, (char *)replacement - (function + sizeof jump) };
#endif
    write_code(function, &jump, sizeof jump);
}

/* Sends only the driver's calls of a system function to the spy, by way of its import table. The driver must have started. */
static inline void spy_on(const char *dll, const char *name, void *spy)
{
    void *function = GetProcAddress(LoadLibraryA(dll), name);
    char *driver = (char *)GetModuleHandleA(GetModuleHandleA("glsoft-avx2.dll") ? "glsoft-avx2.dll" : "opengl32.dll");
    IMAGE_NT_HEADERS *header = (IMAGE_NT_HEADERS *)(driver + ((IMAGE_DOS_HEADER *)driver)->e_lfanew);
    IMAGE_DATA_DIRECTORY directory = header->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IAT];
    void **table = (void **)(driver + directory.VirtualAddress);
    for (size_t i = 0; i < directory.Size / sizeof *table; i++) {
        if (table[i] == function)
            return write_code(&table[i], &spy, sizeof spy);
    }
    REQUIRE(!"the driver imports the function");
}
