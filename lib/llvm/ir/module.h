/* The builder's start and end. */
#ifndef IMP_LLVM_IR_MODULE_H
#define IMP_LLVM_IR_MODULE_H

#include "llvm/ir/builder.h"

/* The module's target must be set. Finish the builder even if starting fails. */
bool imp_builder_start(imp_builder *b, const imp_ast *ast, const imp_settings *settings,
                       const imp_allocator *allocator, LLVMModuleRef module,
                       imp_vector_unit vectors, bool for_object);

/* Builds the functions that have been called for, and frees the builder. */
imp_status imp_builder_finish(imp_builder *b);

#endif
