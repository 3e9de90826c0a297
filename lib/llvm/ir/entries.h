/* The ways into compiled code. Each is an imp_native_code, and finds its values in the frame. */
#ifndef IMP_LLVM_IR_ENTRIES_H
#define IMP_LLVM_IR_ENTRIES_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_build_main(imp_builder *b, bool has_frame);
LLVMValueRef imp_build_function_entry(imp_builder *b, const imp_function *function);
LLVMValueRef imp_build_loop_entry(imp_builder *b, const imp_function *function,
                                  const imp_node *loop);

#endif
