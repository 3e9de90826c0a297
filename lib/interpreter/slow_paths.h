/* The instructions that fail or call the runtime, kept out of the dispatch loop so that its few
 * variables stay in registers. Each returns false if the run has failed. */
#ifndef IMP_INTERPRETER_SLOW_PATHS_H
#define IMP_INTERPRETER_SLOW_PATHS_H

#include "interpreter/interpreter.h"

imp_site imp_site_of_instruction(const imp_interpreter *vm, const imp_instruction *at);

/* Records why the instruction has failed its check. */
void imp_fail_instruction(imp_interpreter *vm, const imp_instruction *at, const int64_t *r);

/* After a failure in the frame at `r`, so many calls deep. */
void imp_note_open_calls(imp_interpreter *vm, const int64_t *r, int64_t count);

/* For a divisor of 0 or -1. */
bool imp_divide_carefully(imp_interpreter *vm, const imp_instruction *at, int64_t *r);

/* Arrays, texts, input and output. */
bool imp_run_slow_instruction(imp_interpreter *vm, const imp_instruction *at, int64_t *r);

#endif
