/*
 * The parts of the Windows API that the glue uses, under Microsoft's names. They are declared here because neither build has the
 * SDK's headers at hand: clang on Linux has no SDK, and MSVC is run outside its developer prompt.
 */
#pragma once

#define WINAPI __stdcall
#define IMPORT __declspec(dllimport)
#define THREAD_LOCAL __declspec(thread)
#define NULL ((void *)0)
#define INFINITE 0xFFFFFFFFu
#define INVALID_HANDLE_VALUE ((HANDLE)(size_t)-1)

#ifdef _WIN64
typedef unsigned long long size_t;
#else
typedef unsigned size_t;
#endif
typedef int BOOL;
typedef unsigned DWORD;
typedef unsigned short WCHAR;
typedef void *HANDLE;
typedef DWORD(WINAPI *THREAD_START_ROUTINE)(void *argument);

enum { FALSE, TRUE };
enum { ERROR_ENVVAR_NOT_FOUND = 203, ERROR_POSSIBLE_DEADLOCK = 1131 };

/* The linker puts this symbol at the dll's first byte, so its address is the dll's module handle. */
extern char __ImageBase;

int strcmp(const char *left, const char *right);
void *memcpy(void *to, const void *from, size_t size);

IMPORT DWORD WINAPI GetLastError(void);
IMPORT void WINAPI SetLastError(DWORD code);
IMPORT BOOL WINAPI CloseHandle(HANDLE object);
IMPORT DWORD WINAPI WaitForSingleObject(HANDLE object, DWORD milliseconds);
IMPORT HANDLE WINAPI GetModuleHandleW(const WCHAR *name);
IMPORT void *WINAPI GetProcAddress(HANDLE module, const char *name);

/* The SDK's import libraries leave out most of ntdll.dll. */
static inline void *find_in_ntdll(const char *name)
{
    return GetProcAddress(GetModuleHandleW(L"ntdll.dll"), name);
}
