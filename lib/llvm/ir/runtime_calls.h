/* Calls to the functions of runtime/core/abi.h. */
#ifndef IMP_LLVM_IR_RUNTIME_CALLS_H
#define IMP_LLVM_IR_RUNTIME_CALLS_H

#include "llvm/ir/builder.h"

const char *imp_runtime_name(imp_runtime_function function);
LLVMValueRef imp_site_constant(const imp_builder *b, const imp_node *node);

/* The arguments are those after the machine and the site. */
LLVMValueRef imp_call_runtime(imp_builder *b, LLVMValueRef site, imp_runtime_function function,
                              const LLVMValueRef *arguments);

/* The same at a node. If the function can fail, the code goes on only where it has not. */
LLVMValueRef imp_call_runtime_at(imp_builder *b, const imp_node *node,
                                 imp_runtime_function function, const LLVMValueRef *arguments);

/* The slots that the piece has for the arguments of such a call, or of an extern. */
LLVMValueRef imp_argument_slots(imp_builder *b);
/* The same for a row of IMP_RUNTIME_BUILTINS, whose arguments are in those slots, and then its
 * result. */
void imp_call_runtime_builtin(imp_builder *b, const imp_node *node, imp_builtin builtin,
                              const imp_datatype *type);

#endif
