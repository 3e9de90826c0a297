/* The built-in functions and the operators that the runtime carries out. `push` and `pop`
 * call it only when they must. */
#ifndef IMP_LLVM_IR_BUILTINS_H
#define IMP_LLVM_IR_BUILTINS_H

#include "llvm/ir/builder.h"

/* Gives a number or a bool, or else leaves the result at `target`. */
LLVMValueRef imp_build_runtime_call(imp_builder *b, const imp_node *node, LLVMValueRef target);

#endif
