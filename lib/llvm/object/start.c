#include "llvm/object/start.h"

#include "base/semantics/values.h"
#include "llvm/ir/arguments.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/descriptors.h"
#include "llvm/ir/entries.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/object/float_mode.h"
#include "llvm/object/image.h"
#include "optimizer/plans/effort.h"

LLVMValueRef imp_take_words(imp_builder *b, const char *name)
{
    LLVMValueRef words = LLVMConstArray(b->i64, b->arguments.items, (unsigned)b->arguments.count);
    b->arguments.count = 0;
    return LLVMConstBitCast(imp_add_constant(b, name, words), b->words);
}

LLVMValueRef imp_build_new_state(imp_builder *b, const imp_options *options)
{
    static const imp_state_layout no_vars = {
        .owners = {IMP_KIND_RECORD, .name = "", .id = UINT32_MAX}};
    const imp_state_layout *layout = b->ast->state ? b->ast->state : &no_vars;
    LLVMValueRef arguments[] = {
        b->ast->state ? imp_build_state_image(b, options) : imp_text_constant(b, "", 0),
        imp_i64(b, (int64_t)layout->image.count), imp_i64(b, layout->words),
        imp_descriptor_of(b, b->ast->has_data ? &layout->owners : IMP_NO_TYPE)};
    return imp_call_runtime(b, NULL, b->ast->has_data ? RT_new_heap_state : RT_new_state,
                            arguments);
}

void imp_build_free_state(imp_builder *b, LLVMValueRef state)
{
    imp_call_runtime(b, NULL, b->ast->has_data ? RT_free_heap_state : RT_free_state, &state);
}

/* The table has the words of imp_variable_word. */
static void build_state_print(imp_builder *b)
{
    const imp_function *main = b->ast->main;
    for (size_t i = 0; i < main->variables.count; i++) {
        const imp_variable *variable = &main->variables.items[i];
        imp_push_argument(b, imp_to_slot(b, imp_name_constant(b, variable->name)));
        imp_push_argument(b, imp_i64(b, variable->name->length));
        imp_push_argument(b, imp_i64(b, variable->slot));
        imp_push_argument(b, imp_to_slot(b, imp_descriptor_of(b, variable->type)));
    }
    LLVMValueRef table = imp_take_words(b, "imp.variables");
    LLVMValueRef order = imp_word_address(b, b->piece->frame, main->frame.order_slot);
    imp_call_runtime_at(b, main->node, RT_print_state,
                        (LLVMValueRef[]){table, b->piece->frame, order});
}

/* The variable of the main block that the host has given a value, or NULL. */
static const imp_variable *preset_variable(const imp_ast *ast, const imp_host_name *host)
{
    return host->definition.type != IMP_TYPE_NONE ? imp_ast_find_variable(ast, host->name->text)
                                                  : NULL;
}

static bool has_presets(const imp_ast *ast, const imp_options *options)
{
    for (size_t i = 0; i < options->host_names.count; i++) {
        if (preset_variable(ast, &options->host_names.items[i]))
            return true;
    }
    return false;
}

static void build_preset(imp_builder *b, const imp_variable *variable, const imp_value *value)
{
    int64_t slots[IMP_MOST_VIEW_SLOTS] = {0};
    imp_value_to_slots(value, variable->type, slots);
    if (variable->type == IMP_TEXT) {
        LLVMValueRef text = imp_text_constant(b, value->as.text, value->length);
        imp_store_view(b, variable,
                       (imp_view){LLVMConstBitCast(text, b->words), imp_i64(b, slots[IMP_LENGTH]),
                                  imp_i64(b, IMP_STATIC_TEXT)});
    } else {
        imp_store_scalar(b, variable, imp_from_slot(b, imp_i64(b, slots[0]), variable->type));
    }
    imp_build_first_assignment(b, (uint32_t)(variable - b->ast->main->variables.items));
}

static void build_main_frame(imp_builder *b, const imp_options *options)
{
    imp_allocate_frame(b);
    for (size_t i = 0; i < options->host_names.count; i++) {
        const imp_host_name *host = &options->host_names.items[i];
        const imp_variable *variable = preset_variable(b->ast, host);
        if (variable)
            build_preset(b, variable, &host->definition);
    }
}

/* `state` is NULL if there is none. An executable has made its own. */
static void clean_up(imp_builder *b, const imp_options *options, LLVMValueRef state)
{
    if (state && b->ast->has_data)
        imp_call_runtime(b, NULL, RT_leave_heap_state,
                         (LLVMValueRef[]){state, imp_i64(b, !b->piece->function->name)});
    if (state && !options->entry)
        imp_build_free_state(b, state);
    imp_build_host_float_mode(b, b->piece->machine);
}

static void close_with_clean_up(imp_builder *b, const imp_options *options, LLVMValueRef state)
{
    clean_up(b, options, state);
    LLVMBuildRet(b->ir, imp_i32(b, IMP_OUTCOME_COMPLETED));
    imp_enter_block(b, imp_target_of(b, IMP_OUTCOME_FAILED));
    clean_up(b, options, state);
    LLVMBuildRet(b->ir, imp_i32(b, IMP_OUTCOME_FAILED));
    imp_close_piece(b);
}

static LLVMValueRef open_state(imp_builder *b, const imp_options *options)
{
    LLVMValueRef state =
        options->entry
            ? LLVMBuildIntToPtr(b->ir, imp_load_slot(b, IMP_RESULT_SLOT, ""), b->words, "")
            : imp_build_new_state(b, options);
    const imp_function *function = b->piece->function;
    const bool may_nest = !imp_exposed_to_function(b->ast->nesting, IMP_ANY_ROOT, function);
    imp_call_runtime_at(b, function->node, b->ast->has_data ? RT_enter_heap_state : RT_use_state,
                        (LLVMValueRef[]){state,
                                         imp_i64(b, b->ast->state ? b->ast->state->array_bytes : 0),
                                         imp_i64(b, may_nest)});
    return state;
}

/* A text is copied if it is a part of an argument, which may be the result that it replaces. */
static void keep_result(imp_builder *b, LLVMValueRef state)
{
    const imp_function *function = b->piece->function;
    LLVMValueRef result = imp_result_address(b);
    if (function->result == IMP_TEXT)
        imp_call_runtime_at(b, function->node, RT_keep_text, &result);
    imp_call_runtime(b, NULL, RT_keep_result,
                     (LLVMValueRef[]){state, imp_descriptor_of(b, function->result), result});
}

LLVMValueRef imp_build_start(imp_builder *b, const imp_options *options,
                             const imp_function *function)
{
    const bool needs_frame =
        !function->name && (!imp_fits_one_piece(function->body) || function->frame.is_bulky ||
                            b->keeps_state || has_presets(b->ast, options));
    LLVMValueRef code =
        function->name ? imp_build_function_entry(b, function) : imp_build_main(b, needs_frame);
    if (imp_switches_float_mode(b))
        imp_add_attribute(b, code, "noinline");
    else if (!needs_frame && !b->ast->state && !b->ast->has_data)
        return code;

    imp_piece piece = {.function = function,
                       .llvm =
                           imp_add_function(b, "start", function->name, imp_piece_type(b, false)),
                       .is_wrapper = true};
    imp_open_piece(b, &piece, IMP_FRAME_IS_PASSED);
    imp_debug_locate(b, function->node->span.start);
    imp_build_default_float_mode(b, piece.machine);
    LLVMValueRef state = b->has_state_handle ? open_state(b, options) : NULL;
    if (!state && b->ast->has_data)
        imp_call_runtime(b, NULL, RT_use_own_heap, NULL);
    if (needs_frame)
        build_main_frame(b, options);
    LLVMValueRef outcome =
        imp_call(b, code, (LLVMValueRef[]){piece.machine, piece.frame, piece.depth}, "outcome");
    imp_leave_unless(b, LLVMBuildIsNotNull(b->ir, outcome, "succeeded"));
    if (b->ast->has_data && imp_is_view(function->result))
        keep_result(b, state);
    if (!function->name && b->ast->prints_state)
        build_state_print(b);
    close_with_clean_up(b, options, state);
    return piece.llvm;
}
