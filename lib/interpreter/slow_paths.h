/* The instructions that fail or call the runtime, kept out of the dispatch loop so that its few
 * variables stay in registers. Each returns false if the run has failed. */
#ifndef IMP_INTERPRETER_SLOW_PATHS_H
#define IMP_INTERPRETER_SLOW_PATHS_H

#include "interpreter/interpreter.h"

/* Records why the instruction has failed its check. */
void imp_fail_instruction(imp_interpreter *vm, const imp_instruction *at, const int64_t *r);

/* A frame returns to the instruction after its call. The first of a chunk has a stand-in for that
 * call, which leaves the result where it is. */
extern const imp_instruction imp_return_to_host[2];

/* For a callee whose frame does not fit the chunk. Gives its frame, or NULL. */
int64_t *imp_call_in_new_chunk(imp_interpreter *vm, const imp_instruction *call, int64_t *r);
/* Hands the result over, and gives the caller's registers. */
int64_t *imp_return_from_chunk(imp_interpreter *vm);

/* After a failure in the frame at `r`: notes the calls that led there, and leaves their chunks. */
void imp_unwind(imp_interpreter *vm, const int64_t *r);

/* For a divisor of 0 or -1. */
bool imp_divide_carefully(imp_interpreter *vm, const imp_instruction *at, int64_t *r);

/* Composite values, input and output. */
bool imp_run_slow_instruction(imp_interpreter *vm, const imp_instruction *at, int64_t *r);

#endif
