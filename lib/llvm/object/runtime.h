/* The runtime that objects carry, from the IR in llvm/runtime. */
#ifndef IMP_LLVM_OBJECT_RUNTIME_H
#define IMP_LLVM_OBJECT_RUNTIME_H

#include "base/diagnostics/reporter.h"
#include "llvm/backend/compat.h"

/* The words of the constant that tells the runtime about its program. */
typedef enum imp_program_word {
    IMP_PROGRAM_FILE,
    IMP_PROGRAM_FORMATS, /* for dprintf, by fault */
    IMP_PROGRAM_STEPS,
    IMP_PROGRAM_MEMORY,
    IMP_PROGRAM_STACK,
    IMP_PROGRAM_WORD_COUNT,
} imp_program_word;

/* Parses it for the context and the target of `module`. */
imp_status imp_load_object_runtime(const imp_allocator *allocator, LLVMModuleRef module,
                                   imp_reporter *reporter, LLVMModuleRef *runtime);

/* Moves what the module needs of the runtime into it, as private to it. Disposes of the rest. */
void imp_link_object_runtime(LLVMModuleRef module, LLVMModuleRef runtime);

#endif
