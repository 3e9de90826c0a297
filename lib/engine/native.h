/* A program's machine code: all of it at once, or hot spot by hot spot. */
#ifndef IMP_ENGINE_NATIVE_H
#define IMP_ENGINE_NATIVE_H

#include "engine/program.h"

/* For IMP_ENGINE_JIT: fills in the entries. */
imp_status imp_compile_whole(imp_program *program, imp_diagnostics *diagnostics);

/* For IMP_ENGINE_TIERED: compiles nothing yet. */
imp_status imp_attach_tier(imp_program *program);

#endif
