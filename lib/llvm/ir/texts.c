#include "llvm/ir/texts.h"

#include "llvm/ir/arrays.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

static imp_view build_slice(imp_builder *b, const imp_node *call)
{
    const imp_view text = imp_build_view(b, call->first);
    LLVMValueRef start = imp_build_value(b, imp_second(call));
    LLVMValueRef count = imp_build_value(b, imp_second(call)->next);
    LLVMValueRef rest = LLVMBuildSub(b->ir, text.length, start, "rest");
    LLVMValueRef outside =
        LLVMBuildOr(b->ir, LLVMBuildICmp(b->ir, LLVMIntUGT, start, text.length, ""),
                    LLVMBuildICmp(b->ir, LLVMIntUGT, count, rest, ""), "outside");
    imp_fail_if(b, outside, call, RT_fail_slice, (LLVMValueRef[]){start, count, text.length});
    LLVMValueRef first = imp_element_address(b, IMP_TEXT, text, start);
    return (imp_view){imp_as_pointer_to(b, first, b->i64), count};
}

imp_view imp_build_text(imp_builder *b, const imp_node *node)
{
    if (node->kind == IMP_NODE_STRING)
        return imp_view_literal(b, node);
    if (node->builtin == IMP_BUILTIN_SLICE)
        return build_slice(b, node);
    LLVMValueRef bytes = imp_build_call(b, node);
    return (imp_view){bytes, imp_load_machine_word(b, IMP_WORD_VALUE, "length")};
}
