/* When to hand a hot spot from the interpreter to LLVM.
 *
 * A run pauses to compile a spot once interpreting it has cost as much as compiling it will, so
 * waiting never loses more than it could have saved. In the background, compiling costs the run
 * nothing, and starts much sooner. Each run counts for itself, and now and then adds its count to
 * the program's: many threads, or many short runs, make a spot hot together. */
#ifndef IMP_ENGINE_TIERS_H
#define IMP_ENGINE_TIERS_H

#include "engine/program.h"

/* Compiles nothing yet. */
imp_status imp_attach_tiers(imp_program *program);

#endif
