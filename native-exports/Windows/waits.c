/*
 * Makes every wait of the runtime a plain one. Its own are alertable, so the host's APCs and I/O completion routines would run in
 * the middle of an OpenGL call. Its sleeps are also made precise, since Windows rounds them up to a timer tick of 15.6 ms.
 */
#include "hooks.h"

IMPORT DWORD WINAPI WaitForMultipleObjects(DWORD count, const HANDLE *objects, BOOL waits_for_all, DWORD milliseconds);
IMPORT HANDLE WINAPI CreateWaitableTimerExW(void *security, const WCHAR *name, DWORD flags, DWORD access);
IMPORT BOOL WINAPI SetWaitableTimer(HANDLE timer, const long long *due, long period, void *routine, void *argument, BOOL resumes);

enum { CREATE_WAITABLE_TIMER_HIGH_RESOLUTION = 2, TIMER_MODIFY_STATE = 2, SYNCHRONIZE = 0x100000 };
enum { TIMER_UNITS_PER_MILLISECOND = 10000 };

static void(WINAPI *system_sleep)(DWORD milliseconds);

static DWORD WINAPI wait_for_one(HANDLE object, DWORD milliseconds, BOOL is_alertable)
{
    return WaitForSingleObject(object, milliseconds);
}

static DWORD WINAPI wait_for_several(DWORD count, const HANDLE *objects, BOOL waits_for_all, DWORD milliseconds, BOOL is_alertable)
{
    return WaitForMultipleObjects(count, objects, waits_for_all, milliseconds);
}

/* Unlike timeBeginPeriod, a high-resolution timer changes nothing for the rest of the process. It needs Windows 10 1803. */
static BOOL try_sleep_on_timer(DWORD milliseconds)
{
    HANDLE timer = CreateWaitableTimerExW(NULL, NULL, CREATE_WAITABLE_TIMER_HIGH_RESOLUTION, TIMER_MODIFY_STATE | SYNCHRONIZE);
    if (timer == NULL)
        return FALSE;

    /* A negative time is relative to now. */
    long long due = -(long long)milliseconds * TIMER_UNITS_PER_MILLISECOND;
    BOOL is_set = SetWaitableTimer(timer, &due, 0, NULL, NULL, FALSE);
    if (is_set)
        WaitForSingleObject(timer, INFINITE);
    CloseHandle(timer);
    return is_set;
}

static void WINAPI sleep_precisely(DWORD milliseconds)
{
    BOOL has_duration = milliseconds != 0 && milliseconds != INFINITE;
    if (!has_duration || !try_sleep_on_timer(milliseconds))
        system_sleep(milliseconds);
}

static DWORD WINAPI sleep_without_alerts(DWORD milliseconds, BOOL is_alertable)
{
    sleep_precisely(milliseconds);
    return 0;
}

static void replace_waits(void)
{
    replace_import("WaitForSingleObjectEx", wait_for_one);
    replace_import("WaitForMultipleObjectsEx", wait_for_several);
    replace_import("SleepEx", sleep_without_alerts);
    system_sleep = replace_import("Sleep", sleep_precisely);
}

RUN_AT_LOAD(replace_waits);
