/* A program's machine code: all of it at once, or hot spot by hot spot. */
#ifndef IMP_ENGINE_NATIVE_H
#define IMP_ENGINE_NATIVE_H

#include "engine/program.h"

/* For IMP_ENGINE_JIT: fills in the entries. */
imp_status imp_compile_whole(imp_program *program, imp_diagnostics *diagnostics);

/* For IMP_ENGINE_TIERED. One thread at a time may do this to a program. */
imp_status imp_compile_spot(imp_program *program, const imp_hot_spot *spot, imp_native_code *code);

#endif
