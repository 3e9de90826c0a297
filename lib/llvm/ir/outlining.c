/* Opens and closes LLVM functions, and cuts long sequences into pieces of bounded size. */
#include "llvm/ir/builder.h"

enum {
    LARGEST_WHOLE = 1500,   /* the nodes of a function or loop that is optimised as one */
    LARGEST_PART = 500,     /* and of each part of a larger one */
    SKELETON_WEIGHT = 25,   /* what a compound item takes once its insides are elsewhere */
    LARGEST_INLINED = 50,   /* a leaf, when the functions together are larger than one whole */
    DEEPEST_NEST = 10,      /* of loops, whose cost to LLVM grows fastest of all */
    MOST_SIMPLE_LOOPS = 64, /* each takes LLVM as long as fifty cold statements; -O3 has no limit */
};

typedef struct extent {
    uint64_t weight;
    uint32_t loop_height;
} extent;

static LLVMTypeRef type_with_carrier(const imp_builder *b, bool has_carrier)
{
    LLVMTypeRef parameters[] = {b->words, b->words, b->i64, b->words};
    return LLVMFunctionType(b->i32, parameters, 3 + has_carrier, false);
}

LLVMTypeRef imp_piece_type(const imp_builder *b)
{
    return type_with_carrier(b, false);
}

bool imp_fits_one_piece(const imp_node *node)
{
    return node->weight <= LARGEST_WHOLE && node->loop_height <= DEEPEST_NEST;
}

void imp_ration_optimizer(imp_builder *b)
{
    uint32_t counts[LARGEST_WHOLE + 1] = {0};
    const imp_node *root = b->ast->root;
    for (const imp_node *node = root; node && b->settings->optimization < 3;) {
        const bool is_whole = node->kind == IMP_NODE_FUNCTION && imp_fits_one_piece(node);
        const bool is_simple = imp_is_loop(node) && node->loop_height == 1;
        if (is_simple && !imp_has(node, IMP_IS_BRIEF) && node->weight <= LARGEST_WHOLE)
            counts[node->weight]++;
        const bool goes_inside = node->loop_height > 0 && !imp_is_loop(node) && !is_whole;
        node = goes_inside ? imp_walk(node, root) : imp_walk_past(node, root);
    }
    uint32_t weight = LARGEST_WHOLE;
    for (uint32_t taken = 0; weight > 0 && taken + counts[weight] <= MOST_SIMPLE_LOOPS; weight--)
        taken += counts[weight];
    b->lightest_optimized = weight + 1;
}

bool imp_deserves_optimizing(const imp_builder *b, const imp_node *loop)
{
    return b->piece->is_hot || b->piece->in_loop || loop->loop_height > 1 ||
           (!imp_has(loop, IMP_IS_BRIEF) && loop->weight >= b->lightest_optimized);
}

void imp_bound_inlining(imp_builder *b)
{
    const imp_function *functions = b->ast->functions.items;
    uint64_t weight = 0;
    for (size_t i = 0; i < b->declared.count; i++)
        weight += functions[b->declared.items[i]].node->weight;
    for (size_t i = 0; i < b->declared.count && weight > LARGEST_WHOLE; i++) {
        const imp_function *function = &functions[b->declared.items[i]];
        if (function->call_height > 0 || function->node->weight > LARGEST_INLINED)
            imp_add_attribute(b, b->functions[function->index], "noinline");
    }
}

static LLVMValueRef named_parameter(LLVMValueRef function, unsigned index, const char *name,
                                    size_t size)
{
    LLVMValueRef parameter = LLVMGetParam(function, index);
    LLVMSetValueName2(parameter, name, size - 1);
    return parameter;
}

void imp_open_piece(imp_builder *b, imp_piece *piece, imp_piece_frame frame)
{
    piece->machine = named_parameter(piece->llvm, 0, "machine", sizeof "machine");
    if (frame == IMP_FRAME_IS_PASSED)
        piece->frame = named_parameter(piece->llvm, 1, "frame", sizeof "frame");
    piece->depth = named_parameter(piece->llvm, frame == IMP_NO_FRAME_PARAMETER ? 1 : 2, "depth",
                                   sizeof "depth");
    piece->room = LARGEST_PART;
    piece->outer = b->piece;
    piece->outer_block = LLVMGetInsertBlock(b->ir);
    piece->outer_location = LLVMGetCurrentDebugLocation2(b->ir);
    b->piece = piece;
    if (!piece->is_hot) {
        imp_add_attribute(b, piece->llvm, "noinline");
        imp_add_attribute(b, piece->llvm, "optnone");
    }
    piece->entry = imp_new_block(b, "entry");
    piece->start = imp_new_block(b, "start");
    LLVMPositionBuilderAtEnd(b->entry_ir, piece->entry);
    LLVMPositionBuilderAtEnd(b->ir, piece->start);
    imp_debug_open_piece(b);
}

void imp_close_piece(imp_builder *b)
{
    const imp_piece *piece = b->piece;
    LLVMBuildBr(b->entry_ir, piece->start);
    imp_forget_locals(b);
    b->piece = piece->outer;
    LLVMSetCurrentDebugLocation2(b->ir, piece->outer_location);
    if (piece->outer) {
        LLVMPositionBuilderAtEnd(b->entry_ir, piece->outer->entry);
        LLVMPositionBuilderAtEnd(b->ir, piece->outer_block);
    }
}

void imp_close_with_outcomes(imp_builder *b, bool writes_back)
{
    const imp_piece *piece = b->piece;
    for (int32_t outcome = IMP_OUTCOME_COMPLETED; outcome < IMP_OUTCOME_COUNT; outcome++) {
        if (outcome != IMP_OUTCOME_COMPLETED && !piece->exits[outcome])
            continue;
        if (outcome != IMP_OUTCOME_COMPLETED)
            imp_enter_block(b, piece->exits[outcome]);
        if (writes_back)
            imp_write_back_locals(b);
        LLVMBuildRet(b->ir, imp_i32(b, outcome));
    }
    if (piece->exits[IMP_OUTCOME_FAILED]) {
        imp_enter_block(b, piece->exits[IMP_OUTCOME_FAILED]);
        LLVMBuildRet(b->ir, imp_i32(b, IMP_OUTCOME_FAILED));
    }
    imp_close_piece(b);
}

LLVMBasicBlockRef imp_target_of(imp_builder *b, imp_outcome outcome)
{
    static const char *const names[IMP_OUTCOME_COUNT] = {
        [IMP_OUTCOME_FAILED] = "fail",  [IMP_OUTCOME_RETURNED] = "return",
        [IMP_OUTCOME_BROKE] = "break",  [IMP_OUTCOME_CONTINUED] = "continue",
        [IMP_OUTCOME_CHOSE] = "chosen",
    };
    imp_piece *piece = b->piece;
    if (piece->targets[outcome])
        return piece->targets[outcome];
    if (!piece->exits[outcome])
        piece->exits[outcome] = imp_new_block(b, names[outcome]);
    return piece->exits[outcome];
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
        return (extent){imp_second(item)->weight + 1, 0};
    if (sequence->kind == IMP_ARMS && imp_is_arm(item))
        return (extent){item->weight + item->next->weight, item->next->loop_height};
    return (extent){item->weight, item->loop_height};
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

LLVMValueRef imp_build_apart(imp_builder *b, const imp_sequence *sequence, LLVMValueRef carried,
                             imp_part_kind kind)
{
    const bool is_hot = kind == IMP_HOT_PART;
    imp_piece *outer = b->piece;
    imp_piece piece = {.function = outer->function,
                       .llvm = imp_add_function(b, is_hot ? "hot" : "cold", outer->function->name,
                                                type_with_carrier(b, carried != NULL)),
                       .is_hot = is_hot,
                       .in_loop = outer->in_loop,
                       .is_whole = kind != IMP_PART_TO_SPLIT};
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
static uint64_t gather_part(const imp_sequence *sequence, imp_sequence *part)
{
    uint64_t weight = 0;
    part->last = part->first;
    for (const imp_node *item = part->first; item; item = next_item(sequence, item)) {
        const extent size = extent_of(sequence, item);
        if (weight + size.weight > LARGEST_PART || size.loop_height > DEEPEST_NEST)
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
            carried = imp_build_apart(b, &part, carried, IMP_PART_TO_SPLIT);
        } else if (weight <= piece->room && !deserves_optimizing) {
            piece->room -= (uint32_t)weight;
            piece->is_whole = true;
            carried = build_in_place(b, &part, carried);
            piece->is_whole = false;
        } else {
            carried =
                imp_build_apart(b, &part, carried, piece->in_loop ? IMP_HOT_PART : IMP_COLD_PART);
        }
    }
    return carried;
}
