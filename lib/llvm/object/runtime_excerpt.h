/* Parsing all of the runtime's IR would take longer than compiling a small program. So what a
 * module reaches is first cut out of the text. */
#ifndef IMP_LLVM_OBJECT_RUNTIME_EXCERPT_H
#define IMP_LLVM_OBJECT_RUNTIME_EXCERPT_H

#include "base/support/memory.h"

#include <llvm-c/Core.h>

/* The runtime's types and declarations, and each definition that is reached from a function that
 * `module` declares. The caller frees the text, which is NULL if there is no memory. */
char *imp_excerpt_runtime(const imp_allocator *allocator, LLVMModuleRef module);

#endif
