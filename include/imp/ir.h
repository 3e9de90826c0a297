/* The IR builder, for a host that uses LLVM-C itself. It must link the LLVM that libimp links. */
#ifndef IMP_IR_H
#define IMP_IR_H

#include <imp/object.h>

#include <llvm-c/Types.h>

IMP_BEGIN_DECLARATIONS

/* Builds a checked AST as a verified module of `context`, not yet optimised. It holds what
 * imp_emit would define, and the runtime. The caller disposes of it. IMP_MISUSE if the context
 * discards the names of values. */
IMP_API imp_status imp_ir_build(const imp_ast *ast, const imp_options *options,
                                LLVMContextRef context, imp_diagnostics *diagnostics,
                                LLVMModuleRef *module);

/* Adds the same to the caller's module. IMP_MISUSE, with the module untouched, if that already
 * defines one of the entry points. */
IMP_API imp_status imp_ir_build_into(const imp_ast *ast, const imp_options *options,
                                     LLVMModuleRef module, imp_diagnostics *diagnostics);

IMP_END_DECLARATIONS

#endif
