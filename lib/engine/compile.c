/* From text, a source or an AST to a program, in the engine that suits it. */
#include "engine/native.h"

#include "base/diagnostics/reporter.h"
#include "llvm/backend/gate.h"

#include <imp/frontend.h>

enum {
    /* About 400 statements, or a few tenths of a second of LLVM. */
    HEAVIEST_FOR_JIT = 3000,
    WEIGHT_OF_A_FUNCTION = 30, /* even an empty one goes through every pass */
};

static imp_engine choose_engine(const imp_ast *ast, imp_engine wanted)
{
    if (imp_llvm_was_lost_in_fork())
        return IMP_ENGINE_INTERPRETER;
    if (wanted != IMP_ENGINE_AUTO)
        return wanted;
    const uint64_t weight = ast->root->weight + ast->functions.count * WEIGHT_OF_A_FUNCTION;
    return weight <= HEAVIEST_FOR_JIT ? IMP_ENGINE_JIT : IMP_ENGINE_TIERED;
}

imp_status imp_compile_ast(const imp_ast *ast, const imp_options *options,
                           imp_diagnostics *diagnostics, imp_program **program)
{
    if (program)
        *program = NULL;
    if (!ast || !program)
        return imp_report_null(diagnostics, __func__);
    options = imp_options_or_default(options);
    const imp_engine engine = choose_engine(ast, options->settings.engine);
    imp_status status = imp_program_new(ast, options, engine, diagnostics, program);
    if (status == IMP_OK && engine == IMP_ENGINE_JIT)
        status = imp_compile_whole(*program, diagnostics);
    if (status == IMP_OK && engine == IMP_ENGINE_TIERED)
        status = imp_attach_tier(*program);
    if (status != IMP_OK) {
        imp_program_free(*program);
        *program = NULL;
    }
    return status;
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
        status = imp_compile_ast(ast, options, diagnostics, program);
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
