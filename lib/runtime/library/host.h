/* The runtime's host in the library: the C program's allocator, callbacks and clock. */
#ifndef IMP_RUNTIME_LIBRARY_HOST_H
#define IMP_RUNTIME_LIBRARY_HOST_H

#include "base/support/float_mode.h"
#include "runtime/core/machine.h"
#include "runtime/library/callers.h"

#include <imp/run.h>

typedef struct imp_extern {
    imp_extern_callback callback; /* `result` has room for all the slots of one */
    void *data;
    const char *name;
} imp_extern;

enum {
    IMP_LISTED_CALLS = 10
};

/* The calls that led to a failure. */
typedef struct imp_call_trail {
    uint32_t count;
    imp_site innermost[IMP_LISTED_CALLS];
} imp_call_trail;

/* The call of an extern that is under way. */
typedef struct imp_open_extern {
    imp_call_mark call; /* its frame is 0 if there is none */
    imp_site site;
    int64_t depth;
} imp_open_extern;

typedef struct imp_host {
    imp_machine machine; /* first, so that the runtime's calls can find the rest */
    imp_run *run;        /* for callbacks */
    const imp_allocator *allocator;
    const imp_extern *externs; /* by function index */

    imp_open_extern open_extern;
    uint32_t stack_generation; /* of the stack that the execution started on: see stacks.h */
    int64_t deadline;
    atomic_bool interrupted;
    bool uses_reals;          /* so an execution needs the default floating-point mode */
    bool switched_float_mode; /* from the host's, which that has set aside */

    imp_writer writer; /* standard output unless it has a function */
    imp_print_callback on_print;
    void *print_data;
    imp_read_callback on_read;
    void *read_data;
    imp_call_trail *trail; /* NULL until the first failure inside a call */
    char *message;         /* of the latest imp_host_fail */
} imp_host;

static inline imp_host *imp_host_of(imp_machine *machine)
{
    return (imp_host *)machine;
}

/* Before each execution, even one that is then refused. */
static inline void imp_host_forget_last(imp_host *host)
{
    imp_machine *machine = &host->machine;
    machine->failure.fault = NULL;
    machine->words[IMP_WORD_FUEL] = 0;
    machine->steps_granted = 0;
    machine->output.is_within_line = false;
}

/* Control passes to the program: as an execution starts, and after each callback, which may have
 * changed the mode. */
static inline void imp_switch_to_program(imp_host *host)
{
    if (host->uses_reals && imp_use_default_float_mode())
        host->switched_float_mode = true;
}

/* And back: before each callback, and as the execution ends. */
static inline void imp_switch_to_host(imp_host *host)
{
    if (IMP_UNLIKELY(host->switched_float_mode)) {
        host->switched_float_mode = false;
        imp_use_host_float_mode();
    }
}

/* By imp_builtin; NULL for one that is not of the runtime. */
extern imp_runtime_builtin *const imp_runtime_builtins[IMP_BUILTIN_COUNT];

void imp_host_start_clock(imp_host *host);
/* The nanoseconds that an execution with a time limit has left. */
int64_t imp_host_time_left(const imp_host *host);

/* Gives the time back to every execution that is under way on this thread. */
void imp_discount_pause(int64_t nanoseconds);

void imp_host_release(imp_host *host);

/* Fails the run in the C program's words, or for NULL in general ones. Returns false. */
bool imp_host_fail(imp_host *host, const char *message);

/* A print callback with no writer gets the values, and nobody the text. */
static inline bool imp_host_wants_text(const imp_host *host)
{
    return host->writer.write || !host->on_print;
}

#endif
