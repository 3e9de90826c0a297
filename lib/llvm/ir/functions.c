/* The program's functions, as {i64 value, i1 succeeded} (machine, depth, arguments...), and the
 * entries through which C reaches them. */
#include "llvm/ir/builder.h"

enum {
    FIRST_ARGUMENT = 2,
    SHALLOW_CALLS = 2,         /* so few frames fit below any stack limit */
    UNROLLED_RECURSION = 1400, /* the nodes that a function may grow to by inlining itself */
    MOST_UNROLLINGS = 4,
};

unsigned imp_list_parameters(const imp_builder *b, const imp_function *function, LLVMTypeRef *types)
{
    unsigned count = 0;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (function->variables.items[i].is_array)
            types[count++] = b->words;
        types[count++] = b->i64;
    }
    return count;
}

IMP_NOINLINE static LLVMTypeRef type_of(const imp_builder *b, const imp_function *function)
{
    LLVMTypeRef parameters[FIRST_ARGUMENT + 2 * IMP_MAX_PARAMETERS] = {b->words, b->i64};
    const unsigned count = imp_list_parameters(b, function, parameters + FIRST_ARGUMENT);
    if (!function->body)
        return LLVMFunctionType(b->i64, parameters + FIRST_ARGUMENT, count, false);
    return LLVMFunctionType(b->result, parameters, FIRST_ARGUMENT + count, false);
}

LLVMValueRef imp_function_value(imp_builder *b, const imp_function *function)
{
    LLVMValueRef *value = &b->functions[function->index];
    if (*value)
        return *value;
    if (function->body) {
        *value = imp_add_function(b, "func", function->name, type_of(b, function));
        b->declared.items[b->declared.count++] = function->index;
    } else {
        *value = LLVMAddFunction(b->module, function->name->text, type_of(b, function));
        imp_add_attribute(b, *value, "nobuiltin"); /* whatever its name, it is the linker's */
    }
    return *value;
}

/* One `ret`, with a phi for each half: once inlined, the caller's test of it then folds away. */
static void close_function(imp_builder *b, LLVMValueRef value)
{
    LLVMBasicBlockRef from[] = {LLVMGetInsertBlock(b->ir), imp_target_of(b, IMP_OUTCOME_FAILED)};
    LLVMBasicBlockRef leave = imp_new_block(b, "leave");
    LLVMBuildBr(b->ir, leave);
    imp_enter_block(b, from[1]);
    imp_fall_into(b, leave);
    LLVMValueRef halves[2];
    halves[0] = imp_join(b, (LLVMValueRef[]){value, imp_i64(b, 0)}, from);
    halves[1] =
        imp_join(b, (LLVMValueRef[]){LLVMConstInt(b->i1, true, false), LLVMConstNull(b->i1)}, from);
    LLVMBuildAggregateRet(b->ir, halves, 2);
    imp_close_piece(b);
}

static void take_parameters(imp_builder *b)
{
    const imp_piece *piece = b->piece;
    unsigned next = FIRST_ARGUMENT;
    for (uint32_t i = 0; i < piece->function->parameter_count; i++) {
        const imp_variable *parameter = &piece->function->variables.items[i];
        LLVMValueRef value = LLVMGetParam(piece->llvm, next++);
        if (parameter->is_array)
            imp_store_array(b, parameter,
                            (imp_array_value){value, LLVMGetParam(piece->llvm, next++)});
        else
            imp_store_integer(b, parameter, value);
    }
}

static void build_version(imp_builder *b, imp_piece *piece, bool checks_stack)
{
    const imp_function *function = piece->function;
    imp_open_piece(b, piece, IMP_NO_FRAME_PARAMETER);
    if (checks_stack)
        imp_build_stack_check(b, IMP_NO_FRAME_PARAMETER);
    LLVMValueRef mark = function->owns_arrays || !piece->is_hot
                            ? imp_load_word(b, piece->machine, IMP_WORD_NEWEST_ARRAY, "mark")
                            : NULL;
    if (!piece->is_hot)
        imp_allocate_frame(b);
    take_parameters(b);
    imp_build_statement(b, function->body);

    imp_fall_into(b, imp_target_of(b, IMP_OUTCOME_RETURNED));
    imp_debug_locate(b, function->node->span.end - (function->node->span.end > 0));
    LLVMValueRef result = imp_load_slot(b, IMP_RESULT_SLOT, "result");
    imp_release_since_mark(b, mark);
    close_function(b, result);
}

void imp_allocate_frame(imp_builder *b)
{
    imp_piece *piece = b->piece;
    LLVMValueRef size = imp_i64(b, piece->function->frame.size);
    piece->frame = imp_call_runtime_at(b, piece->function->node, RT_new_frame, &size);
    imp_debug_show_frame(b);
}

/* LLVM never inlines a function into itself, though most calls of a small recursive one go to its
 * base case. So it gets copies to inline: f calls the first, and the last calls f. */
static uint32_t count_unrollings(const imp_builder *b, const imp_function *function)
{
    uint64_t calls = 0;
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body))
        calls += imp_calls_function(node) && node->function == function->index;
    if (calls == 0 || b->settings->optimization < 2 || function->body->loop_height > 0)
        return 0;
    uint32_t count = 0;
    uint64_t copies = 1;
    for (uint64_t all = 1; count < MOST_UNROLLINGS; count++) {
        copies *= calls;
        all += copies;
        if (all * function->body->weight > UNROLLED_RECURSION)
            break;
    }
    return count;
}

void imp_build_function(imp_builder *b, const imp_function *function)
{
    LLVMValueRef recursion = NULL;
    for (uint32_t i = count_unrollings(b, function); i > 0; i--) {
        imp_piece copy = {.function = function,
                          .llvm = imp_add_function(b, "copy", function->name, type_of(b, function)),
                          .recursion = recursion,
                          .is_hot = true};
        imp_add_attribute(b, copy.llvm, "alwaysinline");
        build_version(b, &copy, false);
        recursion = copy.llvm;
    }
    imp_piece piece = {.function = function,
                       .llvm = imp_function_value(b, function),
                       .recursion = recursion,
                       .is_hot = imp_fits_one_piece(function->node)};
    if (recursion)
        imp_add_attribute(b, piece.llvm, "noinline");
    build_version(b, &piece, function->call_height > SHALLOW_CALLS || !piece.is_hot);
}

static imp_piece entry_piece(imp_builder *b, const char *prefix, const imp_function *function,
                             bool is_hot)
{
    return (imp_piece){.function = function,
                       .llvm = imp_add_function(b, prefix, function->name, imp_piece_type(b)),
                       .is_hot = is_hot};
}

LLVMValueRef imp_build_main(imp_builder *b, bool has_frame)
{
    const imp_function *main = b->ast->main;
    imp_piece piece = entry_piece(b, "imp", main, imp_fits_one_piece(main->body));
    imp_add_attribute(b, piece.llvm, "noinline");
    imp_open_piece(b, &piece, has_frame ? IMP_FRAME_IS_PASSED : IMP_FRAME_IS_IGNORED);
    piece.depth = imp_i64(b, IMP_MAX_CALL_DEPTH);
    imp_build_statement(b, main->body);
    imp_close_with_outcomes(b, b->keeps_state);
    return piece.llvm;
}

LLVMValueRef imp_build_function_entry(imp_builder *b, const imp_function *function)
{
    imp_piece piece = entry_piece(b, "entry", function, true);
    piece.is_glue = true;
    imp_open_piece(b, &piece, IMP_FRAME_IS_PASSED);
    imp_debug_locate(b, function->node->span.start);
    const size_t start = b->arguments.count;
    imp_push_argument(b, piece.machine);
    imp_push_argument(b, piece.depth);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (parameter->is_array) {
            const imp_array_value array = imp_load_array(b, parameter);
            imp_push_argument(b, array.elements);
            imp_push_argument(b, array.length);
        } else {
            imp_push_argument(b, imp_load_integer(b, parameter));
        }
    }
    LLVMValueRef result = imp_call_function(b, imp_function_value(b, function), start);
    imp_store_slot(b, IMP_RESULT_SLOT, "result", imp_unwrap_result(b, result));
    imp_close_with_outcomes(b, true);
    return piece.llvm;
}

LLVMValueRef imp_build_loop_entry(imp_builder *b, const imp_function *function,
                                  const imp_node *loop)
{
    imp_piece piece = entry_piece(b, "loop", function, imp_fits_one_piece(loop));
    piece.in_loop = true;
    imp_open_piece(b, &piece, IMP_FRAME_IS_PASSED);
    imp_resume_loop(b, loop);
    imp_close_with_outcomes(b, true);
    return piece.llvm;
}
