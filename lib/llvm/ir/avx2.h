/* Asks an x86-64 processor whether it has AVX2. C compilers leave that to libgcc, which an object
 * of ours does not need. */
#ifndef IMP_LLVM_IR_AVX2_H
#define IMP_LLVM_IR_AVX2_H

#include "llvm/ir/builder.h"

LLVMValueRef imp_build_has_avx2(imp_builder *b);

#endif
