/* The bytecode compiler's state, shared by the files of this folder. */
#ifndef IMP_INTERPRETER_BYTECODE_COMPILER_H
#define IMP_INTERPRETER_BYTECODE_COMPILER_H

#include "interpreter/bytecode/bytecode.h"

/* Jumps whose target is not known yet, linked through their `c`. */
typedef int32_t imp_jumps;
enum {
    IMP_NO_JUMPS = -1,
    IMP_ANY_REGISTER = -1,
};

typedef struct imp_loop_exits {
    imp_jumps breaks;
    imp_jumps continues;
} imp_loop_exits;

typedef struct imp_compiler {
    imp_bytecode *bytecode;
    const imp_ast *ast;
    const imp_function *function;
    bool is_metered;
    bool has_hot_spots;
    bool runs_main_once; /* as far as is known */
    bool keeps_state;
    bool out_of_memory;
    int32_t free_register;
    int32_t frame_size;
    imp_loop_exits *loop;
    imp_jumps returns; /* to the function's epilogue */
} imp_compiler;

/* emit.c */

int32_t imp_emit_instruction(imp_compiler *c, const imp_node *origin, imp_opcode opcode, int32_t a,
                             int32_t b, int32_t third);
int32_t imp_emit_with_constant(imp_compiler *c, const imp_node *origin, imp_opcode opcode,
                               int32_t a, int32_t b, int64_t k);
int32_t imp_emit_whole(imp_compiler *c, const imp_node *origin, imp_instruction instruction);
/* Returns where the value then is: with IMP_ANY_REGISTER it stays. */
int32_t imp_emit_move(imp_compiler *c, const imp_node *origin, int32_t target, int32_t source);
void imp_emit_on_global(imp_compiler *c, const imp_node *use, imp_opcode opcode, int32_t a);
int32_t imp_here(const imp_compiler *c);
int32_t imp_take_registers(imp_compiler *c, int32_t count);
/* For a result. Its operands' temporaries, from `first_free` on, are free again. */
int32_t imp_choose_register(imp_compiler *c, int32_t first_free, int32_t target);

/* Adds an instruction that was just emitted to a list. */
void imp_add_jump(imp_compiler *c, imp_jumps *jumps, int32_t instruction);
void imp_aim_jumps(imp_compiler *c, imp_jumps *jumps, int32_t target);

/* Where native code goes on after it has completed; none unless there are hot spots. */
int32_t imp_emit_hot_spot(imp_compiler *c, const imp_node *loop);
void imp_aim_hot_spot(imp_compiler *c, int32_t hot_spot);

void imp_emit_step(imp_compiler *c, const imp_node *origin);

/* expressions.c */

/* Returns the register that holds the value: `target`, or with IMP_ANY_REGISTER a variable's own
 * or a temporary. Only the last instruction writes to `target`. */
int32_t imp_compile_value(imp_compiler *c, const imp_node *node, int32_t target);

/* Checks that a VARIABLE is assigned, if it may not be, and returns its register. */
int32_t imp_compile_variable(imp_compiler *c, const imp_node *node);

/* calls.c */

int32_t imp_compile_call(imp_compiler *c, const imp_node *call, int32_t target);

/* One instruction, with the node's children as its arguments. */
int32_t imp_compile_builtin(imp_compiler *c, const imp_node *node, imp_opcode opcode,
                            imp_builtin builtin, int32_t target);

/* views.c: texts and arrays */

/* The first of its two registers, after the copy if the checker has decided on one. */
int32_t imp_compile_view(imp_compiler *c, const imp_node *node);
/* Any value, into the registers that start at `target`. */
void imp_compile_into(imp_compiler *c, const imp_node *node, int32_t target);
int32_t imp_compile_element(imp_compiler *c, const imp_node *element, int32_t target);
void imp_emit_element_store(imp_compiler *c, const imp_node *element, int32_t value, int32_t array,
                            int32_t index);
/* These carry out the releases that the checker has decided: those of the temporaries among a
 * node's children, once it is done, and those at the end of the function. */
void imp_release_temporaries(imp_compiler *c, const imp_node *node);
void imp_release_variables(imp_compiler *c);

/* branches.c */

/* Adds to `jumps` those taken when the condition is `when`; otherwise the code falls through. */
void imp_compile_branch(imp_compiler *c, const imp_node *condition, bool when, imp_jumps *jumps);

/* A comparison, or an operation on bools, as 0 or 1. */
int32_t imp_compile_truth(imp_compiler *c, const imp_node *condition, int32_t target);

/* statements.c */

void imp_compile_statement(imp_compiler *c, const imp_node *node);

#endif
