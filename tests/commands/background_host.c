/* host SCENARIO [MICROSECONDS [loaded]]: for test_background.py. It prints "done" if all is well.
 *
 * Some scenarios act when the compiling thread has worked for that long: on loading LLVM, or with
 * `loaded` on compiling. Others hold the thread up at its start. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <imp/imp.h>

#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <fenv.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : (fprintf(stderr, "not %s\n", #condition), _exit(1)))

enum {
    ITERATIONS = 1000,
    THREADS = 4,
    PROGRAMS = 6,
};

static const char text[] = "func sum(n) s := 0; for i from 1 to n do "
                           "s := s + int(sqrt(i * i)); if i % 500 = 0 then look() endif "
                           "done; return s endfunc";

static _Thread_local bool is_host;
static _Thread_local bool is_looking;
static _Thread_local bool saw_native_code;
static _Thread_local useconds_t next_sleep;
static atomic_int threads_started;
static atomic_bool is_held;
static atomic_bool is_waiting;
static bool has_two_processors = true;
static useconds_t moment;

int sched_getaffinity(pid_t pid, size_t size, cpu_set_t *cpuset)
{
    memset(cpuset, 0, size);
    if (!has_two_processors)
        return syscall(SYS_sched_getaffinity, pid, size, cpuset) < 0 ? -1 : 0;
    CPU_SET(0, cpuset);
    CPU_SET(1, cpuset);
    return 0;
}

/* The first thing that the compiling thread calls. */
int sched_getscheduler(pid_t pid)
{
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    for (int signal = 1; signal <= SIGSYS; signal++)
        REQUIRE(sigismember(&blocked, signal) || signal == SIGKILL || signal == SIGSTOP);
    threads_started++;
    while (is_held)
        usleep(200);
    return (int)syscall(SYS_sched_getscheduler, pid);
}

static void *resize(void *data, void *block, size_t size)
{
    (void)data;
    REQUIRE(is_host);
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

static void hear_stage(void *data, const char *stage, double seconds)
{
    (void)data, (void)stage, (void)seconds;
    REQUIRE(is_host);
}

/* Compiled code is in no file. */
static bool look(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data, (void)run, (void)arguments;
    void *callers[8];
    Dl_info place;
    for (int i = is_looking ? backtrace(callers, 8) : 0; i-- > 0;)
        saw_native_code |= !dladdr(callers[i], &place);
    if (next_sleep > 0)
        usleep(next_sleep);
    next_sleep = 0;
    *result = 0;
    return true;
}

static imp_options *usual_options(void)
{
    is_host = true;
    imp_options *options = imp_options_new(&(imp_allocator){resize, NULL});
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_tier_threshold(options, 100);
    imp_options_bind(options, "look", 0, look, NULL);
    imp_options_on_stage(options, hear_stage, NULL);
    return options;
}

static imp_program *compile(imp_options *options)
{
    imp_program *program;
    REQUIRE(imp_compile(text, strlen(text), options, NULL, &program) == IMP_OK);
    imp_options_free(options);
    return program;
}

static void call(const imp_program *program, int64_t n)
{
    imp_run *run = imp_run_new(program);
    const imp_argument argument = imp_argument_integer(n);
    int64_t sum;
    REQUIRE(imp_run_call(run, imp_program_function(program, "sum"), &argument, 1, NULL, &sum) ==
            IMP_OK);
    REQUIRE(sum == n * (n + 1) / 2);
    imp_run_free(run);
}

static bool runs_native_code(const imp_program *program, int64_t n)
{
    is_looking = true;
    saw_native_code = false;
    call(program, n);
    is_looking = false;
    return saw_native_code;
}

static void run_until_native(const imp_program *program)
{
    while (!runs_native_code(program, ITERATIONS))
        usleep(100);
}

static imp_program *start_thread(imp_options *options)
{
    imp_program *program = compile(options);
    for (const int before = threads_started; threads_started == before; usleep(100))
        call(program, ITERATIONS);
    return program;
}

static imp_program *reach_moment(void)
{
    imp_program *program = compile(usual_options());
    call(program, (int64_t)20 * ITERATIONS);
    usleep(moment);
    return program;
}

static void on_thread(void *(*work)(void *data))
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, work, NULL) == 0);
    pthread_join(thread, NULL);
}

static void require_jit(void)
{
    imp_options *options = usual_options();
    imp_options_set_engine(options, IMP_ENGINE_JIT);
    imp_program *program = compile(options);
    REQUIRE(imp_program_engine(program) == IMP_ENGINE_JIT && runs_native_code(program, ITERATIONS));
    imp_program_free(program);
}

static void go_on_meanwhile(void)
{
    imp_options *options = usual_options();
    imp_options_set_tier_threshold(options, 0);
    feenableexcept(FE_INEXACT | FE_INVALID | FE_DIVBYZERO);

    is_held = true;
    imp_program *program = start_thread(options);
    REQUIRE(!runs_native_code(program, (int64_t)100 * ITERATIONS));
    is_held = false;
    run_until_native(program);
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    REQUIRE(!sigismember(&blocked, SIGINT));
    fedisableexcept(FE_ALL_EXCEPT);
    imp_program_free(program);
}

static void free_while_held(void)
{
    is_held = true;
    imp_program_free(start_thread(usual_options()));
    is_held = false;
}

static imp_program *shared[PROGRAMS];

static void *run_all(void *unused)
{
    is_host = true;
    for (int i = 0; i < PROGRAMS; i++) {
        if (is_held)
            call(shared[i], (int64_t)20 * ITERATIONS);
        else
            run_until_native(shared[i]);
    }
    return unused;
}

static void run_all_on_threads(void)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        REQUIRE(pthread_create(&threads[i], NULL, run_all, NULL) == 0);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
}

static void share_one_thread(void)
{
    is_held = true;
    for (int i = 0; i < PROGRAMS; i++)
        shared[i] = i == 0 ? start_thread(usual_options()) : compile(usual_options());
    run_all_on_threads();
    REQUIRE(threads_started == 1);
    is_held = false;
    run_all_on_threads();
    for (int i = 0; i < PROGRAMS; i++)
        imp_program_free(shared[i]);
}

static void be_crowded_out(void)
{
    is_held = true;
    imp_program *first = start_thread(usual_options());
    imp_program *second = compile(usual_options());
    while (!runs_native_code(second, ITERATIONS))
        call(second, (int64_t)100 * ITERATIONS);
    is_held = false;
    imp_program_free(first);
    imp_program_free(second);
}

static void run_short_of_time(void)
{
    imp_options *options = usual_options();
    imp_options_set_timeout(options, 8);
    is_held = true;
    imp_program *program = start_thread(options);
    next_sleep = 1000 * 1000;
    REQUIRE(runs_native_code(program, (int64_t)10 * ITERATIONS));
    is_held = false;
    imp_program_free(program);
}

static void require_pause(imp_options *options)
{
    imp_program *program = compile(options);
    REQUIRE(runs_native_code(program, (int64_t)10 * ITERATIONS) && threads_started == 0);
    imp_program_free(program);
}

static void turn_off(void)
{
    imp_options *options = usual_options();
    imp_options_set_background_compilation(options, false);
    require_pause(options);
}

static void choose_tiers(void)
{
    imp_options *options = usual_options();
    imp_options_set_engine(options, IMP_ENGINE_TIERED);
    require_pause(options);
}

static void keep_to_one_processor(void)
{
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET((size_t)sched_getcpu(), &one);
    REQUIRE(sched_setaffinity(0, sizeof one, &one) == 0);
    has_two_processors = false;
    require_pause(usual_options());
}

static void limit_address_space(void)
{
    REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){(rlim_t)1 << 60, RLIM_INFINITY}) == 0);
    require_pause(usual_options());
}

static void filter_call(uint32_t number, uint32_t action)
{
    struct sock_filter rules[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, number, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, action),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    const struct sock_fprog filter = {sizeof rules / sizeof *rules, rules};
    REQUIRE(prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 &&
            prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0);
}

static void forbid_scheduling(void)
{
    filter_call(SYS_sched_setaffinity, SECCOMP_RET_KILL_PROCESS);
    filter_call(SYS_sched_setscheduler, SECCOMP_RET_KILL_PROCESS);
    go_on_meanwhile();
}

/* A leak checker would need a thread at the exit. */
static void refuse_threads(void)
{
    filter_call(SYS_clone, SECCOMP_RET_ERRNO | EAGAIN);
    filter_call(SYS_clone3, SECCOMP_RET_ERRNO | EAGAIN);
    require_pause(usual_options());
    REQUIRE(puts("done") >= 0 && fflush(stdout) == 0);
    syscall(SYS_exit_group, 0);
}

static void pause_unasked(void)
{
    require_pause(usual_options());
}

static void free_and_go_on(void)
{
    imp_program_free(reach_moment());
    imp_program *program = compile(usual_options());
    run_until_native(program);
    imp_program_free(program);
}

static void free_and_leave(void)
{
    imp_program_free(reach_moment());
}

static void use_at_exit(void)
{
    call(shared[0], (int64_t)20 * ITERATIONS);
    imp_program_free(shared[0]);
}

static void keep_and_leave(void)
{
    REQUIRE(atexit(use_at_exit) == 0);
    shared[0] = reach_moment();
}

static void *keep(void *unused)
{
    shared[0] = reach_moment();
    return unused;
}

static void leave_after_worker(void)
{
    on_thread(keep);
}

static void *leave(void *unused)
{
    (void)unused;
    puts("done");
    exit(0);
}

static void *keep_and_exit(void *unused)
{
    return leave(keep(unused));
}

static void exit_on_worker(void)
{
    on_thread(keep_and_exit);
}

static void *leave_when_told(void *unused)
{
    while (is_waiting)
        usleep(50);
    return leave(unused);
}

static pthread_t start_bystander(void)
{
    pthread_t thread;
    is_waiting = true;
    REQUIRE(pthread_create(&thread, NULL, leave_when_told, NULL) == 0);
    return thread;
}

static void exit_on_bystander(void)
{
    const pthread_t bystander = start_bystander();
    keep(NULL);
    is_waiting = false;
    pthread_join(bystander, NULL);
}

static void exit_on_bystander_after_jit(void)
{
    const pthread_t bystander = start_bystander();
    require_jit();
    shared[0] = start_thread(usual_options());
    usleep(moment);
    is_waiting = false;
    pthread_join(bystander, NULL);
}

static void exit_at_once(void)
{
    keep_and_exit(NULL);
}

static void end_main_thread(void)
{
    free_and_leave();
    puts("done");
    pthread_exit(NULL);
}

static void fork_and_go_on(void)
{
    imp_program *program = reach_moment();
    const pid_t child = fork();
    run_until_native(program);
    imp_program_free(program);
    if (child == 0) {
        require_jit();
        exit(0);
    }
    int status;
    REQUIRE(waitpid(child, &status, 0) == child && status == 0);
}

static void use_jit_meanwhile(void)
{
    imp_program *program = reach_moment();
    require_jit();
    imp_program_free(program);
}

static const struct {
    const char *name;
    void (*act)(void);
} scenarios[] = {
#define SCENARIO(name)                                                                             \
    {                                                                                              \
#name, name                                                                                \
    }
    SCENARIO(go_on_meanwhile),
    SCENARIO(free_while_held),
    SCENARIO(forbid_scheduling),
    SCENARIO(share_one_thread),
    SCENARIO(be_crowded_out),
    SCENARIO(run_short_of_time),
    SCENARIO(turn_off),
    SCENARIO(choose_tiers),
    SCENARIO(keep_to_one_processor),
    SCENARIO(limit_address_space),
    SCENARIO(refuse_threads),
    SCENARIO(pause_unasked),
    SCENARIO(free_and_go_on),
    SCENARIO(free_and_leave),
    SCENARIO(keep_and_leave),
    SCENARIO(leave_after_worker),
    SCENARIO(exit_on_worker),
    SCENARIO(exit_on_bystander),
    SCENARIO(exit_on_bystander_after_jit),
    SCENARIO(exit_at_once),
    SCENARIO(end_main_thread),
    SCENARIO(fork_and_go_on),
    SCENARIO(use_jit_meanwhile),
};

/* glibc gives a constructor the arguments of main. */
#ifdef AS_CONSTRUCTOR
__attribute__((constructor))
#endif
int main(int argc, char **argv)
{
    size_t i = 0;
    while (strcmp(scenarios[i].name, argv[1]) != 0)
        REQUIRE(++i < sizeof scenarios / sizeof *scenarios);
    moment = argc > 2 ? (useconds_t)strtoul(argv[2], NULL, 10) : 0;
    REQUIRE(argc <= 3 || imp_engine_is_available(IMP_ENGINE_JIT));
    scenarios[i].act();
    puts("done");
    return 0;
}
