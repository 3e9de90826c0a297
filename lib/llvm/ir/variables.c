#include "llvm/ir/variables.h"

#include "base/diagnostics/reporter.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/state.h"
#include "llvm/ir/types.h"

typedef struct place {
    uint32_t slot;
    LLVMTypeRef type;
    const char *name;
    const imp_variable *variable; /* if the slot holds its value */
} place;

static LLVMValueRef frame_address(const imp_builder *b, LLVMBuilderRef ir, uint32_t slot,
                                  LLVMTypeRef type)
{
    LLVMValueRef offset = imp_i64(b, slot);
    LLVMValueRef word = LLVMBuildInBoundsGEP2(ir, b->i64, b->piece->frame, &offset, 1, "");
    return LLVMBuildBitCast(ir, word, LLVMPointerType(type, 0), "");
}

/* An alloca starts as a copy of its slot; the optimiser drops the copies that nothing reads. */
static void add_local(imp_builder *b, const place *p)
{
    const imp_piece *piece = b->piece;
    const imp_frame_layout *layout = &piece->function->frame;
    imp_local *local = &b->locals[p->slot];
    local->address = LLVMBuildAlloca(b->entry_ir, p->type, p->name);
    local->type = p->type;
    b->used_slots.items[b->used_slots.count++] = p->slot;
    if (piece->frame) {
        LLVMValueRef source = frame_address(b, b->entry_ir, p->slot, p->type);
        LLVMBuildStore(b->entry_ir, LLVMBuildLoad2(b->entry_ir, p->type, source, ""),
                       local->address);
    } else if (p->slot >= layout->zeroed_start || p->slot == IMP_RESULT_SLOT) {
        LLVMBuildStore(b->entry_ir, LLVMConstNull(p->type), local->address);
    }
}

static LLVMValueRef address_of(imp_builder *b, place p, bool will_write)
{
    imp_local *local = &b->locals[p.slot];
    if (b->piece->is_hot && !local->address)
        add_local(b, &p);
    if (p.variable && local->described_in != b->piece->llvm) {
        local->described_in = b->piece->llvm;
        imp_debug_declare(b, p.variable, local->address);
    }
    if (!b->piece->is_hot)
        return frame_address(b, b->ir, p.slot, p.type);
    local->is_written |= will_write;
    return local->address;
}

/* A bool fills its slot. */
static LLVMTypeRef kept_type(const imp_builder *b, const imp_variable *variable)
{
    return variable->type == IMP_BOOL ? b->i64 : imp_llvm_type(b, variable->type);
}

static LLVMValueRef variable_address(imp_builder *b, const imp_variable *variable, bool will_write)
{
    const imp_phrase name = imp_abbreviate(variable->name->text, variable->name->length);
    return address_of(b, (place){variable->slot, kept_type(b, variable), name.text, variable},
                      will_write);
}

LLVMValueRef imp_load_slot(imp_builder *b, uint32_t slot, const char *name)
{
    return LLVMBuildLoad2(b->ir, b->i64, address_of(b, (place){slot, b->i64, name, NULL}, false),
                          "");
}

void imp_store_slot(imp_builder *b, uint32_t slot, const char *name, LLVMValueRef value)
{
    LLVMBuildStore(b->ir, value, address_of(b, (place){slot, b->i64, name, NULL}, true));
}

LLVMValueRef imp_load_scalar(imp_builder *b, const imp_variable *variable)
{
    const imp_phrase name = imp_abbreviate(variable->name->text, variable->name->length);
    LLVMValueRef value =
        LLVMBuildLoad2(b->ir, kept_type(b, variable), variable_address(b, variable, false),
                       b->piece->is_hot ? name.text : "");

    /* LLVM analyses the plain loads even of a function that it will not optimise, and slowly. */
    LLVMSetVolatile(value, !b->piece->is_hot);
    return imp_from_slot(b, value, variable->type);
}

void imp_store_scalar(imp_builder *b, const imp_variable *variable, LLVMValueRef value)
{
    value = LLVMBuildZExtOrBitCast(b->ir, value, kept_type(b, variable), "");
    LLVMBuildStore(b->ir, value, variable_address(b, variable, true));
}

LLVMValueRef imp_load_place(imp_builder *b, const imp_node *node)
{
    return node->kind == IMP_NODE_VAR_USE
               ? imp_load_global(b, node)
               : imp_load_scalar(b, imp_variable_of(b->piece->function, node));
}

void imp_store_place(imp_builder *b, const imp_node *node, LLVMValueRef value)
{
    if (node->kind == IMP_NODE_VAR_USE)
        imp_store_global(b, node, value);
    else
        imp_store_scalar(b, imp_variable_of(b->piece->function, node), value);
}

imp_view imp_load_view(imp_builder *b, const imp_variable *variable)
{
    LLVMValueRef address = variable_address(b, variable, false);
    LLVMValueRef elements = LLVMBuildStructGEP2(b->ir, b->view, address, 0, "");
    LLVMValueRef length = LLVMBuildStructGEP2(b->ir, b->view, address, 1, "");
    elements = LLVMBuildLoad2(b->ir, b->words, elements, "elements");
    return (imp_view){elements, LLVMBuildLoad2(b->ir, b->i64, length, "length")};
}

void imp_store_view(imp_builder *b, const imp_variable *variable, imp_view view)
{
    LLVMValueRef address = variable_address(b, variable, true);
    LLVMBuildStore(b->ir, view.elements, LLVMBuildStructGEP2(b->ir, b->view, address, 0, ""));
    LLVMBuildStore(b->ir, view.length, LLVMBuildStructGEP2(b->ir, b->view, address, 1, ""));
}

static LLVMValueRef is_unassigned(imp_builder *b, const imp_variable *variable)
{
    return LLVMBuildIsNull(b->ir, imp_load_slot(b, variable->flag_slot, "assigned"), "unassigned");
}

const imp_variable *imp_use_variable(imp_builder *b, const imp_node *node)
{
    const imp_variable *variable = imp_variable_of(b->piece->function, node);
    if (imp_has(node, IMP_MAY_BE_UNASSIGNED))
        imp_fail_if(b, is_unassigned(b, variable), node, RT_fail_unassigned,
                    (LLVMValueRef[]){imp_name_constant(b, variable->name)});
    return variable;
}

void imp_build_first_assignment(imp_builder *b, uint32_t variable)
{
    const imp_function *function = b->piece->function;
    LLVMValueRef order = imp_word_address(b, b->piece->frame, function->frame.order_slot);
    LLVMValueRef count =
        LLVMBuildAdd(b->ir, LLVMBuildLoad2(b->ir, b->i64, order, ""), imp_i64(b, 1), "count");
    LLVMBuildStore(b->ir, count, order);
    LLVMBuildStore(b->ir, imp_i64(b, variable),
                   LLVMBuildInBoundsGEP2(b->ir, b->i64, order, &count, 1, ""));
    imp_store_slot(b, function->variables.items[variable].flag_slot, "assigned", imp_i64(b, true));
}

void imp_note_assignment(imp_builder *b, const imp_node *target)
{
    const imp_variable *variable = imp_variable_of(b->piece->function, target);
    const imp_bookkeeping work = imp_bookkeeping_for(b->piece->function, target, b->keeps_state);
    if (work == IMP_RECORD_ORDER) {
        LLVMBasicBlockRef first = imp_new_block(b, "first.assignment");
        LLVMBasicBlockRef noted = imp_new_block(b, "noted");
        LLVMBuildCondBr(b->ir, is_unassigned(b, variable), first, noted);
        imp_enter_block(b, first);
        imp_build_first_assignment(b, target->variable);
        imp_fall_into(b, noted);
    }
    if (work != IMP_NO_BOOKKEEPING)
        imp_store_slot(b, variable->flag_slot, "assigned", imp_i64(b, true));
}

void imp_write_back_locals(imp_builder *b)
{
    for (size_t i = 0; i < b->used_slots.count; i++) {
        const uint32_t slot = b->used_slots.items[i];
        const imp_local *local = &b->locals[slot];
        if (local->is_written)
            LLVMBuildStore(b->ir, LLVMBuildLoad2(b->ir, local->type, local->address, ""),
                           frame_address(b, b->ir, slot, local->type));
    }
}

void imp_forget_locals(imp_builder *b)
{
    while (b->used_slots.count > 0)
        b->locals[b->used_slots.items[--b->used_slots.count]] = (imp_local){0};
}
