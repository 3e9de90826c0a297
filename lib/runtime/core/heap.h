/* The blocks that values own: the elements of an array, the table of a map, the bytes of a text.
 *
 * Every block is on one list. A failure releases nothing on its way out, so no code has a path that
 * cleans up. Afterwards imp_heap_sweep frees whatever the values that last do not reach. */
#ifndef IMP_RUNTIME_CORE_HEAP_H
#define IMP_RUNTIME_CORE_HEAP_H

#include "runtime/core/machine.h"

typedef struct imp_block {
    struct imp_block *older;
    struct imp_block *newer;
    int64_t size; /* of the contents, in bytes; complemented while the block is marked */
    union {
        int64_t owners;           /* of a text */
        const imp_datatype *type; /* of an array or a map; NULL will do for an array of numbers */
    };
    int64_t contents[];
} imp_block;

_Static_assert(offsetof(imp_block, size) ==
                       offsetof(imp_block, contents) - sizeof(int64_t) * -IMP_BLOCK_SIZE_WORD &&
                   offsetof(imp_block, owners) ==
                       offsetof(imp_block, contents) - sizeof(int64_t) * -IMP_BLOCK_OWNERS_WORD,
               "compiled code finds these two");

/* From the slot that holds the address of its contents. */
static inline imp_block *imp_block_at(int64_t slot)
{
    return (imp_block *)((char *)imp_slot_to_address(slot) - offsetof(imp_block, contents));
}

/* Each gives the contents, or NULL after a failure. */
int64_t *imp_heap_allocate(imp_machine *machine, imp_site site, int64_t size,
                           const imp_datatype *type);
int64_t *imp_heap_allocate_zeros(imp_machine *machine, imp_site site, int64_t size,
                                 const imp_datatype *type);
/* To a larger size. A failure leaves the block as it was. */
int64_t *imp_heap_enlarge(imp_machine *machine, imp_site site, imp_block *block, int64_t size);
void imp_heap_free(imp_machine *machine, imp_block *block);

/* What a block of `size` should grow to: about `wanted`, or less if the limit is near, but always
 * what is `needed`. */
int64_t imp_heap_next_size(const imp_machine *machine, int64_t size, int64_t wanted,
                           int64_t needed);
/* The bytes of so many items; more than any limit allows if that overflows. */
static inline int64_t imp_bytes_of(int64_t count, int64_t size)
{
    int64_t bytes;
    return count > IMP_LONGEST_VIEW || __builtin_mul_overflow(count, size, &bytes) ? INT64_MAX
                                                                                   : bytes;
}

void imp_heap_link(imp_heap *heap, imp_block *block);
void imp_heap_unlink(imp_heap *heap, const imp_block *block);

/* Frees each block that is not marked, and takes the mark off the rest. */
void imp_heap_sweep(imp_machine *machine);
/* Between executions: gives most of the spare blocks back. */
void imp_heap_trim(imp_machine *machine);

/* Fails the run if the arrays that lie among the `var`s pass the memory limit by themselves. */
bool imp_machine_count_state(imp_machine *machine, imp_site site, int64_t array_bytes);

/* Copies, or with no source writes zeros, and polls as it goes. */
bool imp_machine_fill(imp_machine *machine, imp_site site, void *target, const void *source,
                      size_t bytes);

#endif
