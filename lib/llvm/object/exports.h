/* What an object offers to C: `main`, or an entry and a function for each of the program's. */
#ifndef IMP_LLVM_OBJECT_EXPORTS_H
#define IMP_LLVM_OBJECT_EXPORTS_H

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "front/ast/ast.h"
#include "llvm/backend/backend.h"

/* Rejects options that an object cannot honour. */
imp_status imp_check_object_options(const imp_ast *ast, const imp_options *options,
                                    imp_diagnostics *diagnostics);

/* Fills an empty module, whose target is set, with the program and its runtime. `backend` is NULL
 * if the host compiles the module, which then holds nothing for one processor alone. */
imp_status imp_build_object_module(const imp_ast *ast, const imp_options *options,
                                   LLVMModuleRef module, const imp_backend *backend,
                                   imp_diagnostics *diagnostics);

imp_status imp_write_header(const imp_ast *ast, const char *entry, imp_writer writer);

#endif
