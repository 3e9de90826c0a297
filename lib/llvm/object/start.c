#include "llvm/object/start.h"

#include "base/semantics/values.h"
#include "llvm/ir/arguments.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/entries.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/ir/variables.h"
#include "llvm/object/float_mode.h"
#include "optimizer/plans/effort.h"

LLVMValueRef imp_take_words(imp_builder *b, const char *name)
{
    LLVMValueRef words = LLVMConstArray(b->i64, b->arguments.items, (unsigned)b->arguments.count);
    b->arguments.count = 0;
    return LLVMConstBitCast(imp_add_constant(b, name, words), b->words);
}

LLVMValueRef imp_build_new_state(imp_builder *b, const imp_options *options)
{
    const imp_state_layout *layout = b->ast->state;
    int64_t *image = imp_allocate(&b->ast->allocator, layout->image.count, sizeof *image);
    b->out_of_memory |= !image;
    if (image)
        imp_fill_state_image(b->ast, options, image);
    for (size_t i = 0; image && i < layout->image.count; i++)
        imp_push_argument(b, imp_i64(b, image[i]));
    imp_deallocate(&b->ast->allocator, image);
    LLVMValueRef arguments[] = {imp_take_words(b, "imp.state"),
                                imp_i64(b, (int64_t)layout->image.count),
                                imp_i64(b, layout->words)};
    return imp_call_runtime(b, NULL, RT_new_state, arguments);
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
        imp_push_argument(b, imp_i64(b, variable->type->kind));
        imp_push_argument(
            b, imp_i64(b, imp_is_view(variable->type) ? variable->type->element->kind : 0));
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
    int64_t slots[2] = {0};
    imp_value_to_slots(value, variable->type, slots);
    if (variable->type == IMP_TEXT) {
        LLVMValueRef text = imp_text_constant(b, value->as.text, value->length);
        imp_store_view(b, variable,
                       (imp_view){LLVMConstBitCast(text, b->words), imp_i64(b, slots[1])});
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

/* `own_state` is NULL unless the execution has made the state. */
static void clean_up(imp_builder *b, LLVMValueRef own_state)
{
    if (own_state)
        imp_call_runtime(b, NULL, RT_free_state, &own_state);
    imp_build_host_float_mode(b, b->piece->machine);
}

static void close_with_clean_up(imp_builder *b, LLVMValueRef own_state)
{
    clean_up(b, own_state);
    LLVMBuildRet(b->ir, imp_i32(b, IMP_OUTCOME_COMPLETED));
    imp_enter_block(b, imp_target_of(b, IMP_OUTCOME_FAILED));
    clean_up(b, own_state);
    LLVMBuildRet(b->ir, imp_i32(b, IMP_OUTCOME_FAILED));
    imp_close_piece(b);
}

static LLVMValueRef open_state(imp_builder *b, const imp_options *options)
{
    LLVMValueRef state =
        options->entry
            ? LLVMBuildIntToPtr(b->ir, imp_load_slot(b, IMP_RESULT_SLOT, ""), b->words, "")
            : imp_build_new_state(b, options);
    imp_call_runtime_at(b, b->piece->function->node, RT_use_state,
                        (LLVMValueRef[]){state, imp_i64(b, b->ast->state->array_bytes)});
    return state;
}

LLVMValueRef imp_build_start(imp_builder *b, const imp_options *options,
                             const imp_function *function)
{
    const bool needs_frame = !function->name && (!imp_fits_one_piece(function->body) ||
                                                 b->keeps_state || has_presets(b->ast, options));
    LLVMValueRef code =
        function->name ? imp_build_function_entry(b, function) : imp_build_main(b, needs_frame);
    if (imp_switches_float_mode(b))
        imp_add_attribute(b, code, "noinline");
    else if (!needs_frame && !b->ast->state && function->result != IMP_TEXT)
        return code;

    imp_piece piece = {.function = function,
                       .llvm =
                           imp_add_function(b, "start", function->name, imp_piece_type(b, false)),
                       .is_wrapper = true};
    imp_open_piece(b, &piece, IMP_FRAME_IS_PASSED);
    imp_debug_locate(b, function->node->span.start);
    imp_build_default_float_mode(b, piece.machine);
    LLVMValueRef state = b->ast->state ? open_state(b, options) : NULL;
    if (needs_frame)
        build_main_frame(b, options);
    LLVMValueRef outcome =
        imp_call(b, code, (LLVMValueRef[]){piece.machine, piece.frame, piece.depth}, "outcome");
    imp_leave_unless(b, LLVMBuildIsNotNull(b->ir, outcome, "succeeded"));
    if (function->result == IMP_TEXT)
        imp_store_slot(b, IMP_RESULT_SLOT + 1, "",
                       imp_load_machine_word(b, IMP_WORD_VALUE, "length"));
    if (!function->name && b->ast->prints_state)
        build_state_print(b);
    close_with_clean_up(b, options->entry ? NULL : state);
    return piece.llvm;
}
