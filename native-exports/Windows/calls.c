/*
 * The native half of CallFrame.cs: what a call must remember outside the runtime.
 *
 * Windows tells this dll that a thread ends before it tells the program, whose thread_local destructors may still call. Nothing
 * runs after those, so there is no later moment to detach the thread from the runtime. It is therefore detached at once, and each
 * late call attaches it and detaches it again.
 */
#include "../host-calls.h"
#include "attachment.h"
#include "hooks.h"

/* CallFrame.cs has the same values. */
enum call_kind { ORDINARY_CALL, LATE_CALL, CALL_AS_PROCESS_ENDS };

struct thread_state {
    BOOL has_ended;

    /* Microsoft's loader can call us from within a late call, and only the outermost may detach. */
    int late_call_depth;

    /* What the next late call needs to find the thread's current context again, or 0. */
    int context_ticket;

    /* What GetLastError must give when the call returns. */
    DWORD last_error;
};

static THREAD_LOCAL struct thread_state this_thread;
static unsigned char(WINAPI *is_process_ending)(void);

void *WINAPI wglGetCurrentContext(void);

enum call_kind begin_call(void)
{
    this_thread.last_error = GetLastError();
    if (is_process_ending())
        return CALL_AS_PROCESS_ENDS;
    if (this_thread.has_ended && this_thread.late_call_depth++ == 0)
        return LATE_CALL;
    return ORDINARY_CALL;
}

/* Leaves the error of a call that failed, and else the host's own. */
enum call_kind end_call(DWORD error)
{
    if (error != 0)
        this_thread.last_error = error;
    SetLastError(this_thread.last_error);
    if (this_thread.has_ended && --this_thread.late_call_depth == 0)
        return LATE_CALL;
    return ORDINARY_CALL;
}

int get_context_ticket(void)
{
    return this_thread.context_ticket;
}

/* Detaching resets every thread-local variable, so those that must last are set again. */
void end_late_call(int context_ticket)
{
    DWORD last_error = this_thread.last_error;
    struct queue *queued_calls = host_call_queue;
    detach_from_runtime();
    host_call_queue = queued_calls;
    this_thread.has_ended = TRUE;
    this_thread.context_ticket = context_ticket;
    SetLastError(last_error);
}

/* The call is made only because it is a late one, which sets the current context aside and detaches the thread. */
static void note_thread_end(void)
{
    this_thread.has_ended = TRUE;
    if (is_attached_to_runtime())
        wglGetCurrentContext();
}

static void find_process_end_test(void)
{
    is_process_ending = find_in_ntdll("RtlDllShutdownInProgress");
}

RUN_AT_LOAD(find_process_end_test);
RUN_AT_THREAD_END(note_thread_end);
