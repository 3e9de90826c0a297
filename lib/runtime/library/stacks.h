/* Which stack is in use, and how much of it is left. A callback may start another execution, whose
 * callback may start a third, so an execution can find itself anywhere: near the end of its
 * thread's stack, or on a segment that an outer execution has moved to. */
#ifndef IMP_RUNTIME_LIBRARY_STACKS_H
#define IMP_RUNTIME_LIBRARY_STACKS_H

#include "runtime/library/host.h"

/* All zero for a stack that is not known, such as a coroutine's. */
typedef struct imp_stack_extent {
    uintptr_t low;
    uintptr_t high;
    uint32_t generation; /* for a segment: how many executions, one inside another, have moved */
} imp_stack_extent;

static inline bool imp_stack_holds(imp_stack_extent stack, uintptr_t address)
{
    return stack.low <= address && address < stack.high;
}

/* Knows this thread's own stack, and every segment. */
imp_stack_extent imp_stack_around(uintptr_t address);

/* Sets the machine's stack limit for an execution that starts at `frame`. False if the stack is
 * nearly spent. */
bool imp_host_claim_stack(imp_host *host, uintptr_t frame);

#endif
