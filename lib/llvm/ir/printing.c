#include "llvm/ir/printing.h"

#include "llvm/ir/composites.h"
#include "llvm/ir/descriptors.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/outlining.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/runtime_calls.h"

static void build_line_end(imp_builder *b, const imp_node *statement)
{
    imp_call_runtime_at(b, statement, RT_print_text,
                        (LLVMValueRef[]){imp_text_constant(b, "\n", 1), imp_i64(b, 1)});
}

static void build_truth(imp_builder *b, const imp_node *statement, LLVMValueRef truth)
{
    LLVMValueRef word = LLVMBuildSelect(b->ir, truth, imp_text_constant(b, "true", 4),
                                        imp_text_constant(b, "false", 5), "");
    LLVMValueRef length = LLVMBuildSelect(b->ir, truth, imp_i64(b, 4), imp_i64(b, 5), "");
    imp_call_runtime_at(b, statement, RT_print_text, (LLVMValueRef[]){word, length});
}

static void build_text(imp_builder *b, const imp_node *item)
{
    const imp_node *statement = item->parent;
    if (item->builtin == IMP_BUILTIN_FIXED) {
        LLVMValueRef real = imp_build_value(b, item->first);
        imp_call_runtime_at(b, statement, RT_print_fixed,
                            (LLVMValueRef[]){real, imp_build_value(b, imp_second(item))});
    } else {
        const imp_view text = imp_build_view(b, item);
        imp_call_runtime_at(b, statement, RT_print_text,
                            (LLVMValueRef[]){text.elements, text.length});
    }
}

static void build_aggregate(imp_builder *b, const imp_node *item)
{
    if (!imp_is_simple(item->type)) {
        imp_call_runtime_at(
            b, item->parent, RT_print_value,
            (LLVMValueRef[]){imp_descriptor_of(b, item->type), imp_build_address(b, item)});
        return;
    }
    const imp_view array = imp_build_view(b, item);
    imp_call_runtime_at(
        b, item->parent, RT_print_array,
        (LLVMValueRef[]){array.elements, array.length, imp_i64(b, item->type->element->kind)});
}

static LLVMValueRef build_item(imp_builder *b, const imp_node *item, LLVMValueRef nothing)
{
    const imp_node *statement = item->parent;
    const bool ends_line = statement->kind == IMP_NODE_PRINT && !item->next;
    switch (item->type->kind) {
    case IMP_KIND_INT: /* the commonest item ends its line in the same call */
        imp_call_runtime_at(b, statement, RT_print_integer,
                            (LLVMValueRef[]){imp_build_value(b, item), imp_i64(b, ends_line)});
        return nothing;
    case IMP_KIND_REAL:
        imp_call_runtime_at(b, statement, RT_print_real,
                            (LLVMValueRef[]){imp_build_value(b, item)});
        break;
    case IMP_KIND_BOOL:
        build_truth(b, statement, imp_build_value(b, item));
        break;
    case IMP_KIND_TEXT:
        build_text(b, item);
        break;
    case IMP_KIND_ARRAY:
    case IMP_KIND_MAP:
    case IMP_KIND_RECORD:
        build_aggregate(b, item);
        break;
    case IMP_NARROW_KINDS:
        IMP_UNREACHABLE();
    }
    imp_build_temporary_releases(b, 0);
    if (ends_line)
        build_line_end(b, statement);
    return nothing;
}

void imp_build_print(imp_builder *b, const imp_node *statement)
{
    imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, statement->first, NULL, build_item}, NULL);
    if (statement->kind == IMP_NODE_PRINT && !statement->first)
        build_line_end(b, statement);
}
