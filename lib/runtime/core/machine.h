/* The state of one run, whichever engine drives it. */
#ifndef IMP_RUNTIME_CORE_MACHINE_H
#define IMP_RUNTIME_CORE_MACHINE_H

#include "base/options/options.h"
#include "runtime/core/abi.h"
#include "runtime/core/faults.h"

#include <imp/run.h>

#include <signal.h>

#define IMP_HOST_FAILURE "the host's function failed"

enum {
    IMP_DETAIL_SIZE = 256,
};

typedef struct imp_output {
    char *buffer; /* NULL until the first print */
    size_t used;
    imp_writer writer; /* standard output unless it has a function */
    imp_print_callback on_print;
    void *data;
    bool flushes_lines;
    bool is_within_line; /* after all that this execution has flushed */
    volatile sig_atomic_t is_flushing;
    imp_site last_site; /* a write that fails late is blamed on the latest print */
} imp_output;

typedef struct imp_input {
    const char *next;
    const char *end;
    char *buffer;        /* for standard input */
    bool is_sole_reader; /* of standard input */
    bool is_text;        /* the host's, so there is no more after `end` */
    imp_read_callback on_read;
    void *data;
} imp_input;

typedef struct imp_failure {
    imp_fault fault;
    imp_site site;
    int64_t first;
    int64_t second;
    char detail[IMP_DETAIL_SIZE]; /* for text that has no other home */
} imp_failure;

typedef struct imp_extern {
    imp_extern_callback callback;
    void *data;
} imp_extern;

struct imp_machine {
    int64_t words[IMP_WORD_COUNT];
    imp_run *run; /* for callbacks */
    const imp_allocator *allocator;
    const imp_extern *externs; /* by function index */

    imp_limits limits;
    bool is_metered;
    uint64_t fuel_ration; /* the steps between two looks at the clock */
    uint64_t steps_granted;
    double deadline;
    atomic_bool interrupted;

    uint64_t array_bytes;
    uint64_t stack_bytes;
    struct imp_stack_segment *first_segment;
    struct imp_stack_segment *segment; /* in use; NULL on the host's stack */

    imp_output output;
    imp_input input;
    imp_failure failure;
};

/* Frames and details keep addresses as integers. */
static inline int64_t imp_address_to_slot(const void *address)
{
    return (int64_t)(intptr_t)address;
}

static inline void *imp_slot_to_address(int64_t slot)
{
    return (void *)(intptr_t)slot; /* NOLINT(performance-no-int-to-ptr) */
}

/* Before each execution, even one that is then refused. */
void imp_machine_forget_last(imp_machine *machine);

/* Around each execution. Finishing flushes, and says whether all went well. */
void imp_machine_start(imp_machine *machine);
bool imp_machine_finish(imp_machine *machine);

void imp_machine_free(imp_machine *machine);

/* Each records a failure, unless there is one already, and returns false. */
bool imp_machine_fail(imp_machine *machine, imp_site site, imp_fault fault, int64_t detail);
bool imp_machine_fail_with_text(imp_machine *machine, imp_site site, imp_fault fault,
                                const char *text);

/* After a callback: false if that or imp_run_fail failed the run, or a limit has been reached. */
bool imp_machine_check_callback(imp_machine *machine, imp_site site, bool succeeded,
                                imp_fault fault, const char *reason);

/* Waits until a file descriptor is ready, or imp_rt_poll fails. */
bool imp_machine_wait(imp_machine *machine, imp_site site, int descriptor, short events);

uint64_t imp_machine_steps(const imp_machine *machine);

void imp_output_rescue(imp_output *output);

/* Ends the line that a `write` has left open, if there is one. */
bool imp_output_fresh_line(imp_machine *machine, imp_site site);

/* Prints as text alone, with no call to the host's print callback. */
bool imp_output_integer(imp_machine *machine, imp_site site, int64_t value, bool ends_line);
bool imp_output_array(imp_machine *machine, imp_site site, const int64_t *elements, int64_t length);

/* Fails the run if so much more would pass the limit of the stack. */
bool imp_machine_has_stack_for(imp_machine *machine, imp_site site, uint64_t bytes);
void imp_machine_free_stacks(imp_machine *machine);

#endif
