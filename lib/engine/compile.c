/* From text, a source or an AST to a program, in its engine. */
#include "engine/compile.h"

#include "base/diagnostics/reporter.h"
#include "engine/native.h"
#include "engine/tiers.h"
#include "engine/usable_names.h"
#include "llvm/backend/gate.h"
#include "llvm/backend/loading.h"

#include <imp/frontend.h>

static imp_engine choose_engine(imp_engine wanted)
{
    if (imp_llvm_is_lost() || (wanted == IMP_ENGINE_JIT && imp_llvm_is_shadowed()))
        return IMP_ENGINE_INTERPRETER;
    return wanted == IMP_ENGINE_AUTO ? IMP_ENGINE_TIERED : wanted;
}

imp_status imp_compile_ast(const imp_ast *ast, const imp_options *options,
                           imp_diagnostics *diagnostics, imp_program **program)
{
    if (program)
        *program = NULL;
    if (!ast || !program)
        return imp_report_null(diagnostics, __func__);
    options = imp_options_or_default(options);
    const imp_engine engine = choose_engine(options->settings.engine);
    imp_status status = imp_program_new(ast, options, engine, diagnostics, program);
    if (status == IMP_OK && engine == IMP_ENGINE_JIT)
        status = imp_compile_whole(*program, diagnostics);
    if (status == IMP_OK && engine == IMP_ENGINE_TIERED) {
        (*program)->is_automatic = options->settings.engine == IMP_ENGINE_AUTO;
        status = imp_attach_tiers(*program);
    }
    if (status != IMP_OK) {
        imp_program_free(*program);
        *program = NULL;
    }
    return status;
}

imp_status imp_compile_last_use(imp_ast *ast, const imp_options *options,
                                imp_diagnostics *diagnostics, imp_program **program)
{
    const imp_status status = imp_compile_ast(ast, options, diagnostics, program);
    if (status != IMP_OK || imp_program_shed_tree(*program))
        return status;
    imp_program_free(*program);
    *program = NULL;
    return IMP_NO_MEMORY;
}

imp_status imp_compile_source(const imp_source *source, const imp_options *options,
                              imp_diagnostics *diagnostics, imp_program **program)
{
    if (program)
        *program = NULL;
    if (!source || !program)
        return imp_report_null(diagnostics, __func__);
    imp_ast *ast;
    imp_status status = imp_analyze(source, options, diagnostics, &ast);
    if (status == IMP_OK)
        status = imp_compile_last_use(ast, options, diagnostics, program);
    else
        status =
            imp_warn_of_unusable_names(NULL, imp_options_or_default(options), diagnostics, status);
    imp_ast_free(ast);
    return status;
}

imp_status imp_compile(const char *text, size_t length, const imp_options *options,
                       imp_diagnostics *diagnostics, imp_program **program)
{
    if (program)
        *program = NULL;
    if ((!text && length > 0) || !program)
        return imp_report_null(diagnostics, __func__);
    imp_source *source;
    imp_status status = imp_source_from_bytes(&imp_options_or_default(options)->allocator, NULL,
                                              text, length, diagnostics, &source);
    if (status == IMP_OK)
        status = imp_compile_source(source, options, diagnostics, program);
    imp_source_free(source);
    return status;
}
