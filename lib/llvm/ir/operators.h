/* Each operator as LLVM's instruction, for one value or for the lanes of a vector. */
#ifndef IMP_LLVM_IR_OPERATORS_H
#define IMP_LLVM_IR_OPERATORS_H

#include "base/semantics/operators.h"

#include <llvm-c/Core.h>

typedef struct imp_opcodes {
    LLVMOpcode on_ints;
    LLVMOpcode on_naturals; /* if no operand is negative */
    LLVMOpcode on_reals;    /* for arithmetic */
} imp_opcodes;

/* For any operator but a comparison. A unary one has 0 on its left, or for `not` and `~` all ones.
 */
imp_opcodes imp_opcodes_of(imp_operator operation);

typedef struct imp_predicates {
    LLVMIntPredicate on_signed;
    LLVMIntPredicate on_unsigned;
    LLVMRealPredicate on_reals;
} imp_predicates;

imp_predicates imp_predicates_of(imp_operator comparison);

#endif
