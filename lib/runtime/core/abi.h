/* What compiled code and a runtime agree on.
 *
 * A function that can fail records the error and returns false or NULL. The code then returns
 * failure through each of its frames: nothing jumps, and nothing needs cleaning up on the way. */
#ifndef IMP_RUNTIME_CORE_ABI_H
#define IMP_RUNTIME_CORE_ABI_H

#include "base/semantics/builtins.h"

typedef struct imp_machine imp_machine;

/* A machine starts with these 64-bit words, which compiled code reads and writes in place. */
typedef enum imp_machine_word {
    IMP_WORD_FUEL,        /* the steps left before imp_rt_refuel must be called */
    IMP_WORD_STACK_LIMIT, /* below this address, a call must move to a new stack */
    IMP_WORD_FLOAT_MODE,  /* in an object: the caller's, in the first 32 bits */
    IMP_WORD_VALUE,       /* what a read gave */
    IMP_WORD_STATE,       /* the address of the `var`s */
    IMP_WORD_COUNT,
} imp_machine_word;

/* Where an error is: a span in the library, a file, a line and a column in an object. */
typedef uint64_t imp_site;

static inline imp_site imp_site_of(uint64_t high, uint64_t low)
{
    return high << 32 | low;
}

/* In an object the halves are the line and the column. The file's index is split over the bits that
 * those leave free, so a site in the first file is the line times 2^32, plus the column. */
enum {
    IMP_SITE_COORDINATE_BITS = 27,
    IMP_SITE_COORDINATES = 1 << IMP_SITE_COORDINATE_BITS,
    IMP_SITE_FILE_RADIX = 1 << (32 - IMP_SITE_COORDINATE_BITS),
};

static inline imp_site imp_object_site(uint64_t file, uint32_t line, uint32_t column)
{
    return imp_site_of(file / IMP_SITE_FILE_RADIX * IMP_SITE_COORDINATES + line,
                       file % IMP_SITE_FILE_RADIX * IMP_SITE_COORDINATES + column);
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
    /* s390x and ppc64le keep a call's arguments, up to three for each parameter, above the stack
     * pointer, after an area for the callee. */
    IMP_SEGMENT_TOP = IMP_SEGMENT_SIZE - 1024 - IMP_MOST_VIEW_SLOTS * IMP_MAX_PARAMETERS * 8,
    IMP_STACK_RESERVE = 1024 * 1024, /* below the limit: for leaves, the runtime and callbacks */

    IMP_BLOCK_OVERHEAD = 64, /* what a block's header and its allocation count as */
    /* Compiled code finds these in the words before the contents of a block: see heap.h. */
    IMP_BLOCK_SIZE_WORD = -2,
    IMP_BLOCK_OWNERS_WORD = -1,

    /* A deep recursion takes no steps as it unwinds, so metered code polls at such depths. */
    IMP_RETURNS_BETWEEN_POLLS = 64,
};

/* For checks that fail. The site comes in halves, since LLVM would keep 64-bit constants in a
 * loop's registers. */
void imp_rt_fail_overflow(imp_machine *machine, uint64_t high, uint64_t low);
void imp_rt_fail_division_by_zero(imp_machine *machine, uint64_t high, uint64_t low);
void imp_rt_fail_shift_count(imp_machine *machine, uint64_t high, uint64_t low, int64_t count);
void imp_rt_fail_unassigned(imp_machine *machine, uint64_t high, uint64_t low, const char *name);
void imp_rt_fail_out_of_bounds(imp_machine *machine, uint64_t high, uint64_t low, int64_t index,
                               int64_t length);
void imp_rt_fail_text_index(imp_machine *machine, uint64_t high, uint64_t low, int64_t index,
                            int64_t length);
void imp_rt_fail_slice(imp_machine *machine, uint64_t high, uint64_t low, int64_t start,
                       int64_t count, int64_t length);
void imp_rt_fail_element_range(imp_machine *machine, uint64_t high, uint64_t low, int64_t value,
                               int64_t element_kind);
void imp_rt_fail_real_to_int(imp_machine *machine, uint64_t high, uint64_t low, double real);
void imp_rt_fail_call_depth(imp_machine *machine, uint64_t high, uint64_t low);
void imp_rt_fail_empty_array(imp_machine *machine, uint64_t high, uint64_t low);

bool imp_rt_print_integer(imp_machine *machine, imp_site site, int64_t value, int64_t ends_line);
bool imp_rt_print_text(imp_machine *machine, imp_site site, const char *text, int64_t length);
bool imp_rt_print_real(imp_machine *machine, imp_site site, double real);
bool imp_rt_print_fixed(imp_machine *machine, imp_site site, double real, int64_t places);
bool imp_rt_print_array(imp_machine *machine, imp_site site, const int64_t *elements,
                        int64_t length, int64_t element_kind);
/* Any other array, a map or a record, at this address. */
bool imp_rt_print_value(imp_machine *machine, imp_site site, const imp_datatype *type,
                        const int64_t *value);
bool imp_rt_flush(imp_machine *machine);

/* Each leaves its result in IMP_WORD_VALUE. */
bool imp_rt_read(imp_machine *machine, imp_site site);
bool imp_rt_read_real(imp_machine *machine, imp_site site);

/* The function of each row of IMP_RUNTIME_BUILTINS. It takes the slots of its arguments, and
 * overwrites the first of them with its result, which is the caller's to release. A record comes as
 * its address, and so does what the function resizes. `type` is that of the argument that its
 * signature leaves open, or else of its result. One that fails leaves every value whole. */
typedef bool imp_runtime_builtin(imp_machine *machine, imp_site site, const imp_datatype *type,
                                 int64_t *slots);
/* Starts the definition of one. */
#define IMP_BUILTIN(name)                                                                          \
    bool imp_rt_##name(imp_machine *machine __attribute__((unused)),                               \
                       imp_site site __attribute__((unused)),                                      \
                       const imp_datatype *type __attribute__((unused)), int64_t *slots)

#define IMP_DECLARE(constant, name, ...) imp_runtime_builtin imp_rt_##name;
IMP_RUNTIME_BUILTINS(IMP_DECLARE)
#undef IMP_DECLARE

/* `size` is that of an element, whose true type the address does not show. `type` is the array's,
 * and may be NULL for numbers. */
int64_t *imp_rt_new_array(imp_machine *machine, imp_site site, int64_t length, int64_t size,
                          const imp_datatype *type);
int64_t *imp_rt_copy_array(imp_machine *machine, imp_site site, const int64_t *elements,
                           int64_t length, int64_t size);
/* For a full array: gives its elements in a block with room for more. */
int64_t *imp_rt_grow_array(imp_machine *machine, imp_site site, const imp_datatype *type,
                           int64_t *elements, int64_t length);

/* Makes a bitwise copy of a value a true one, with memory of its own. */
bool imp_rt_duplicate(imp_machine *machine, imp_site site, const imp_datatype *type,
                      int64_t *value);
/* The built-in `append`, with the text to add in registers. */
bool imp_rt_add_text(imp_machine *machine, imp_site site, int64_t *text, const char *bytes,
                     int64_t length, int64_t owner);
/* 1 or 0. It counts no work, so it is only for code that is not metered. */
int64_t imp_rt_same_bytes(const char *a, const char *b, int64_t length);
/* Copies the bytes of a text if they are the host's. */
bool imp_rt_keep_text(imp_machine *machine, imp_site site, int64_t *text);

void imp_rt_release(imp_machine *machine, const imp_datatype *type, const int64_t *value);
/* The same for a value that is in registers. The first is for elements that own nothing, and
 * accepts NULL. */
void imp_rt_release_array(imp_machine *machine, int64_t *elements);
/* An array on the stack counts as a block of its size, from the first call to the second.  */
bool imp_rt_count_array(imp_machine *machine, imp_site site, int64_t size);
void imp_rt_discount_array(imp_machine *machine, int64_t size);
void imp_rt_release_view(imp_machine *machine, const imp_datatype *type, int64_t *address,
                         int64_t length);
void imp_rt_release_text(imp_machine *machine, int64_t owner);

/* A zeroed frame for a function too large for the stack. */
int64_t *imp_rt_new_frame(imp_machine *machine, imp_site site, int64_t slots);
void imp_rt_release_frame(imp_machine *machine, int64_t *frame);

/* Returns the top of a new stack, and lowers the limit into it. */
char *imp_rt_grow_stack(imp_machine *machine, imp_site site);
void imp_rt_shrink_stack(imp_machine *machine);

/* For the step that found no fuel. */
bool imp_rt_refuel(imp_machine *machine, imp_site site);

/* Looks for a time limit or an interruption. Whatever may take long between two steps calls it. */
bool imp_rt_poll(imp_machine *machine, imp_site site);

/* Only in the library: an object calls its externs directly. `depth` is for the calls that the
 * extern makes in turn. */
bool imp_rt_call_extern(imp_machine *machine, imp_site site, int64_t function,
                        const int64_t *arguments, int64_t *result, int64_t depth);

/* Only there too: after a failure, for each call that it is returned through, innermost first. */
void imp_rt_note_call(imp_machine *machine, uint64_t high, uint64_t low);

/* The rest are only in objects. These two give an exit status, and take the limits last. */
int64_t imp_rt_run_main(imp_native_code code, const char *files, uint64_t steps, uint64_t memory,
                        uint64_t stack);
int64_t imp_rt_run_export(imp_native_code code, int64_t *frame, const char *files, uint64_t steps,
                          uint64_t memory, uint64_t stack);

/* A block of `words` for the `var`s, which starts with the image; NULL if there is no memory. */
int64_t *imp_rt_new_state(const int64_t *image, int64_t image_words, int64_t words);
void imp_rt_free_state(int64_t *state);
/* Gives it to an execution. A NULL fails that. */
bool imp_rt_use_state(imp_machine *machine, imp_site site, int64_t *state, int64_t array_bytes);
/* The same for a program whose values own memory. Such a state holds the heap too, and `type` lists
 * the `var`s that own any. */
int64_t *imp_rt_new_heap_state(const int64_t *image, int64_t image_words, int64_t words,
                               const imp_datatype *type);
void imp_rt_free_heap_state(int64_t *state);
/* For such a program that has no state. */
void imp_rt_use_own_heap(imp_machine *machine);
/* Around each execution, also one that fails. `may_nest` says that an extern may have started it.
 */
bool imp_rt_enter_heap_state(imp_machine *machine, imp_site site, int64_t *state,
                             int64_t array_bytes, int64_t may_nest);
void imp_rt_leave_heap_state(imp_machine *machine, int64_t *state, int64_t is_main);
/* The state keeps a text or an array that an export returns, until another does. */
void imp_rt_keep_result(imp_machine *machine, int64_t *state, const imp_datatype *type,
                        const int64_t *result);

/* `variables` has an imp_variable_word for each, and `order` is the frame's order slot. */
typedef enum imp_variable_word {
    IMP_VARIABLE_NAME,
    IMP_VARIABLE_NAME_LENGTH,
    IMP_VARIABLE_SLOT,
    IMP_VARIABLE_TYPE,
    IMP_VARIABLE_WORD_COUNT,
} imp_variable_word;

bool imp_rt_print_state(imp_machine *machine, imp_site site, const int64_t *variables,
                        const int64_t *frame, const int64_t *order);

/* All the other functions above, for the IR builder, each with its result and its parameters: v
 * void, b bool, i a 64-bit integer, d a double, w int64_t *, t char *, c code, y a type, m the
 * machine, s a site, h half of one.
 */
#define IMP_LIBRARY_RUNTIME(X)                                                                     \
    X(fail_overflow, "vmhh")                                                                       \
    X(fail_division_by_zero, "vmhh")                                                               \
    X(fail_shift_count, "vmhhi")                                                                   \
    X(fail_unassigned, "vmhht")                                                                    \
    X(fail_out_of_bounds, "vmhhii")                                                                \
    X(fail_text_index, "vmhhii")                                                                   \
    X(fail_slice, "vmhhiii")                                                                       \
    X(fail_element_range, "vmhhii")                                                                \
    X(fail_real_to_int, "vmhhd")                                                                   \
    X(fail_call_depth, "vmhh")                                                                     \
    X(fail_empty_array, "vmhh")                                                                    \
    X(print_integer, "bmsii")                                                                      \
    X(print_text, "bmsti")                                                                         \
    X(print_real, "bmsd")                                                                          \
    X(print_fixed, "bmsdi")                                                                        \
    X(print_array, "bmswii")                                                                       \
    X(print_value, "bmsyw")                                                                        \
    X(flush, "bm")                                                                                 \
    X(read, "bms")                                                                                 \
    X(read_real, "bms")                                                                            \
    X(new_array, "wmsiiy")                                                                         \
    X(count_array, "bmsi")                                                                         \
    X(discount_array, "vmi")                                                                       \
    X(copy_array, "wmswii")                                                                        \
    X(grow_array, "wmsywi")                                                                        \
    X(duplicate, "bmsyw")                                                                          \
    X(add_text, "bmswtii")                                                                         \
    X(same_bytes, "itti")                                                                          \
    X(keep_text, "bmsw")                                                                           \
    X(release, "vmyw")                                                                             \
    X(release_array, "vmw")                                                                        \
    X(release_view, "vmywi")                                                                       \
    X(release_text, "vmi")                                                                         \
    X(release_frame, "vmw")                                                                        \
    X(new_frame, "wmsi")                                                                           \
    X(grow_stack, "tms")                                                                           \
    X(shrink_stack, "vm")                                                                          \
    X(refuel, "bms")                                                                               \
    X(poll, "bms")                                                                                 \
    X(call_extern, "bmsiwwi")                                                                      \
    X(note_call, "vmhh")

#define IMP_RUNTIME_FUNCTIONS(X)                                                                   \
    IMP_LIBRARY_RUNTIME(X)                                                                         \
    X(run_main, "ictiii")                                                                          \
    X(run_export, "icwtiii")                                                                       \
    X(new_state, "wwii")                                                                           \
    X(free_state, "vw")                                                                            \
    X(use_state, "bmswi")                                                                          \
    X(new_heap_state, "wwiiy")                                                                     \
    X(free_heap_state, "vw")                                                                       \
    X(use_own_heap, "vm")                                                                          \
    X(enter_heap_state, "bmswii")                                                                  \
    X(leave_heap_state, "vmwi")                                                                    \
    X(keep_result, "vmwyw")                                                                        \
    X(print_state, "bmswww")

#endif
