/* What compiled code and a runtime agree on.
 *
 * There are two runtimes with this one interface. The one in this folder serves the interpreter
 * and the JIT. Objects carry the other, in llvm/runtime, since they may run on another machine.
 *
 * A function that can fail records the error and returns false or NULL. The code then returns
 * failure through each of its frames: nothing jumps, and nothing needs cleaning up on the way. */
#ifndef IMP_RUNTIME_CORE_ABI_H
#define IMP_RUNTIME_CORE_ABI_H

#include <imp/base.h>

typedef struct imp_machine imp_machine;

/* A machine starts with these 64-bit words, which compiled code reads and writes in place. */
typedef enum imp_machine_word {
    IMP_WORD_FUEL,         /* the steps left before imp_rt_refuel must be called */
    IMP_WORD_STACK_LIMIT,  /* below this address, a call must move to a new stack */
    IMP_WORD_NEWEST_ARRAY, /* a mark for imp_rt_release_since */
    IMP_WORD_VALUE,        /* what a read or an extern gave */
    IMP_WORD_COUNT,
} imp_machine_word;

/* Where an error is: a span in the library, a line and a column in an object. */
typedef uint64_t imp_site;

static inline imp_site imp_site_of(uint32_t high, uint32_t low)
{
    return (uint64_t)high << 32 | low;
}

/* How a piece of compiled code ended. */
typedef enum imp_outcome {
    IMP_OUTCOME_FAILED,
    IMP_OUTCOME_COMPLETED,
    IMP_OUTCOME_RETURNED, /* with the result in the frame */
    IMP_OUTCOME_BROKE,    /* these three pass only between the pieces of one function */
    IMP_OUTCOME_CONTINUED,
    IMP_OUTCOME_CHOSE, /* an arm of an `if` was taken */
    IMP_OUTCOME_COUNT,
} imp_outcome;

/* Compiled code as C calls it. `depth` is how many more calls may nest. */
typedef int32_t (*imp_native_code)(imp_machine *machine, int64_t *frame, int64_t depth);

enum {
    IMP_HOST_STACK_SHARE = 32 * 1024, /* deeper calls move to a stack of their own */

    IMP_SEGMENT_SIZE = 4 * 1024 * 1024,
    IMP_SEGMENT_TOP = IMP_SEGMENT_SIZE - 512, /* some ABIs let a callee write just above it */
    IMP_STACK_RESERVE = 1024 * 1024, /* below the limit: for leaves, the runtime and callbacks */

    IMP_ARRAY_OVERHEAD = 64, /* what an array's header and its allocation count as, on the stack */

    /* A deep recursion takes no steps as it unwinds, so metered code polls at such depths. */
    IMP_RETURNS_BETWEEN_POLLS = 64,

    IMP_BUFFER_SIZE = 64 * 1024, /* for input, and for output */
    IMP_LONGEST_PLAIN_WORD = 18, /* so many digits cannot overflow */
    IMP_LONGEST_QUOTE = 40,      /* of a word of the input, in an error */
};

/* `fault` is an imp_fault. */
void imp_rt_fail(imp_machine *machine, imp_site site, int64_t fault, int64_t first, int64_t second);

/* The same with the site in halves. LLVM would keep 64-bit constants in a loop's registers. */
void imp_rt_fail_at(imp_machine *machine, uint32_t high, uint32_t low, int64_t fault, int64_t first,
                    int64_t second);

bool imp_rt_print_integer(imp_machine *machine, imp_site site, int64_t value, int64_t ends_line);
bool imp_rt_print_text(imp_machine *machine, imp_site site, const char *text, int64_t length);
bool imp_rt_print_array(imp_machine *machine, imp_site site, const int64_t *elements,
                        int64_t length);
bool imp_rt_flush(imp_machine *machine);
bool imp_rt_read(imp_machine *machine, imp_site site);

/* The machine keeps a list of the live arrays, newest first. All that a function owns are newer
 * than any of its callers', so one mark is enough to release them. */
int64_t *imp_rt_new_array(imp_machine *machine, imp_site site, int64_t length);
int64_t *imp_rt_copy_array(imp_machine *machine, imp_site site, const int64_t *elements,
                           int64_t length);
void imp_rt_release_array(imp_machine *machine, int64_t *elements); /* accepts NULL */
void imp_rt_release_since(imp_machine *machine, int64_t mark);

/* A zeroed frame for a function too large for the stack. It is released as an array is. */
int64_t *imp_rt_new_frame(imp_machine *machine, imp_site site, int64_t slots);

/* Returns the top of a new stack, and lowers the limit into it. */
char *imp_rt_grow_stack(imp_machine *machine, imp_site site);
void imp_rt_shrink_stack(imp_machine *machine);

/* For the step that found no fuel. */
bool imp_rt_refuel(imp_machine *machine, imp_site site);

/* Only in the library from here on. */

/* Looks for a time limit or an interruption. Whatever may take long between two steps calls it. */
bool imp_rt_poll(imp_machine *machine, imp_site site);

/* An object calls its externs directly. */
bool imp_rt_call_extern(imp_machine *machine, imp_site site, int64_t function,
                        const int64_t *arguments);

#endif
