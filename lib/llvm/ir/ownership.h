/* Carries out the copies and releases that front/checker/ownership.c has decided. */
#ifndef IMP_LLVM_IR_OWNERSHIP_H
#define IMP_LLVM_IR_OWNERSHIP_H

#include "llvm/ir/builder.h"

/* Each makes a bitwise copy a true one. */
imp_view imp_build_view_copy(imp_builder *b, const imp_node *node, const imp_datatype *type,
                             imp_view view);
void imp_build_copy_at(imp_builder *b, const imp_node *node, const imp_datatype *type,
                       LLVMValueRef address);
/* Copies the bytes of a text if they are the host's. */
imp_view imp_build_kept_text(imp_builder *b, const imp_node *node, imp_view text);

/* Of a value of any type, which may own nothing. */
void imp_build_release_at(imp_builder *b, const imp_datatype *type, LLVMValueRef address);

/* Notes that the value at this address is a temporary; and releases those since there were `count`.
 */
void imp_hold_temporary(imp_builder *b, const imp_datatype *type, LLVMValueRef address);
void imp_build_temporary_releases(imp_builder *b, size_t count);

/* At the start of the function, and at its end. */
void imp_build_parameter_copies(imp_builder *b);
void imp_build_variable_releases(imp_builder *b);

/* Whether the variable's arrays lie on the stack: see optimizer/plans/stack_arrays.h. */
bool imp_is_on_stack(const imp_builder *b, const imp_variable *variable);
/* Of the value that a variable has. */
void imp_build_variable_release(imp_builder *b, const imp_variable *variable);

#endif
