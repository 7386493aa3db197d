/* The queue of calls to the host's own functions: see host-calls.c. */
#pragma once

#ifdef _WIN32
#define THREAD_LOCAL __declspec(thread)
#else
#define THREAD_LOCAL __thread __attribute__((tls_model("initial-exec")))
#endif

/* Null while the calling thread has no call queued. */
extern THREAD_LOCAL struct queue *host_call_queue;
