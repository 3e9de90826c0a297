#include "optimizer/folder/folder.h"

#include <imp/folder.h>

enum {
    /* Enough for every loop of a hand-written program, and a millisecond or two of a huge one. */
    REHEARSAL_BUDGET = 100000,
    GUARD_BUDGET = 1000, /* since LLVM compiles these nodes twice */
};

static void fold_function(imp_folder *f, const imp_function *function)
{
    const imp_allocator *allocator = &f->ast->allocator;
    const size_t count = function->variables.count;
    f->function = function;
    imp_find_remainders(function->body);
    f->loop_values = imp_allocate(allocator, count, sizeof *f->loop_values);

    /* An unassigned variable counts as any integer, so only an assigned one can be a constant. */
    if (imp_environment_start(&f->known, allocator, count, function->body->weight,
                              IMP_ANY_INTEGER) &&
        f->loop_values)
        imp_fold_statement(f, function->body);
    f->reporter.out_of_memory |= f->known.out_of_memory || !f->loop_values;
    imp_environment_free(&f->known);
    imp_deallocate(allocator, f->loop_values);
}

imp_status imp_fold(imp_ast *ast, imp_diagnostics *diagnostics)
{
    const imp_status status = imp_ast_require_checked(ast, NULL, diagnostics);
    if (status != IMP_OK)
        return status;
    if (atomic_load(&ast->owners.others) > 0)
        return imp_report_misuse(diagnostics, "the AST cannot be folded while it is in use");

    if (ast->is_folded)
        return IMP_OK;
    ast->is_folded = true;

    imp_folder f = {.ast = ast,
                    .reporter = imp_reporter_for(diagnostics, ast->source),
                    .rehearsal_budget = REHEARSAL_BUDGET,
                    .guard_budget = GUARD_BUDGET};
    for (size_t i = 0; i < ast->functions.count; i++) {
        if (ast->functions.items[i].body)
            fold_function(&f, &ast->functions.items[i]);
    }
    imp_measure(ast->root);
    if (f.reporter.out_of_memory)
        ast->stage = IMP_AST_UNUSABLE;
    return imp_reporter_status(&f.reporter);
}
