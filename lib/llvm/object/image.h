/* The first values of the `var`s, as a constant of the object. */
#ifndef IMP_LLVM_OBJECT_IMAGE_H
#define IMP_LLVM_OBJECT_IMAGE_H

#include "llvm/ir/builder.h"

/* As i64*, with the values that the options define. */
LLVMValueRef imp_build_state_image(imp_builder *b, const imp_options *options);

#endif
