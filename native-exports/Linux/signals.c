/* Keeps the runtime away from the host's signals. */
#include "glue.h"

#include <signal.h>
#include <stdbool.h>

sighandler_t __real_signal(int number, sighandler_t handler);
int __real_sigaction(int number, const struct sigaction *action, struct sigaction *previous);
int __real_pthread_sigmask(int how, const sigset_t *signals, sigset_t *previous);

/* The runtime turns a null pointer or a division by zero in managed code into an exception. It gets no signal but those two. */
enum fault { BAD_ADDRESS, BAD_ARITHMETIC, FAULTS };

/* A forked child still has our handler installed, so it must still know the host's. */
KEPT_ACROSS_FORK static struct sigaction host_actions[FAULTS];
KEPT_ACROSS_FORK static bool is_installed[FAULTS];

/* These are null in a forked child until its runtime has started. */
static void (*runtime_handlers[FAULTS])(int number, siginfo_t *info, void *context);

static enum fault fault_of(int number)
{
    return number == SIGSEGV ? BAD_ADDRESS : BAD_ARITHMETIC;
}

/* Does with a signal that is not the runtime's just what the system would have done. */
static void pass_to_host(int number, siginfo_t *info, void *context)
{
    struct sigaction action = host_actions[fault_of(number)];

    /* The signal came from kill or the like, and not from a faulting instruction. */
    bool was_sent = info->si_code <= SI_USER;
    if (action.sa_handler == SIG_IGN && was_sent)
        return;
    if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
        /* Only a sent signal must be raised again. A faulting instruction runs again when this returns, and faults again. */
        __real_signal(number, SIG_DFL);
        if (was_sent)
            raise(number);
        return;
    }
    if (action.sa_flags & SA_RESETHAND)
        host_actions[fault_of(number)].sa_handler = SIG_DFL;
    if (action.sa_flags & SA_SIGINFO)
        action.sa_sigaction(number, info, context);
    else
        action.sa_handler(number);
}

static void on_fault(int number, siginfo_t *info, void *context)
{
    if (runtime_handlers[fault_of(number)] != NULL)
        runtime_handlers[fault_of(number)](number, info, context);
    else
        pass_to_host(number, info, context);
}

/* Our handler runs with the mask and on the stack that the host asked for, since it may go on into the host's. */
static int install_fault_handler(int number, int runtime_flags)
{
    struct sigaction *host = &host_actions[fault_of(number)];
    __real_sigaction(number, NULL, host);
    struct sigaction ours = { .sa_sigaction = on_fault, .sa_mask = host->sa_mask };
    ours.sa_flags = runtime_flags | (host->sa_flags & (SA_ONSTACK | SA_NODEFER));
    is_installed[fault_of(number)] = true;
    return __real_sigaction(number, &ours, NULL);
}

int __wrap_sigaction(int number, const struct sigaction *action, struct sigaction *previous)
{
    /* The runtime would install a handler for SIGRTMIN to interrupt threads with, but that signal may be the host's. */
    if (number == SIGRTMIN)
        return __real_sigaction(number, NULL, previous);
    if (action == NULL || (number != SIGSEGV && number != SIGFPE))
        return __real_sigaction(number, action, previous);

    /* The runtime hands a fault that is not its own to what it takes for the previous handler. */
    if (previous != NULL)
        *previous = (struct sigaction){ .sa_sigaction = pass_to_host, .sa_flags = SA_SIGINFO };
    runtime_handlers[fault_of(number)] = action->sa_sigaction;
    return is_installed[fault_of(number)] ? 0 : install_fault_handler(number, action->sa_flags);
}

/* The runtime would have the whole process ignore SIGPIPE. */
sighandler_t __wrap_signal(int number, sighandler_t handler)
{
    return number == SIGPIPE ? SIG_DFL : __real_signal(number, handler);
}

/*
 * The runtime would interrupt threads with SIGRTMIN for a collection. That signal may be the host's, or another runtime's.
 * Without it a collection waits until each thread leaves the driver or sleeps, which the bounded queues keep short.
 */
int __wrap_pthread_kill(pthread_t thread, int number)
{
    return 0;
}

/* The runtime would unblock SIGRTMIN on each thread that calls the driver. */
int __wrap_pthread_sigmask(int how, const sigset_t *signals, sigset_t *previous)
{
    return __real_pthread_sigmask(how, how == SIG_UNBLOCK ? NULL : signals, previous);
}
