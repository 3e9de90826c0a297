#include "llvm/ir/operators.h"

imp_opcodes imp_opcodes_of(imp_operator operation)
{
    switch (operation) {
    case IMP_OPERATOR_ADD:
        return (imp_opcodes){LLVMAdd, LLVMAdd, LLVMFAdd};
    case IMP_OPERATOR_NEGATE:
    case IMP_OPERATOR_SUBTRACT:
        return (imp_opcodes){LLVMSub, LLVMSub, LLVMFSub};
    case IMP_OPERATOR_MULTIPLY:
        return (imp_opcodes){LLVMMul, LLVMMul, LLVMFMul};
    case IMP_OPERATOR_DIVIDE:
        return (imp_opcodes){LLVMSDiv, LLVMUDiv, LLVMFDiv};
    case IMP_OPERATOR_REMAINDER:
        return (imp_opcodes){LLVMSRem, LLVMURem, LLVMFRem};
    case IMP_OPERATOR_AND:
    case IMP_OPERATOR_BIT_AND:
        return (imp_opcodes){LLVMAnd, .on_naturals = LLVMAnd};
    case IMP_OPERATOR_OR:
    case IMP_OPERATOR_BIT_OR:
        return (imp_opcodes){LLVMOr, .on_naturals = LLVMOr};
    case IMP_OPERATOR_NOT:
    case IMP_OPERATOR_BIT_NOT:
    case IMP_OPERATOR_BIT_XOR:
        return (imp_opcodes){LLVMXor, .on_naturals = LLVMXor};
    case IMP_OPERATOR_SHIFT_LEFT:
        return (imp_opcodes){LLVMShl, .on_naturals = LLVMShl};
    case IMP_OPERATOR_SHIFT_RIGHT:
        return (imp_opcodes){LLVMAShr, .on_naturals = LLVMLShr};
    case IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return (imp_opcodes){LLVMLShr, .on_naturals = LLVMLShr};
        IMP_COMPARISON_OPERATORS(IMP_OPERATOR_LABEL)
    case IMP_OPERATOR_NONE:
    case IMP_OPERATOR_IN:
        break;
    }
    IMP_UNREACHABLE();
}

/* An ordered predicate is false if either real is a NaN. Only <> then holds. */
imp_predicates imp_predicates_of(imp_operator comparison)
{
    switch ((imp_comparison)comparison) {
    case IMP_OPERATOR_EQUAL:
        return (imp_predicates){LLVMIntEQ, LLVMIntEQ, LLVMRealOEQ};
    case IMP_OPERATOR_NOT_EQUAL:
        return (imp_predicates){LLVMIntNE, LLVMIntNE, LLVMRealUNE};
    case IMP_OPERATOR_LESS:
        return (imp_predicates){LLVMIntSLT, LLVMIntULT, LLVMRealOLT};
    case IMP_OPERATOR_LESS_EQUAL:
        return (imp_predicates){LLVMIntSLE, LLVMIntULE, LLVMRealOLE};
    case IMP_OPERATOR_GREATER:
        return (imp_predicates){LLVMIntSGT, LLVMIntUGT, LLVMRealOGT};
    case IMP_OPERATOR_GREATER_EQUAL:
        return (imp_predicates){LLVMIntSGE, LLVMIntUGE, LLVMRealOGE};
    }
    IMP_UNREACHABLE();
}
