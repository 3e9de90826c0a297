/* Runs bytecode. It calls no LLVM: whoever wants a second tier supplies the function that makes it.
 */
#ifndef IMP_INTERPRETER_INTERPRETER_H
#define IMP_INTERPRETER_INTERPRETER_H

#include "interpreter/frames.h"

/* One run's view of a hot spot. */
typedef struct imp_heat {
    uint32_t countdown;
    uint32_t full_count;  /* what that started from */
    imp_native_code code; /* NULL until it is compiled */
} imp_heat;

typedef struct imp_interpreter {
    const imp_bytecode *bytecode;
    imp_machine *machine;
    imp_frames frames;
    imp_heat *heat; /* by hot spot */

    /* Gives the spot its code, or another countdown. False fails the run. */
    bool (*warm_up)(struct imp_interpreter *interpreter, uint32_t spot, imp_site site);
} imp_interpreter;

/* Runs a function whose frame is ready at the start of the current chunk, and leaves the result
 * there. `depth` is how many more calls may nest. */
bool imp_interpret(imp_interpreter *vm, const imp_function *function, int64_t depth);

#endif
