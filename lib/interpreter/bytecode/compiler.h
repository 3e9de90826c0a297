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

/* A value that the frame holds until its user is done. */
typedef struct imp_temporary {
    const imp_datatype *type;
    int32_t slot;
} imp_temporary;

/* Where a value lies: in the registers from `base` on, or else at the address that `base` holds. */
typedef struct imp_spot {
    int32_t base;
    int32_t offset; /* in bytes */
    bool is_in_registers;
} imp_spot;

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
    int32_t free_temporary;                /* among the frame's */
    IMP_VECTOR(imp_temporary) temporaries; /* that are still to be released */
    IMP_VECTOR(int32_t) indexes; /* the registers of those whose places are still to be found */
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
void imp_emit_moves(imp_compiler *c, const imp_node *origin, int32_t target, int32_t source,
                    uint32_t count);
void imp_emit_with_type(imp_compiler *c, const imp_node *origin, imp_opcode opcode, int32_t a,
                        imp_spot at, const imp_datatype *type);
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

/* Of the program's own function, or of the runtime. Each gives the first register of the result. */
int32_t imp_compile_own_call(imp_compiler *c, const imp_node *call, int32_t target);
int32_t imp_compile_runtime_call(imp_compiler *c, const imp_node *node);
void imp_emit_runtime_call(imp_compiler *c, const imp_node *origin, imp_builtin builtin,
                           const imp_datatype *type, int32_t slots);

/* places.c: a place is found in two steps, since other operands may come between them. */

/* Evaluates its indexes, and gives a mark for the next step. */
size_t imp_compile_indexes(imp_compiler *c, const imp_node *place);
imp_spot imp_find_place(imp_compiler *c, const imp_node *place, size_t mark);
/* The second step, with the store. It releases what the place held. */
void imp_store_in_place(imp_compiler *c, const imp_node *place, size_t mark, int32_t value);
/* Both steps, for a number or a bool. */
int32_t imp_compile_selection(imp_compiler *c, const imp_node *selection, int32_t target);

/* Each gives the first register of what it names. */
int32_t imp_address_of(imp_compiler *c, const imp_node *origin, imp_spot spot, int32_t target);
int32_t imp_fetch(imp_compiler *c, const imp_node *origin, const imp_datatype *type, imp_spot spot,
                  int32_t target);
void imp_put_at(imp_compiler *c, const imp_node *origin, const imp_datatype *type, imp_spot spot,
                int32_t value);
/* Checks a value for a list, a record or a built-in function to store, if that may not fit. */
void imp_check_range(imp_compiler *c, const imp_node *value, const imp_datatype *type,
                     int32_t value_register);

/* composites.c: texts, arrays, maps and records, and the transfers that the checker has decided */

/* Any value. It gives the first register, which for a variable that is borrowed is its own. */
int32_t imp_compile_operand(imp_compiler *c, const imp_node *node);
/* Any value, into the registers that start at `target`. */
void imp_compile_into(imp_compiler *c, const imp_node *node, int32_t target);
/* Of a composite value that is borrowed or a temporary. */
int32_t imp_compile_address(imp_compiler *c, const imp_node *node, int32_t target);
void imp_emit_copy(imp_compiler *c, const imp_node *origin, const imp_datatype *type,
                   int32_t value);
/* Those that have been made since there were `count`. */
void imp_release_temporaries(imp_compiler *c, const imp_node *origin, size_t count);
/* At the start of the function, and at its end. */
void imp_retain_parameters(imp_compiler *c);
void imp_release_variables(imp_compiler *c);

/* branches.c */

/* Adds to `jumps` those taken when the condition is `when`; otherwise the code falls through. */
void imp_compile_branch(imp_compiler *c, const imp_node *condition, bool when, imp_jumps *jumps);

/* Of any type, into the registers that start at `target`, which it returns. */
int32_t imp_compile_choice(imp_compiler *c, const imp_node *choice, int32_t target);
/* A comparison, or an operation on bools, as 0 or 1. */
int32_t imp_compile_truth(imp_compiler *c, const imp_node *condition, int32_t target);

/* statements.c */

void imp_compile_statement(imp_compiler *c, const imp_node *node);

#endif
