/*
 * Calls the host's own functions, such as a debug callback, once a command is over and its thread has left the runtime.
 *
 * Such a function may never return: it may throw, or call longjmp. If that skipped managed frames, the .NET runtime would still scan
 * them at its next garbage collection, and crash. So a command only queues its calls (src/GlSoft.OpenGL/Dispatch/HostCalls.cs). They
 * are made here, as the last thing before the export returns, where nothing of the driver's is left to skip.
 *
 * This file includes no system headers, so that it compiles for Windows without an SDK.
 */
#include "host-calls.h"

/*
 * The compiler ends every export with a call of RhpReversePInvokeReturn, which marks the thread as being outside managed code. The
 * build redirects those calls to LEAVE_EXPORT, and LEAVE_RUNTIME is the original function. The calling conventions matter only on x86.
 */
#ifdef _WIN32
#include "Windows/win32.h"
typedef size_t word;
#define LEAVE_EXPORT return_from_export_call
#define LEAVE_RUNTIME RhpReversePInvokeReturn
#define RUNTIME_CONVENTION __fastcall
#define HOST_CONVENTION __stdcall
#define RARELY_CALLED __declspec(noinline)
#else
typedef __SIZE_TYPE__ word;
#define LEAVE_EXPORT __wrap_RhpReversePInvokeReturn
#define LEAVE_RUNTIME __real_RhpReversePInvokeReturn
#define RUNTIME_CONVENTION
#define HOST_CONVENTION
#define RARELY_CALLED __attribute__((noinline, cold))
#endif

#if defined(_MSC_VER) && !defined(__clang__)
void *_alloca(word bytes);
#define allocate_on_stack _alloca
#else
#define allocate_on_stack __builtin_alloca
#endif

void *malloc(word bytes);
void free(void *memory);
void *memcpy(void *to, const void *from, word bytes);

/* The layout is that of HostCalls.Call. The data follows it. */
struct host_call {
    word bytes;
    void(HOST_CONVENTION *function)(word, word, word, word, word, word, word);
    word arguments[7];
    /* The argument that is to point to the data, counted from one; zero where there is no data. */
    word data_argument;
};

enum { QUEUE_BYTES = 24 << 10 };

struct queue {
    word used_bytes;
    word calls[QUEUE_BYTES / sizeof(word)];
};

THREAD_LOCAL struct queue *host_call_queue;

/* Returns room for a call and its data, or null where the queue is full. The size is a whole number of words. */
struct host_call *reserve_host_call(word bytes)
{
    if (host_call_queue == 0) {
        host_call_queue = malloc(sizeof(struct queue));
        if (host_call_queue == 0)
            return 0;
        host_call_queue->used_bytes = 0;
    }
    if (bytes > QUEUE_BYTES - host_call_queue->used_bytes)
        return 0;
    char *room = (char *)host_call_queue->calls + host_call_queue->used_bytes;
    host_call_queue->used_bytes += bytes;
    return (struct host_call *)room;
}

/* The queue is copied to the stack and freed first, so a call that never returns leaks nothing. The calls after it are then lost. */
static void make_queued_calls(void)
{
    word used_bytes = host_call_queue->used_bytes;
    char *calls = allocate_on_stack(used_bytes);
    memcpy(calls, host_call_queue->calls, used_bytes);
    free(host_call_queue);
    host_call_queue = 0;

    for (word offset = 0; offset < used_bytes;) {
        struct host_call *call = (struct host_call *)(calls + offset);
        word *arguments = call->arguments;
        if (call->data_argument != 0)
            arguments[call->data_argument - 1] = (word)(call + 1);
        call->function(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], arguments[5], arguments[6]);
        offset += call->bytes;
    }
}

/* The runtime's record of a call from C into managed code. */
struct export_frame {
    /* Where managed code further up the stack called out to C, or OUTERMOST if there is none. */
    void *outer_transition;
};

#define OUTERMOST ((void *)-1)

void RUNTIME_CONVENTION LEAVE_RUNTIME(struct export_frame *frame);

/* An export that was called from within another leaves the queue to the outer one, whose managed frames are still on the stack. */
RARELY_CALLED static void leave_runtime_and_call_host(struct export_frame *frame)
{
    LEAVE_RUNTIME(frame);
    if (frame->outer_transition == OUTERMOST)
        make_queued_calls();
}

/* Every export ends here, so the usual case of an empty queue costs only one test. */
void RUNTIME_CONVENTION LEAVE_EXPORT(struct export_frame *frame)
{
    if (host_call_queue == 0)
        LEAVE_RUNTIME(frame);
    else
        leave_runtime_and_call_host(frame);
}
