/* Runs bytecode. It calls no LLVM: whoever wants a second tier supplies the function that makes it.
 */
#ifndef IMP_INTERPRETER_INTERPRETER_H
#define IMP_INTERPRETER_INTERPRETER_H

#include "interpreter/bytecode/bytecode.h"
#include "runtime/library/host.h"

/* One run's view of a hot spot. */
typedef struct imp_heat {
    uint32_t countdown;
    uint32_t full_count;  /* what that started from */
    imp_native_code code; /* NULL until it is compiled */
} imp_heat;

typedef struct imp_interpreter {
    const imp_bytecode *bytecode;
    imp_machine *machine;
    IMP_VECTOR(int64_t) slots; /* main's frame, then those of the calls; only the capacity counts */
    imp_heat *heat;            /* by hot spot */

    /* Gives the spot its code, or another countdown. False fails the run. */
    bool (*warm_up)(struct imp_interpreter *interpreter, uint32_t spot);
} imp_interpreter;

/* Makes room for `count` slots, which may move them. */
bool imp_interpreter_reserve(imp_interpreter *interpreter, imp_site site, size_t count);

/* Before the machine takes new limits: slots that it has already must not escape a lower one. */
void imp_interpreter_limit(imp_interpreter *interpreter, const imp_limits *limits);

/* Runs a function whose frame is ready at slot `base`, and leaves the result there. */
bool imp_interpret(imp_interpreter *vm, const imp_function *function, size_t base);

static inline imp_site imp_site_at(const imp_node *node)
{
    const imp_span span = imp_fault_span(node);
    return imp_site_of(span.start, span.end);
}

#endif
