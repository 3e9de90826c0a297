/* A compiled program. It reaches LLVM only through function pointers, which compile.c sets, so
 * that a host with only the interpreter links none of it. */
#ifndef IMP_ENGINE_PROGRAM_H
#define IMP_ENGINE_PROGRAM_H

#include "base/semantics/values.h"
#include "interpreter/interpreter.h"
#include "llvm/jit/jit.h"
#include "runtime/library/host.h"

typedef struct imp_preset {
    uint32_t variable;
    int64_t slots[IMP_MOST_VIEW_SLOTS];
} imp_preset;

typedef IMP_VECTOR(imp_preset) imp_presets;

static inline imp_preset imp_preset_for(const imp_ast *ast, const imp_variable *variable,
                                        const imp_value *value)
{
    imp_preset preset = {(uint32_t)(variable - ast->main->variables.items), {0}};
    imp_value_to_slots(value, variable->type, preset.slots);
    return preset;
}

/* What all runs know of a hot spot. */
typedef struct imp_shared_heat {
    _Atomic uint64_t count;
    _Atomic uint32_t callees; /* their nodes, once it is weighed */
    bool was_weighed;
    atomic_bool was_tried;
    imp_native_code code; /* written before that is set; NULL if it could not be compiled */
} imp_shared_heat;

typedef struct imp_native imp_native;

struct imp_program {
    imp_owners owners;
    imp_ast *ast;
    imp_settings settings; /* with the engine decided */
    imp_extern *externs;   /* by function index */
    imp_presets presets;
    int64_t *state_image;     /* with what the options define; NULL without a `var` */
    imp_arena copies;         /* of what the options held */
    imp_bytecode bytecode;    /* unless the engine is the JIT */
    imp_native_code *entries; /* by function index, if it is */

    imp_native *native; /* NULL until something is compiled or hot */
    void (*free_native)(imp_program *program);

    /* Tiered. At the end of a run's countdown, gives it the spot's code or another countdown. */
    imp_status (*warm_up)(imp_program *program, uint32_t spot, imp_heat *heat,
                          const imp_host *host);
    imp_shared_heat *heat;   /* by hot spot */
    atomic_bool is_deciding; /* a lock on `native` and the weighing, which nobody waits for */
    atomic_bool uses_background;
    atomic_bool has_been_hot;
    bool is_automatic;    /* the host did not ask for a compilation, so none may fail a run */
    uint16_t fuel_ration; /* the steps between two looks at the clock */
};

/* externs.c */
imp_status imp_bind_externs(imp_program *program, const imp_options *options,
                            imp_diagnostics *diagnostics);

/* program.c */
/* A program with its externs bound, and with bytecode unless the engine is the JIT. */
imp_status imp_program_new(const imp_ast *ast, const imp_options *options, imp_engine engine,
                           imp_diagnostics *diagnostics, imp_program **program);

/* For a program that alone has its AST. Only compiling to native code needs the nodes, so the
 * tiered engine packs those of a small tree, and the others drop them. False if there is no memory.
 */
bool imp_program_shed_tree(imp_program *program);
/* Makes sure that a tiered program has its nodes, from then on. One thread at a time may call it,
 * while others run the program. False if there is no memory. */
bool imp_program_unpack_tree(imp_program *program);

#endif
