/* Does in an object what a run does in the library, before and after an execution. */
#ifndef IMP_LLVM_OBJECT_START_H
#define IMP_LLVM_OBJECT_START_H

#include "llvm/ir/builder.h"

/* Code for imp_rt_run_main or imp_rt_run_export, of the main block or a function.
 *
 * An export's frame brings any state handle in its result slot; `main` makes its own. */
LLVMValueRef imp_build_start(imp_builder *b, const imp_options *options,
                             const imp_function *function);

/* A new block for the `var`s; NULL if there is no memory. */
LLVMValueRef imp_build_new_state(imp_builder *b, const imp_options *options);

/* A constant table of all that has been pushed. No call may be being built. */
LLVMValueRef imp_take_words(imp_builder *b, const char *name);

void imp_build_free_state(imp_builder *b, LLVMValueRef state);

#endif
