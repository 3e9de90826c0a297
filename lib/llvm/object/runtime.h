/* The runtime that objects carry, from the IR in runtime/object. */
#ifndef IMP_LLVM_OBJECT_RUNTIME_H
#define IMP_LLVM_OBJECT_RUNTIME_H

#include "base/diagnostics/reporter.h"
#include "llvm/backend/compat.h"

/* Parses what `module` reaches of it, for that module's context and target. For an empty module
 * that is only the declarations of what the runtime may take from libc. */
imp_status imp_load_object_runtime(const imp_allocator *allocator, LLVMModuleRef module,
                                   imp_reporter *reporter, LLVMModuleRef *runtime);

/* Writes the module as text, with the runtime's constants last and not first. */
imp_status imp_write_ir(LLVMModuleRef module, imp_writer writer);

/* Adds what the module needs of the runtime to it, as private to it. */
imp_status imp_link_object_runtime(const imp_allocator *allocator, LLVMModuleRef module,
                                   imp_reporter *reporter);

#endif
