#include "llvm/ir/state.h"

#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

#include <stdio.h>

enum {
    LONGEST_CONSTANT_TABLE = 64 /* LLVM unrolls no loop over a longer one */
};

/* The block stays where it is during an execution, so a piece asks once. */
LLVMValueRef imp_state_address(imp_builder *b)
{
    imp_piece *piece = b->piece;
    if (!piece->state) {
        LLVMValueRef words =
            LLVMBuildBitCast(b->entry_ir, piece->machine, LLVMPointerType(b->words, 0), "");
        LLVMValueRef word = LLVMBuildInBoundsGEP2(
            b->entry_ir, b->words, words, (LLVMValueRef[]){imp_i64(b, IMP_WORD_STATE)}, 1, "");
        piece->state = LLVMBuildLoad2(b->entry_ir, b->words, word, "state");
    }
    return piece->state;
}

LLVMValueRef imp_global_address(imp_builder *b, const imp_node *use)
{
    LLVMValueRef offset = imp_i64(b, imp_global_of(b->ast, use)->offset);
    return LLVMBuildInBoundsGEP2(b->ir, b->i64, imp_state_address(b), &offset, 1, "");
}

/* A real is accessed as one, so that in a loop it can stay in a register of its own kind. */
LLVMValueRef imp_load_global(imp_builder *b, const imp_node *use)
{
    LLVMTypeRef type = use->type == IMP_REAL ? b->f64 : b->i64;
    LLVMValueRef value =
        LLVMBuildLoad2(b->ir, type, imp_as_pointer_to(b, imp_global_address(b, use), type), "var");
    return imp_from_slot(b, imp_tag_access(b, value, IMP_GLOBAL_MEMORY), use->type);
}

void imp_store_global(imp_builder *b, const imp_node *use, LLVMValueRef value)
{
    value = use->type == IMP_REAL ? value : imp_to_slot(b, value);
    LLVMValueRef address = imp_as_pointer_to(b, imp_global_address(b, use), LLVMTypeOf(value));
    imp_tag_access(b, LLVMBuildStore(b->ir, value, address), IMP_GLOBAL_MEMORY);
}

/* A copy that LLVM can see into, so that DX[k] folds once it has unrolled the loop over k. */
static LLVMValueRef constant_table(imp_builder *b, const imp_node *use)
{
    const int64_t *elements = imp_constant_elements(b->ast, use);
    const int64_t length = imp_global_of(b->ast, use)->length;
    if (!elements || length > LONGEST_CONSTANT_TABLE || !imp_is_element_base(use))
        return NULL;
    char name[sizeof "imp.table.4294967295"];
    (void)snprintf(name, sizeof name, "imp.table.%u", use->variable);
    if (!LLVMGetNamedGlobal(b->module, name)) {
        LLVMValueRef values[LONGEST_CONSTANT_TABLE];
        for (int64_t i = 0; i < length; i++)
            values[i] = imp_i64(b, elements[i]);
        imp_add_constant(b, name, LLVMConstArray(b->i64, values, (unsigned)length));
    }
    return LLVMConstBitCast(LLVMGetNamedGlobal(b->module, name), b->words);
}

imp_view imp_view_global(imp_builder *b, const imp_node *use)
{
    if (!imp_is_fixed_array(b->ast, use))
        return imp_load_view_at(b, use->type, imp_global_address(b, use));
    LLVMValueRef table = constant_table(b, use);
    return (imp_view){table ? table : imp_global_address(b, use),
                      imp_i64(b, imp_global_of(b->ast, use)->length), NULL};
}
