#include "llvm/ir/ownership.h"

#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"

imp_view imp_build_transfer(imp_builder *b, const imp_node *node, imp_view value)
{
    switch ((imp_transfer)node->transfer) {
    case IMP_BORROW:
    case IMP_MOVE:
        return value;
    case IMP_COPY:
        value.elements = imp_call_runtime_at(
            b, node, RT_copy_array,
            (LLVMValueRef[]){value.elements, value.length, imp_i64(b, node->type->element->size)});
        return value;
    case IMP_TEMPORARY:
        imp_store_slot(b, imp_temporary_slot(b->piece->function, node), "temporary",
                       imp_to_slot(b, value.elements));
        return value;
    case IMP_REPLACE: /* a target is not evaluated */
        break;
    }
    IMP_UNREACHABLE();
}

static void release(imp_builder *b, const imp_datatype *type, LLVMValueRef address)
{
    IMP_ASSERT(imp_is_array(type));
    imp_call_runtime_at(b, NULL, RT_release_array, &address);
}

void imp_build_release(imp_builder *b, const imp_variable *variable)
{
    release(b, variable->type, imp_load_view(b, variable).elements);
}

void imp_build_temporary_releases(imp_builder *b, const imp_node *node)
{
    IMP_EACH_CHILD (child, node) {
        if (child->transfer != IMP_TEMPORARY)
            continue;
        LLVMValueRef slot =
            imp_load_slot(b, imp_temporary_slot(b->piece->function, child), "temporary");
        release(b, child->type, imp_from_slot(b, slot, child->type));
    }
}

void imp_build_variable_releases(imp_builder *b)
{
    const imp_function *function = b->piece->function;
    for (size_t i = 0; i < function->variables.count; i++) {
        if (function->variables.items[i].is_released)
            imp_build_release(b, &function->variables.items[i]);
    }
}
