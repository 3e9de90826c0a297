/* Compiled code must work wherever its memory lands.
 *
 * JITLink keeps an object in one block. RuntimeDyld maps code, constants, unwind tables and its own
 * table of addresses apart, and where they land over 2 GiB from each other it truncates a 32-bit
 * distance without a word. LLVM's large code model has no such distance, but calls through a
 * register, which costs a recursive function a quarter of its speed. So on x86-64 the object is
 * first packed into a single section. */
#ifndef IMP_LLVM_JIT_PLACEMENT_H
#define IMP_LLVM_JIT_PLACEMENT_H

#include "base/support/memory.h"
#include "llvm/backend/compat.h"

#include <llvm-c/LLJIT.h>

#if !IMP_HAS_JITLINK && defined(__x86_64__) && defined(__ELF__)
#define IMP_PACKS_OBJECTS 1
#else
#define IMP_PACKS_OBJECTS 0
#endif

#if IMP_HAS_JITLINK || IMP_PACKS_OBJECTS
#define IMP_JIT_RELOCATION LLVMRelocPIC
#define IMP_JIT_CODE_MODEL LLVMCodeModelSmall
#else
#define IMP_JIT_RELOCATION LLVMRelocDefault
#define IMP_JIT_CODE_MODEL LLVMCodeModelJITDefault
#endif

/* For LLVMOrcCreateLLJIT; NULL leaves the choice to that. */
LLVMOrcLLJITBuilderRef imp_choose_linker(void);

/* Replaces the object, if that is needed. On failure it has been disposed of. */
imp_status imp_keep_together(const imp_allocator *allocator, LLVMMemoryBufferRef *object);

#endif
