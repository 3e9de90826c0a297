/* Where a variable lives: in an alloca of a hot piece, or in the frame. */
#ifndef IMP_LLVM_IR_VARIABLES_H
#define IMP_LLVM_IR_VARIABLES_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_load_slot(imp_builder *b, uint32_t slot, const char *name);
void imp_store_slot(imp_builder *b, uint32_t slot, const char *name, LLVMValueRef value);
LLVMValueRef imp_load_scalar(imp_builder *b, const imp_variable *variable);
void imp_store_scalar(imp_builder *b, const imp_variable *variable, LLVMValueRef value);
/* The same for a VARIABLE or a VAR_USE, with no check and no bookkeeping. */
LLVMValueRef imp_load_place(imp_builder *b, const imp_node *node);
void imp_store_place(imp_builder *b, const imp_node *node, LLVMValueRef value);
/* Of a composite variable's value, which for a reference lies elsewhere. */
LLVMValueRef imp_value_address(imp_builder *b, const imp_variable *variable, bool may_write);
/* What the slot of a reference holds. */
LLVMValueRef imp_load_reference(imp_builder *b, const imp_variable *variable);
void imp_store_reference(imp_builder *b, const imp_variable *variable, LLVMValueRef address);

/* Memory for a value of the current statement. */
LLVMValueRef imp_new_home(imp_builder *b, const imp_datatype *type);
/* The same for a view that goes to a call and is loaded straight after it. */
LLVMValueRef imp_scratch_view(imp_builder *b);
/* Where a `return` leaves a composite result. */
LLVMValueRef imp_result_address(imp_builder *b);

imp_view imp_load_view(imp_builder *b, const imp_variable *variable);
void imp_store_view(imp_builder *b, const imp_variable *variable, imp_view view);

/* Checks that a VARIABLE is assigned, if it may not be. */
const imp_variable *imp_use_variable(imp_builder *b, const imp_node *node);
void imp_note_assignment(imp_builder *b, const imp_node *target);
void imp_build_first_assignment(imp_builder *b, uint32_t variable);

/* At the end of a hot piece. */
void imp_write_back_locals(imp_builder *b);
void imp_forget_locals(imp_builder *b);

#endif
