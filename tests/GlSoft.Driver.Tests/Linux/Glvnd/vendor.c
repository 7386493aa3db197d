/* Lets libglvnd take the library under test as a vendor. The packaged vendor is the same code, linked with these two exports. */
#include <dlfcn.h>
#include <stdlib.h>

typedef int main_function(unsigned version, const void *exports, void *vendor, void *imports);

static main_function *find(const char *name)
{
    void *library = dlopen(getenv("GLSOFT_TEST_LIBRARY"), RTLD_NOW | RTLD_LOCAL);
    void *(*get_address)(const char *) = dlsym(library, "OSMesaGetProcAddress");
    return get_address(name);
}

int __egl_Main(unsigned version, const void *exports, void *vendor, void *imports)
{
    return find("__egl_Main")(version, exports, vendor, imports);
}

int __glx_Main(unsigned version, const void *exports, void *vendor, void *imports)
{
    return find("__glx_Main")(version, exports, vendor, imports);
}
