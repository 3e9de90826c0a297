#include "llvm/ir/printing.h"

#include "llvm/ir/arrays.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/outlining.h"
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

static void build_other_than_int(imp_builder *b, const imp_node *item)
{
    const imp_node *statement = item->parent;
    if (item->builtin == IMP_BUILTIN_FIXED) {
        LLVMValueRef real = imp_build_value(b, item->first);
        imp_call_runtime_at(b, statement, RT_print_fixed,
                            (LLVMValueRef[]){real, imp_build_value(b, imp_second(item))});
    } else if (imp_is_view(item->type)) {
        const imp_view view = imp_build_view(b, item);
        imp_call_runtime_at(b, statement, imp_is_array(item->type) ? RT_print_array : RT_print_text,
                            (LLVMValueRef[]){view.elements, view.length, imp_i64(b, item->type)});
    } else if (item->type == IMP_TYPE_REAL) {
        imp_call_runtime_at(b, statement, RT_print_real,
                            (LLVMValueRef[]){imp_build_value(b, item)});
    } else {
        build_truth(b, statement, imp_build_value(b, item));
    }
}

static LLVMValueRef build_item(imp_builder *b, const imp_node *item, LLVMValueRef nothing)
{
    const imp_node *statement = item->parent;
    const bool ends_line = statement->kind == IMP_NODE_PRINT && !item->next;
    if (item->type == IMP_TYPE_INT) {
        imp_call_runtime_at(b, statement, RT_print_integer,
                            (LLVMValueRef[]){imp_build_value(b, item), imp_i64(b, ends_line)});
        return nothing;
    }
    build_other_than_int(b, item);
    if (ends_line)
        build_line_end(b, statement);
    return nothing;
}

void imp_build_print(imp_builder *b, const imp_node *statement)
{
    LLVMValueRef mark = imp_mark_temporaries(b, statement);
    imp_build_sequence(b, (imp_sequence){IMP_SIBLINGS, statement->first, NULL, build_item}, NULL);
    if (statement->kind == IMP_NODE_PRINT && !statement->first)
        build_line_end(b, statement);
    imp_release_since_mark(b, mark);
}
