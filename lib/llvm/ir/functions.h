/* The program's functions, as {i64 slot, i1 succeeded} (machine, depth, arguments...).
 * A composite result goes to an address, which is a further argument. */
#ifndef IMP_LLVM_IR_FUNCTIONS_H
#define IMP_LLVM_IR_FUNCTIONS_H

#include "llvm/ir/builder.h"

enum {
    IMP_FIRST_ARGUMENT = 2, /* after the machine and the depth */
    IMP_MOST_LLVM_PARAMETERS = IMP_FIRST_ARGUMENT + IMP_MOST_VIEW_SLOTS * IMP_MAX_PARAMETERS + 1,
};

/* Gives the piece a frame from the runtime. */
void imp_allocate_frame(imp_builder *b);

/* Declares it, and has its body built later. For an extern of an object it is a thunk, which takes
 * the same parameters but returns the bare value. */
LLVMValueRef imp_function_value(imp_builder *b, const imp_function *function);
void imp_build_function(imp_builder *b, const imp_function *function);

#endif
