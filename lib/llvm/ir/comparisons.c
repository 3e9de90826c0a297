#include "llvm/ir/comparisons.h"

#include "llvm/ir/arguments.h"
#include "llvm/ir/arithmetic.h"
#include "llvm/ir/builtins.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/composites.h"
#include "llvm/ir/expressions.h"
#include "llvm/ir/ownership.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

enum {
    LONGEST_INLINE_LITERAL = 16, /* that a text is compared with, without a call */
    LARGEST_INLINE_RECORD = 64,  /* in bytes */
};

static LLVMValueRef compare_by_call(imp_builder *b, const imp_node *node, const imp_view texts[2])
{
    const size_t start = b->arguments.count;
    imp_push_view(b, texts[0]);
    imp_push_view(b, texts[1]);
    imp_pop_into_slots(b, start);
    imp_call_runtime_builtin(b, node, IMP_BUILTIN_COMPARE, IMP_TEXT);
    return LLVMBuildLoad2(b->ir, b->i64, imp_argument_slots(b), "order");
}

static LLVMValueRef have_same_bytes_by_call(imp_builder *b, const imp_node *node,
                                            const imp_view texts[2])
{
    if (b->is_metered)
        return imp_equals(b, compare_by_call(b, node, texts), 0);
    return LLVMBuildIsNotNull(
        b->ir,
        imp_call_runtime(b, NULL, RT_same_bytes,
                         (LLVMValueRef[]){texts[0].elements, texts[1].elements, texts[0].length}),
        "same");
}

/* For two texts of the same length. `literal` is the node of either, and may turn out to be none.
 */
static LLVMValueRef have_same_bytes(imp_builder *b, const imp_node *node, const imp_view texts[2],
                                    const imp_node *literal)
{
    if (literal->kind != IMP_NODE_STRING || literal->name->length > LONGEST_INLINE_LITERAL)
        return have_same_bytes_by_call(b, node, texts);
    if (literal->name->length == 0)
        return LLVMConstInt(b->i1, true, false);
    LLVMTypeRef type = LLVMIntTypeInContext(b->context, 8 * literal->name->length);
    LLVMValueRef bytes[2];
    for (size_t i = 0; i < 2; i++) {
        bytes[i] = LLVMBuildLoad2(b->ir, type, imp_as_pointer_to(b, texts[i].elements, type), "");
        LLVMSetAlignment(bytes[i], 1);
    }
    return LLVMBuildICmp(b->ir, LLVMIntEQ, bytes[0], bytes[1], "");
}

static LLVMValueRef are_equal(imp_builder *b, const imp_node *node, const imp_view texts[2],
                              const imp_node *literal)
{
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), NULL};
    LLVMBasicBlockRef after = imp_begin_if(
        b, LLVMBuildICmp(b->ir, LLVMIntEQ, texts[0].length, texts[1].length, ""), "same.length");
    LLVMValueRef values[] = {LLVMConstNull(b->i1), have_same_bytes(b, node, texts, literal)};
    from[1] = LLVMGetInsertBlock(b->ir);
    imp_fall_into(b, after);
    return imp_join(b, values, from);
}

IMP_NOINLINE static LLVMValueRef compare_views(imp_builder *b, const imp_node *node,
                                               const imp_view texts[2])
{
    if (imp_operator_of(node)->orders)
        return imp_build_comparison(b, node->operation, compare_by_call(b, node, texts),
                                    imp_i64(b, 0), false);
    LLVMValueRef equal = are_equal(
        b, node, texts, node->first->kind == IMP_NODE_STRING ? node->first : imp_second(node));
    return node->operation == IMP_OPERATOR_EQUAL ? equal : LLVMBuildNot(b->ir, equal, "");
}

static LLVMValueRef build_text_comparison(imp_builder *b, const imp_node *node)
{
    const size_t temporaries = b->temporaries.count;
    imp_view texts[2] = {imp_build_view(b, node->first)};
    texts[1] = imp_build_view(b, imp_second(node));
    LLVMValueRef result = compare_views(b, node, texts);
    imp_build_temporary_releases(b, temporaries);
    return result;
}

IMP_NOINLINE static LLVMValueRef is_any_literal(imp_builder *b, const imp_node *search)
{
    const size_t temporaries = b->temporaries.count;
    imp_view texts[2] = {imp_build_view(b, search->first)};
    LLVMValueRef found = LLVMConstNull(b->i1);
    IMP_EACH_CHILD (literal, imp_second(search)) {
        texts[1] = imp_view_literal(b, literal);
        found = LLVMBuildOr(b->ir, found, are_equal(b, search, texts, literal), "found");
    }
    imp_build_temporary_releases(b, temporaries);
    return found;
}

/* Every item is evaluated, as it would be for the array. */
IMP_NOINLINE static LLVMValueRef is_any_int(imp_builder *b, const imp_node *search)
{
    LLVMValueRef value = imp_build_separable_value(b, search->first);
    LLVMValueRef found = LLVMConstNull(b->i1);
    IMP_EACH_CHILD (item, imp_second(search)) {
        LLVMValueRef is_this =
            LLVMBuildICmp(b->ir, LLVMIntEQ, value, imp_build_separable_value(b, item), "");
        found = LLVMBuildOr(b->ir, found, is_this, "found");
    }
    return found;
}

static bool holds_container(const imp_datatype *type)
{
    bool holds = imp_is_container(type);
    for (uint32_t i = 0; i < type->field_count && type->owns_memory && !holds; i++)
        holds = holds_container(type->fields[i].type);
    return holds;
}

static bool compares_small_records(const imp_node *node)
{
    const imp_datatype *type = node->first->type;
    return (node->builtin == IMP_BUILTIN_EQUAL || node->builtin == IMP_BUILTIN_UNEQUAL) &&
           imp_is_record(type) && type->size <= LARGEST_INLINE_RECORD && !holds_container(type);
}

static LLVMValueRef are_equal_at(imp_builder *b, const imp_node *node, const imp_datatype *type,
                                 LLVMValueRef left, LLVMValueRef right)
{
    if (type == IMP_TEXT) {
        imp_view texts[2] = {imp_load_view_at(b, type, left)};
        texts[1] = imp_load_view_at(b, type, right);
        return are_equal(b, node, texts, node);
    }
    if (!imp_is_record(type)) {
        left = imp_load_scalar_at(b, type, left);
        right = imp_load_scalar_at(b, type, right);
        return type->promoted == IMP_REAL ? LLVMBuildFCmp(b->ir, LLVMRealOEQ, left, right, "")
                                          : LLVMBuildICmp(b->ir, LLVMIntEQ, left, right, "");
    }
    LLVMValueRef all = LLVMConstInt(b->i1, true, false);
    for (const imp_field_info *field = type->fields; field < type->fields + type->field_count;
         field++) {
        LLVMValueRef first = imp_offset_address(b, left, field->offset);
        LLVMValueRef equal =
            are_equal_at(b, node, field->type, first, imp_offset_address(b, right, field->offset));
        all = LLVMBuildAnd(b->ir, all, equal, "equal");
    }
    return all;
}

static LLVMValueRef build_record_comparison(imp_builder *b, const imp_node *node)
{
    const size_t temporaries = b->temporaries.count;
    LLVMValueRef left = imp_build_address(b, node->first);
    LLVMValueRef equal =
        are_equal_at(b, node, node->first->type, left, imp_build_address(b, imp_second(node)));
    imp_build_temporary_releases(b, temporaries);
    return node->builtin == IMP_BUILTIN_EQUAL ? equal : LLVMBuildNot(b->ir, equal, "");
}

LLVMValueRef imp_build_data_comparison(imp_builder *b, const imp_node *node)
{
    if (node->builtin == IMP_BUILTIN_COMPARE)
        return build_text_comparison(b, node);
    if (imp_searches_short_list(node))
        return (node->first->type == IMP_INT ? is_any_int : is_any_literal)(b, node);
    return compares_small_records(node) ? build_record_comparison(b, node)
                                        : imp_build_runtime_call(b, node, NULL);
}
