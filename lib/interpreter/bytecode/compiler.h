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

/* compiler.c */

int32_t imp_emit_instruction(imp_compiler *c, const imp_node *origin, imp_opcode opcode, int32_t a,
                             int32_t b, int32_t third);
int32_t imp_emit_with_constant(imp_compiler *c, const imp_node *origin, imp_opcode opcode,
                               int32_t a, int32_t b, int64_t k);
int32_t imp_here(const imp_compiler *c);
int32_t imp_take_registers(imp_compiler *c, int32_t count);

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

/* The first of an array's two registers. */
int32_t imp_compile_array(imp_compiler *c, const imp_node *node);

/* Around a node whose children may make arrays that nothing keeps. */
int32_t imp_mark_temporary_arrays(imp_compiler *c, const imp_node *node);
void imp_release_temporary_arrays(imp_compiler *c, const imp_node *node, int32_t mark);

/* Adds to `jumps` those taken when the condition is `when`; otherwise the code falls through. */
void imp_compile_branch(imp_compiler *c, const imp_node *condition, bool when, imp_jumps *jumps);

/* statements.c */

void imp_compile_statement(imp_compiler *c, const imp_node *node);

#endif
