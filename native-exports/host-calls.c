/*
 * Calls the host's own functions, such as a debug callback, once a command is over and its thread has left the runtime.
 *
 * Such a function may never return: it may throw, or call longjmp. If that skipped managed frames, the runtime would go on believing
 * in them, and crash at its next collection. So a command only queues its calls (src/GlSoft.OpenGL/Dispatch/HostCalls.cs). They are
 * made here, as the last thing before the export returns, where nothing of the driver's is left to skip.
 *
 * This file includes no headers, so that it compiles for Windows without an SDK.
 */
typedef __SIZE_TYPE__ word;

void *malloc(word bytes);
void free(void *memory);
void *memcpy(void *to, const void *from, word bytes);

/* The layout is that of HostCalls.Call. The data follows it. */
struct host_call {
    word bytes;
    void (*function)(word, word, word, word, word, word, word);
    word arguments[7];
    /* The argument that is to point to the data, counted from one; zero where there is no data. */
    word data_argument;
};

enum { QUEUE_BYTES = 24 << 10 };

struct queue {
    word used_bytes;
    word calls[QUEUE_BYTES / sizeof(word)];
};

static __thread struct queue *queue __attribute__((tls_model("initial-exec")));

/* Returns room for a call and its data, or null where the queue is full. The size is a whole number of words. */
struct host_call *reserve_host_call(word bytes)
{
    if (queue == 0 && (queue = malloc(sizeof *queue)) != 0)
        queue->used_bytes = 0;
    if (queue == 0 || bytes > QUEUE_BYTES - queue->used_bytes)
        return 0;
    char *room = (char *)queue->calls + queue->used_bytes;
    queue->used_bytes += bytes;
    return (struct host_call *)room;
}

/* The calls move to the stack first. One that does not return then leaks nothing, and cancels those after it. */
static void make_queued_calls(void)
{
    word used_bytes = queue->used_bytes;
    word calls[used_bytes / sizeof(word) + 1];
    memcpy(calls, queue->calls, used_bytes);
    free(queue);
    queue = 0;

    for (word offset = 0; offset < used_bytes;) {
        struct host_call *call = (struct host_call *)((char *)calls + offset);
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

void __real_RhpReversePInvokeReturn(struct export_frame *frame);

__attribute__((noinline, cold)) static void leave_runtime_and_call_host(struct export_frame *frame)
{
    __real_RhpReversePInvokeReturn(frame);
    if (frame->outer_transition == OUTERMOST)
        make_queued_calls();
}

/* Every export ends by calling this helper of the runtime's, which marks the thread as being outside managed code. */
void __wrap_RhpReversePInvokeReturn(struct export_frame *frame)
{
    if (queue == 0)
        __real_RhpReversePInvokeReturn(frame);
    else
        leave_runtime_and_call_host(frame);
}
