#include "llvm/ir/arguments.h"

void imp_push_argument(imp_builder *b, LLVMValueRef value)
{
    b->out_of_memory |= !IMP_VECTOR_PUSH(b->allocator, &b->arguments, value);
}

void imp_push_view(imp_builder *b, imp_view view)
{
    imp_push_argument(b, view.elements);
    imp_push_argument(b, view.length);
    if (view.owner)
        imp_push_argument(b, view.owner);
}

LLVMValueRef imp_call_function(imp_builder *b, LLVMValueRef function, size_t first_argument)
{
    b->arguments.count = first_argument;
    if (b->out_of_memory)
        return LLVMConstNull(LLVMGetReturnType(LLVMGlobalGetValueType(function)));
    return imp_call(b, function, b->arguments.items + first_argument, "");
}

LLVMValueRef imp_forward_arguments(imp_builder *b, LLVMValueRef callee)
{
    const size_t start = b->arguments.count;
    for (unsigned i = 0; i < LLVMCountParams(b->piece->llvm); i++)
        imp_push_argument(b, LLVMGetParam(b->piece->llvm, i));
    return imp_call_function(b, callee, start);
}
