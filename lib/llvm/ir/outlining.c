#include "llvm/ir/outlining.h"

#include "llvm/ir/debug.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/stack.h"
#include "llvm/ir/types.h"
#include "optimizer/plans/effort.h"

enum {
    SKELETON_WEIGHT = 25 /* what a compound item takes once its insides are elsewhere */
};

typedef enum part_kind {
    HOT_PART,
    COLD_PART,
    PART_TO_SPLIT, /* cold, and too large to be built whole */
} part_kind;

typedef struct extent {
    uint64_t weight;
    const imp_node *code; /* the part of it that may have loops */
} extent;

bool imp_deserves_optimizing(const imp_builder *b, const imp_node *loop)
{
    return b->piece->is_hot || b->piece->in_loop || imp_loop_height(loop) > 1 ||
           (!imp_has(loop, IMP_IS_BRIEF) && loop->weight >= b->lightest_optimized);
}

static const imp_node *next_item(const imp_sequence *sequence, const imp_node *item)
{
    if (item == sequence->last)
        return NULL;
    if (sequence->kind == IMP_LINKS)
        return item->parent;
    return sequence->kind == IMP_ARMS && imp_is_arm(item) ? item->next->next : item->next;
}

static extent extent_of(const imp_sequence *sequence, const imp_node *item)
{
    if (sequence->kind == IMP_LINKS)
        return (extent){imp_second(item)->weight + 1, imp_second(item)};
    if (sequence->kind == IMP_ARMS && imp_is_arm(item))
        return (extent){item->weight + item->next->weight, item->next};
    return (extent){item->weight, item};
}

static LLVMValueRef build_in_place(imp_builder *b, const imp_sequence *sequence,
                                   LLVMValueRef carried)
{
    for (const imp_node *item = sequence->first; item; item = next_item(sequence, item))
        carried = sequence->build(b, item, carried);
    return carried;
}

static LLVMValueRef load_carried(imp_builder *b, LLVMValueRef carrier, LLVMTypeRef type)
{
    carrier = LLVMBuildBitCast(b->ir, carrier, LLVMPointerType(type, 0), "");
    return LLVMBuildLoad2(b->ir, type, carrier, "carried");
}

static LLVMTypeRef store_carried(imp_builder *b, LLVMValueRef carrier, LLVMValueRef value)
{
    LLVMTypeRef type = LLVMTypeOf(value);
    LLVMBuildStore(b->ir, value, LLVMBuildBitCast(b->ir, carrier, LLVMPointerType(type, 0), ""));
    return type;
}

/* Returns the type that is carried out. A comparison takes an integer, and gives a condition. */
static LLVMTypeRef build_inner_piece(imp_builder *b, imp_piece *piece, const imp_sequence *sequence,
                                     LLVMTypeRef carried_type)
{
    imp_open_piece(b, piece, IMP_FRAME_IS_PASSED);
    if (!piece->is_whole) /* such pieces nest as deeply as the program does */
        imp_build_stack_check(b, IMP_FRAME_IS_PASSED);
    imp_debug_locate(b, sequence->first->span.start);
    if (carried_type) {
        LLVMValueRef carrier = LLVMGetParam(piece->llvm, 3);
        LLVMValueRef carried = build_in_place(b, sequence, load_carried(b, carrier, carried_type));
        carried_type = store_carried(b, carrier, carried);
    } else {
        build_in_place(b, sequence, NULL);
    }
    imp_close_with_outcomes(b, true);
    return carried_type;
}

/* Sends each outcome that the inner piece can have to where it leads from here. */
static void follow_outcome(imp_builder *b, const imp_piece *inner, LLVMValueRef outcome)
{
    for (int32_t i = 0; i < IMP_OUTCOME_COUNT; i++) {
        if (inner->exits[i])
            imp_branch_rarely(b, LLVMBuildICmp(b->ir, LLVMIntEQ, outcome, imp_i32(b, i), ""),
                              imp_target_of(b, (imp_outcome)i));
    }
}

/* Builds the sequence as a piece of its own, and calls that. */
static LLVMValueRef outline(imp_builder *b, const imp_sequence *sequence, LLVMValueRef carried,
                            part_kind kind)
{
    const bool is_hot = kind == HOT_PART;
    imp_piece *outer = b->piece;
    imp_piece piece = {.function = outer->function,
                       .llvm = imp_add_function(b, is_hot ? "hot" : "cold", outer->function->name,
                                                imp_piece_type(b, carried != NULL)),
                       .is_hot = is_hot,
                       .in_loop = outer->in_loop,
                       .is_whole = kind != PART_TO_SPLIT};
    LLVMTypeRef result =
        build_inner_piece(b, &piece, sequence, carried ? LLVMTypeOf(carried) : NULL);

    if (carried && !outer->carrier)
        outer->carrier = LLVMBuildAlloca(b->entry_ir, b->i64, "carrier");
    if (carried)
        store_carried(b, outer->carrier, carried);
    LLVMValueRef arguments[] = {outer->machine, outer->frame, outer->depth, outer->carrier};
    follow_outcome(b, &piece, imp_call(b, piece.llvm, arguments, "outcome"));
    return carried ? load_carried(b, outer->carrier, result) : NULL;
}

/* The longest run of items from the first that fits one part; a weight of 0 if none does. */
IMP_NOINLINE static uint64_t gather_part(const imp_sequence *sequence, imp_sequence *part)
{
    uint64_t weight = 0;
    part->last = part->first;
    for (const imp_node *item = part->first; item; item = next_item(sequence, item)) {
        const extent size = extent_of(sequence, item);
        if (weight + size.weight > IMP_LARGEST_PART || imp_has_unwieldy_loop(size.code))
            break;
        weight += size.weight;
        part->last = item;
    }
    return weight;
}

/* Of an item too large for a part only a skeleton stays together; its insides are split in turn. */
LLVMValueRef imp_build_sequence(imp_builder *b, imp_sequence sequence, LLVMValueRef carried)
{
    imp_piece *piece = b->piece;
    if (piece->is_hot || piece->is_whole)
        return build_in_place(b, &sequence, carried);

    for (imp_sequence part = sequence; part.first; part.first = next_item(&sequence, part.last)) {
        const uint64_t weight = gather_part(&sequence, &part);
        const bool deserves_optimizing = piece->in_loop && !carried;
        if (weight == 0 && piece->room >= SKELETON_WEIGHT) {
            piece->room -= SKELETON_WEIGHT;
            carried = sequence.build(b, part.first, carried);
        } else if (weight == 0) {
            carried = outline(b, &part, carried, PART_TO_SPLIT);
        } else if (weight <= piece->room && !deserves_optimizing) {
            piece->room -= (uint32_t)weight;
            piece->is_whole = true;
            carried = build_in_place(b, &part, carried);
            piece->is_whole = false;
        } else {
            carried = outline(b, &part, carried, piece->in_loop ? HOT_PART : COLD_PART);
        }
    }
    return carried;
}

bool imp_outline_loop(imp_builder *b, const imp_node *loop, imp_item_builder *build)
{
    if (b->piece->is_hot || !imp_fits_one_piece(loop) || !imp_deserves_optimizing(b, loop))
        return false;
    outline(b, &(imp_sequence){IMP_SIBLINGS, loop, loop, build}, NULL, HOT_PART);
    return true;
}
