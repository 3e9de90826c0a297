#include "engine/program.h"

#include "base/diagnostics/reporter.h"
#include "engine/usable_names.h"
#include "front/ast/packing.h"

enum {
    /* Metered code looks at the clock after about this many nodes, and at least every few steps. */
    WORK_BETWEEN_POLLS = 1 << 22,
    LARGEST_RATION = 1 << 12,
    SLOW_NODE_WORK = 16, /* an fmod, or a search of a short text, can take a microsecond */

    MOST_PACKED_NODES = 2000, /* a run waits for them to be unpacked, about 0.1 ms */
};

static uint16_t fuel_ration_for(const imp_ast *ast)
{
    uint32_t slow_nodes = 0;
    for (size_t i = 0; i < IMP_COUNT_OF(ast->used_builtins); i++)
        slow_nodes |= ast->used_builtins[i];
    const uint64_t node_work = slow_nodes ? SLOW_NODE_WORK : 1;
    const uint64_t ration = WORK_BETWEEN_POLLS / (ast->root->weight * node_work) + 1;
    return ration < LARGEST_RATION ? (uint16_t)ration : LARGEST_RATION;
}

/* The texts that the options define for `var`s must outlast them. */
static bool keep_defined_texts(imp_program *program)
{
    const imp_ast *ast = program->ast;
    for (size_t i = 0; i < ast->state->globals.count; i++) {
        const imp_global *var = &ast->state->globals.items[i];
        if (var->variable.type != IMP_TEXT)
            continue;
        int64_t *text = program->state_image + var->offset;
        if (text[IMP_LENGTH] == 0 || text[IMP_ADDRESS] == ast->state->image.items[var->offset])
            continue;
        text[IMP_ADDRESS] = imp_address_to_slot(
            imp_arena_copy_text(&ast->allocator, &program->copies,
                                imp_slot_to_address(text[IMP_ADDRESS]), (size_t)text[IMP_LENGTH]));
        if (!text[IMP_ADDRESS])
            return false;
    }
    return true;
}

static imp_status keep_presets(imp_program *program, const imp_options *options)
{
    const imp_ast *ast = program->ast;
    for (size_t i = 0; ast->main && i < options->host_names.count; i++) {
        imp_value value = options->host_names.items[i].definition;
        const char *name = options->host_names.items[i].name->text;
        if (value.type == IMP_TYPE_NONE || imp_ast_find_global(ast, name))
            continue;
        if (value.type == IMP_TYPE_TEXT) {
            value.as.text =
                imp_arena_copy_text(&ast->allocator, &program->copies, value.as.text, value.length);
            if (!value.as.text)
                return IMP_NO_MEMORY;
        }
        const imp_preset preset = imp_preset_for(ast, imp_ast_find_variable(ast, name), &value);
        if (!IMP_VECTOR_PUSH(&ast->allocator, &program->presets, preset))
            return IMP_NO_MEMORY;
    }
    if (!ast->state)
        return IMP_OK;
    program->state_image = imp_allocate(&ast->allocator, ast->state->image.count, sizeof(int64_t));
    if (program->state_image)
        imp_fill_state_image(ast, options, program->state_image);
    return program->state_image && keep_defined_texts(program) ? IMP_OK : IMP_NO_MEMORY;
}

imp_status imp_program_new(const imp_ast *ast, const imp_options *options, imp_engine engine,
                           imp_diagnostics *diagnostics, imp_program **program)
{
    *program = NULL;
    imp_status status = imp_ast_require_checked(ast, options, diagnostics);
    if (status != IMP_OK)
        return status;
    imp_program *result = imp_allocate(&ast->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->ast = imp_ast_share(ast);
    result->settings = options->settings;
    result->settings.engine = engine;
    result->fuel_ration = fuel_ration_for(ast);

    status = imp_bind_externs(result, options, diagnostics);
    status = imp_warn_of_unusable_names(ast, options, diagnostics, status);
    if (status == IMP_OK)
        status = keep_presets(result, options);
    if (status == IMP_OK && engine != IMP_ENGINE_JIT) {
        imp_stopwatch stopwatch = imp_stopwatch_start(&options->settings);
        status = imp_bytecode_compile(&result->bytecode, ast, &result->settings,
                                      engine == IMP_ENGINE_TIERED);
        imp_stopwatch_lap(&stopwatch, "bytecode");
    }
    if (status == IMP_OK)
        *program = result;
    else
        imp_program_free(result);
    return status;
}

bool imp_program_shed_tree(imp_program *program)
{
    imp_ast *ast = program->ast;
    if (program->settings.engine == IMP_ENGINE_TIERED) {
        if (ast->root->weight > MOST_PACKED_NODES)
            return true;
        if (!imp_pack_tree(ast))
            return false;
    }
    for (size_t i = 0; i < program->bytecode.hot_spots.count; i++) {
        imp_hot_spot *spot = &program->bytecode.hot_spots.items[i];
        spot->loop_number = spot->is_loop ? spot->loop->number : 0;
        spot->loop = NULL;
    }
    imp_drop_nodes(ast);
    return true;
}

bool imp_program_unpack_tree(imp_program *program)
{
    imp_ast *ast = program->ast;
    if (!ast->packed)
        return true;
    if (!imp_unpack_tree(ast))
        return false;
    for (size_t i = 0; i < program->bytecode.hot_spots.count; i++) {
        imp_hot_spot *spot = &program->bytecode.hot_spots.items[i];
        spot->loop = spot->is_loop ? ast->root + spot->loop_number : NULL;
    }
    return true;
}

imp_status imp_compile_for_interpreter(const imp_ast *ast, const imp_options *options,
                                       imp_diagnostics *diagnostics, imp_program **program)
{
    if (program)
        *program = NULL;
    if (!ast || !program)
        return imp_report_null(diagnostics, __func__);
    return imp_program_new(ast, imp_options_or_default(options), IMP_ENGINE_INTERPRETER,
                           diagnostics, program);
}

void imp_program_free(imp_program *program)
{
    if (!program || !imp_owners_remove(&program->owners))
        return;
    imp_ast *ast = program->ast;
    if (program->native)
        program->free_native(program);
    imp_deallocate(&ast->allocator, program->heat);
    imp_bytecode_free(&program->bytecode);
    imp_deallocate(&ast->allocator, program->entries);
    imp_deallocate(&ast->allocator, program->externs);
    IMP_VECTOR_FREE(&ast->allocator, &program->presets);
    imp_deallocate(&ast->allocator, program->state_image);
    imp_arena_free(&ast->allocator, &program->copies);
    imp_deallocate(&ast->allocator, program);
    imp_ast_free(ast);
}

imp_engine imp_program_engine(const imp_program *program)
{
    return program ? program->settings.engine : IMP_ENGINE_AUTO;
}
