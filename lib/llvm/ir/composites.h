/* Texts, arrays, maps and records, after the transfers that the checker has decided. A view is
 * built in registers. A record is built in memory, from which LLVM takes a small one into
 * registers. */
#ifndef IMP_LLVM_IR_COMPOSITES_H
#define IMP_LLVM_IR_COMPOSITES_H

#include "llvm/ir/builder.h"

imp_view imp_build_view(imp_builder *b, const imp_node *node);
/* Of a record, or of a view that is a place or a temporary. */
LLVMValueRef imp_build_address(imp_builder *b, const imp_node *node);

/* A value of any type on its way to a place that is not known yet. */
typedef struct imp_operand {
    LLVMValueRef scalar_or_address; /* the second for a record */
    imp_view view;
} imp_operand;

imp_operand imp_build_operand(imp_builder *b, const imp_node *node);
/* `type` is that of the place, and may be narrow. */
void imp_store_operand(imp_builder *b, const imp_datatype *type, LLVMValueRef address,
                       imp_operand value);

/* A composite value that is not borrowed, into memory that holds nothing yet. */
void imp_build_into(imp_builder *b, const imp_node *node, LLVMValueRef address);

LLVMValueRef imp_build_length(imp_builder *b, const imp_node *call);

/* An assignment to a variable for which imp_is_on_stack holds. */
void imp_build_stack_array(imp_builder *b, const imp_node *statement);

#endif
