/* Calls to the functions of runtime/abi.h. */
#ifndef IMP_LLVM_IR_RUNTIME_CALLS_H
#define IMP_LLVM_IR_RUNTIME_CALLS_H

#include "llvm/ir/builder.h"

/* Each with its result and its parameters after the machine: v void, b bool, i int64_t, w int64_t
 * *, t char *, h uint32_t, and s for the site, which imp_call_runtime_at fills in. */
#define IMP_RUNTIME_FUNCTIONS(X)                                                                   \
    X(fail_at, "vhhiii")                                                                           \
    X(print_integer, "bsii")                                                                       \
    X(print_text, "bsti")                                                                          \
    X(print_array, "bswi")                                                                         \
    X(read, "bs")                                                                                  \
    X(new_array, "wsi")                                                                            \
    X(copy_array, "wswi")                                                                          \
    X(release_array, "vw")                                                                         \
    X(release_since, "vi")                                                                         \
    X(new_frame, "wsi")                                                                            \
    X(grow_stack, "ts")                                                                            \
    X(shrink_stack, "v")                                                                           \
    X(refuel, "bs")                                                                                \
    X(poll, "bs")                                                                                  \
    X(flush, "b")                                                                                  \
    X(call_extern, "bsiw")

typedef enum imp_runtime_function {
#define IMP_RUNTIME_NAME(name, signature) RT_##name,
    IMP_RUNTIME_FUNCTIONS(IMP_RUNTIME_NAME)
#undef IMP_RUNTIME_NAME
} imp_runtime_function;

LLVMValueRef imp_site_constant(const imp_builder *b, const imp_node *node);

/* If the function can fail, the code goes on only where it has not. */
LLVMValueRef imp_call_runtime_at(imp_builder *b, const imp_node *node,
                                 imp_runtime_function function, const LLVMValueRef *arguments);

#endif
