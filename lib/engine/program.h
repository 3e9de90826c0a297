/* A compiled program. Only compile.c and native.c name LLVM: they hang native code on a program
 * through function pointers, so that a host with only the interpreter links none of it. */
#ifndef IMP_ENGINE_PROGRAM_H
#define IMP_ENGINE_PROGRAM_H

#include "interpreter/interpreter.h"

typedef struct imp_preset {
    uint32_t variable;
    int64_t value;
} imp_preset;

typedef IMP_VECTOR(imp_preset) imp_presets;

typedef struct imp_native_tier imp_native_tier;

struct imp_program {
    imp_owners owners;
    imp_ast *ast;
    imp_settings settings; /* with the engine decided */
    imp_extern *externs;   /* by function index */
    imp_presets presets;
    imp_bytecode bytecode;    /* unless the engine is the JIT */
    imp_native_code *entries; /* by function index, if it is */

    imp_native_tier *native;
    void (*free_native)(imp_native_tier *native);

    /* Tiered: how often a spot runs before it is compiled, in two parts, and its code, compiled
     * once for all runs. A spot that cannot be compiled stays in the interpreter, and so does one
     * that must wait for another thread, with a new countdown. */
    uint64_t (*patience)(const imp_program *program, uint32_t spot);
    imp_status (*further_patience)(const imp_program *program, uint32_t spot, uint64_t *count);
    imp_status (*compile_spot)(const imp_program *program, uint32_t spot, imp_heat *heat);
};

/* A program with its externs bound, and with bytecode unless the engine is the JIT. */
imp_status imp_program_new(const imp_ast *ast, const imp_options *options, imp_engine engine,
                           imp_diagnostics *diagnostics, imp_program **program);

#endif
