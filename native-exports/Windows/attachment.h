/* The runtime attaches a host's thread at its first call, and must let go of it before its thread-local storage is freed. */
#pragma once

#include "win32.h"

BOOL is_attached_to_runtime(void);

/* Detaches the calling thread, and resets all of this dll's thread-local variables, so that its next call is like a first one. */
void detach_from_runtime(void);
