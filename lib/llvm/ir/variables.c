#include "llvm/ir/variables.h"

#include "base/diagnostics/reporter.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/state.h"
#include "llvm/ir/types.h"
#include "llvm/ir/views.h"

typedef struct place {
    uint32_t slot;
    LLVMTypeRef type;
    const char *name;
    const imp_variable *variable; /* if the slot holds its value */
} place;

static LLVMValueRef frame_address(const imp_builder *b, LLVMBuilderRef ir, uint32_t slot,
                                  LLVMTypeRef type)
{
    LLVMValueRef frame = b->piece->frame ? b->piece->frame : b->piece->bulk_frame;
    LLVMValueRef offset = imp_i64(b, slot);
    LLVMValueRef word = LLVMBuildInBoundsGEP2(ir, b->i64, frame, &offset, 1, "");
    return LLVMBuildBitCast(ir, word, LLVMPointerType(type, 0), "");
}

static bool lives_in_frame(const imp_builder *b, const imp_datatype *type)
{
    return !b->piece->is_hot ||
           (imp_is_record(type) && type->size > b->piece->function->frame.largest_on_stack);
}

static void copy_local(const imp_builder *b, LLVMBuilderRef ir, const imp_local *local,
                       LLVMValueRef target, LLVMValueRef source)
{
    if (local->record_bytes > 0)
        LLVMBuildMemCpy(ir, target, sizeof(int64_t), source, sizeof(int64_t),
                        imp_i64(b, local->record_bytes));
    else
        LLVMBuildStore(ir, LLVMBuildLoad2(ir, local->type, source, ""), target);
}

/* The type of what the slots hold, if that is a value; IMP_NO_TYPE for an address or a flag. */
static const imp_datatype *held_type(const place *p)
{
    return p->variable && !p->variable->is_reference ? p->variable->type : IMP_NO_TYPE;
}

/* An alloca starts as a copy of its slot; the optimiser drops the copies that nothing reads. */
static void add_local(imp_builder *b, const place *p)
{
    const imp_piece *piece = b->piece;
    const imp_frame_layout *layout = &piece->function->frame;
    imp_local *local = &b->locals[p->slot];
    local->address = LLVMBuildAlloca(b->entry_ir, p->type, p->name);
    local->type = p->type;
    local->record_bytes = imp_is_record(held_type(p)) ? held_type(p)->size : 0;
    b->used_slots.items[b->used_slots.count++] = p->slot;
    if (piece->frame) {
        copy_local(b, b->entry_ir, local, local->address,
                   frame_address(b, b->entry_ir, p->slot, p->type));
    } else if (local->record_bytes > 0) {
        LLVMBuildMemSet(b->entry_ir, local->address,
                        LLVMConstNull(LLVMInt8TypeInContext(b->context)),
                        imp_i64(b, local->record_bytes), sizeof(int64_t));
    } else if (p->slot >= layout->zeroed_start || p->slot == IMP_RESULT_SLOT) {
        LLVMBuildStore(b->entry_ir, LLVMConstNull(p->type), local->address);
    }
}

static LLVMValueRef address_of(imp_builder *b, place p, bool will_write)
{
    imp_local *local = &b->locals[p.slot];
    const bool is_in_frame = lives_in_frame(b, held_type(&p));
    if (!is_in_frame && !local->address)
        add_local(b, &p);
    if (p.variable && local->described_in != b->piece->llvm) {
        local->described_in = b->piece->llvm;
        imp_debug_declare(b, p.variable, local->address);
    }
    if (is_in_frame)
        return frame_address(b, b->ir, p.slot, p.type);
    local->is_written |= will_write;
    return local->address;
}

/* A bool fills its slot. */
static LLVMTypeRef kept_type(const imp_builder *b, const imp_variable *variable)
{
    if (variable->is_reference)
        return b->words;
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

LLVMValueRef imp_load_reference(imp_builder *b, const imp_variable *variable)
{
    return LLVMBuildLoad2(b->ir, b->words, variable_address(b, variable, false), "");
}

void imp_store_reference(imp_builder *b, const imp_variable *variable, LLVMValueRef address)
{
    LLVMBuildStore(b->ir, address, variable_address(b, variable, true));
}

LLVMValueRef imp_value_address(imp_builder *b, const imp_variable *variable, bool may_write)
{
    return variable->is_reference
               ? imp_load_reference(b, variable)
               : imp_as_pointer_to(b, variable_address(b, variable, may_write), b->i64);
}

imp_view imp_load_view(imp_builder *b, const imp_variable *variable)
{
    return imp_load_view_at(b, variable->type, imp_value_address(b, variable, false));
}

void imp_store_view(imp_builder *b, const imp_variable *variable, imp_view view)
{
    imp_store_view_at(b, imp_value_address(b, variable, true), view);
}

static LLVMValueRef new_alloca(imp_builder *b, LLVMTypeRef type)
{
    return LLVMBuildBitCast(b->entry_ir, LLVMBuildAlloca(b->entry_ir, type, "temporary"), b->words,
                            "");
}

/* Each has an alloca of its own, so that one whose address escapes keeps no other out of registers.
 */
LLVMValueRef imp_new_home(imp_builder *b, const imp_datatype *type)
{
    if (!lives_in_frame(b, type))
        return new_alloca(b, imp_llvm_type(b, type));
    const imp_frame_layout *layout = &b->piece->function->frame;
    const uint32_t slot = layout->temporaries + b->used_temporaries;
    b->used_temporaries += type->slot_count;
    IMP_ASSERT(slot + type->slot_count <= layout->size);
    return frame_address(b, b->ir, slot, b->i64);
}

LLVMValueRef imp_scratch_view(imp_builder *b)
{
    imp_piece *piece = b->piece;
    if (piece->is_hot || !piece->scratch)
        piece->scratch = new_alloca(b, b->text);
    return piece->scratch;
}

LLVMValueRef imp_result_address(imp_builder *b)
{
    return b->piece->frame ? frame_address(b, b->ir, IMP_RESULT_SLOT, b->i64) : b->piece->result;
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
            copy_local(b, b->ir, local, frame_address(b, b->ir, slot, local->type), local->address);
    }
}

void imp_forget_locals(imp_builder *b)
{
    while (b->used_slots.count > 0)
        b->locals[b->used_slots.items[--b->used_slots.count]] = (imp_local){0};
}
