/* An object with reals computes in the default floating-point mode, whatever its caller has set,
 * and gives the caller and each extern that mode back. base/support/float_mode.h does the same for
 * the library.
 *
 * LLVM moves arithmetic freely, also past a change of mode. So a function that switches computes
 * nothing itself, and is kept apart from the code that does by `noinline`. */
#ifndef IMP_LLVM_OBJECT_FLOAT_MODE_H
#define IMP_LLVM_OBJECT_FLOAT_MODE_H

#include "llvm/ir/builder.h"

/* Whether the module switches modes at all. */
bool imp_switches_float_mode(const imp_builder *b);

/* Each builds nothing unless it does. The first keeps the caller's mode in the machine. */
void imp_build_default_float_mode(imp_builder *b, LLVMValueRef machine);
void imp_build_host_float_mode(imp_builder *b, LLVMValueRef machine);

#endif
