#include "engine/program.h"

#include "base/diagnostics/reporter.h"

static imp_status bind_externs(imp_program *program, const imp_options *options,
                               imp_diagnostics *diagnostics)
{
    const imp_ast *ast = program->ast;
    imp_reporter reporter = imp_reporter_for(diagnostics, ast->source);
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->body)
            continue;
        if (!program->externs)
            program->externs =
                imp_allocate(&ast->allocator, ast->functions.count, sizeof(imp_extern));
        if (!program->externs)
            return IMP_NO_MEMORY;
        const imp_host_name *host = imp_options_host_name(options, function->name);
        const imp_phrase name = imp_abbreviate(function->name->text, function->name->length);
        if (!host || !host->callback) {
            imp_report_error(&reporter, IMP_CODE_UNBOUND_EXTERN, function->node->span,
                             "nothing supplies the extern function '%s'", name.text);
            imp_report_help(&reporter, "a C host binds it with imp_options_bind; for an object "
                                       "from imp-build, the linker supplies it");
        } else if (host->parameter_count != function->parameter_count) {
            imp_report_error(&reporter, IMP_CODE_ARGUMENT_COUNT, function->node->span,
                             "the host's '%s' takes %zu argument%s", name.text,
                             host->parameter_count, host->parameter_count == 1 ? "" : "s");
        } else {
            program->externs[i] = (imp_extern){host->callback, host->data};
        }
    }
    return imp_reporter_status(&reporter);
}

static imp_status keep_presets(imp_program *program, const imp_options *options)
{
    const imp_ast *ast = program->ast;
    for (size_t i = 0; i < options->host_names.count; i++) {
        const imp_host_name *host = &options->host_names.items[i];
        if (!host->defined)
            continue;
        const imp_variable *variable = imp_ast_find_variable(ast, host->name->text);
        const imp_preset preset = {(uint32_t)(variable - ast->main->variables.items), host->value};
        if (!IMP_VECTOR_PUSH(&ast->allocator, &program->presets, preset))
            return IMP_NO_MEMORY;
    }
    return IMP_OK;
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

    status = bind_externs(result, options, diagnostics);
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
    if (program->free_jit)
        program->free_jit(&program->jit);
    imp_deallocate(&ast->allocator, program->heat);
    imp_bytecode_free(&program->bytecode);
    imp_deallocate(&ast->allocator, program->entries);
    imp_deallocate(&ast->allocator, program->externs);
    IMP_VECTOR_FREE(&ast->allocator, &program->presets);
    imp_deallocate(&ast->allocator, program);
    imp_ast_free(ast);
}

imp_engine imp_program_engine(const imp_program *program)
{
    return program ? program->settings.engine : IMP_ENGINE_AUTO;
}

bool imp_program_has_main(const imp_program *program)
{
    return program && program->ast->main != NULL;
}

const imp_function *imp_program_function(const imp_program *program, const char *name)
{
    if (!program || !name)
        return NULL;
    const imp_function *function = imp_ast_find_function(program->ast, name);
    return function && function->body ? function : NULL;
}

size_t imp_function_parameter_count(const imp_function *function)
{
    return function ? function->parameter_count : 0;
}

bool imp_function_takes_array(const imp_function *function, size_t parameter)
{
    return function && parameter < function->parameter_count &&
           function->variables.items[parameter].is_array;
}

bool imp_function_returns_value(const imp_function *function)
{
    return function && function->returns_value;
}
