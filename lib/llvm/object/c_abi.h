/* Values on their way between C and an object, in calls of exports and of externs.
 *
 * ABIs differ in who widens a value that is narrower than its register. So what goes to C is always
 * widened, which does no harm where that is not asked for, and what comes from C is never taken to
 * be. A bool comes as a byte, and any byte but 0 is true. */
#ifndef IMP_LLVM_OBJECT_C_ABI_H
#define IMP_LLVM_OBJECT_C_ABI_H

#include "llvm/ir/builder.h"

/* Writes the type of each of the function's parameters in C, where a text has no owner. Returns how
 * many. */
unsigned imp_list_c_parameters(const imp_builder *b, const imp_function *function,
                               LLVMTypeRef *types);

/* The type in which C hands over a value of this one. */
LLVMTypeRef imp_type_from_c(const imp_builder *b, LLVMTypeRef type);

/* Makes a value of such a type the program's own. */
LLVMValueRef imp_accept_from_c(imp_builder *b, LLVMValueRef value);

/* Adds the attributes that widen what goes to C, for an export or an extern. */
void imp_widen_for_c(imp_builder *b, LLVMValueRef function);

/* Declares the C function of an extern, and defines the thunk through which the program calls it.
 */
LLVMValueRef imp_declare_extern(imp_builder *b, const imp_function *function);

#endif
