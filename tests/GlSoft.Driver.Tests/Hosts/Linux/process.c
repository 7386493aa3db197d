/* Hosts that rely on the state of their process: its generators, its processors, its address space and its life. */
#include "host.h"

static void use_driver(void)
{
    open_context(NULL);
    draw_layers(50);
    use_program();
    glUseProgram(0);
    require_drawing();
}

static void random_numbers_go_on_as_seeded(void)
{
    srand48(1);
    srand(1);
    long expected[] = { lrand48(), rand() };
    srand48(1);
    srand(1);
    use_driver();
    cause_collections();
    REQUIRE(lrand48() == expected[0] && rand() == expected[1]);
}

static void pin_to_this_processor(void)
{
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    REQUIRE(sched_setaffinity(0, sizeof one, &one) == 0);
}

/* Returns how many workers there are. */
static int require_workers_on(const cpu_set_t *expected)
{
    int workers = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task; (task = readdir(tasks)) != NULL;) {
        cpu_set_t allowed;
        pid_t thread = atoi(task->d_name);
        if (thread == 0 || thread == gettid() || thread == getpid() || sched_getaffinity(thread, sizeof allowed, &allowed) != 0)
            continue;
        REQUIRE(CPU_EQUAL(&allowed, expected));
        workers++;
    }
    closedir(tasks);
    return workers;
}

static void *draw_pinned(void *unused)
{
    cpu_set_t all;
    sched_getaffinity(0, sizeof all, &all);
    pin_to_this_processor();
    use_driver();
    REQUIRE(require_workers_on(&all) >= 2);
    return unused;
}

static void a_pinned_render_thread_does_not_pin_the_workers(void)
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, draw_pinned, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

static void a_pinned_main_thread_does_not_pin_the_workers(void) { draw_pinned(NULL); }

static void pin_the_process_and_draw(void)
{
    cpu_set_t one;
    pin_to_this_processor();
    sched_getaffinity(0, sizeof one, &one);
    use_driver();
    REQUIRE(require_workers_on(&one) >= 2);
}

static void a_forked_child_that_pins_itself_pins_its_workers(void) { REQUIRE(in_child(pin_the_process_and_draw) == 0); }

static void draw_and_leave_with_7(void)
{
    use_driver();
    _exit(7);
}

/* Exit handlers run on whichever thread ends last, which may be one of the driver's. */
static void end_main_thread_with_a_context(void)
{
    atexit(draw_and_leave_with_7);
    use_driver();
    cause_collections();
    pthread_exit(NULL);
}

static void end_main_thread_after_cleaning_up(void)
{
    atexit(draw_and_leave_with_7);
    use_driver();
    OSMesaDestroyContext(OSMesaGetCurrentContext());
    require_threads_fall_to(1);
    pthread_exit(NULL);
}

static void the_process_ends_with_the_hosts_last_thread(void)
{
    REQUIRE(WEXITSTATUS(in_child(end_main_thread_after_cleaning_up)) == 7);
    REQUIRE(WEXITSTATUS(in_child(end_main_thread_with_a_context)) == 7);
}

static void idle_workers_end_and_come_back(void)
{
    cpu_set_t all;
    sched_getaffinity(0, sizeof all, &all);
    use_driver();
    require_threads_fall_to(1);
    require_drawing();
    REQUIRE(require_workers_on(&all) >= 2);
}

/* The compiler moves to a thread with a larger stack. Each such thread's stack, and all that the runtime keeps of it, must go again. */
static void *compile_many_programs(void *unused)
{
    open_context(NULL);
    long kilobytes = 0;
    for (int round = 0; round < 1500; round++) {
        kilobytes = round == 500 ? status_of("VmSize:") : kilobytes;
        glDeleteProgram(use_program());
    }

    /* The C library may reserve 64 MB for the heap of any new thread. */
    REQUIRE(status_of("VmSize:") < kilobytes + 300 * 1024);
    return unused;
}

static void compiling_on_a_small_stack_leaks_no_address_space(void)
{
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 128 << 10);
    REQUIRE(pthread_create(&thread, &attributes, compile_many_programs, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

int main(int argc, char **argv)
{
    CASE(random_numbers_go_on_as_seeded);
    CASE(a_pinned_render_thread_does_not_pin_the_workers);
    CASE(a_pinned_main_thread_does_not_pin_the_workers);
    CASE(a_forked_child_that_pins_itself_pins_its_workers);
    CASE(the_process_ends_with_the_hosts_last_thread);
    CASE(idle_workers_end_and_come_back);
    CASE(compiling_on_a_small_stack_leaks_no_address_space);
    return 2;
}
