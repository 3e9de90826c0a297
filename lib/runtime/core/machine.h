/* The state of one execution, whichever engine drives it, in the library or in an object. */
#ifndef IMP_RUNTIME_CORE_MACHINE_H
#define IMP_RUNTIME_CORE_MACHINE_H

#include "base/options/options.h"
#include "base/support/attributes.h"
#include "runtime/core/faults.h"

enum {
    IMP_BUFFER_SIZE = 64 * 1024, /* for input, and for output */
    IMP_LONGEST_QUOTE = 40,      /* of a word of the input, in an error */
    IMP_WORK_BETWEEN_POLLS = 4096,
    IMP_LONGEST_UNPOLLED = 256, /* a longer array or text takes longer than a look at the clock */
};

typedef enum imp_buffering {
    IMP_BUFFERING_UNDECIDED, /* until the first line ends: by lines on a terminal */
    IMP_BUFFER_LINES,
    IMP_BUFFER_BLOCKS,
} imp_buffering;

typedef struct imp_output {
    char *buffer; /* NULL until an execution's first print */
    size_t used;
    bool (*send)(imp_machine *machine, const char *bytes, size_t length); /* set with the buffer */
    imp_site last_site; /* a write that fails late is blamed on the latest print */
    imp_buffering buffering;
    bool is_within_line; /* after all that this execution has flushed */
    volatile bool is_flushing;
} imp_output;

typedef struct imp_input {
    const char *next;
    const char *end;
    char *buffer;        /* for the sole reader */
    char byte;           /* and for any other */
    bool is_sole_reader; /* of standard input */
    bool is_text;        /* the host's, so there is no more after `end` */
    bool has_started;    /* so a byte-order mark is no longer expected */
    bool ended_at_cr;    /* a number did, so an LF that follows is a part of the same line end */
    bool is_closed;      /* to lines, since a callback supplies the numbers */
    char quote[IMP_LONGEST_QUOTE + sizeof "..."]; /* also for a real or a key that an error shows */
} imp_input;

/* All the blocks that a run's values own: see heap.h. A zeroed one is empty. */
typedef struct imp_heap {
    struct imp_block *newest;
    uint64_t bytes;           /* that count against the memory limit */
    uint64_t uncounted_bytes; /* those of them that the main block has left behind */
    /* What each block adds to that: IMP_BLOCK_OVERHEAD, or 0 where it counts against the limit of
     * the stack instead. It does in a program whose only blocks are arrays of numbers that never
     * grow. */
    uint64_t overhead;
    struct imp_spares *spares;
    bool has_garbage; /* a failure has left blocks that nothing owns */
} imp_heap;

/* A zeroed one with its heap, limits, ration and stack limit set is ready. */
struct imp_machine {
    int64_t words[IMP_WORD_COUNT];
    imp_failure failure;

    imp_limits limits;
    uint64_t fuel_ration; /* the steps between two looks at the clock */
    uint64_t steps_granted;
    bool is_watched; /* imp_rt_poll may stop it, so it must never block */

    int64_t work; /* done on values since the last look at the clock */

    /* Set by the first block, so that an object with none holds no code to free them. The
     * output's `send` is a pointer for the same reason. */
    void (*free_heap)(imp_machine *machine);
    imp_heap *heap;
    imp_heap own_heap;    /* the one in use, unless an object's state handle has its own */
    uint64_t state_bytes; /* of the arrays that lie among the `var`s */
    uint64_t stack_bytes;
    struct imp_stack_segment *first_segment;
    struct imp_stack_segment *segment; /* in use; NULL on the host's stack */

    imp_output output;
    imp_input input;
    char *message; /* of the latest imp_machine_fail_with_text */
};

/* machine.c */

void imp_machine_free(imp_machine *machine);

/* Each records a failure, unless there is one already, and returns false. */
bool imp_machine_fail(imp_machine *machine, imp_site site, const imp_fault *fault, int64_t detail);
bool imp_machine_fail_twofold(imp_machine *machine, imp_site site, const imp_fault *fault,
                              int64_t first, int64_t second);

/* The fault's detail is a copy of the text, cut to a length that a message can have. */
bool imp_machine_fail_with_text(imp_machine *machine, imp_site site, const imp_fault *fault,
                                const char *text, size_t length);

/* Counts work on values, in words or parts. False if it is time to look at the clock. */
static inline bool imp_machine_spend_quietly(imp_machine *machine, int64_t work)
{
    return !machine->is_watched || (machine->work += work + 1) < IMP_WORK_BETWEEN_POLLS;
}

/* The same, but it looks. False after a failure. */
static inline bool imp_machine_spend(imp_machine *machine, imp_site site, int64_t work)
{
    if (imp_machine_spend_quietly(machine, work))
        return true;
    machine->work = 0;
    return imp_rt_poll(machine, site);
}

/* streams.c: standard input and output, with the failure recorded */

/* Fills the input's window. False at the end too. */
bool imp_read_standard_input(imp_machine *machine, imp_site site);
bool imp_write_standard_output(imp_machine *machine, const char *bytes, size_t length);

/* For a signal handler that is about to end the process. */
void imp_output_rescue(imp_output *output);

/* input.c and output.c: text alone, with no call to the host for each value */

/* Each leaves it in IMP_WORD_VALUE. */
bool imp_input_integer(imp_machine *machine, imp_site site);
bool imp_input_real(imp_machine *machine, imp_site site);
/* Makes sure that the input's window holds a byte. False at the end, and after a failure. */
bool imp_input_has_byte(imp_machine *machine, imp_site site);

bool imp_output_integer(imp_machine *machine, imp_site site, int64_t value, bool ends_line);
bool imp_output_text(imp_machine *machine, imp_site site, const char *text, size_t length);
bool imp_output_real(imp_machine *machine, imp_site site, double real);
/* Checks the places, even if the text is not wanted. */
bool imp_output_fixed(imp_machine *machine, imp_site site, double real, int64_t places,
                      bool is_wanted);
bool imp_output_array(imp_machine *machine, imp_site site, const void *elements, int64_t length,
                      imp_type_kind element);

/* Flushes, and gives back the buffer, so that an idle run has none. */
void imp_output_close(imp_machine *machine);

/* Ends the line that a `write` has left open, if there is one. */
bool imp_output_fresh_line(imp_machine *machine, imp_site site);

/* A line of the final state. */
bool imp_output_variable(imp_machine *machine, imp_site site, const char *name, size_t length,
                         const imp_datatype *type, const int64_t *slots);

/* stack.c */

/* Fails the run if so much more would pass the limit of the stack. */
bool imp_machine_has_stack_for(imp_machine *machine, imp_site site, uint64_t bytes);
void imp_machine_free_stacks(imp_machine *machine);

/* After each execution: flushes, and says whether all went well. */
static inline bool imp_machine_finish(imp_machine *machine)
{
    if (IMP_UNLIKELY(machine->output.buffer))
        imp_output_close(machine);
    if (IMP_UNLIKELY(machine->first_segment))
        imp_machine_free_stacks(machine);
    return !machine->failure.fault;
}

#endif
