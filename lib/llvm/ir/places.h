/* Variables with their indexes and fields. A place is found in two steps, since other operands may
 * come between them: its indexes wait on the stack of arguments meanwhile. */
#ifndef IMP_LLVM_IR_PLACES_H
#define IMP_LLVM_IR_PLACES_H

#include "llvm/ir/builder.h"

/* Evaluates its indexes, and gives a mark for the next step. */
size_t imp_build_indexes(imp_builder *b, const imp_node *place);
/* Checks them, and gives the address. `may_write` is for a place that may be changed through it. */
LLVMValueRef imp_find_address(imp_builder *b, const imp_node *place, size_t mark, bool may_write);
/* The same for one that is a view and is only read. */
imp_view imp_find_view(imp_builder *b, const imp_node *place, size_t mark);

/* Both steps, for a number or a bool. */
LLVMValueRef imp_build_selection(imp_builder *b, const imp_node *selection);

/* Fails at the node unless the int fits the narrow type. */
void imp_build_range_check(imp_builder *b, const imp_node *node, const imp_datatype *type,
                           LLVMValueRef value);

#endif
