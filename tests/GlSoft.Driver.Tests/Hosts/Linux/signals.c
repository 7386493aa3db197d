/* Hosts that care about their signals. */
#include "host.h"

static volatile sig_atomic_t received;

static void count(int number) { received += number != 0; }

static void leave_with_42(int number, siginfo_t *info, void *context) { _exit(number == SIGSEGV && context && !info->si_addr ? 42 : 1); }

static int *volatile nowhere;

static void crash(void) { *nowhere = 1; }

static void catch_faults(void)
{
    sigaction(SIGSEGV, &(struct sigaction){ .sa_sigaction = leave_with_42, .sa_flags = SA_SIGINFO }, NULL);
}

static void use_driver(void)
{
    open_context(NULL);
    draw_layers(50);
    require_drawing();
}

/* The two exceptions go through the runtime first, and the cases below show that they come out as they would have. */
static void dispositions_stay(void)
{
    struct sigaction before[NSIG] = { 0 }, after = { 0 };
    sigset_t mask = { 0 }, mask_after = { 0 };
    signal(SIGRTMIN, count);
    for (int number = 1; number < NSIG; number++)
        sigaction(number, NULL, &before[number]);
    sigprocmask(SIG_SETMASK, NULL, &mask);
    use_driver();
    for (int round = 0; round < 3; round++) {
        draw_layers(2000);
        cause_collections();
    }
    for (int number = 1; number < NSIG; number++) {
        if (number != SIGSEGV && number != SIGFPE && sigaction(number, NULL, &after) == 0)
            REQUIRE(after.sa_handler == before[number].sa_handler && after.sa_flags == before[number].sa_flags);
    }
    sigprocmask(SIG_SETMASK, NULL, &mask_after);
    REQUIRE(received == 0 && memcmp(&mask, &mask_after, sizeof(long)) == 0);
}

/* A signal that the host has blocked waits for it, unless one of our threads takes it. */
static void our_threads_take_none(void)
{
    use_driver();
    const int numbers[] = { SIGINT, SIGTERM, SIGCHLD, SIGUSR1, SIGIO, SIGPROF, SIGRTMIN };
    for (size_t at = 0; at < sizeof numbers / sizeof *numbers; at++) {
        sigset_t one;
        sigemptyset(&one);
        sigaddset(&one, numbers[at]);
        signal(numbers[at], count);
        sigprocmask(SIG_BLOCK, &one, NULL);
        kill(getpid(), numbers[at]);
        draw_layers(200);
        glFinish();
        REQUIRE(received == 0 && sigwaitinfo(&one, NULL) == numbers[at]);
    }
}

static void crash_after_catching(void) { catch_faults(), use_driver(), crash(); }

static void catch_and_crash(void) { use_driver(), catch_faults(), require_drawing(), crash(); }

static void crash_uncaught(void) { use_driver(), crash(); }

static void raise_uncaught(void) { use_driver(), raise(SIGFPE); }

static void crash_caught_once(void)
{
    sigaction(SIGSEGV, &(struct sigaction){ .sa_handler = count, .sa_flags = SA_RESETHAND }, NULL);
    crash_uncaught();
}

static void leave_with_43(int number) { _exit(number + 43 - SIGSEGV); }

static int recurse(volatile int *depth) { return ++*depth ? recurse(&(volatile int){ *depth }) + *depth : 0; }

static void overflow_the_stack(void)
{
    static char spare[1 << 16];
    sigaltstack(&(stack_t){ .ss_sp = spare, .ss_size = sizeof spare }, NULL);
    sigaction(SIGSEGV, &(struct sigaction){ .sa_handler = leave_with_43, .sa_flags = SA_ONSTACK }, NULL);
    use_driver();
    recurse(&(int){ 1 });
}

static void a_crash_handler_gets_its_faults(void)
{
    REQUIRE(WEXITSTATUS(in_child(crash_after_catching)) == 42);
    REQUIRE(WEXITSTATUS(in_child(catch_and_crash)) == 42);
    REQUIRE(WEXITSTATUS(in_child(overflow_the_stack)) == 43);
}

static void an_uncaught_fault_ends_the_process(void)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){ 0 });
    REQUIRE(WTERMSIG(in_child(crash_uncaught)) == SIGSEGV);
    REQUIRE(WTERMSIG(in_child(crash_caught_once)) == SIGSEGV);
    REQUIRE(WTERMSIG(in_child(raise_uncaught)) == SIGFPE);
}

int main(int argc, char **argv)
{
    CASE(dispositions_stay);
    CASE(our_threads_take_none);
    CASE(a_crash_handler_gets_its_faults);
    CASE(an_uncaught_fault_ends_the_process);
    return 2;
}
