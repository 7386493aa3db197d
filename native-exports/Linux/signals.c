/* Keeps the runtime away from the host's signals. The linker sends this library's calls here (--wrap). */
#include <pthread.h>
#include <signal.h>
#include <stddef.h>

typedef void (*handler)(int);

handler __real_signal(int number, handler action);
int __real_sigaction(int number, const struct sigaction *action, struct sigaction *previous);
int __real_pthread_sigmask(int how, const sigset_t *signals, sigset_t *previous);

/* What the host had set for the two signals that the runtime takes. */
static struct sigaction on_segv, on_fpe;

/* The runtime would have the whole process ignore SIGPIPE. */
handler __wrap_signal(int number, handler action)
{
    return number == SIGPIPE ? SIG_DFL : __real_signal(number, action);
}

/* Does with a signal that is not the runtime's just what the system would have done. */
static void pass_to_host(int number, siginfo_t *info, void *context)
{
    struct sigaction *host = number == SIGSEGV ? &on_segv : &on_fpe, action = *host;
    int was_sent = info->si_code <= 0;
    if (action.sa_handler == SIG_IGN && was_sent)
        return;
    if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
        /* A fault comes again when this returns. */
        __real_signal(number, SIG_DFL);
        if (was_sent)
            raise(number);
        return;
    }
    if (action.sa_flags & SA_RESETHAND)
        host->sa_handler = SIG_DFL;
    if (action.sa_flags & SA_SIGINFO)
        action.sa_sigaction(number, info, context);
    else
        action.sa_handler(number);
}

/* The runtime turns a null pointer or a division by zero in our own code into an exception. It gets no other signal. */
int __wrap_sigaction(int number, const struct sigaction *action, struct sigaction *previous)
{
    if (action == NULL || (number != SIGSEGV && number != SIGFPE))
        return __real_sigaction(number, number == SIGRTMIN ? NULL : action, previous);

    struct sigaction *host = number == SIGSEGV ? &on_segv : &on_fpe, ours = *action;
    __real_sigaction(number, NULL, host);
    ours.sa_mask = host->sa_mask;
    ours.sa_flags |= host->sa_flags & (SA_ONSTACK | SA_NODEFER);
    if (previous != NULL)
        *previous = (struct sigaction){ .sa_sigaction = pass_to_host, .sa_flags = SA_SIGINFO };
    return __real_sigaction(number, &ours, NULL);
}

/*
 * The runtime would interrupt threads with SIGRTMIN for a collection. That signal may be the host's, or another runtime's.
 * Without it a collection waits until each thread leaves the driver or sleeps, which the bounded queues keep short.
 */
int __wrap_pthread_kill(pthread_t thread, int number)
{
    (void)thread, (void)number;
    return 0;
}

/* The runtime would unblock that signal on each thread that calls us. */
int __wrap_pthread_sigmask(int how, const sigset_t *signals, sigset_t *previous)
{
    return __real_pthread_sigmask(how, how == SIG_UNBLOCK ? NULL : signals, previous);
}
