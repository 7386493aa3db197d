#pragma once

#include "win32.h"

/* Loads glsoft-avx2.dll. Returns null if it is missing or damaged, or if this processor cannot run it. */
HANDLE load_twin(void);
