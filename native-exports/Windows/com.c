/* Keeps the runtime away from COM, which the driver has no use for. */
#include "hooks.h"

enum { S_OK = 0, APTTYPE_MTA = 1, APTTYPEQUALIFIER_NONE = 0 };

/*
 * On a thread of a single-threaded apartment, which most user interface threads are, the runtime dispatches window messages and
 * COM calls while it waits. A paint handler would then re-enter OpenGL in mid-call. So it is told that no thread is of that kind.
 */
static long WINAPI get_apartment_type(int *type, int *qualifier)
{
    *type = APTTYPE_MTA;
    *qualifier = APTTYPEQUALIFIER_NONE;
    return S_OK;
}

/* If one of our threads made the multithreaded apartment, every thread of the host that has no apartment would join it implicitly. */
static long WINAPI skip_initialize(void *reserved, DWORD model)
{
    return S_OK;
}

static void WINAPI skip_uninitialize(void)
{
}

static void replace_com(void)
{
    replace_import("CoGetApartmentType", get_apartment_type);
    replace_import("CoInitializeEx", skip_initialize);
    replace_import("CoUninitialize", skip_uninitialize);
}

RUN_AT_LOAD(replace_com);
