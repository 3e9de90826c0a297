/* What scripts/forward_llvm.py defines, beside a function for each of LLVM's that libimp calls. */
#ifndef IMP_LLVM_BACKEND_FORWARDED_H
#define IMP_LLVM_BACKEND_FORWARDED_H

#include "base/support/shared_library.h"

/* LLVM, then the libraries that it needs. */
extern const imp_shared_library imp_llvm_libraries[];

/* Each ends with a NUL, and an empty one ends them all. The calls go to the addresses. */
extern const char imp_llvm_function_names[];
extern void *imp_llvm_addresses[];

#endif
