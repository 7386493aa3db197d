/* Hosts that load the library themselves. Nothing here names a function of it, so the linker leaves it out. */
#include "host.h"

#include <dlfcn.h>

#define CALL(name) ((__typeof__(&name))dlsym(library, #name))

static void load_draw_and_unload(void)
{
    static GLuint memory[SIDE * SIDE];
    void *library = dlopen("libGL.so.1", RTLD_NOW);
    REQUIRE(library != NULL);
    OSMesaContext context = CALL(OSMesaCreateContext)(OSMESA_RGBA, NULL);
    REQUIRE(CALL(OSMesaMakeCurrent)(context, memset(memory, 0, sizeof memory), GL_UNSIGNED_BYTE, SIDE, SIDE));
    CALL(glRecti)(-1, -1, 1, 1);
    CALL(glFinish)();
    REQUIRE(memory[SIDE] == 0xFFFFFFFF);
    CALL(OSMesaDestroyContext)(context);
    REQUIRE(dlclose(library) == 0);
}

static void unloads_and_reloads(void)
{
    REQUIRE(dlopen("libGL.so.1", RTLD_NOW | RTLD_NOLOAD) == NULL);
    for (int round = 0; round < 100; round++)
        load_draw_and_unload();
    require_threads_fall_to(1);
}

static void runs_in_256_megabytes_more_address_space(void)
{
    leave_address_space(256 * MEGABYTE);
    load_draw_and_unload();
}

static void ignores_the_settings_of_a_dotnet_host(void)
{
    setenv("DOTNET_GCHeapHardLimit", "1000", 1);
    setenv("DOTNET_GCRegionRange", "1000", 1);
    load_draw_and_unload();
}

int main(int argc, char **argv)
{
    CASE(unloads_and_reloads);
    CASE(runs_in_256_megabytes_more_address_space);
    CASE(ignores_the_settings_of_a_dotnet_host);
    return 2;
}
