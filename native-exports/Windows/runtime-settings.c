/* Hides the DOTNET_ variables from the runtime. Any that the user has set are meant for a program in .NET, and not for its driver. */
#include "hooks.h"

static DWORD(WINAPI *system_get_variable)(const WCHAR *name, WCHAR *value, DWORD capacity);

static BOOL starts_with(const WCHAR *text, const WCHAR *prefix)
{
    for (int i = 0; prefix[i] != 0; i++) {
        if (text[i] != prefix[i])
            return FALSE;
    }
    return TRUE;
}

static DWORD WINAPI get_variable(const WCHAR *name, WCHAR *value, DWORD capacity)
{
    if (!starts_with(name, L"DOTNET_"))
        return system_get_variable(name, value, capacity);
    SetLastError(ERROR_ENVVAR_NOT_FOUND);
    return 0;
}

static void replace_environment(void)
{
    system_get_variable = replace_import("GetEnvironmentVariableW", get_variable);
}

RUN_AT_LOAD(replace_environment);
