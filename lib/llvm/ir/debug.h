/* DWARF: lines, functions and variables. The language is given as C, so that any debugger will
 * evaluate `a + 1` and `*cells.elements@cells.length`. */
#ifndef IMP_LLVM_IR_DEBUG_H
#define IMP_LLVM_IR_DEBUG_H

#include "llvm/ir/builder.h"

/* All do nothing unless the first has been called. */
void imp_debug_start(imp_builder *b, const char *directory);
void imp_debug_finish(imp_builder *b);
void imp_debug_open_piece(imp_builder *b);
void imp_debug_show_frame(imp_builder *b);
void imp_debug_locate(imp_builder *b, uint32_t offset);

/* `address` is NULL for a variable that lives in the frame. */
void imp_debug_declare(imp_builder *b, const imp_variable *variable, LLVMValueRef address);

/* At the top of any loop's body, after which the caller restores the piece's scope. The name of a
 * `for` with `in` is visible only there. */
void imp_debug_enter_body(imp_builder *b, const imp_node *loop);

#endif
