/* The runtime that objects carry, from the IR in runtime/object. */
#ifndef IMP_LLVM_OBJECT_RUNTIME_H
#define IMP_LLVM_OBJECT_RUNTIME_H

#include "base/diagnostics/reporter.h"
#include "llvm/backend/compat.h"

/* Parses it for the context and the target of `module`. */
imp_status imp_load_object_runtime(LLVMModuleRef module, imp_reporter *reporter,
                                   LLVMModuleRef *runtime);

/* Writes the module as text, with the runtime's constants last and not first. */
imp_status imp_write_ir(LLVMModuleRef module, imp_writer writer);

/* Moves what the module needs of the runtime into it, as private to it. Disposes of the rest. */
void imp_link_object_runtime(LLVMModuleRef module, LLVMModuleRef runtime);

#endif
