/* A program's machine code: all of it at once, or hot spot by hot spot. */
#ifndef IMP_ENGINE_NATIVE_H
#define IMP_ENGINE_NATIVE_H

#include "engine/schedule.h"

struct imp_native {
    imp_jit jit; /* of what was compiled while the caller waited */
    imp_schedule schedule;
};

/* Gives the program its `native`, unless it has one. False if there is no memory. */
bool imp_open_native(imp_program *program);

/* For IMP_ENGINE_JIT: fills in the entries. */
imp_status imp_compile_whole(imp_program *program, imp_diagnostics *diagnostics);

/* For a program that has its `native`, while the caller waits. One thread at a time may do so. */
imp_status imp_compile_spot(imp_program *program, const imp_hot_spot *spot, imp_native_code *code);

#endif
